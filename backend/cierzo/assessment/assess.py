"""The exact model: every figure that anyone sees comes from here."""

import math

import numpy as np

from cierzo.assessment.check import violations
from cierzo.assessment.figures import Assessment, Energy, PlacedTurbine
from cierzo.assessment.money import returns
from cierzo.assessment.network import fits, measure_cables, measure_roads, measure_substations
from cierzo.assessment.noise import receptor_levels
from cierzo.energy.annual import GWH_PER_MEAN_KW, AnnualEnergy, farm_energy
from cierzo.errors import InputError
from cierzo.notices import notice
from cierzo.study.problem import Layout, Problem
from cierzo.study.works import Network
from cierzo.works.design import Designer


def layout_energy(problem: Problem, layout: Layout) -> AnnualEnergy:
    return farm_energy(problem.farm(layout), problem.types, problem.cases, problem.wake)


def study_layout(problem: Problem) -> Layout:
    if not problem.study.layout:
        raise InputError("The study has no turbines in its layout. Optimise it, or list them under `layout`.")
    try:
        return problem.layout_of(problem.study.layout)
    except InputError as error:
        raise InputError(f"layout: {error}") from None


def _turbines(problem: Problem, layout: Layout, energy: AnnualEnergy) -> list[PlacedTurbine]:
    terrain = problem.terrain
    elevation_m = terrain.elevation_at(layout.points) if terrain else np.full(len(layout), np.nan)
    return [
        PlacedTurbine(
            position=position,
            turbine=problem.types[layout.kind[index]].name,
            hub_height_m=layout.hub_height_m[index],
            rated_kw=problem.rated_kw[layout.kind[index]],
            elevation_m=None if math.isnan(elevation_m[index]) else round(elevation_m[index], 1),
            gross_gwh=energy.turbine_gross_gwh[index],
            waked_gwh=energy.turbine_waked_gwh[index],
        )
        for index, position in enumerate(problem.frame.to_study(layout.points))
    ]


def assess(problem: Problem, layout: Layout, network: Network | None = None) -> Assessment:
    """Score a layout with its network, which is designed here unless it is given."""
    network = network or Designer(problem).design(layout)
    energy, noise = layout_energy(problem, layout), receptor_levels(problem, layout)
    works = (
        measure_substations(problem, network),
        measure_cables(problem, layout, network),
        measure_roads(problem, network),
    )
    net_gwh = energy.waked_gwh * problem.study.losses.net_share
    capacity_kw = float(problem.rated_kw[layout.kind].sum())
    finance = returns(problem, layout, net_gwh, *works)
    broken, warnings = violations(problem, layout, noise, *works), problem.warnings(layout)
    if not len(layout):
        warnings.append(notice("no_turbines"))
    if finance.npv < 0:
        warnings.append(notice("negative_npv"))
    substations, cables, roads = works
    return Assessment(
        feasible=not broken,
        violations=broken,
        warnings=warnings,
        capacity_mw=capacity_kw / 1000,
        energy=Energy(
            gross_gwh=energy.gross_gwh,
            waked_gwh=energy.waked_gwh,
            net_gwh=net_gwh,
            wake_loss_percent=energy.wake_loss_percent,
            capacity_factor_percent=100 * net_gwh / (capacity_kw * GWH_PER_MEAN_KW) if capacity_kw else 0,
        ),
        turbines=_turbines(problem, layout, energy),
        noise=noise,
        substations=substations,
        cables=cables,
        roads=roads,
        finance=finance,
    )


def assess_study(problem: Problem) -> Assessment:
    """Score the study's own layout, with its stored network if that still fits."""
    layout, stored = study_layout(problem), problem.study.network
    if stored is None or fits(problem, layout, stored):
        return assess(problem, layout, stored)
    assessment = assess(problem, layout)
    assessment.warnings.append(notice("network_redesigned"))
    return assessment
