"""A run's time on a worker, from its claim until it ends or is handed back."""

import threading
import time

from cierzo.store.tables import Run

# A search of the default length is never interrupted.
TURN_S = 30.0
MOST_SECONDS = 86_400
# A search that has all of that time needs a little more, to prepare and to design its last networks.
_OVERTIME = 1.02


class Turn:
    def __init__(self, run: Run, token: str, shutting_down: threading.Event) -> None:
        self.run, self.token, self._shutting_down = run, token, shutting_down
        self.can_yield = False  # whether its checkpoint holds all that it has found
        self.is_halted = False  # by a user, or because the run was taken from this worker
        self.has_yielded = False
        self._claimed, self._elapsed_s = time.monotonic(), run.elapsed_s
        self._first_checkpoint: float | None = None

    def note_checkpoint(self, elapsed_s: float) -> None:
        self._first_checkpoint, self._elapsed_s = self._first_checkpoint or time.monotonic(), elapsed_s

    @property
    def is_used_up(self) -> bool:
        if not self.can_yield:
            return time.monotonic() - self._claimed > TURN_S
        # Counted from a checkpoint, or a site that is slow to prepare would never get anywhere.
        has_worked = self._first_checkpoint is not None and time.monotonic() - self._first_checkpoint > TURN_S
        return has_worked and self.run.seconds - self._elapsed_s > TURN_S / 3

    @property
    def is_overdue(self) -> bool:
        """Sweeps and fits have no time of their own, and this ends them."""
        return time.monotonic() - self._claimed > _OVERTIME * MOST_SECONDS

    @property
    def is_cut_short(self) -> bool:
        return self.has_yielded or self._shutting_down.is_set()

    def should_stop(self) -> bool:
        return self.is_halted or self.is_cut_short
