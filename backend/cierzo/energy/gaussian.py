"""The Gaussian wake of Bastankhah and Porté-Agel (2014), taken at the hub."""

import math
from dataclasses import dataclass

import numpy as np

from cierzo.energy.flow import MIN_DOWNWIND_M, Curves, Farm, Flow, Sweep, march
from cierzo.numeric import Array, kernel, lean_kernel

# β grows without bound as Ct nears 1.
_CT_LIMIT_IN_BETA = 0.899
# Beyond this many σ, a deficit is under 1e-10 of that on the wake's axis.
_REACH_SIGMAS = 6.8


@lean_kernel
def _start_width(ct: float, epsilon: float) -> float:
    """σ/D at the rotor: `epsilon` if it is set, else 0.2·√β."""
    root = math.sqrt(1 - min(ct, _CT_LIMIT_IN_BETA))
    return epsilon if epsilon > 0 else 0.2 * math.sqrt((1 + root) / (2 * root))


@lean_kernel
def _deficit(ct: float, diameter_m: float, sigma_m: float, squared_offset_m2: float) -> float:
    axis = 1 - math.sqrt(max(0.0, 1 - ct * diameter_m**2 / (8 * sigma_m**2)))
    return axis * math.exp(-squared_offset_m2 / (2 * sigma_m**2))


@lean_kernel
def _cast_wake(farm: Farm, settings: Array, free_ms: Array, sweep: Sweep, rank: int) -> None:
    k, epsilon = settings[0], settings[1]
    source = sweep.order[rank]
    diameter_m, start_m, widest_start_m = 2 * farm.radius_m[source], sweep.scratch, 0.0
    for speed in range(len(free_ms)):
        start_m[speed] = diameter_m * _start_width(sweep.ct[speed], epsilon)
        widest_start_m = max(widest_start_m, start_m[speed])
    for behind in range(rank + 1, len(sweep.order)):
        along_m = sweep.along_m[behind] - sweep.along_m[rank]
        across_m = sweep.across_m[behind] - sweep.across_m[rank]
        if abs(across_m) >= _REACH_SIGMAS * (k * along_m + widest_start_m) or along_m < MIN_DOWNWIND_M:
            continue
        squared_offset_m2 = across_m**2 + (farm.hub_height_m[sweep.order[behind]] - farm.hub_height_m[source]) ** 2
        for speed in range(len(free_ms)):
            deficit = _deficit(sweep.ct[speed], diameter_m, k * along_m + start_m[speed], squared_offset_m2)
            sweep.squared_loss[behind, speed] += (deficit * free_ms[speed] * farm.speed_ratio[source]) ** 2


@lean_kernel
def _solve(
    settings: Array, farm: Farm, curves: Curves, cases: tuple[Array, Array, Array], sweep: Sweep, flow: Flow
) -> None:
    march(_cast_wake, settings, farm, curves, cases, sweep, flow)


@kernel
def _deficits(k: float, epsilon: float, ct: float, diameter_m: float, along_m: Array, offset_m: Array) -> Array:
    deficits = np.zeros(len(along_m))
    start_m = diameter_m * _start_width(ct, epsilon)
    for point in range(len(along_m)):
        if along_m[point] >= MIN_DOWNWIND_M:
            deficits[point] = _deficit(ct, diameter_m, k * along_m[point] + start_m, offset_m[point] ** 2)
    return deficits


@dataclass(frozen=True)
class Gaussian:
    """δ = (1 − √(1 − Ct·D²/8σ²))·exp(−r²/2σ²), with σ = kx + εD. An `epsilon` of 0 means ε = 0.2·√β."""

    k: float = 0.0324555
    epsilon: float = 0.0

    def solve(self, farm: Farm, curves: Curves, cases: tuple[Array, Array, Array], sweep: Sweep, flow: Flow) -> None:
        _solve(np.array([self.k, self.epsilon]), farm, curves, cases, sweep, flow)

    def deficit(
        self, ct: float, source_radius_m: float, rotor_radius_m: float, along_m: Array, offset_m: Array
    ) -> Array:
        return _deficits(self.k, self.epsilon, min(ct, 1.0), 2 * source_radius_m, along_m, offset_m)
