"""The two cross-sections that wake models share: a top hat and a bell."""

import math

import numpy as np

from cierzo.energy.lanes import Lanes, exp, repeat
from cierzo.numeric import Array, lean_kernel

# Beyond this many σ, a deficit is under 5e-7 of that on the wake's axis.
REACH_SIGMAS = 5.4


def _smooth_part(depth: Array) -> Array:
    return (np.arccos(1 - depth) - (1 - depth) * np.sqrt(depth * (2 - depth))) / depth**1.5


# Two arc cosines a pair took a fifth of Jensen's time. This polynomial in their place is good to 1e-11.
_FIT = np.polynomial.Chebyshev.interpolate(_smooth_part, 11, domain=[0, 1]).convert(kind=np.polynomial.Polynomial)
_SEGMENT_SERIES = tuple(_FIT.coef[::-1].tolist())


@lean_kernel
def _segment(chord: float) -> float:
    """The area of the unit circle beyond a chord at this distance from its centre."""
    depth, series = max(1 - abs(chord), 0.0), 0.0
    for coefficient in _SEGMENT_SERIES:
        series = series * depth + coefficient
    area = series * depth * math.sqrt(depth)
    return area if chord >= 0 else math.pi - area


@lean_kernel
def overlap_fraction(wake_radius_m: float, rotor_radius_m: float, distance_m: float) -> float:
    """The share of a rotor's area that lies in a wake, their centres being `distance_m` apart."""
    wake, rotor, apart = wake_radius_m, rotor_radius_m, distance_m
    if apart >= wake + rotor:
        return 0.0
    if apart <= abs(wake - rotor):
        return 1.0 if wake >= rotor else (wake / rotor) ** 2
    to_chord_m = (apart**2 + wake**2 - rotor**2) / (2 * apart)
    lens = wake**2 * _segment(to_chord_m / wake) + rotor**2 * _segment((apart - to_chord_m) / rotor)
    return lens / (math.pi * rotor**2)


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
