"""What a turbine costs."""

import math

from cierzo.study.money import Costs
from cierzo.turbines.curves import TurbineType

_REFERENCE_KW_PER_M2 = 0.3
_REFERENCE_HUB_M = 100.0


def _size_factor(kind: TurbineType, hub_height_m: float) -> float:
    """1 for the reference machine: 55 % of its price goes with the rating, 30 % with the rotor and 15 % is tower."""
    rotor = _REFERENCE_KW_PER_M2 * math.pi / 4 * kind.rotor_diameter_m**2 / kind.rated_kw
    return 0.55 + 0.30 * rotor + 0.15 * rotor * (hub_height_m / _REFERENCE_HUB_M) ** 2


def turbine_price(kind: TurbineType, hub_height_m: float, costs: Costs) -> float:
    """Machine and tower. It is smooth in rotor and height, so that a search finds no step to exploit."""
    if kind.price is not None:
        return kind.price * _size_factor(kind, hub_height_m) / _size_factor(kind, kind.hub_heights_m[0])
    return costs.turbine_per_kw * kind.rated_kw * _size_factor(kind, hub_height_m)
