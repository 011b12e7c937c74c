"""How long a search, and each annealing within it, may go on."""

import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

DEFAULT_SECONDS = 30.0
_GENERATIONS_PER_RUN = 30
_FIRST_GENERATION_S, _LONGEST_GENERATION_S = 0.1, 5.0
_ANNEALING_PER_SCORING = 3
_VISITS_PER_TURBINE, _MOVES_PER_TURBINE = 250, 600
_STAGES = 40
# A kernel cannot be interrupted, so it is given this much work at a time.
_LONGEST_STAGE_S = 0.03


def default_seconds(trade_offs: bool) -> float:
    return DEFAULT_SECONDS * (4 if trade_offs else 1)


@dataclass(frozen=True)
class Budget:
    seconds: float = DEFAULT_SECONDS
    generations: int | None = None  # if set, the clock decides nothing, and a seed repeats the search exactly
    should_stop: Callable[[], bool] = lambda: False
    used_s: float = 0.0  # of the seconds, by a run that this one resumes


class Effort(NamedTuple):
    """An island's share of one generation."""

    seconds: float | None

    def amount(self, turbines: int) -> float:
        """In seconds or, if the clock decides nothing, in an annealer's visits."""
        return _VISITS_PER_TURBINE * max(turbines, 8) if self.seconds is None else self.seconds


class Clock:
    """A budget being spent."""

    def __init__(self, budget: Budget, scorings_left: int = 1) -> None:
        """Time is kept back for `scorings_left` times what scoring a generation takes."""
        self._budget, self._started, self._scorings_left = budget, time.monotonic() - budget.used_s, scorings_left
        self._generation_started, self._overhead_s = self._started, 0.0

    @property
    def elapsed_s(self) -> float:
        return time.monotonic() - self._started

    @property
    def left_s(self) -> float:
        return self._budget.seconds - self.elapsed_s - self._scorings_left * self._overhead_s

    @property
    def is_stopped(self) -> bool:
        return self._budget.should_stop()

    @property
    def is_over(self) -> bool:
        return self.is_stopped or (self.is_timed and self.left_s < 0)

    @property
    def is_timed(self) -> bool:
        return self._budget.generations is None

    @property
    def generations(self) -> int:
        return self._budget.generations or 0

    def part(
        self, share: float, generations: int | None = None, scorings_left: int = 1, goes_on: bool = False
    ) -> "Clock":
        """A clock for a share of the time that is left or, if the clock decides nothing, for some generations.

        One that `goes_on` counts the time used so far as its own.
        """
        used_s = self.elapsed_s * goes_on
        seconds = used_s + max(share * (self._budget.seconds - self.elapsed_s), 0.01)
        generations = None if self.is_timed else generations or self._budget.generations
        return Clock(Budget(seconds, generations, self._budget.should_stop, used_s), scorings_left)

    def spent(self, generations_done: int) -> float:
        """The share of the budget that is used: 1 or more at the end."""
        if self._budget.should_stop():
            return 1.0
        if self._budget.generations is not None:
            return generations_done / self._budget.generations
        return 1 - (self.left_s - _FIRST_GENERATION_S / 2) / self._budget.seconds

    def generation_s(self, generations_done: int, per_run: int = _GENERATIONS_PER_RUN) -> float:
        """The first generations are short, so that there is something to see at once."""
        usual_s = min(max(self._budget.seconds / per_run, _FIRST_GENERATION_S), _LONGEST_GENERATION_S)
        ramp_s: float = _FIRST_GENERATION_S * 1.5 ** min(generations_done, 20)
        self._generation_started = time.monotonic()
        wanted_s = max(min(usual_s, ramp_s), min(_ANNEALING_PER_SCORING, generations_done) * self._overhead_s)
        # Time for half a generation would go unused.
        return max(self.left_s if self.left_s < 1.5 * wanted_s + self._overhead_s else wanted_s, 0.02)

    def share_of(self, seconds: float) -> float:
        """Of the budget, what a generation with so many seconds of annealing takes."""
        generations = self._budget.generations
        return 1 / generations if generations else (seconds + self._overhead_s) / self._budget.seconds

    def note_overhead(self, annealed_s: float) -> None:
        """At the end of a generation: the rest of its time went on designing and scoring."""
        self._overhead_s = max(time.monotonic() - self._generation_started - annealed_s, 0.0)

    def stages(self, seconds: float, turbines: int) -> Iterator[tuple[float, int]]:
        """The stages of one annealing: how far each is through it, from 0 to 1, and how many moves to try."""
        if self._budget.generations is not None:
            for stage in range(_STAGES):
                if not self._budget.should_stop():
                    yield stage / _STAGES, _MOVES_PER_TURBINE * max(turbines, 5) // _STAGES
            return
        started = now = time.monotonic()
        moves, stage_s = 50, min(seconds / _STAGES, _LONGEST_STAGE_S)
        while now < started + seconds and not self._budget.should_stop():
            yield (now - started) / seconds, moves
            before, now = now, time.monotonic()
            moves = max(int(moves * min(stage_s / max(now - before, 1e-6), 2.0)), 10)
