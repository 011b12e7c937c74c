"""An assessment in brief."""

from cierzo.assessment.figures import Assessment
from cierzo.assessment.search_figures import Member
from cierzo.assessment.stored_network import network_of, placements_of
from cierzo.assessment.summary_figures import Summary


def summary_of(assessment: Assessment) -> Summary:
    energy, money = assessment.energy, {"currency", "investment", "npv", "irr", "lcoe_per_mwh", "payback_years"}
    return Summary(
        feasible=assessment.feasible,
        turbines=len(assessment.turbines),
        capacity_mw=assessment.capacity_mw,
        net_gwh=energy.net_gwh,
        efficiency_percent=100 - energy.wake_loss_percent,
        capacity_factor_percent=energy.capacity_factor_percent,
        turbulence_percent=max((each.turbulence.effective_percent for each in assessment.turbines), default=0),
        noise_margin_db=assessment.noise.worst_margin_db,
        cables_km=assessment.cables.length_m / 1000,
        roads_km=assessment.roads.length_m / 1000,
        **assessment.finance.model_dump(include=money),
    )


def member_of(assessment: Assessment) -> Member:
    return Member(summary=summary_of(assessment), layout=placements_of(assessment), network=network_of(assessment))
