"""Carrying out runs: claim one, keep its heartbeat, make room for others, and end it or hand it back."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field

from sqlalchemy.exc import DBAPIError
from sqlalchemy.orm import Session

from cierzo.errors import InputError, NoCompliantLayoutError
from cierzo.jobs.queue import Queue
from cierzo.jobs.turn import Turn
from cierzo.jobs.work import search_island, work
from cierzo.store import islands, runs
from cierzo.store.database import Database
from cierzo.store.tables import Run, new_id
from cierzo.store.troubles import is_disk_full, is_outage
from cierzo.store.turns import Line, end_turn

# A heartbeat also brings back the request to stop, so it is frequent.
HEARTBEAT_S = 0.4
_RETRY_S = 1.0
# Each takes its own memory.
_MOST_SIDE_BY_SIDE = 3
_log = logging.getLogger(__name__)


@contextmanager
def _meanwhile(name: str, action: Callable[[], None]) -> Iterator[None]:
    """Repeats an action on another thread, whether or not the database answers."""
    ended = threading.Event()

    def repeat() -> None:
        was_failing = False
        while not ended.wait(HEARTBEAT_S):
            try:
                action()
                was_failing = False
            except DBAPIError as error:
                if not was_failing:
                    _log.warning("The %s did not reach the database: %s", name, error.orig)
                was_failing = True

    thread = threading.Thread(target=repeat, name=name, daemon=True)
    thread.start()
    try:
        yield
    finally:
        ended.set()
        thread.join()


def _conclude(session: Session, turn: Turn, failure: Exception | None) -> None:
    if failure is not None and is_disk_full(failure):
        runs.interrupt(session, turn.token, "The run could not go on, because a disk of the server was full.")
    elif turn.is_cut_short or (failure is not None and is_outage(failure)):
        runs.release(session, Run.claim == turn.token)
    elif failure is None or isinstance(failure, InputError | NoCompliantLayoutError):
        runs.finish(session, turn.token, None if failure is None else str(failure))
    else:
        error = f"Cierzo failed on this study ({type(failure).__name__}). The worker's log has the details."
        runs.finish(session, turn.token, error)
    end_turn(session, turn.run)


@dataclass(frozen=True)
class Executor:
    database: Database
    queue: Queue
    name: str = field(default_factory=new_id)  # its claims begin with it
    shutting_down: threading.Event = field(default_factory=threading.Event)
    _at_work: set[Turn] = field(default_factory=set, init=False)

    def _line(self) -> Line:
        with self.database.transaction() as session:
            return Line(session)

    def take_turns(self) -> None:
        """Until no run is waiting. The table decides which is next, not the order of the messages."""
        while not self.shutting_down.is_set() and (waiting := self._line().waiting):
            self.execute(waiting[0])

    def execute(self, run_id: str) -> None:
        with self.database.transaction() as session:
            if (token := runs.claim(session, run_id, self.name)) is None:
                return
            turn = Turn(session.get_one(Run, run_id), token, self.shutting_down)
        with (
            _meanwhile("look at the queue", lambda: self._make_room(turn)),
            _meanwhile("heartbeat", lambda: self._beat(turn)),
        ):
            self._end(turn, self._attempt(turn))

    def _beat(self, turn: Turn) -> None:
        with self.database.transaction() as session:
            if turn.is_overdue:
                runs.interrupt(session, turn.token, "The run reached the limit of 24 hours at a time.")
            turn.is_halted |= not runs.heartbeat(session, turn.token)

    def _make_room(self, turn: Turn) -> None:
        """An evaluation is done on the side. For another user, a search yields or, if it cannot, shares the cores."""
        while turn.run.kind != "evaluate" and turn in self._at_work and not turn.should_stop():
            line = self._line()
            rival = line.rival_of(turn.run.id) if turn.is_used_up else None
            if rival is not None and turn.can_yield:
                turn.has_yielded = True
            elif rival is not None and len(self._at_work) < _MOST_SIDE_BY_SIDE:
                self.execute(rival)
            elif (evaluation := line.evaluation()) is not None:
                self.execute(evaluation)
            else:
                return

    def _attempt(self, turn: Turn) -> Exception | None:
        self._at_work.add(turn)
        try:
            work(self.database, self.queue, turn)
        except (InputError, NoCompliantLayoutError) as failure:
            return failure
        except Exception as failure:
            if is_outage(failure) or is_disk_full(failure):
                _log.warning("Run %s was interrupted: %s", turn.run.id, getattr(failure, "orig", failure))
            else:
                _log.exception("Run %s failed", turn.run.id)
            return failure
        finally:
            self._at_work.remove(turn)
        return None

    def _end(self, turn: Turn, failure: Exception | None) -> None:
        """However long the database takes to come back, so that its absence is not held against the run."""
        while True:
            try:
                with self.database.transaction() as session:
                    _conclude(session, turn, failure)
                return
            except DBAPIError as error:
                if not (is_outage(error) or is_disk_full(error)) or self.shutting_down.wait(_RETRY_S):
                    raise

    def help_with(self, run_id: str, number: int) -> bool:
        """Search one more island of a run that another worker holds. True if this was given up for a waiting run."""
        with self.database.transaction() as session:
            if self.shutting_down.is_set() or (token := islands.join(session, run_id, number)) is None:
                return False
        stop, gave_way = threading.Event(), threading.Event()

        def look() -> None:
            with self.database.transaction() as session:
                if Line(session).needs_helpers:
                    gave_way.set()
                if gave_way.is_set() or self.shutting_down.is_set() or not runs.goes_on(session, token):
                    stop.set()

        # The run loses nothing if this fails.
        with _meanwhile("look at the run", look), suppress(InputError, NoCompliantLayoutError):
            search_island(self.database, run_id, number, stop.is_set)
        if gave_way.is_set():
            with self.database.transaction() as session:
                islands.leave(session, run_id, number, token)
        return gave_way.is_set()

    def answer(self, run_id: str, island: int = 0) -> None:
        """What a message sets off. Helping is only for a worker with nothing else to do."""
        try:
            self.take_turns()
            while island and self.help_with(run_id, island):
                self.take_turns()
            self.take_turns()
        except DBAPIError as error:
            _log.warning("The database cannot be used: %s", error.orig)

    def hand_back(self) -> None:
        """Every run that it holds, as of its last checkpoint."""
        with self.database.transaction() as session:
            runs.release(session, runs.held_by(self.name))
