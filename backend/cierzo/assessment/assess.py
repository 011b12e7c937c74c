"""The exact model: every figure that anyone sees comes from here."""

import math

import numpy as np

from cierzo.assessment.check import over_class, sight_violations, violations
from cierzo.assessment.check_works import works_warnings
from cierzo.assessment.energy import by_sector, efficiency_percent, energy_figures, layout_production
from cierzo.assessment.figures import Assessment, PlacedTurbine, ShadowFlicker
from cierzo.assessment.flicker import flicker_figures
from cierzo.assessment.money import money_warnings, returns
from cierzo.assessment.network import measure
from cierzo.assessment.noise import receptor_levels, tightest
from cierzo.assessment.schedule import Scheduler, kept_shares
from cierzo.assessment.stored_network import fits
from cierzo.assessment.turbulence import turbulence_figures
from cierzo.assessment.visibility import view_warnings, views
from cierzo.energy.annual import HOURS_PER_YEAR, AnnualEnergy
from cierzo.energy.production import Production
from cierzo.errors import InputError, concerning
from cierzo.finance.investment import foundation_per_kw
from cierzo.notices import Notice, notice
from cierzo.numeric import Array, Indices
from cierzo.study.problem import Layout, Problem
from cierzo.study.works import Network
from cierzo.works.design import Designer


def study_layout(problem: Problem) -> Layout:
    if not problem.study.layout:
        raise InputError("The study has no turbines in its layout. Optimise it, or list them under `layout`.")
    with concerning("layout"):
        return problem.layout_of(problem.study.layout)


def _turbines(
    problem: Problem, layout: Layout, energy: AnnualEnergy, schedule: Indices, net_share: Array
) -> list[PlacedTurbine]:
    terrain, turbulence = problem.land.terrain, turbulence_figures(problem, layout)
    elevation_m = (terrain.at(layout.points) if terrain else np.full(len(layout), np.nan)).tolist()
    pinned = problem.is_pinned(layout).tolist()
    speed_ms = problem.resource.mean_speed_ms(layout.points, layout.hub_height_m).tolist()
    gross_gwh, waked_gwh = (by_turbine.T.tolist() for by_turbine in by_sector(problem, energy)[1:])
    foundations = [soil.foundation for _, soil in problem.land.soils] + ["footing"]
    soil, per_kw = (
        problem.land.soil_at(layout.points),
        foundation_per_kw(problem.land, problem.study.costs, layout.points),
    )
    return [
        PlacedTurbine(
            position=position,
            turbine=problem.types[layout.kind[index]].name,
            hub_height_m=layout.hub_height_m[index],
            rotor_diameter_m=problem.diameter_m[layout.kind[index]],
            pinned=pinned[index],
            rated_kw=problem.rated_kw[layout.kind[index]],
            elevation_m=None if math.isnan(elevation_m[index]) else round(elevation_m[index], 1),
            modes=[problem.types[layout.kind[index]].modes[n - 1].name if n else None for n in schedule[index]],
            foundation=foundations[soil[index]],
            foundation_cost=per_kw[index] * problem.rated_kw[layout.kind[index]],
            mean_speed_ms=round(speed_ms[index], 4),
            gross_gwh=sum(gross),
            waked_gwh=sum(waked),
            net_gwh=sum(waked) * net_share[index],
            efficiency_percent=efficiency_percent(sum(waked), sum(gross)),
            sector_waked_gwh=np.round(waked, 6).tolist(),
            sector_efficiency_percent=list(map(efficiency_percent, waked, gross)),
            turbulence=turbulence[index],
        )
        for index, (position, gross, waked) in enumerate(
            zip(problem.frame.to_study(layout.points), gross_gwh, waked_gwh, strict=True)
        )
    ]


def _flicker_warnings(flicker: ShadowFlicker | None) -> list[Notice]:
    over = sum(each.is_over for each in flicker.receptors) if flicker and flicker.mode == "report" else 0
    return [notice("flicker_over", count=over)] * bool(over)


def assess(
    problem: Problem,
    layout: Layout,
    network: Network | None = None,
    production: Production | None = None,
    brief: bool = False,
    scheduler: Scheduler | None = None,
) -> Assessment:
    """Score a layout with its network, which is designed here unless it is given.

    A brief assessment, for ranking, leaves out shadow flicker that neither limits nor costs anything, and what
    a dB is worth. It seeks the cheapest modes less hard.
    """
    production = production or layout_production(problem, layout)
    works = measure(problem, layout, production, network or Designer(problem).design(layout, production))
    energy, study, scheduler = (
        production.energy,
        problem.study,
        scheduler or Scheduler(problem, layout, production.energy),
    )
    schedule = scheduler.cheapest(rough=brief)
    noise, seen = receptor_levels(problem, layout, schedule), views(problem, layout)
    flicker = None if brief and study.flicker.mode == "report" else flicker_figures(problem, layout)
    kept = {"noise_modes": kept_shares(problem, layout, energy, schedule)} if problem.mode_kinds.shape[1] > 1 else {}
    if flicker is not None and flicker.mode == "shutdown":
        kept["flicker"] = 1 - np.array(flicker.stopped_hours) / HOURS_PER_YEAR * study.flicker.sunshine_percent / 100
    figures = energy_figures(problem, layout, energy, kept, works.losses.total_mwh)
    running = np.prod([np.ones(len(layout)), *kept.values()], axis=0)
    turbines = _turbines(
        problem, layout, energy, schedule, running * figures.net_gwh / (energy.turbine_waked_gwh @ running or 1)
    )
    finance = returns(problem, layout, figures.net_gwh, works)
    if schedule.any() and not brief and (noise.worst_margin_db or 0) >= 0:
        for index in tightest(noise, binding_only=False):
            saved_gwh = max(
                scheduler.lost_gwh(schedule) - scheduler.lost_gwh(scheduler.cheapest(rough=True, eased=index)), 0
            )
            more_gwh = figures.net_gwh * (1 + saved_gwh / float(energy.turbine_waked_gwh @ kept["noise_modes"] or 1))
            noise.receptors[index].npv_per_db = returns(problem, layout, more_gwh, works).npv - finance.npv
    broken, warnings = violations(problem, layout, noise, works, finance.investment), list(problem.warnings(layout))
    broken += sight_violations(flicker, seen)
    warnings += view_warnings(problem)
    if problem.study.search.limit_turbulence:
        broken += over_class(turbines)
    elif over := [index for each in over_class(turbines) for index in each.turbines]:
        warnings.append(notice("turbulence_over_class", over, count=len(over)))
    if not len(layout):
        warnings.append(notice("no_turbines"))
    warnings += [*works_warnings(problem, works), *money_warnings(finance), *_flicker_warnings(flicker)]
    return Assessment(
        feasible=not broken,
        violations=broken,
        warnings=warnings,
        capacity_mw=problem.rated_kw[layout.kind].sum() / 1000,
        energy=figures,
        turbines=turbines,
        noise=noise,
        flicker=flicker,
        viewpoints=seen,
        substations=works.substations,
        cables=works.cables,
        electrical_losses=works.losses,
        roads=works.roads,
        finance=finance,
    )


def completed(problem: Problem, assessment: Assessment) -> Assessment:
    """With the shadow flicker that a brief assessment left out."""
    if assessment.flicker is not None:
        return assessment
    flicker = flicker_figures(problem, problem.layout_of(assessment.turbines))
    return assessment.model_copy(
        update={"flicker": flicker, "warnings": assessment.warnings + _flicker_warnings(flicker)}
    )


def assess_study(problem: Problem) -> Assessment:
    """Score the study's own layout, with its stored network if that still fits."""
    layout, stored = study_layout(problem), problem.study.network
    is_stale = stored is not None and not fits(problem, layout, stored)
    assessment = assess(problem, layout, None if is_stale else stored)
    assessment.warnings += [notice("network_redesigned")] * is_stale
    assessment.pattern = problem.pattern_under(layout)
    return assessment
