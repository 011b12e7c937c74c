"""The wind between the turbines, for one direction and speed."""

import math
from collections.abc import Sequence

import numpy as np

from cierzo.energy.annual import solve_flow
from cierzo.energy.flow import Farm, Inflow
from cierzo.energy.wakes import WakeModel
from cierzo.numeric import Array
from cierzo.turbines.curves import TurbineType


def wake_field(
    farm: Farm, types: Sequence[TurbineType], inflow: Inflow, wake: WakeModel, points: Array, height_m: float
) -> tuple[Array, Array, Array]:
    """The share of the free speed that is left at each point, and each turbine's speed in m/s and power in kW."""
    flow = solve_flow(farm, types, inflow, wake)
    speed_ms, angle = flow.speed_ms[0, :, 0], math.radians(inflow.direction_deg[0])
    axes = np.array([[-math.sin(angle), math.cos(angle)], [-math.cos(angle), -math.sin(angle)]])
    (along_m, across_m), turbines = (points @ axes).T, np.column_stack([farm.x, farm.y]) @ axes
    scale = inflow.wake_scale[0] / inflow.wake_scale[0].mean()
    gathered, edge = np.zeros(len(points)), wake.rules.edge
    for index, (along, across) in enumerate(turbines):
        behind = np.flatnonzero(along_m > along)
        ct = float(types[farm.kind[index]].ct_at(speed_ms[index]))
        source = farm.radius_m[index], farm.hub_height_m[index]
        deficit = wake.deficit(ct, source, (0, height_m), along_m[behind] - along, across_m[behind] - across)
        if wake.superposition == "chained":
            share = speed_ms[index] / max(inflow.speed_ms[0] * inflow.ratio[0, index], 1e-9)
            deficit = np.where(deficit > edge, 1 - share * (1 - deficit), 0)
        deficit *= scale[index]
        if wake.superposition == "strongest":
            gathered[behind] = np.maximum(gathered[behind], deficit)
        else:
            gathered[behind] += deficit if wake.superposition == "linear" else deficit**2
    lost = np.sqrt(gathered) if wake.superposition in ("squared", "chained") else gathered
    return np.maximum(1 - lost, 0), speed_ms, flow.power_kw[0]
