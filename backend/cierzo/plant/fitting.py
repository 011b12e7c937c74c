"""Calibrating a plant, once or for each month, and trying it on steps that were held back."""

from collections.abc import Callable

import numpy as np

from cierzo.errors import InputError
from cierzo.plant import checking, empirical
from cierzo.plant.calibration import calibrate
from cierzo.plant.figures import Check
from cierzo.plant.model import Calibration, PlantModel
from cierzo.plant.plan import PlantPlan
from cierzo.plant.prediction import predict
from cierzo.plant.records import Records, day_of, months_of
from cierzo.wind.series import Flags

# Told the share of the work that is done, and the calibrations that a run could resume from. It may raise, to stop.
Progress = Callable[[float, list[Calibration]], object]
_LEAST_BINS = 5
_FIRST_MONTHS = 3


def _has_enough(lines: empirical.Lines) -> bool:
    """Bins in which a turbine runs."""
    return bool((lines.samples[:, 2:] >= empirical.LEAST_SAMPLES).sum() >= _LEAST_BINS)


def _lines(free: Records) -> empirical.Lines:
    return empirical.fit(free.wind_power_wm2, free.direction_deg, free.power_kw / free.available)


def _rolling_years(free: Records) -> list[Flags]:
    """The twelve months up to the end of each month, from the third on."""
    month = months_of(free.time_s)
    if len(ends := np.unique(month)[_FIRST_MONTHS - 1 :]) < 2:
        raise InputError(f"A calibration for each month needs more than {_FIRST_MONTHS} months of data.")
    return [(month > end - 12) & (month <= end) for end in ends]


def _with(model: PlantModel, calibrations: list[Calibration]) -> PlantModel:
    return model.model_copy(update={"calibrations": calibrations})


def fit(
    model: PlantModel, records: Records, plan: PlantPlan, threads: int, progress: Progress, done: list[Calibration]
) -> tuple[PlantModel, Check | None]:
    free = records[records.is_free]
    if not _has_enough(_lines(free)):
        raise InputError(
            f"The plant runs free in {len(free):,} of {len(records):,} steps, which is too few to fit a model to. "
            "It takes a few weeks of power, wind speed and direction."
        )
    how, is_tried = checking.held_back(free)
    periods = _rolling_years(free) if plan.monthly else [~is_tried, np.ones(len(free), dtype=bool)]
    fits = [(free[period], lines) for period in periods if _has_enough(lines := _lines(free[period]))]
    if not fits:
        raise InputError("No twelve months hold enough data for a calibration. Calibrate once instead.")
    done = list(done)

    def on_round(share: float) -> None:
        progress((len(done) + share) / len(fits), done)

    for own, lines in fits[len(done) :]:
        start = done[-1].parameters if done else None
        parameters = calibrate(model, lines, own.density_kgm3.mean(), plan.loss_percent, start, threads, on_round)
        days = {"first_day": day_of(own.time_s[0]), "last_day": day_of(own.time_s[-1])}
        done.append(Calibration(**days, samples=len(own), parameters=parameters, bins=lines.bins()))
        on_round(0)

    fitted = _with(model, done if plan.monthly else done[-1:])
    if len(fits) < 2:
        return fitted, None
    if plan.monthly:
        # Each month is predicted from the year before it, so none has been seen.
        ends_s = [own.time_s[-1] for own, _ in fits]
        how, tried = "later_months", free[free.time_s > ends_s[0]]
        by_fit = np.searchsorted(ends_s[1:], tried.time_s)
        plain_kw = np.concatenate([checking.binned_kw(own, tried[by_fit == n]) for n, (own, _) in enumerate(fits)])
    else:
        tried = free[is_tried]
        plain_kw = checking.binned_kw(fits[0][0], tried)
    found = predict(fitted if plan.monthly else _with(model, done[:1]), tried, threads)
    return fitted, checking.check(how, tried, found, plain_kw, model.rated_kw.sum())
