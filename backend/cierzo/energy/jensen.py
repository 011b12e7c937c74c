"""The Jensen (Park) wake: a top hat that widens linearly, averaged over the rotor it hits."""

import math
from dataclasses import dataclass

import numpy as np

from cierzo.energy.flow import MIN_DOWNWIND_M, Curves, Farm, Flow, Sweep, march
from cierzo.numeric import Array, kernel, lean_kernel


@lean_kernel
def overlap_fraction(wake_radius_m: float, rotor_radius_m: float, distance_m: float) -> float:
    """The share of a rotor's area that lies in a wake, their centres being `distance_m` apart."""
    wake, rotor, apart = wake_radius_m, rotor_radius_m, distance_m
    if apart >= wake + rotor:
        return 0.0
    if apart <= abs(wake - rotor):
        return min(wake / rotor, 1.0) ** 2
    wake_angle = math.acos(max(-1.0, min(1.0, (apart**2 + wake**2 - rotor**2) / (2 * apart * wake))))
    rotor_angle = math.acos(max(-1.0, min(1.0, (apart**2 + rotor**2 - wake**2) / (2 * apart * rotor))))
    kite = math.sqrt(max(((wake + rotor) ** 2 - apart**2) * (apart**2 - (wake - rotor) ** 2), 0.0)) / 2
    return max(wake**2 * wake_angle + rotor**2 * rotor_angle - kite, 0.0) / (math.pi * rotor**2)


@lean_kernel
def _dilution(k: float, source_radius_m: float, rotor_radius_m: float, along_m: float, offset_m: float) -> float:
    wake_radius_m = source_radius_m + k * along_m
    return (source_radius_m / wake_radius_m) ** 2 * overlap_fraction(wake_radius_m, rotor_radius_m, offset_m)


@lean_kernel
def _cast_wake(farm: Farm, settings: Array, free_ms: Array, sweep: Sweep, rank: int) -> None:
    k, widest_m = settings[0], settings[1]
    source = sweep.order[rank]
    radius_m, squared_start = farm.radius_m[source], sweep.scratch
    for speed in range(len(free_ms)):
        squared_start[speed] = (free_ms[speed] * farm.speed_ratio[source] * (1 - math.sqrt(1 - sweep.ct[speed]))) ** 2
    for behind in range(rank + 1, len(sweep.order)):
        along_m = sweep.along_m[behind] - sweep.along_m[rank]
        across_m = sweep.across_m[behind] - sweep.across_m[rank]
        if abs(across_m) >= radius_m + k * along_m + widest_m or along_m < MIN_DOWNWIND_M:
            continue
        target = sweep.order[behind]
        offset_m = math.sqrt(across_m**2 + (farm.hub_height_m[target] - farm.hub_height_m[source]) ** 2)
        squared_share = _dilution(k, radius_m, farm.radius_m[target], along_m, offset_m) ** 2
        for speed in range(len(free_ms)):
            sweep.squared_loss[behind, speed] += squared_share * squared_start[speed]


@lean_kernel
def _solve(
    settings: Array, farm: Farm, curves: Curves, cases: tuple[Array, Array, Array], sweep: Sweep, flow: Flow
) -> None:
    march(_cast_wake, settings, farm, curves, cases, sweep, flow)


@kernel
def _dilutions(k: float, source_radius_m: float, rotor_radius_m: float, along_m: Array, offset_m: Array) -> Array:
    shares = np.zeros(len(along_m))
    for point in range(len(along_m)):
        if along_m[point] >= MIN_DOWNWIND_M:
            shares[point] = _dilution(k, source_radius_m, rotor_radius_m, along_m[point], offset_m[point])
    return shares


@dataclass(frozen=True)
class Jensen:
    """δ = (1 − √(1−Ct))·(D / (D + 2kx))² × overlap area / rotor area (Katic, Højstrup and Jensen, 1986)."""

    k: float = 0.075

    def solve(self, farm: Farm, curves: Curves, cases: tuple[Array, Array, Array], sweep: Sweep, flow: Flow) -> None:
        _solve(np.array([self.k, farm.radius_m.max(initial=0)]), farm, curves, cases, sweep, flow)

    def deficit(
        self, ct: float, source_radius_m: float, rotor_radius_m: float, along_m: Array, offset_m: Array
    ) -> Array:
        shares = _dilutions(self.k, source_radius_m, rotor_radius_m, along_m, offset_m)
        return (1 - math.sqrt(1 - min(ct, 1.0))) * shares
