"""How the workers of one run pass layouts to one another, through the store."""

from collections.abc import Sequence

from cierzo.assessment.figures import Assessment
from cierzo.assessment.stored_network import placements_of
from cierzo.store import islands
from cierzo.store.database import Database
from cierzo.study.problem import Layout, Problem
from cierzo.study.turbines import Placement


class StoreExchange:
    """Saves this worker's population, and brings each other's best once. At first it also brings back its own."""

    def __init__(self, database: Database, run_id: str, number: int, problem: Problem) -> None:
        self._database, self._run_id, self._number, self._problem = database, run_id, number, problem
        self._known: list[islands.Placements] | None = None

    def __call__(self, population: Sequence[Assessment]) -> list[Layout]:
        own = [[each.model_dump(exclude_defaults=True) for each in placements_of(one)] for one in population]
        with self._database.transaction() as session:
            saved = islands.populations(session, self._run_id)
            earlier = saved.pop(self._number, [])
            if self._known is not None and own != earlier:
                islands.save(session, self._run_id, self._number, own)
        offered = [layouts[0] for layouts in saved.values() if layouts] + (earlier if self._known is None else [])
        new = [layout for layout in offered if layout and layout not in own + (self._known or [])]
        self._known = offered
        return [self._problem.layout_of([Placement.model_validate(each) for each in layout]) for layout in new]
