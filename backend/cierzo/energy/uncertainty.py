"""Energy that is exceeded with a given probability, its error being normal."""

from statistics import NormalDist

LEVELS = (50, 75, 90)


def exceeded_gwh(net_gwh: float, uncertainty_percent: float, level: int) -> float:
    return max(net_gwh * (1 - NormalDist().inv_cdf(level / 100) * uncertainty_percent / 100), 0.0)
