"""How well the models do on steps that they were not fitted to."""

import numpy as np

from cierzo.numeric import Array
from cierzo.plant.figures import Check, Errors
from cierzo.plant.prediction import Prediction
from cierzo.plant.records import Records, months_of
from cierzo.wind.series import Flags

_BIN_MS = 0.5
_POINTS = 1500


def held_back(records: Records) -> tuple[str, Flags]:
    """Every second month, so that both parts have every season. Of a short series, its end."""
    month = np.unique(months_of(records.time_s), return_inverse=True)[1]
    if month.max() >= 3:
        return "alternate_months", month % 2 == 1
    return "last_fifth", np.arange(len(records)) >= 0.8 * len(records)


def binned_kw(fitted: Records, tried: Records) -> Array:
    """The usual way to do without a model: mean power in bins of the station's speed, joined by straight lines."""
    bins = np.unique(np.round(fitted.speed_ms / _BIN_MS), return_inverse=True)[1]
    speed_ms, power_kw = (
        np.bincount(bins, each) / np.bincount(bins) for each in (fitted.speed_ms, fitted.power_kw / fitted.available)
    )
    return tried.available * np.interp(tried.speed_ms, speed_ms, power_kw)


def check(how: str, tried: Records, found: Prediction, plain_kw: Array | None, rated_kw: float) -> Check | None:
    """Of free-running steps."""
    known = np.flatnonzero(~np.isnan(found.empirical_kw))
    if not len(known):
        return None

    def errors(modelled_kw: Array) -> Errors:
        percent = 100 * (modelled_kw - tried.power_kw)[known] / rated_kw
        return Errors(
            mean_absolute=np.abs(percent).mean(), root_mean_square=np.sqrt((percent**2).mean()), bias=percent.mean()
        )

    points = np.column_stack([tried.power_kw, found.empirical_kw, found.theoretical_kw])[known]
    return Check(
        held_back=how,
        steps=len(known),
        coverage_percent=100 * len(known) / len(tried),
        empirical=errors(found.empirical_kw),
        theoretical=errors(found.theoretical_kw),
        binned=None if plain_kw is None else errors(plain_kw),
        points=points[:: -(-len(points) // _POINTS)].round(1).tolist(),
    )
