"""Currents, conductors and voltage drop in a radial cable network.

A tree is `parent[turbine]`: the next turbine's index, or −1, −2, … for the substations. Line i leaves turbine i.
"""

import math
from collections.abc import Iterator

import numpy as np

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


def line_currents_a(parent: Indices, rated_kw: Array, electrical: Electrical) -> Array:
    load_kw = np.zeros(len(parent))
    for turbine, power_kw in enumerate(rated_kw):
        load_kw[list(lines_home(parent, turbine))] += power_kw
    return load_kw / kw_per_ampere(electrical)


def _drop_percent_per_ampere_metre(electrical: Electrical) -> Array:
    ohm_per_m = np.array([math.hypot(c.resistance_ohm_km, c.reactance_ohm_km) for c in electrical.cables]) / 1000
    return 100 * ohm_per_m / (1000 * electrical.voltage_kv / math.sqrt(3))


def voltage_drops_percent(parent: Indices, cable: Indices, ampere_metres: Array, electrical: Electrical) -> Array:
    """Σ I·√(R² + X²) from the substation to each turbine, as a share of the phase voltage."""
    own = ampere_metres * _drop_percent_per_ampere_metre(electrical)[cable]
    return np.array([own[list(lines_home(parent, turbine))].sum() for turbine in range(len(parent))])


def choose_conductors(
    parent: Indices, length_m: Array, current_a: Array, electrical: Electrical
) -> tuple[Indices, bool]:
    """The cheapest conductors that carry the currents, enlarged for the voltage drop; and whether that drop is kept."""
    carries = np.array([c.max_current_a for c in electrical.cables]) >= current_a[:, None] * (1 - 1e-9)
    price = np.where(carries, [c.cost_per_m for c in electrical.cables], np.inf)
    cable, unit_drop = price.argmin(axis=1), _drop_percent_per_ampere_metre(electrical)
    while True:
        drop = voltage_drops_percent(parent, cable, current_a * length_m, electrical)
        if drop.max() <= electrical.max_voltage_drop_percent * (1 - 1e-5):
            return cable, True
        # On the way to the worst turbine, buy the change of conductor that removes a volt most cheaply.
        lines = np.array(list(lines_home(parent, int(drop.argmax()))))
        relief = current_a[lines, None] * (unit_drop[cable[lines], None] - unit_drop)
        extra = price[lines] - price[lines, cable[lines], None]
        cost_of_relief = np.divide(extra, relief, out=np.full(relief.shape, np.inf), where=relief > 0)
        line, better = np.unravel_index(cost_of_relief.argmin(), relief.shape)
        if np.isinf(cost_of_relief[line, better]):
            return cable, False
        cable[lines[line]] = better
