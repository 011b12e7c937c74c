"""Runs, and the atomic steps between their states: queued → running → done, paused, stopped or failed."""

from collections.abc import Sequence
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import ColumnElement, bindparam, case, func, select, update
from sqlalchemy.orm import Session

from cierzo.assessment.scene import Result, Sketch
from cierzo.assessment.search_figures import Progress, Step
from cierzo.formats.sources import with_files
from cierzo.operations import with_result
from cierzo.store import uploads
from cierzo.store.columns import DatabaseNow
from cierzo.store.database import Database
from cierzo.store.tables import Generation, Run, new_id
from cierzo.study.document import Study, parse

LayoutKind = Literal["optimise", "evaluate", "trade_offs", "sweep"]
Kind = Literal[LayoutKind, "plant"]
Status = Literal["queued", "running", "done", "paused", "stopped", "failed"]
ENDED = ("done", "paused", "stopped", "failed")
_HALTED = case((Run.pause_requested, "paused"), else_="stopped")
ON_LAYOUTS = Run.kind != "plant"
MAX_CRASHES = 3
# Of a longer run only a sample is kept, or a day's search would fill the database.
_ALL_NEWCOMERS_UNTIL = 300
_NEWEST = (
    select(Run.project_id, func.max(Run.created_at).label("at"))
    .where(Run.project_id.in_(bindparam("projects")), Run.parent_id.is_(None), ON_LAYOUTS)
    .group_by(Run.project_id)
    .subquery()
)
_LATEST = select(Run).join(_NEWEST, (Run.project_id == _NEWEST.c.project_id) & (Run.created_at == _NEWEST.c.at))
_PROGRESS = (
    select(*(getattr(Generation, key) for key in Progress.model_fields))
    .where(Generation.run_id == bindparam("run"), Generation.generation > bindparam("after"))
    .order_by(Generation.generation)
)


def _change(session: Session, which: ColumnElement[bool], **values: Any) -> Sequence[str]:
    return session.scalars(update(Run).where(which).values(**values).returning(Run.id)).all()


def listed(session: Session, project_id: str, which: ColumnElement[bool] = ON_LAYOUTS) -> Sequence[Run]:
    """The newest first."""
    return session.scalars(select(Run).where(Run.project_id == project_id, which).order_by(Run.created_at.desc())).all()


def latest_by_project(session: Session, project_ids: list[str]) -> dict[str, Run]:
    return {run.project_id: run for run in session.scalars(_LATEST, {"projects": project_ids})}


def study_of(database: Database, run: Run) -> Study:
    return with_files(parse(Study, run.study), uploads.files_of(database, run.project_id))


def best_of(run: Run) -> Result | None:
    return None if run.best is None else Result.model_validate(run.best)


def study_with_best(database: Database, run: Run) -> Study:
    study, best = study_of(database, run), best_of(run)
    return study if best is None else with_result(study, best.assessment)


def progress_of(session: Session, run_id: str, after: int = 0) -> list[Progress]:
    return [Progress(**row) for row in session.execute(_PROGRESS, {"run": run_id, "after": after}).mappings()]


def generations_of(session: Session, run_id: str) -> int:
    return session.scalar(select(func.max(Generation.generation)).where(Generation.run_id == run_id)) or 0


def claim(session: Session, run_id: str, worker: str = "") -> str | None:
    """Take a queued run. Of all who try, one gets the token that later writes must show."""
    token, which = f"{worker}:{new_id()}", (Run.id == run_id) & (Run.status == "queued")
    return token if _change(session, which, status="running", claim=token, helpers=0, seen_at=DatabaseNow()) else None


def held_by(worker: str) -> ColumnElement[bool]:
    return Run.claim.startswith(f"{worker}:")


def _held(token: str) -> ColumnElement[bool]:
    return (Run.status == "running") & (Run.claim == token)


def heartbeat(session: Session, token: str) -> bool:
    """Say that the worker lives. False means that it should stop: it is asked to, or the run was taken from it."""
    beat = update(Run).where(_held(token)).values(seen_at=DatabaseNow())
    return session.scalar(beat.returning(Run.stop_requested)) is False


def goes_on(session: Session, token: str) -> bool:
    """The same answer for a helper, which does not keep the run alive."""
    return session.scalar(select(Run.stop_requested).where(_held(token))) is False


def result_columns(result: Result) -> dict[str, Any]:
    assessment = result.assessment
    headline = {
        "feasible": assessment.feasible,
        "turbines": len(assessment.turbines),
        "capacity_mw": assessment.capacity_mw,
        "net_gwh": assessment.energy.net_gwh,
        "npv": assessment.finance.npv,
        "currency": assessment.finance.currency,
    }
    return {"best": result.model_dump(), "headline": headline}


def record(session: Session, token: str, step: Step, better: tuple[Result, Sketch] | None) -> None:
    values: dict[str, Any] = {"elapsed_s": step.elapsed_s}
    row = step.model_dump(include=set(Progress.model_fields))
    if better is not None:
        values |= {"best_generation": step.generation, **result_columns(better[0])}
        row["sketch"] = better[1].model_dump()
    if step.population:
        values["population"] = {"members": [member.model_dump() for member in step.population]}
    if step.newcomers and (step.generation <= _ALL_NEWCOMERS_UNTIL or step.generation % 20 == 0):
        row["newcomers"] = {"layouts": step.newcomers}
    for run_id in _change(session, _held(token), **values):
        session.add(Generation(run_id=run_id, **row))


def note(session: Session, token: str, **values: Any) -> None:
    """Write to the run that this token holds, if it still does."""
    _change(session, _held(token), **values)


def finish(session: Session, token: str, error: str | None = None) -> None:
    _change(session, _held(token) & Run.stop_requested, status=_HALTED, claim=None)
    _change(session, _held(token), status="failed" if error else "done", error=error, claim=None)


def interrupt(session: Session, token: str, error: str) -> None:
    """End a run for a cause that someone can remove. One that can go on from where it was is only paused."""
    can_go_on = _held(token) & (Run.kind != "evaluate") & ~Run.stop_requested
    _change(session, can_go_on, status="paused", stop_requested=True, pause_requested=True, error=error, claim=None)
    finish(session, token, error)


def release(session: Session, which: ColumnElement[bool], crashed: bool = False) -> None:
    """Take runs from their workers, for the next worker to resume. One that has `crashed` too often fails instead."""
    which &= Run.status == "running"
    _change(session, which & Run.stop_requested, status=_HALTED, claim=None)
    if crashed:
        reason = f"The worker ended {MAX_CRASHES} times during this run. It may be out of memory: see its log."
        _change(session, which & (Run.crashes >= MAX_CRASHES - 1), status="failed", claim=None, error=reason)
    _change(session, which, status="queued", claim=None, crashes=Run.crashes + int(crashed))


def request_stop(session: Session, which: ColumnElement[bool], pause: bool = False) -> None:
    asked = {"stop_requested": True, "pause_requested": pause}
    _change(session, which & Run.status.in_(["queued", "paused"]), status="paused" if pause else "stopped", **asked)
    _change(session, which & (Run.status == "running"), **asked)


def resume(session: Session, run: Run, seconds: float) -> bool:
    """Queue a search that has ended well again, with so much time from now. False if it is in no state for that."""
    which = (Run.id == run.id) & (Run.kind != "evaluate") & Run.status.in_(["paused", "stopped", "done"])
    which &= Run.kind.not_in(["sweep", "plant"]) | (Run.status != "done")
    fresh = {"stop_requested": False, "pause_requested": False, "crashes": 0, "error": None, "seen_at": DatabaseNow()}
    return bool(_change(session, which, status="queued", seconds=Run.elapsed_s + seconds, **fresh))


def recover(session: Session, silent_since: datetime, watched_since: datetime) -> None:
    """Take runs back from silent workers.

    A run that fell silent before it was watched went down with the app or the database, which is not its fault.
    """
    is_silent = (Run.status == "running") & (Run.seen_at <= silent_since)
    if session.scalar(select(Run.id).where(is_silent).limit(1)):
        release(session, is_silent & (Run.seen_at < watched_since))
        release(session, is_silent, crashed=True)
