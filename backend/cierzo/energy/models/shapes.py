"""The two cross-sections that wake models share: a top hat and a bell."""

import math

from cierzo.energy.lanes import Lanes, exp, repeat
from cierzo.numeric import lean_kernel

# Beyond this many σ, a deficit is under 2e-8 of that on the wake's axis.
REACH_SIGMAS = 6.0


@lean_kernel
def overlap_fraction(wake_radius_m: float, rotor_radius_m: float, distance_m: float) -> float:
    """The share of a rotor's area that lies in a wake, their centres being `distance_m` apart."""
    wake, rotor, apart = wake_radius_m, rotor_radius_m, distance_m
    if apart >= wake + rotor:
        return 0.0
    if apart <= abs(wake - rotor):
        return 1.0 if wake >= rotor else (wake / rotor) ** 2
    wake_angle = math.acos(max(-1.0, min(1.0, (apart**2 + wake**2 - rotor**2) / (2 * apart * wake))))
    rotor_angle = math.acos(max(-1.0, min(1.0, (apart**2 + rotor**2 - wake**2) / (2 * apart * rotor))))
    kite = math.sqrt(max(((wake + rotor) ** 2 - apart**2) * (apart**2 - (wake - rotor) ** 2), 0.0)) / 2
    return max(wake**2 * wake_angle + rotor**2 * rotor_angle - kite, 0.0) / (math.pi * rotor**2)


@lean_kernel
def bell(per_variance: Lanes, squared_offset_m2: float, rotor_radius_m: float, terms: int) -> Lanes:
    """The mean of exp(−r²/2σ²) over a disc, given 1/σ².

    With a = offset²/2σ² and b = radius²/2σ², it is e^(−a−b) · Σ bᵐ/(m+1)! · Σ aⁿ/n!, for n up to m.
    """
    a, b = per_variance * (0.5 * squared_offset_m2), per_variance * (0.5 * rotor_radius_m**2)
    total = a_term = a_sum = b_term = repeat(1.0)
    for m in range(1, terms):
        a_term, b_term = a_term * a * (1 / m), b_term * b * (1 / (m + 1))
        a_sum += a_term
        total += b_term * a_sum
    return total * exp(0.0 - a - b)


@lean_kernel
def bell_terms(rotor_radius_m: float, least_sigma_m: float) -> int:
    """Enough terms for `bell` to be good to 1e-7 of its peak."""
    size = rotor_radius_m / least_sigma_m
    return 1 if rotor_radius_m == 0 else min(int(4 + 5 * size + 0.5 * size**2), 90)
