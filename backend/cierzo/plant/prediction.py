"""Both models over a plant's records."""

from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array
from cierzo.plant import empirical
from cierzo.plant.model import PlantModel
from cierzo.plant.records import DAY_S, Records
from cierzo.plant.theoretical import Theory


class Prediction(NamedTuple):
    """[step], for the turbines that were available. NaN where a model has no answer."""

    empirical_kw: Array  # it knows nothing of set-points
    theoretical_kw: Array  # under the set-point
    unrestricted_kw: Array


def predict(model: PlantModel, records: Records, threads: int) -> Prediction:
    """Each step by the latest calibration that ended before it, or else by the first."""
    theory, powers_kw = Theory(model), np.full((3, len(records)), np.nan)
    ends = np.array([each.last_day for each in model.calibrations], dtype="datetime64[D]").astype(np.int64)
    serving = np.searchsorted(ends[1:], records.time_s // DAY_S)
    for index in np.unique(serving):
        own, calibration = records[serving == index], model.calibrations[index]
        wind = own.wind_power_wm2, own.direction_deg
        # A plant that gave more than its set-point, as when the order came late in a step, also had that much wake.
        setpoint_kw = np.fmax(own.setpoint_kw, own.power_kw) / own.available.clip(min=1e-9)
        found = theory.solve(calibration.parameters, *wind, own.density_kgm3, setpoint_kw, threads)
        measured_kw = empirical.predict(empirical.Lines.of(calibration.bins), *wind).clip(0, model.limit_kw)
        powers_kw[:, serving == index] = own.available * [measured_kw, found.power_kw, found.unrestricted_kw]
    return Prediction(*powers_kw)
