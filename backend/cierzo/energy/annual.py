"""A farm's energy over a year."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cierzo.energy.curves import pack_curves
from cierzo.energy.flow import Farm, Flow, Inflow, new_sweep
from cierzo.energy.lanes import WIDTH
from cierzo.energy.threads import share_out
from cierzo.energy.wakes import WakeModel
from cierzo.numeric import Array, Indices
from cierzo.turbines.curves import TurbineType

HOURS_PER_YEAR = 8760
GWH_PER_MEAN_KW = HOURS_PER_YEAR / 1e6
# Less work than this, in turbines × directions, is done before a thread has started.
_LEAST_PER_PART = 3500
_PARTS_PER_THREAD = 12


@dataclass(frozen=True)
class AnnualEnergy:
    """A year's energy with and without wakes, before any other loss. Turbines are in layout order."""

    direction_deg: Array
    gross_by_direction_gwh: Array  # [direction, turbine]
    waked_by_direction_gwh: Array  # [direction, turbine]

    @property
    def turbine_gross_gwh(self) -> Array:
        return self.gross_by_direction_gwh.sum(axis=0)

    @property
    def turbine_waked_gwh(self) -> Array:
        return self.waked_by_direction_gwh.sum(axis=0)

    @property
    def gross_gwh(self) -> float:
        return float(self.gross_by_direction_gwh.sum())

    @property
    def waked_gwh(self) -> float:
        return float(self.waked_by_direction_gwh.sum())

    @property
    def wake_loss_percent(self) -> float:
        return round(100 * (1 - self.waked_gwh / self.gross_gwh), 10) + 0.0 if self.gross_gwh > 0 else 0.0


def padded_lanes(values: Array) -> Array:
    """Zeros added along the last axis, up to whole lanes."""
    padded = np.zeros((*values.shape[:-1], -(-values.shape[-1] // WIDTH) * WIDTH))
    padded[..., : values.shape[-1]] = values
    return padded


def some_directions(inflow: Inflow, part: slice) -> Inflow:
    return inflow._replace(**{key: getattr(inflow, key)[part] for key in ("direction_deg", "sector", "weight")})


def solve_flow(
    farm: Farm,
    types: Sequence[TurbineType],
    inflow: Inflow,
    wake: WakeModel,
    threads: int = 1,
    speeds_kept: bool = False,
) -> Flow:
    """The speeds are those of the last direction alone, unless `speeds_kept`."""
    directions, turbines, speeds = len(inflow.direction_deg), len(farm.x), len(inflow.speed_ms)
    whole = inflow._replace(speed_ms=padded_lanes(inflow.speed_ms), probability=padded_lanes(inflow.probability))
    curves, settings, rules, power_kw = pack_curves(types), wake.settings, wake.rules, np.empty((directions, turbines))
    hub_ms = np.empty((directions if speeds_kept else 1, turbines, len(whole.speed_ms)))

    def solve(part: slice) -> None:
        own = some_directions(whole, part)
        own_ms = hub_ms[part] if speeds_kept else hub_ms if part.stop == directions else np.empty_like(hub_ms)
        wake.kernels.solve(
            settings, farm, curves, own, rules, new_sweep(farm, own, rules), Flow(power_kw[part], own_ms)
        )

    most = min(directions, directions * turbines // _LEAST_PER_PART)
    if min(threads, most) < 2:
        solve(slice(directions))
    else:
        ends = np.linspace(0, directions, min(most, _PARTS_PER_THREAD * threads) + 1).astype(int).tolist()
        share_out(solve, list(map(slice, ends[:-1], ends[1:])), min(threads, most))
    return Flow(power_kw, hub_ms[..., :speeds])


def free_power_kw(kind: Indices, types: Sequence[TurbineType], inflow: Inflow, speed_factor: float = 1.0) -> Array:
    """[sector, turbine]: Σ over speeds of probability × power, with no wakes."""
    power_kw = np.zeros(inflow.ratio.shape)
    is_shared = inflow.probability.shape[1] == 1
    for index in np.unique(kind):
        chosen = kind == index
        ratio = inflow.ratio[:, chosen]
        if is_shared and ratio.min() == ratio.max():
            by_speed = types[index].power_at(ratio[0, 0] * speed_factor * inflow.speed_ms)
            power_kw[:, chosen] = inflow.probability @ by_speed
            continue
        # Turbines of one type mostly share a few hub heights, and then their speeds.
        ratios, which = np.unique(ratio, return_inverse=True)
        by_speed = types[index].power_at(np.outer(ratios * speed_factor, inflow.speed_ms))
        which = which.reshape(len(power_kw), -1)
        if is_shared and len(ratios) <= which.shape[1]:
            power_kw[:, chosen] = np.take_along_axis(inflow.probability[:, 0] @ by_speed.T, which, axis=1)
        else:
            power_kw[:, chosen] = (by_speed[which] * inflow.probability[:, [0] if is_shared else chosen]).sum(axis=2)
    return power_kw


def annual(farm: Farm, types: Sequence[TurbineType], inflow: Inflow, waked_kw: Array, counted: int) -> AnnualEnergy:
    """The energy of the first `counted` turbines, from `Flow.power_kw`. The others only cast wakes."""
    gross_kw = free_power_kw(farm.kind, types, inflow)[inflow.sector] * inflow.weight[:, None]
    return AnnualEnergy(inflow.direction_deg, *(GWH_PER_MEAN_KW * kw[:, :counted] for kw in (gross_kw, waked_kw)))


def farm_energy(
    farm: Farm, types: Sequence[TurbineType], inflow: Inflow, wake: WakeModel, counted: int, threads: int = 1
) -> AnnualEnergy:
    return annual(farm, types, inflow, solve_flow(farm, types, inflow, wake, threads).power_kw, counted)
