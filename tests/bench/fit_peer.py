"""Time our fits beside wavespectra's fit_jonswap, on the first 100 records of an NDBC file.

usage: fit_peer.py build/lib/libwavetheory.so FILE     (pip install wavespectra)
"""

import ctypes
import sys
import time

import wavespectra

COUNT = 100


def best_time(action):
    times = []
    for _ in range(5):
        start = time.process_time()
        action()
        times.append(time.process_time() - start)
    return min(times) / COUNT


def main(library, path):
    wt = ctypes.CDLL(library)
    records, spectra = ctypes.c_void_p(), [ctypes.c_void_p() for _ in range(COUNT)]
    assert wt.wt_records_read(path.encode(), None, ctypes.byref(records)) == 0
    for index, spectrum in enumerate(spectra):
        assert wt.wt_records_spectrum(records, ctypes.c_size_t(index), ctypes.byref(spectrum)) == 0
    theirs = wavespectra.read_ndbc_ascii(path).isel(time=slice(COUNT)).load()
    peer = best_time(lambda: theirs.spec.fit_jonswap(spectra=False).load())
    print(f"wavespectra {wavespectra.__version__}: {1e3 * peer:.2f} ms a spectrum")

    def fit_all(family, method):
        options = (ctypes.c_int32 * 4)(16, 0, family, method)
        fit = (ctypes.c_size_t * 7)(56)
        for spectrum in spectra:
            assert wt.wt_spectrum_fit(spectrum, options, fit) == 0

    for method, method_name in ((0, "least squares"), (2, "direct")):
        for family, name in enumerate(("best of four", "B-lambda", "B-zeta", "B-gamma", "B-m")):
            ours = best_time(lambda family=family, method=method: fit_all(family, method))
            print(f"{method_name:14} {name:13} {1e6 * ours:6.0f} us, ratio {peer / ours:.0f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
