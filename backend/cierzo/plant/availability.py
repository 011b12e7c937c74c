"""Which turbines could run, from their own data."""

import numpy as np
import pandas as pd

from cierzo.numeric import Array
from cierzo.wind.series import Flags

_RUNNING_SHARE, _NEIGHBOURS_SHARE = 0.005, 0.08
# Any turbine that can run does so between these speeds.
_SURE_MS = (5.5, 20.0)


def available_turbines(power_kw: Array, speed_ms: Array, stated: Array, rated_kw: float, is_curtailed: Flags) -> Array:
    """Their number by step, from arrays that are [turbine, step]. `stated` is NaN where a turbine does not say.

    A turbine is out if it is silent, or stands still while its wind or the other turbines show that it could run.
    """
    others_kw = pd.DataFrame(np.where(power_kw > _RUNNING_SHARE * rated_kw, power_kw, np.nan)).median().to_numpy()
    could_run = (speed_ms > _SURE_MS[0]) | (others_kw > _NEIGHBOURS_SHARE * rated_kw)
    is_idle = (power_kw <= _RUNNING_SHARE * rated_kw) & could_run & ~(speed_ms > _SURE_MS[1])
    # An order may stop turbines that are sound, so while it lasts each keeps the state that it had.
    judged = pd.DataFrame(np.where(is_curtailed & is_idle, np.nan, 1.0 - is_idle)).ffill(axis=1).fillna(1).to_numpy()
    return np.where(np.isnan(power_kw), 0, np.where(np.isnan(stated), judged, stated)).sum(axis=0)
