"""A quick price for cables, for choices that are made before any tree is designed."""

from typing import NamedTuple

import numpy as np

from cierzo.study.works import Electrical
from cierzo.works.conductors import kw_per_ampere


class CableRates(NamedTuple):
    """cost ≈ per_m × length of the spanning tree + Σ kW × (per_kw_m × distance to the substation + per_kw)."""

    per_m: float
    per_kw_m: float
    per_kw: float
    feeder_kw: float


def cable_rates(electrical: Electrical) -> CableRates:
    largest = max(electrical.cables, key=lambda cable: cable.max_current_a)
    cheapest = min(cable.cost_per_m for cable in electrical.cables)
    feeder_kw = largest.max_current_a * kw_per_ampere(electrical)
    # Power buys thicker conductors on the tree, and once a feeder is full, a second trench: take the middle.
    extra_per_m = np.mean([largest.cost_per_m - cheapest, largest.cost_per_m + electrical.trench_cost_per_m])
    return CableRates(
        per_m=electrical.trench_cost_per_m + cheapest,
        per_kw_m=float(extra_per_m) / feeder_kw,
        per_kw=electrical.feeder_cost / feeder_kw,
        feeder_kw=feeder_kw,
    )
