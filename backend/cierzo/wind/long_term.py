"""Correcting a mast's mean speed to the long term, against a reference series."""

import numpy as np
from pydantic import BaseModel, Field

from cierzo.errors import InputError
from cierzo.numeric import Array, Indices

_DAY_S = 86_400
_FULL_DAY = 0.8
LEAST_DAYS = 14
_MOST_PLOTTED = 400


class LongTerm(BaseModel):
    """A line through the daily means of the two series, which also forgives a different time zone."""

    factor: float = Field(description="Every speed of the mast is multiplied by this.")
    slope: float
    offset_ms: float
    r_squared: float
    days: int = Field(description="Those that both series cover.")
    reference_years: float
    reference_mean_ms: float
    daily_ms: list[list[float]] = Field(description="Pairs of reference and mast, for a chart.")


def _daily_means(time_s: Indices, speed_ms: Array) -> tuple[Indices, Array]:
    known = ~np.isnan(speed_ms)
    days, day, counts = np.unique(time_s[known] // _DAY_S, return_inverse=True, return_counts=True)
    full = counts >= _FULL_DAY * np.median(counts if len(counts) else 0)
    return days[full], (np.bincount(day, speed_ms[known]) / counts)[full]


def correlate(time_s: Indices, speed_ms: Array, reference_s: Indices, reference_ms: Array) -> LongTerm:
    (days, mast), (reference_days, reference) = _daily_means(time_s, speed_ms), _daily_means(reference_s, reference_ms)
    _, at_mast, at_reference = np.intersect1d(days, reference_days, return_indices=True)
    x, y = reference[at_reference], mast[at_mast]
    if len(x) < LEAST_DAYS or x.std() == 0 or y.std() == 0:
        raise InputError(f"it shares {len(x)} days of changing wind with the mast, and needs at least {LEAST_DAYS}.")
    slope, offset_ms = np.polyfit(x, y, 1)
    return LongTerm(
        factor=(slope * reference.mean() + offset_ms) / np.nanmean(speed_ms),
        slope=slope,
        offset_ms=offset_ms,
        r_squared=np.corrcoef(x, y)[0, 1] ** 2,
        days=len(x),
        reference_years=len(reference) / 365.25,
        reference_mean_ms=reference.mean(),
        daily_ms=np.column_stack([x, y])[:: -(-len(x) // _MOST_PLOTTED)].round(2).tolist(),
    )
