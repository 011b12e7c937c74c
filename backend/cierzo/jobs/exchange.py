"""How the workers of one run pass layouts to one another, through the store."""

from collections.abc import Sequence

from cierzo.assessment.figures import Assessment
from cierzo.assessment.stored_network import placements_of
from cierzo.store import islands
from cierzo.store.database import Database
from cierzo.store.tables import Run
from cierzo.study.problem import Layout, Problem
from cierzo.study.turbines import Placement


class StoreExchange:
    """Saves this worker's population, and brings each other's best once. At first it also brings back its own."""

    def __init__(self, database: Database, run: Run, number: int, problem: Problem) -> None:
        self._database, self._run, self._number, self._problem = database, run, number, problem
        self._saved: list[islands.Placements] | None = None
        self._known: list[islands.Placements] = []

    def __call__(self, population: Sequence[Assessment]) -> list[Layout]:
        own = [[each.model_dump(exclude_defaults=True) for each in placements_of(one)] for one in population]
        with self._database.transaction() as session:
            offered = islands.bests_of_others(session, self._run.id, self._number) if self._run.workers > 1 else []
            if self._saved is None:
                self._saved = islands.population_of(session, self._run.id, self._number)
                offered += self._saved
            elif own != self._saved:
                islands.save(session, self._run.id, self._number, own)
                self._saved = own
        new = [layout for layout in offered if layout and layout not in own + self._known]
        self._known = offered
        return [self._problem.layout_of([Placement.model_validate(each) for each in layout]) for layout in new]
