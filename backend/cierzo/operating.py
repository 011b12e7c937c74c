"""What can be done with an operating plant. The command line and the workers both come through here."""

import re
from dataclasses import dataclass
from datetime import UTC, datetime

import numpy as np
import pandas as pd

from cierzo.errors import InputError, QuestionError
from cierzo.formats.files import Files
from cierzo.formats.resolve_plant import layout_names, plant_of, turbine_at_station
from cierzo.formats.scada import read_log
from cierzo.notices import Notice, node_label, notice
from cierzo.numeric import Array
from cierzo.plant import checking, empirical, fitting, power_curve
from cierzo.plant.curtailment import settle
from cierzo.plant.figures import Check, Course, Curve, Data, Fit, PlantFigures
from cierzo.plant.joining import Joined, Log
from cierzo.plant.model import Calibration, PlantModel
from cierzo.plant.outcome import Outcome
from cierzo.plant.plan import PlantPlan, PlantSeries
from cierzo.plant.prediction import Prediction, predict
from cierzo.plant.records import Records, day_of
from cierzo.study.document import StudyDraft

_POOR_PERCENT = 8.0
_USUAL_FACTORS = (0.8, 1.2)


@dataclass(frozen=True)
class _Read:
    log: Log
    joined: Joined
    records: Records
    nacelle: str | None


def _data(read: _Read) -> Data:
    records, seen, dropped = read.records, np.zeros(len(read.records), dtype=bool), {}
    steps = int(np.ptp(records.time_s)) // records.step_s + 1
    for reason, has_it in records.faults().items():
        dropped[reason], seen = int((has_it & ~seen).sum()), seen | has_it
    available = records.available[~np.isnan(records.available)]
    return Data(
        first_day=day_of(records.time_s[0]),
        last_day=day_of(records.time_s[-1]),
        step_minutes=records.step_s / 60,
        columns={str(key): heading for key, heading in read.joined.headings.items()},
        turbines=read.log.turbines,
        nacelle=read.nacelle,
        **{key: read.log.counts[key] for key in ("rows", "untimed_rows", "repeated_rows", "impossible_values")},
        steps=steps,
        free_steps=int((~seen).sum()),
        dropped={reason: count for reason, count in ({"not_logged": steps - len(records)} | dropped).items() if count},
        availability_percent=100 * available.mean() if len(available) else None,
    )


def _warnings(figures: PlantFigures) -> list[Notice]:
    data, check, events = figures.data, figures.check, figures.curtailment.events
    warnings = [notice("no_setpoint")] * (
        {"setpoint", "curtailed"}.isdisjoint(data.columns) and "power" in data.columns
    )
    if "curtailed" in data.columns and "setpoint" not in data.columns:
        warnings.append(notice("marked_curtailment", column=data.columns["curtailed"]))
    warnings += [notice("no_temperature")] * ("temperature" not in data.columns)
    if figures.limit_kw < 0.999 * figures.rated_kw:
        warnings.append(notice("plant_limit", limit_kw=round(figures.limit_kw)))
    if check is not None and check.theoretical.mean_absolute > _POOR_PERCENT:
        warnings.append(notice("poor_model", percent=round(check.theoretical.mean_absolute, 1)))
    if unknown_h := round(sum(event.unknown_hours for event in events), 1):
        warnings.append(notice("unsettled", hours=unknown_h))
    if odd := sum(not _USUAL_FACTORS[0] <= event.short_term_factor <= _USUAL_FACTORS[1] for event in events):
        warnings.append(notice("odd_factor", count=odd))
    return warnings


def _curves(model: PlantModel) -> list[Curve]:
    speed_ms = np.arange(0, power_curve.CUT_OUT_MS + 0.1, 0.5)
    return [
        Curve(
            turbine=name,
            speed_ms=speed_ms.tolist(),
            power_kw=power_curve.power_kw(model.turbines[name], fitted, speed_ms).round(1).tolist(),
        )
        for name, fitted in model.calibrations[-1].parameters.curves.items()
    ]


def _listed(power_kw: Array) -> list[float | None]:
    return [each if np.isfinite(each) else None for each in (power_kw.round(2) + 0.0).tolist()]


def _outcome(model: PlantModel, read: _Read, threads: int, check: Check | None, is_fitted: bool) -> Outcome:
    records, pattern, rated_kw = read.records, read.log.time_format, model.rated_kw.sum()
    found = predict(model, records, threads)
    if not is_fitted:
        free = records.is_free
        check = checking.check("none", records[free], Prediction(*(each[free] for each in found)), None, rated_kw)
    settled, possible_kw = settle(
        records, found, model.limit_kw, lambda time_s: datetime.fromtimestamp(time_s, UTC).strftime(pattern)
    )
    samples = empirical.Lines.of(model.calibrations[-1].bins).samples
    figures = PlantFigures(
        name=model.name,
        rated_kw=rated_kw,
        limit_kw=model.limit_kw,
        data=_data(read),
        calibrations=[Fit(**each.model_dump(exclude={"bins"})) for each in model.calibrations],
        samples=samples[:, : np.flatnonzero(samples.any(axis=0)).max(initial=0) + 1].astype(int).tolist(),
        least_samples=empirical.LEAST_SAMPLES,
        curves=_curves(model),
        check=check,
        curtailment=settled,
        warnings=read.joined.notices,
    )
    figures.warnings += _warnings(figures)
    course = Course(
        time=pd.to_datetime(records.time_s, unit="s").strftime(pattern).tolist(),
        measured_kw=_listed(records.power_kw),
        setpoint_kw=_listed(records.setpoint_kw),
        empirical_kw=_listed(found.empirical_kw),
        theoretical_kw=_listed(found.theoretical_kw),
        possible_kw=_listed(possible_kw),
    )
    return Outcome(model=model, figures=figures, course=course)


def _nacelle(study: StudyDraft, model: PlantModel, plan: PlantPlan, log: Log) -> str | None:
    """The SCADA's name of the turbine at the station: that in the layout's file, or else by their order."""
    host = turbine_at_station(model, model.station)
    if plan.nacelle is not None or host is None or len(log.turbines) != len(model.layout):
        return plan.nacelle
    if sorted(names := layout_names(study)) == sorted(log.turbines):
        return names[host]
    name = log.turbines[host]
    if len(log.turbines) > 1 and not re.search(rf"(^|\D)0*{host + 1}$", name):
        log.notices.append(notice("nacelle_by_order", turbine=node_label(host), name=name))
    return name


def fit_plant(
    study: StudyDraft,
    plan: PlantPlan,
    files: Files,
    threads: int,
    progress: fitting.Progress,
    done: list[Calibration] | None = None,
) -> Outcome:
    """Fit both models to the series, and settle its curtailment. A run that resumes brings what it has `done`."""
    model = plant_of(study, plan)
    log = read_log(plan, files, model.rated_kw)
    if not any(signal.quantity == "power" for signal in log.signals):
        raise QuestionError("No column of power was found. Name it.", "columns")
    model.nacelle = _nacelle(study, model, plan, log)
    joined = Joined(log, model.nacelle, model.rated_kw)
    model.air = joined.air(model.air)
    model.limit_kw = min(plan.limit_kw or joined.limit_kw(), model.limit_kw)
    read = _Read(log, joined, joined.records(model.air, model.limit_kw), model.nacelle)
    if plan.loss_percent is None and not log.of("power"):
        # The turbines' own meters come before the cables.
        plan = plan.model_copy(update={"loss_percent": 0.0})
    model, check = fitting.fit(model, read.records, plan, threads, progress, done or [])
    return _outcome(model, read, threads, check, is_fitted=True)


def apply_model(model: PlantModel, source: PlantSeries, files: Files, threads: int) -> Outcome:
    """Predict the series with a model that was fitted before, and settle its curtailment."""
    log, nacelle = read_log(source, files, model.rated_kw), source.nacelle or model.nacelle
    joined = Joined(log, nacelle, model.rated_kw)
    records = joined.records(model.air, model.limit_kw)
    if np.isnan(records.speed_ms + records.direction_deg).all():
        raise InputError("No step of the series has both a wind speed and a direction.")
    return _outcome(model, _Read(log, joined, records, nacelle), threads, None, is_fitted=False)
