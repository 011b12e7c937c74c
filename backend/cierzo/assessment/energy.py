"""A layout's energy: by sector, from gross to net, and with its uncertainty."""

import math

import numpy as np

from cierzo.assessment.figures import Energy, EnergyUncertainty, Exceedance, Loss, SectorEnergy
from cierzo.energy.annual import GWH_PER_MEAN_KW, HOURS_PER_YEAR, AnnualEnergy, farm_energy, free_power_kw
from cierzo.energy.production import Production, farm_production
from cierzo.energy.uncertainty import LEVELS, exceeded_gwh
from cierzo.numeric import Array
from cierzo.study.problem import Layout, Problem
from cierzo.wind.climate import sector_of

_NUDGE = 0.03


def layout_energy(problem: Problem, layout: Layout, threads: int = 1) -> AnnualEnergy:
    farm, inflow = problem.farm(layout)
    return farm_energy(farm, problem.all_types, inflow, problem.wake, len(layout), threads)


def layout_production(problem: Problem, layout: Layout) -> Production:
    farm, inflow = problem.farm(layout)
    return farm_production(farm, problem.all_types, inflow, problem.wake, len(layout))


def efficiency_percent(waked_gwh: float, gross_gwh: float) -> float | None:
    return round(100 * waked_gwh / gross_gwh, 4) if gross_gwh > 0 else None


def by_sector(problem: Problem, energy: AnnualEnergy) -> tuple[Array, Array, Array]:
    """Sector centres, and the gross and waked GWh [sector, turbine]. They are the rose's own, if it has 8 to 36."""
    centre_deg = problem.resource.rose.direction_deg
    if not 8 <= len(centre_deg) <= 36:
        centre_deg = np.arange(0.0, 360, 30 if len(centre_deg) < 8 else 10)
    member = sector_of(energy.direction_deg, len(centre_deg), centre_deg[0]) == np.arange(len(centre_deg))[:, None]
    return centre_deg, member @ energy.gross_by_direction_gwh, member @ energy.waked_by_direction_gwh


def _losses(
    problem: Problem, energy: AnnualEnergy, restrained: dict[str, float], electrical_percent: float
) -> list[Loss]:
    losses, left_gwh = [], energy.gross_gwh
    for key, percent in (
        {"wake": energy.wake_loss_percent} | restrained | problem.study.losses.percents(electrical_percent)
    ).items():
        losses.append(Loss(name=key, percent=percent, gwh=left_gwh * percent / 100))
        left_gwh -= losses[-1].gwh
    return losses


def _sensitivity(problem: Problem, layout: Layout) -> float:
    """d ln(gross energy) / d ln(wind speed)."""
    inflow = problem.site_wind.inflow(layout.points, layout.hub_height_m)
    low, high = (free_power_kw(layout.kind, problem.types, inflow, 1 + side * _NUDGE).sum() for side in (-1, 1))
    return float(abs(high - low) / (high + low) / _NUDGE) if high + low > 0 else 0.0


def _uncertainty(problem: Problem, layout: Layout, energy: AnnualEnergy) -> EnergyUncertainty:
    stated, sensitivity = problem.study.uncertainty, _sensitivity(problem, layout)
    lost_per_kept = energy.gross_gwh / energy.waked_gwh - 1 if energy.waked_gwh else 0
    weights = {"wind_speed_percent": sensitivity, "year_to_year_percent": sensitivity, "wake_percent": lost_per_kept}
    parts = {key: abs(percent * weights.get(key, 1)) for key, percent in stated}
    averaged = {"year_to_year_percent": parts["year_to_year_percent"] / problem.study.finance.lifetime_years**0.5}
    return EnergyUncertainty(
        sensitivity=sensitivity,
        parts_percent=parts,
        lifetime_percent=math.hypot(*(parts | averaged).values()),
        one_year_percent=math.hypot(*parts.values()),
    )


def energy_figures(
    problem: Problem, layout: Layout, energy: AnnualEnergy, kept: dict[str, Array], electrical_mwh: float
) -> Energy:
    """`kept` has, by the name of a loss, the share of each turbine's energy that it leaves."""
    electrical_percent = min(electrical_mwh / 10 / energy.waked_gwh, 100) if energy.waked_gwh > 0 else 0.0
    by_turbine_gwh, restrained = energy.turbine_waked_gwh, {}
    for name, share in kept.items():
        before_gwh, by_turbine_gwh = by_turbine_gwh.sum(), by_turbine_gwh * share
        restrained[name] = round(100 * (1 - by_turbine_gwh.sum() / before_gwh), 12) if before_gwh > 0 else 0.0
    net_gwh = by_turbine_gwh.sum() * problem.study.losses.net_share(electrical_percent)
    capacity_kw = problem.rated_kw[layout.kind].sum()
    mean_kw, uncertainty = net_gwh / GWH_PER_MEAN_KW, _uncertainty(problem, layout, energy)
    centre_deg, gross_gwh, waked_gwh = by_sector(problem, energy)
    return Energy(
        gross_gwh=energy.gross_gwh,
        waked_gwh=energy.waked_gwh,
        net_gwh=net_gwh,
        wake_loss_percent=energy.wake_loss_percent,
        capacity_factor_percent=100 * mean_kw / (capacity_kw or 1),
        equivalent_hours=HOURS_PER_YEAR * mean_kw / (capacity_kw or 1),
        mean_power_mw=mean_kw / 1000,
        losses=_losses(problem, energy, restrained, electrical_percent),
        sectors=[
            SectorEnergy(direction_deg=at, gross_gwh=g, waked_gwh=w, efficiency_percent=efficiency_percent(w, g))
            for at, g, w in zip(centre_deg, gross_gwh.sum(axis=1), waked_gwh.sum(axis=1), strict=True)
        ],
        uncertainty=uncertainty,
        exceedance=[
            Exceedance(
                probability_percent=level,
                lifetime_gwh=exceeded_gwh(net_gwh, uncertainty.lifetime_percent, level),
                one_year_gwh=exceeded_gwh(net_gwh, uncertainty.one_year_percent, level),
            )
            for level in LEVELS
        ],
    )
