"""A farm's energy together with the mean products of its turbines' powers, on which Joule losses depend."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cierzo.energy.annual import AnnualEnergy, annual, solve_flow, some_directions
from cierzo.energy.flow import Farm, Inflow
from cierzo.energy.wakes import WakeModel
from cierzo.numeric import Array
from cierzo.turbines.curves import TurbineType

_VALUES_AT_ONCE = 1_000_000


@dataclass(frozen=True)
class Production:
    energy: AnnualEnergy
    # [turbine, turbine]: the year's mean of Pᵢ·Pⱼ after wakes. Its sum over a group is that group's mean square power.
    products_kw2: Array


def farm_production(
    farm: Farm, types: Sequence[TurbineType], inflow: Inflow, wake: WakeModel, counted: int
) -> Production:
    directions, kind = len(inflow.direction_deg), farm.kind[:counted]
    step = max(_VALUES_AT_ONCE // max(len(farm.x) * len(inflow.speed_ms), 1), 1)
    waked_kw, products_kw2 = np.empty((directions, len(farm.x))), np.zeros((counted, counted))
    # Over a resource grid each turbine has its own probabilities, and a pair takes the geometric mean of theirs.
    root_probability = np.sqrt(np.maximum(inflow.probability[:, :counted], 0))
    for first in range(0, directions, step):
        part = some_directions(inflow, slice(first, first + step))
        waked_kw[first : first + step], hub_ms = solve_flow(farm, types, part, wake, speeds_kept=True)
        power_kw = np.empty((counted, len(part.sector), len(inflow.speed_ms)))
        for index in np.unique(kind):
            power_kw[kind == index] = types[index].power_at(hub_ms.transpose(1, 0, 2)[:counted][kind == index])
        if counted:
            power_kw *= root_probability[part.sector].transpose(1, 0, 2) * np.sqrt(part.weight)[:, None]
            by_case_kw = power_kw.reshape(counted, -1)
            products_kw2 += by_case_kw @ by_case_kw.T
    return Production(annual(farm, types, inflow, waked_kw, counted), products_kw2)
