"""Cooling a layout on the search model. Every temperature follows from the problem, so that users set only a time."""

import math
import time
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices
from cierzo.search.anneal import admit, anneal
from cierzo.search.budget import Clock
from cierzo.search.ledger import EXCESS, SHADE, Heat, Room, State, new_state, value_of
from cierzo.search.listening import Listening
from cierzo.search.model import Model
from cierzo.search.objective import Prices
from cierzo.search.state import Genes

# A layout freezes at the temperature at which this share of visits still ends in a leap. A warmth is a share of that
# temperature, which itself is a share of one turbine's yield.
_FREEZING_LEAPS = 0.01
_USUAL_FREEZING, _FREEZING_RANGE = 0.006, (0.0005, 0.03)
_STIFFNESS, _TOLL_RATE = 4.0, 0.3
# Half of what the margin under a noise limit allows.
_NO_EXCESS = 1e-3
# A kernel cannot be interrupted, so it is given this many seconds of work at a time.
_LONGEST_CALL_S = 0.03


class Terms(NamedTuple):
    """What an annealing takes as given."""

    prices: Prices
    substations: Array
    room: Room
    offered: Indices


class Annealer:
    """For one thread at a time. An amount of work is in seconds or, if the clock decides nothing, in visits."""

    def __init__(self, model: Model, listening: Listening, clock: Clock) -> None:
        self.model, self.listening, self.clock = model._replace(ears=listening.ears), listening, clock
        self.freezing, self._visits, self._visit_s = _USUAL_FREEZING, 0, 1e-3
        self.knows_freezing, self._least_freezing = False, _FREEZING_RANGE[0]

    @property
    def meter(self) -> float:
        return time.perf_counter() if self.clock.is_timed else self._visits

    @property
    def per_visit(self) -> float:
        return self._visit_s if self.clock.is_timed else 1.0

    def charge(self, visits: float) -> None:
        """For other work, which the clock would see by itself."""
        self._visits += int(visits) + 1

    def _model(self, terms: Terms, held: int = 0) -> Model:
        return self.model._replace(offered=terms.offered, pinned=max(held, self.model.pinned))

    def heat(self, terms: Terms, warmth: float) -> Heat:
        prices, tables = terms.prices, self.model.tables
        worth = max(float(np.mean(prices.mean_kw * tables.free_kw)), float(prices.option.mean()), 1e-9)
        strictness = max(warmth, 1e-3) ** -0.5
        step_m = 2 * tables.closest_m * (warmth * self.freezing / 0.015) ** 0.4
        return Heat(warmth * self.freezing * worth, _STIFFNESS * worth * strictness, 1.5 * worth * strictness, step_m)

    def implant(self, terms: Terms, held: Genes, others: Genes, count: int) -> State:
        """The held turbines as they are, and then those of the others for which there is room."""
        state = new_state(self.model, terms.substations, terms.room)
        self.admit(terms, state, held, held.size, as_given=True)
        self.admit(terms, state, others, count)
        return state

    def admit(self, terms: Terms, state: State, genes: Genes, up_to: int, as_given: bool = False) -> None:
        if genes.size:
            admit(
                self._model(terms), terms.prices, state, Genes._make(map(np.ascontiguousarray, genes)), up_to, as_given
            )

    def _run(self, terms: Terms, state: State, heat: Heat, until: float, held: int = 0) -> tuple[float, int]:
        """The number of leaps, and of visits."""
        model, leaps, visits = self._model(terms, held), 0.0, 0
        while (left := (until - self.meter) / self.per_visit) > 0.5 and not self.clock.is_stopped:
            # Not `round`: a half goes to the even number, so the total would depend on how the clock cut it up.
            some, started = min(math.ceil(left - 0.5), int(_LONGEST_CALL_S / self._visit_s) + 1), time.perf_counter()
            leaps += anneal(model, terms.prices, state, heat, some)
            self._visit_s += ((time.perf_counter() - started) / some - self._visit_s) * min(some / 20, 1)
            visits, self._visits = visits + some, self._visits + some
        self.listening.learn(state.load, _TOLL_RATE * heat.stiffness * (visits > 0))
        return leaps, visits

    def cool(self, terms: Terms, state: State, start: float, end: float, amount: float, held: int = 0) -> None:
        """From one warmth to another. The first `held` turbines stay where they are."""
        started, sweeps = self.meter, amount / self.per_visit / max(state.turbines.size[0] - held, 10)
        stages = int(np.clip(sweeps / 3, 3, 60))
        for stage, warmth in enumerate(np.geomspace(start, end, stages).tolist(), 1):
            self._run(terms, state, self.heat(terms, warmth), started + amount * stage / stages, held)

    def quench(self, terms: Terms, state: State, start: float, amount: float, held: int = 0) -> None:
        """Most of the time is spent warm, where the layout takes its shape."""
        knee = min(start / 2, 0.3)
        self.cool(terms, state, start, knee, 0.6 * amount, held)
        self.cool(terms, state, knee, 0.002, 0.4 * amount, held)

    def find_freezing(self, terms: Terms, state: State, amount: float) -> None:
        """A thermostat. Leaps grow about as the fourth power of the temperature."""
        self.knows_freezing = True
        for gain in np.linspace(0.25, 0.08, 12).tolist():
            leaps, visits = self._run(terms, state, self.heat(terms, 1.0), self.meter + amount / 12)
            error = np.log((leaps + 0.5) / (_FREEZING_LEAPS * visits + 0.5))
            self.freezing = min(max(self.freezing * np.exp(-gain * error), self._least_freezing), _FREEZING_RANGE[1])

    def thaw(self) -> None:
        """A few turbines that rattle between two sites make leaps enough, though the layout is frozen."""
        self.freezing = self._least_freezing = min(2.5 * self.freezing, _FREEZING_RANGE[1])

    def listen(self, state: State) -> None:
        self.listening.renew(Genes.of(state.turbines), state.load)

    def value(self, terms: Terms, state: State) -> float:
        """With the tolls, it is nearly what the layout will be worth once it just keeps its limits."""
        return value_of(self.model, terms.prices, state, self.heat(terms, 0.02))

    def excess(self, state: State) -> float:
        """Over the limits that are charged for; 0 if it keeps them."""
        return float(
            max(
                state.load.max(initial=0) - 1,
                state.totals[EXCESS],
                round(state.totals[SHADE], 9) * self.model.shadows.is_limit,
            )
        )

    def settle(self, terms: Terms, state: State, amount: float, coldest: float) -> None:
        """Down to the bottom, and then rid of any excess over a limit: by steps if they will do, else at any cost."""
        self.listen(state)
        self.cool(terms, state, 1000 * coldest, coldest, amount)
        cold, tolls = self.heat(terms, 1e-3), self.listening.ears.toll.copy()
        for factor in (1, 3, 10, 100, 1e4, 1e6):
            self.listen(state)
            if self.excess(state) < _NO_EXCESS:
                break
            heat = cold._replace(stiffness=factor * cold.stiffness, excess_price=10 * factor * cold.excess_price)
            self._run(terms, state, heat, self.meter + self.per_visit * min(40 + 8 * int(state.turbines.size[0]), 600))
            # What is learnt under such force would mislead the next layout.
            self.listening.ears.toll[:] = np.minimum(self.listening.ears.toll, tolls.max(initial=0))
