"""The ctypes wrapper, against closed forms. usage: python_client.py PYRAMID-MESH"""

import sys

import numpy as np
import wavetheory as wt

spectrum = wt.Spectrum(hs=4, period=10)
assert abs(spectrum.moment(0) - 1) < 1e-12
omega = np.linspace(0.1, 30, 30000)
assert abs(spectrum.density(omega).sum() * (omega[1] - omega[0]) - 1) < 1e-4
assert wt._doubles(omega) is omega

sea = wt.Wave(spectrum, depth=50, seed=3)
del spectrum
points = np.array([[0, 0, -50.0], [9, 0, -20]])
record = sea.series(points, 0, 0.5, 40000, "elevation", "velocity")
assert record["velocity"].shape == (40000, 2, 3)
assert abs(record["elevation"].std() - 1) < 0.05
assert abs(record["velocity"][:, 0, 2]).max() < 1e-10
assert np.allclose(
    sea.evaluate(points[::-1], 3, "velocity")["velocity"][0], record["velocity"][6, 1]
)

body = wt.Body(sys.argv[1])
mass, damping = body.radiation([1.0, np.inf])
assert abs(body.volume() - 4) < 1e-12
assert mass[0, 2, 2] > mass[1, 2, 2] > 0 and damping[0, 2, 2] > 0 and not damping[1].any()

try:
    wt.Body("absent.gdf")
    raise AssertionError("a missing file raised nothing")
except wt.WaveTheoryError as error:
    assert error.status == 7 and "absent.gdf" in str(error)
