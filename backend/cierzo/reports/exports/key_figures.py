"""The figures that head the workbook and the web map."""

from typing import NamedTuple

from cierzo.reports.blocks import Subject


class KeyFigure(NamedTuple):
    label: str
    value: float | None
    unit: str
    decimals: int


def verdict(subject: Subject) -> str:
    return subject.say("summary.compliant" if subject.assessment.feasible else "export.not_compliant")


def key_figures(subject: Subject) -> list[KeyFigure]:
    """Those of the report's first page."""
    say, assessment = subject.say, subject.assessment
    energy, finance = assessment.energy, assessment.finance
    return [
        KeyFigure(say("turbines"), len(assessment.turbines), "", 0),
        KeyFigure(say("capacity"), assessment.capacity_mw, "MW", 1),
        KeyFigure(say("energy.net"), energy.net_gwh, say("unit.gwh_year"), 1),
        KeyFigure(say("energy.wake_loss"), energy.wake_loss_percent, "%", 1),
        KeyFigure(say("finance.investment"), finance.investment / 1e6, subject.millions, 1),
        KeyFigure(say("finance.npv"), finance.npv / 1e6, subject.millions, 1),
        KeyFigure(say("finance.irr"), None if finance.irr is None else 100 * finance.irr, "%", 1),
        KeyFigure(say("finance.lcoe"), finance.lcoe_per_mwh, f"{subject.money}/MWh", 1),
    ]


def further_figures(subject: Subject) -> list[KeyFigure]:
    say, assessment = subject.say, subject.assessment
    energy, per_year = assessment.energy, subject.say("unit.gwh_year")
    return [
        KeyFigure(say("finance.payback"), assessment.finance.payback_years, say("unit.years"), 1),
        KeyFigure(say("energy.gross"), energy.gross_gwh, per_year, 1),
        *(
            KeyFigure(say("export.exceedance", percent=each.probability_percent), each.lifetime_gwh, per_year, 1)
            for each in energy.exceedance
        ),
        KeyFigure(say("export.capacity_factor"), energy.capacity_factor_percent, "%", 1),
        KeyFigure(say("export.least_margin"), assessment.noise.worst_margin_db, "dB", 2),
        KeyFigure(say("layer.cables"), assessment.cables.length_m / 1000, "km", 2),
        KeyFigure(say("layer.new_roads"), assessment.roads.length_m / 1000, "km", 2),
    ]
