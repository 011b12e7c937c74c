"""Whose turn it is. Users take turns, each with their runs in order, and an evaluation goes ahead of searches.

A queued run's `seen_at` is its place in the line. Without accounts, all runs have the same user.
"""

from collections import Counter
from datetime import timedelta
from typing import NamedTuple

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from cierzo.store.columns import DatabaseNow
from cierzo.store.tables import Run

# A run first waits for an idle worker, then for one that only helps, and only then for a busy one.
_BESIDE_AFTER_S, _HELPERS_AFTER_S, _HOLDERS_AFTER_S = 0.5, 1.5, 3.0
# Then any run makes room, in case the one that should is stuck.
_ANY_HOLDER_AFTER_S = 60.0
# Then no stream of evaluations keeps a search waiting any longer.
_OVERDUE_S = 300.0


class _Entry(NamedTuple):
    id: str
    user: str | None
    is_brief: bool
    crashes: int
    elapsed_s: float
    waited_s: float


class Line:
    """The queued and the running runs at one moment."""

    def __init__(self, session: Session) -> None:
        columns = Run.id, Run.started_by, Run.kind, Run.crashes, Run.elapsed_s, Run.status, Run.seen_at, DatabaseNow()
        active = select(*columns).where(Run.status.in_(["queued", "running"])).order_by(Run.seen_at, Run.created_at)
        found: dict[str, list[_Entry]] = {"queued": [], "running": []}
        for run_id, user, kind, crashes, elapsed_s, status, seen_at, now in session.execute(active):
            waited_s = (now - seen_at) / timedelta(seconds=1)
            found[status].append(_Entry(run_id, user, kind == "evaluate", crashes, elapsed_s, waited_s))
        self._holders = [each for each in found["running"] if not each.is_brief]
        self._held = Counter(each.user for each in self._holders)
        self._waiting = sorted(found["queued"], key=self._rank)

    def _rank(self, run: _Entry) -> tuple[bool, int]:
        return (False, 0) if run.is_brief else (run.waited_s < _OVERDUE_S, self._held[run.user])

    @property
    def waiting(self) -> list[str]:
        """The next first."""
        return [each.id for each in self._waiting]

    @property
    def needs_helpers(self) -> bool:
        """Whether workers that only help with a run should leave it."""
        return any(each.waited_s >= _HELPERS_AFTER_S for each in self._waiting)

    def evaluation(self) -> str | None:
        """One for a busy worker to do on the side. Not one that has crashed, as it would take a search down with it."""
        safe = (each for each in self._waiting if each.is_brief and not each.crashes)
        return next((each.id for each in safe if each.waited_s >= _BESIDE_AFTER_S), None)

    def rival_of(self, run_id: str) -> str | None:
        """The queued run that this running one should make room for.

        Each is matched with one holder, so that not every worker stops for it: first with those of the user who has
        the most workers, and among those with the one that has run for longest.
        """
        holders, held = list(self._holders), self._held.copy()
        for rival in self._waiting:
            if rival.waited_s < _HOLDERS_AFTER_S or (rival.is_brief and not rival.crashes):
                continue
            owing = [each for each in holders if rival.is_brief or held[each.user] > held[rival.user]]
            if not any(each.id == run_id for each in owing):
                continue
            chosen = max(owing, key=lambda each: (held[each.user], each.elapsed_s, each.id))
            if chosen.id == run_id or rival.waited_s >= _ANY_HOLDER_AFTER_S:
                return rival.id
            holders.remove(chosen)
            held.update({chosen.user: -1} | {rival.user: int(rival.user != chosen.user)})
        return None


def end_turn(session: Session, run: Run) -> None:
    """Send the user of this run to the back of the line, with their runs in the order of starting."""
    theirs = (Run.status == "queued") & Run.started_by.is_not_distinct_from(run.started_by)
    # An evaluation costs its user's searches nothing, and a search does not delay their evaluations.
    alike = Run.kind == "evaluate" if run.kind == "evaluate" else Run.kind != "evaluate"
    session.execute(update(Run).where(theirs, alike).values(seen_at=DatabaseNow()))
