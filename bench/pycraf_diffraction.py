"""Times pycraf's diffraction loss on the paths given as JSON on standard input."""

import json
import sys

import numpy as np
import pycraf
from astropy import units as u
from pycraf import conversions, pathprof
from pycraf.pathprof import cyprop

from timing import paths_per_second

DELTA_N = 39.25  # k = 4/3
N0 = 325.0
HORIZONTAL = 0


def public_call(path):
    """The documented way, with its arguments made beforehand."""
    arguments = (
        path["frequencyGhz"] * u.GHz, 288 * u.K, 1013 * u.hPa,
        139 * u.deg, 35 * u.deg, 140 * u.deg, 36 * u.deg,
        path["startHeightM"] * u.m, path["endHeightM"] * u.m, 250 * u.m, 50 * u.percent,
    )
    options = {
        "polarization": HORIZONTAL,
        "delta_N": DELTA_N * conversions.dimless / u.km,
        "N0": N0 * conversions.dimless,
        "hprof_dists": path["distancesKm"] * u.km,
        "hprof_heights": path["heightsM"] * u.m,
        "hprof_bearing": 0 * u.deg,
        "hprof_backbearing": 180 * u.deg,
    }
    return lambda: pathprof.loss_diffraction(pathprof.PathProp(*arguments, **options))[0].value


def core_call(path):
    """The compiled routines underneath, without the checking of units."""
    arguments = (
        path["frequencyGhz"], 288, 1013, 139, 35, 140, 36, path["startHeightM"], path["endHeightM"], 250, 50,
        0, None, None, None, None, -1, -1, HORIZONTAL, 16, DELTA_N, N0,
        np.array(path["distancesKm"], float), np.array(path["heightsM"], float), 0, 180,
    )
    return lambda: cyprop.diffraction_loss_complete_cython(cyprop._PathProp(*arguments))[0]


paths = json.load(sys.stdin)
public = [public_call(path) for path in paths]
core = [core_call(path) for path in paths]
json.dump(
    {
        "version": pycraf.__version__,
        "lossesDb": [float(call()) for call in public],
        "publicPerSecond": paths_per_second(public),
        "corePerSecond": paths_per_second(core),
    },
    sys.stdout,
)
