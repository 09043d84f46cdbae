"""Time and check the panel method beside Capytaine's direct method, on one thread each.

usage: radiation_peer.py build/lib/libwavetheory.so     (pip install capytaine)

The hull is a hemisphere of 4096 panels, turned by a third of a panel to hide its symmetry.
"""

import logging
import os
import sys
import tempfile
import time
from pathlib import Path

os.environ.update(OPENBLAS_NUM_THREADS="1", OMP_NUM_THREADS="1", WAVETHEORY_LIBRARY=sys.argv[1])
sys.path.insert(0, str(Path(__file__).parents[2] / "examples" / "clients"))

import capytaine  # noqa: E402
import numpy as np  # noqa: E402
import wavetheory  # noqa: E402

ROWS, COLUMNS = 32, 128

# Ka, and the damping over rho omega a^3 in heave and surge, by finite elements.
EXACT = [
    (1, 0.52024, 0.74034),
    (2.56, 0.13429, 0.56507),
    (3.92, 0.048411, 0.3259),
    (10, 0.002437, 0.06637),
    (20, 0.00017828, 0.017101),
    (40, 1.1487e-05, 0.0042081),
    (80, 7.1423e-07, 0.0010289),
]


def hemisphere():
    dip = np.linspace(0, np.pi / 2, ROWS + 1)[:, None]
    turn = (np.arange(COLUMNS + 1) + 1 / 3) * 2 * np.pi / COLUMNS
    v = np.stack(
        [np.cos(dip) * np.cos(turn), np.cos(dip) * np.sin(turn), -np.sin(dip) + 0 * turn], -1
    )
    return np.stack([v[:-1, :-1], v[1:, :-1], v[1:, 1:], v[:-1, 1:]], 2).reshape(-1, 3)


def timed(action, *arguments, **options):
    start = time.process_time()
    return action(*arguments, **options), time.process_time() - start


def their_damping(solver, body, omega):
    problems = [
        capytaine.RadiationProblem(body=body, omega=omega, radiating_dof=dof, g=1, rho=1)
        for dof in body.dofs
    ]
    results = {p.radiating_dof: solver.solve(p, keep_details=False) for p in problems}
    return [results[dof].radiation_dampings[dof] for dof in ("Heave", "Surge")]


def main():
    logging.disable(logging.WARNING)
    corners = hemisphere()
    mesh = capytaine.Mesh(corners, np.arange(len(corners)).reshape(-1, 4))
    mesh.merge_duplicates()
    theirs = capytaine.FloatingBody(mesh, dofs=capytaine.rigid_body_dofs())
    solver = capytaine.BEMSolver(method="direct")
    with tempfile.NamedTemporaryFile(suffix=".gdf") as file:
        np.savetxt(file.name, corners, header=f"hull\n1 9.81\n0 0\n{ROWS * COLUMNS}", comments="")
        ours, our_time = timed(wavetheory.Body, file.name, gravity=1, density=1)
    _, their_time = timed(their_damping, solver, theirs, np.inf)
    print(f"limit flow: {our_time:.2f} s against {their_time:.1f} s")
    print("Ka, our seconds, theirs; errors in %: our heave and surge, their heave and surge")
    for ka, *exact in EXACT:
        (_, damping), our_time = timed(ours.radiation, ka**0.5)
        peer, their_time = timed(their_damping, solver, theirs, ka**0.5)
        found = np.array([damping[2, 2], damping[0, 0], *peer]) / ka**0.5
        errors = " ".join(f"{e:8.1f}" for e in 100 * (found / (2 * exact) - 1))
        print(f"{ka:5g} {our_time:5.2f} {their_time:5.1f} {errors}", flush=True)


if __name__ == "__main__":
    main()
