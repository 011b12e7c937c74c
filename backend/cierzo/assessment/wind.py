"""What there is to say about a study's wind, whatever it came from."""

from typing import Literal

import numpy as np
from pydantic import BaseModel, Field

from cierzo.study.resource import SiteWind
from cierzo.wind.climate import Rose
from cierzo.wind.mast import MastFigures

_MOST_HISTOGRAMS = 36


class WindSector(BaseModel):
    direction_deg: float
    frequency_percent: float = Field(description="Of the time with wind.")
    mean_speed_ms: float
    energy_percent: float = Field(description="Its share of the wind's power, which goes with the speed cubed.")
    weibull_a_ms: float | None
    weibull_k: float | None


class SpeedBins(BaseModel):
    """Percent of a sector's time in each bin of 1 m/s, from 0."""

    direction_deg: float | None = Field(description="Null for all sectors together.")
    measured: list[float] | None
    weibull: list[float]


class FitEnergy(BaseModel):
    """A year of one turbine of the first type, with no wakes or losses."""

    turbine: str
    weibull_gwh: float
    histogram_gwh: float


class WindFigures(BaseModel):
    kind: Literal["rose", "cases", "series", "histogram", "atlas", "grid"]
    height_m: float | None
    mean_speed_ms: float
    power_density_wm2: float
    calm_percent: float
    shear_exponent: float | None = Field(description="As given or measured. Null for a log law, or if it is assumed.")
    turbulence_intensity: float | None = Field(description="Likewise.")
    sectors: list[WindSector]
    histograms: list[SpeedBins]
    fit_energy: FitEnergy | None
    mast: MastFigures | None


def wind_sectors(rose: Rose) -> list[WindSector]:
    columns = (rose.direction_deg, 100 * rose.frequency, rose.mean_speed_ms, 100 * rose.energy_share)
    weibulls = (
        np.full(len(rose.frequency), None) if c is None else c.round(4) for c in (rose.weibull_a_ms, rose.weibull_k)
    )
    rows = zip(*(column.round(4) for column in columns), *weibulls, strict=True)
    return [WindSector(**dict(zip(WindSector.model_fields, row, strict=True))) for row in rows]


def _histograms(rose: Rose) -> list[SpeedBins]:
    if rose.weibull_a_ms is None:
        return []
    edges_ms = np.arange(61.0)
    edges_ms = edges_ms[: 2 + int((rose.frequency @ rose.exceedance(edges_ms) > 2e-4).sum())]
    by_sector = (-100 * np.diff(rose.exceedance(edges_ms, measured)) for measured in (False, True))
    weibull, measured = (np.vstack([rose.frequency @ each, each]).round(3).tolist() for each in by_sector)
    directions = [None, *rose.direction_deg] if len(rose.frequency) <= _MOST_HISTOGRAMS else [None]
    return [
        SpeedBins(direction_deg=at, measured=measured[row] if rose.histogram else None, weibull=weibull[row])
        for row, at in enumerate(directions)
    ]


def wind_figures(site: SiteWind) -> WindFigures:
    resource, wind, rose, gwh = site.resource, site.resource.wind, site.resource.rose, site.fit_energy_gwh()
    return WindFigures(
        kind=resource.kind,
        height_m=wind.height_m,
        mean_speed_ms=rose.overall_speed_ms,
        power_density_wm2=wind.air_density_kgm3 / 2 * (1 - rose.calm) * rose.frequency @ rose.mean_cube,
        calm_percent=100 * rose.calm,
        shear_exponent=wind.shear.exponent if wind.shear else None,
        turbulence_intensity=wind.turbulence_intensity,
        sectors=wind_sectors(rose),
        histograms=_histograms(rose),
        fit_energy=FitEnergy(turbine=site.types[0].name, weibull_gwh=gwh[0], histogram_gwh=gwh[1]) if gwh else None,
        mast=resource.mast,
    )
