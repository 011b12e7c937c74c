"""Currents, conductors and voltage drop in a radial cable network.

A tree is `parent[turbine]`: the next turbine's index, or −1, −2, … for the substations. Line i leaves turbine i.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from cierzo.choices import cheapest_choices
from cierzo.numeric import Array, Indices
from cierzo.study.works import Electrical


def kw_per_ampere(electrical: Electrical) -> float:
    """I = P / (√3·U·cos φ)."""
    return math.sqrt(3) * electrical.voltage_kv * electrical.power_factor


def lines_home(parent: Indices, turbine: int) -> Iterator[int]:
    """The lines from a turbine to its substation."""
    while turbine >= 0:
        yield turbine
        turbine = int(parent[turbine])


def carried(parent: Indices) -> Array:
    """[line, turbine]: 1 where the line is on the turbine's way home."""
    on_way = np.zeros((len(parent), len(parent)))
    turbine = line = np.arange(len(parent))
    while len(line):
        on_way[line, turbine] = 1
        turbine, line = turbine[parent[line] >= 0], parent[line][parent[line] >= 0]
    return on_way


def joule_kw(mean_square_kw2: Array, ohm: Array | float, voltage_kv: float, power_factor: float) -> Array:
    """3·I²·R, as a mean over the year."""
    return mean_square_kw2 * ohm / (voltage_kv * power_factor) ** 2 / 1000


class Loads(NamedTuple):
    """What each line of a tree carries."""

    on_way: Array  # [line, turbine]
    rated_kw: Array
    mean_square_kw2: Array

    @classmethod
    def of(cls, parent: Indices, rated_kw: Array, products_kw2: Array) -> "Loads":
        on_way = carried(parent)
        return cls(on_way, on_way @ rated_kw, (csr_array(on_way) @ products_kw2 * on_way).sum(axis=1))


@dataclass(frozen=True)
class Conductors:
    """The study's table of cables. Results are [line, conductor]."""

    electrical: Electrical
    loss_per_kw: float  # the investment that one kW of mean loss is worth

    def _column(self, key: str) -> Array:
        return np.array([getattr(cable, key) for cable in self.electrical.cables], dtype=float)

    @property
    def capacity_kw(self) -> Array:
        return self._column("max_current_a") * kw_per_ampere(self.electrical) * (1 + 1e-10)

    @property
    def cost_per_m(self) -> Array:
        return self._column("cost_per_m")

    def loss_kw_per_m(self, mean_square_kw2: Array) -> Array:
        ohm_per_m, electrical = self._column("resistance_ohm_km") / 1000, self.electrical
        return joule_kw(mean_square_kw2[:, None], ohm_per_m, electrical.voltage_kv, electrical.power_factor)

    def lifetime_per_m(self, load_kw: Array, mean_square_kw2: Array) -> Array:
        """Infinite where the conductor does not carry the load."""
        cost = self.cost_per_m + self.loss_per_kw * self.loss_kw_per_m(mean_square_kw2)
        return np.where(load_kw[:, None] <= self.capacity_kw, cost, np.inf)

    def drop_percent_per_m(self, load_kw: Array) -> Array:
        """I·√(R² + X²), as a share of the phase voltage."""
        ohm_per_m = np.hypot(self._column("resistance_ohm_km"), self._column("reactance_ohm_km")) / 1000
        volts = load_kw[:, None] / kw_per_ampere(self.electrical) * ohm_per_m
        return np.asarray(100 * volts / (1000 * self.electrical.voltage_kv / math.sqrt(3)))

    def choose(self, parent: Indices, loads: Loads, length_m: Array) -> tuple[Indices, float]:
        """The conductors that cost least over the farm's life within the voltage drop, and that cost.

        A feeder that cannot keep the drop gets the conductors that come nearest, and the cost is then infinite.
        """
        cost = np.maximum(length_m, 1e-6)[:, None] * self.lifetime_per_m(loads.rated_kw, loads.mean_square_kw2)
        drop, lines = length_m[:, None] * self.drop_percent_per_m(loads.rated_kw), np.arange(len(parent))
        cable, least = cost.argmin(axis=1), np.where(np.isfinite(cost), drop, np.inf).argmin(axis=1)
        limit, is_kept = self.electrical.max_voltage_drop_percent * (1 - 1e-5), True
        economic, lowest = (drop[lines, each] @ loads.on_way for each in (cable, least))
        for feeder in np.flatnonzero(parent < 0):
            own = np.flatnonzero(loads.on_way[feeder])
            if lowest[own].max() > limit:
                cable[own], is_kept = least[own], False
            elif economic[own].max() > limit:
                found = _cheapest_within(cost[own], drop[own], loads.on_way[np.ix_(own, own)], limit)
                cable[own] = least[own] if found is None else found
        return cable, float(cost[lines, cable].sum()) if is_kept else np.inf


def _cheapest_within(cost: Array, drop: Array, on_way: Array, limit: float) -> Indices | None:
    """One conductor for each line of a feeder, exactly, as a small integer programme."""
    # Only the far ends need a row, since the drop grows all the way out.
    return cheapest_choices(cost, on_way.T[on_way.sum(axis=1) == 1, :, None] * drop, limit, gap=1e-4, nodes=500)
