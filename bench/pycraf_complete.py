"""Times both documented ways to pycraf's complete P.452 loss of a given profile. The paths come as JSON on standard input."""

import json
import sys

import pycraf
from astropy import units as u
from pycraf import conversions, pathprof

from timing import paths_per_second

HORIZONTAL = 0


def calls_for(path, percent):
    """Each with its arguments made beforehand."""
    latitude, zones = path["middleLatitude"] * u.deg, path["zones"]
    arguments = (
        path["frequencyGhz"] * u.GHz, 288.15 * u.K, 1013 * u.hPa,
        139 * u.deg, latitude, 140 * u.deg, latitude,
        path["startHeightM"] * u.m, path["endHeightM"] * u.m, 250 * u.m, percent * u.percent,
    )
    gains = {"G_t": path["startGainDbi"] * conversions.dBi, "G_r": path["endGainDbi"] * conversions.dBi}
    options = {
        "omega": 100 * zones["seaShare"] * u.percent,
        "d_tm": zones["longestLandKm"] * u.km,
        "d_lm": zones["longestInlandKm"] * u.km,
        "d_ct": path["startToCoastKm"] * u.km,
        "d_cr": path["endToCoastKm"] * u.km,
        "polarization": HORIZONTAL,
        "delta_N": path["refractivityLapse"] * conversions.dimless / u.km,
        "N0": path["surfaceRefractivity"] * conversions.dimless,
        "hprof_dists": path["distancesKm"] * u.km,
        "hprof_heights": path["heightsM"] * u.m,
        "hprof_bearing": 90 * u.deg,
        "hprof_backbearing": -90 * u.deg,
    }
    return {
        "loss_complete": lambda: pathprof.loss_complete(pathprof.PathProp(*arguments, **options), **gains)[4].value,
        "losses_complete": lambda: pathprof.losses_complete(*arguments, **gains, **options)["L_b"].value.item(),
    }


given = json.load(sys.stdin)
calls = [calls_for(path, given["percent"]) for path in given["paths"]]
per_second = {name: paths_per_second([each[name] for each in calls]) for name in calls[0]}
fastest = max(per_second, key=per_second.get)
json.dump(
    {
        "version": pycraf.__version__,
        "call": fastest,
        "perSecond": per_second[fastest],
        "lossesDb": [float(each[fastest]()) for each in calls],
    },
    sys.stdout,
)
