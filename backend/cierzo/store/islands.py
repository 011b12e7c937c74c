"""The populations of a run's workers."""

from collections.abc import Sequence

from sqlalchemy import ColumnElement, select, update
from sqlalchemy.orm import Session

from cierzo.store.tables import Document, Island, Run

Placements = list[Document]


def _one(run_id: str, number: int) -> ColumnElement[bool]:
    return (Island.run_id == run_id) & (Island.number == number)


def prepare(session: Session, run: Run) -> None:
    present = set(session.scalars(select(Island.number).where(Island.run_id == run.id)))
    session.add_all(Island(run_id=run.id, number=number) for number in range(run.workers) if number not in present)


def join(session: Session, run_id: str, number: int) -> str | None:
    """Take an island of a running run, once for each claim on it. Gives that claim."""
    claim = session.scalar(select(Run.claim).where(Run.id == run_id, Run.status == "running", ~Run.stop_requested))
    taking = update(Island).where(_one(run_id, number), Island.joined.is_distinct_from(claim)).values(joined=claim)
    if claim is None or session.scalar(taking.returning(Island.number)) is None:
        return None
    session.execute(update(Run).where(Run.id == run_id).values(helpers=Run.helpers + 1))
    return claim


def leave(session: Session, run_id: str, number: int, claim: str) -> None:
    """Free an island, which can then be joined again."""
    session.execute(update(Island).where(_one(run_id, number), Island.joined == claim).values(joined=None))
    session.execute(update(Run).where(Run.id == run_id, Run.claim == claim).values(helpers=Run.helpers - 1))


def save(session: Session, run_id: str, number: int, layouts: Sequence[Placements]) -> None:
    session.execute(update(Island).where(_one(run_id, number)).values(population={"layouts": list(layouts)}))


def population_of(session: Session, run_id: str, number: int) -> list[Placements]:
    population = session.scalar(select(Island.population).where(_one(run_id, number)))
    return population["layouts"] if population else []


def bests_of_others(session: Session, run_id: str, number: int) -> list[Placements]:
    others = (Island.run_id == run_id) & (Island.number != number)
    return [best for best in session.scalars(select(Island.population[("layouts", 0)]).where(others)) if best]
