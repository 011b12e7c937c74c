"""The energy that a plant lost to its set-points, by event and by month."""

from collections.abc import Callable

import numpy as np

from cierzo.numeric import Array, Indices
from cierzo.plant.figures import Curtailment, Event, Month
from cierzo.plant.prediction import Prediction
from cierzo.plant.records import DAY_S, Records, months_of

# A calm day's ratio is that of two small errors. So it is stretched until it holds this much of a full day's.
_LEAST_LOAD = 0.05
_BINDS = 0.98


def _events(records: Records) -> list[Indices]:
    """The steps of each unbroken spell under a set-point."""
    steps = np.flatnonzero(records.is_curtailed)
    breaks = np.flatnonzero(np.diff(records.time_s[steps]) > records.step_s) + 1
    return np.split(steps, breaks) if len(steps) else []


def short_term_factors(records: Records, modelled_kw: Array, starts: list[int], rated_kw: float) -> Array:
    """Delivered over modelled energy in the last 24 hours of free running before each step, or else 1."""
    free, day = np.flatnonzero(records.is_free), max(DAY_S // records.step_s, 1)
    delivered, modelled = (np.append(0, np.cumsum(each[free])) for each in (records.power_kw, modelled_kw))
    end = np.searchsorted(free, starts)
    enough = np.searchsorted(modelled, modelled[end] - _LEAST_LOAD * rated_kw * day, side="right") - 1
    begin = np.minimum(end - day, enough).clip(min=0)
    ratio = (delivered[end] - delivered[begin]) / (modelled[end] - modelled[begin]).clip(min=1e-9)
    return np.where(enough >= 0, ratio.clip(min=0), 1.0)


def settle(
    records: Records, found: Prediction, limit_kw: float, stamp: Callable[[int], str]
) -> tuple[Curtailment, Array]:
    """Also, by step, the power that the plant could have given while it was curtailed."""
    spells, hours = _events(records), records.step_s / 3600
    factors = short_term_factors(records, found.theoretical_kw, [each[0] for each in spells], limit_kw)
    possible_kw = np.full(len(records), np.nan)
    for steps, factor in zip(spells, factors, strict=True):
        possible_kw[steps] = np.minimum(factor * found.unrestricted_kw[steps], limit_kw)
    possible_kw[records.is_stuck] = np.nan
    is_unknown = records.is_curtailed & np.isnan(possible_kw + records.power_kw)
    # Under a set-point that neither the model nor the meter reaches, any difference is the model's error.
    binds = np.fmax(possible_kw, records.power_kw) >= _BINDS * records.setpoint_kw
    lost_mwh = np.nan_to_num(records.mwh(possible_kw - records.power_kw.clip(min=0))) * binds
    delivered_mwh, month, events, began = (
        np.nan_to_num(records.mwh(records.power_kw)),
        months_of(records.time_s),
        [],
        [],
    )
    for steps, factor in zip(spells, factors, strict=True):
        if lost_mwh[steps].sum() < 0:
            lost_mwh[steps] = 0
        began.append(month[steps[0]])
        events.append(
            Event(
                start=stamp(records.time_s[steps[0]]),
                end=stamp(records.time_s[steps[-1]] + records.step_s),
                hours=hours * len(steps),
                unknown_hours=hours * is_unknown[steps].sum(),
                setpoint_kw=records.setpoint_kw[steps].min(),
                short_term_factor=factor,
                delivered_mwh=delivered_mwh[steps].sum(),
                curtailed_mwh=lost_mwh[steps].sum(),
            )
        )
    months = [
        Month(
            month=str(np.datetime64(int(each), "M")),
            events=began.count(each),
            hours=hours * records.is_curtailed[month == each].sum(),
            unknown_hours=hours * is_unknown[month == each].sum(),
            delivered_mwh=delivered_mwh[month == each].sum(),
            curtailed_mwh=lost_mwh[month == each].sum(),
        )
        for each in np.unique(month)
    ]
    totals = {"curtailed_mwh": lost_mwh.sum(), "delivered_mwh": delivered_mwh.sum()}
    return Curtailment(**totals, events=events, months=months), possible_kw
