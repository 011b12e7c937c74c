"""A farm's energy over a year."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cierzo.energy.flow import Farm, Flow, new_sweep, pack_curves
from cierzo.energy.wakes import WakeModel
from cierzo.numeric import Array
from cierzo.turbines.curves import TurbineType
from cierzo.wind.climate import FlowCases

HOURS_PER_YEAR = 8760
GWH_PER_MEAN_KW = HOURS_PER_YEAR / 1e6


@dataclass(frozen=True)
class AnnualEnergy:
    """A year's energy with and without wakes, before any other loss. The arrays are in layout order."""

    turbine_gross_gwh: Array
    turbine_waked_gwh: Array

    @property
    def gross_gwh(self) -> float:
        return float(self.turbine_gross_gwh.sum())

    @property
    def waked_gwh(self) -> float:
        return float(self.turbine_waked_gwh.sum())

    @property
    def wake_loss_percent(self) -> float:
        return round(100 * (1 - self.waked_gwh / self.gross_gwh), 10) + 0.0 if self.gross_gwh > 0 else 0.0


def solve_flow(farm: Farm, types: Sequence[TurbineType], cases: FlowCases, wake: WakeModel) -> Flow:
    turbines, speeds = len(farm.x), len(cases.speed_ms)
    flow = Flow(np.empty((len(cases.direction_deg), turbines)), np.empty((turbines, speeds)))
    arrays = (cases.direction_deg, cases.speed_ms, np.ascontiguousarray(cases.probability))
    wake.solve(farm, pack_curves(types), arrays, new_sweep(turbines, speeds), flow)
    return flow


def farm_energy(farm: Farm, types: Sequence[TurbineType], cases: FlowCases, wake: WakeModel) -> AnnualEnergy:
    gross_kw = np.zeros(len(farm.x))
    speed_probability = cases.probability.sum(axis=0)
    for index, kind in enumerate(types):
        chosen = farm.kind == index
        gross_kw[chosen] = kind.power_at(np.outer(farm.speed_ratio[chosen], cases.speed_ms)) @ speed_probability
    waked_kw = solve_flow(farm, types, cases, wake).power_kw.sum(axis=0)
    return AnnualEnergy(gross_kw * GWH_PER_MEAN_KW, waked_kw * GWH_PER_MEAN_KW)
