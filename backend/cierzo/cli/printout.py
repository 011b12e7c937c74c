"""An assessment for the terminal."""

from collections import Counter
from collections.abc import Sequence

from rich.console import Console
from rich.table import Table

from cierzo.assessment.figures import Assessment
from cierzo.assessment.search_figures import TradeOff
from cierzo.assessment.summary_figures import Summary

_MOST_ROWS = 15
_SWEPT_UNITS = {"Spacing": "diameters", "Rotation": "degrees", "Hub height": "m"}


def _trade_offs(points: list[TradeOff], money: str) -> Table:
    table = Table("Asked for", box=None)
    for heading in ("Turbines", "Net GWh", "Noise margin, dB", f"NPV, million {money}"):
        table.add_column(heading, justify="right")
    for each in points:
        asked = f"{each.setting:g} {'turbines' if each.against == 'turbines' else 'dB of margin'}"
        margin = "" if each.noise_margin_db is None else f"{each.noise_margin_db:.2f}"
        table.add_row(asked, str(each.turbines), f"{each.net_gwh:,.1f}", margin, f"{each.npv / 1e6:,.2f}")
    return table


def print_summaries(heading: str, named: Sequence[tuple[str, Summary | None]]) -> None:
    currencies = {own.currency for _, own in named if own}
    is_mixed = len(currencies) > 1
    money = "" if is_mixed else "".join(currencies)
    columns = {
        "turbines": ("Count\n", 1, 0),
        "net_gwh": ("Net\nGWh", 1, 1),
        "efficiency_percent": ("Effic.\n%", 1, 2),
        "npv": (f"NPV\nM {money}".strip(), 1e-6, 2),
        "irr": ("IRR\n%", 100, 1),
        "lcoe_per_mwh": (f"LCOE\n{money}/MWh", 1, 1),
        "payback_years": ("Payback\nyears", 1, 1),
        "turbulence_percent": ("TI\n%", 1, 1),
    }
    table = Table(box=None, padding=(0, 1, 0, 0))
    table.add_column(f"{heading}\n{_SWEPT_UNITS.get(heading, '')}", overflow="fold")
    for label in (*(label for label, _, _ in columns.values()), "Limits\n"):
        table.add_column(label, justify="right", no_wrap=True)
    for name, own in named:
        values = [(getattr(own, key, None), factor, decimals) for key, (_, factor, decimals) in columns.items()]
        cells = ["–" if value is None else f"{factor * value:,.{decimals}f}" for value, factor, decimals in values]
        if own and is_mixed:
            cells[list(columns).index("npv")] += f" {own.currency}"
        table.add_row(name, *cells, "no land" if own is None else "kept" if own.feasible else "broken")
    Console(markup=False, emoji=False, highlight=False).print(table)


def print_assessment(name: str, assessment: Assessment) -> None:
    # Without markup or emoji codes, users' names print as they are.
    console = Console(markup=False, emoji=False, highlight=False)
    energy, finance, cables = assessment.energy, assessment.finance, assessment.cables
    money, models = finance.currency, Counter((t.turbine, t.hub_height_m) for t in assessment.turbines)
    no_irr = "none: " + (
        "no rate brings the NPV to zero" if finance.cash_flow[0].net < 0 else "the owners put nothing in"
    )
    figures = {
        "Turbines": ", ".join(f"{count} × {kind} at {hub_m:g} m" for (kind, hub_m), count in models.items()),
        "Capacity": f"{assessment.capacity_mw:,.1f} MW",
        "Net energy": f"{energy.net_gwh:,.2f} GWh a year (gross {energy.gross_gwh:,.2f})",
        "P50, P75, P90": ", ".join(f"{level.lifetime_gwh:,.2f}" for level in energy.exceedance) + " GWh a year",
        "Losses": ", ".join(f"{loss.name.replace('_', ' ')} {loss.percent:.2f} %" for loss in energy.losses),
        "Equivalent hours": f"{energy.equivalent_hours:,.0f} (capacity factor {energy.capacity_factor_percent:.1f} %)",
        "Turbulence": f"up to {max(t.turbulence.effective_percent for t in assessment.turbines):.1f} % at 15 m/s",
        "Cables": f"{cables.length_m / 1000:,.2f} km in {cables.trench_m / 1000:,.2f} km of trench",
        "Substations": ", ".join(f"{each.load_mw:,.1f} MW" for each in assessment.substations),
        "New roads": f"{assessment.roads.length_m / 1000:,.2f} km",
        "Investment": f"{finance.investment / 1e6:,.2f} million {money}",
        **({"Loan": f"{finance.debt / 1e6:,.2f} million {money}"} if finance.debt else {}),
        "NPV": f"{finance.npv / 1e6:,.2f} million {money}",
        "IRR": no_irr if finance.irr is None else f"{100 * finance.irr:.1f} %",
        "LCOE": "none" if finance.lcoe_per_mwh is None else f"{finance.lcoe_per_mwh:,.1f} {money}/MWh",
        "Payback": "never" if finance.payback_years is None else f"{finance.payback_years:.1f} years",
    }
    if shaded := assessment.flicker.receptors if assessment.flicker else []:
        hours, minutes = max(each.hours_year for each in shaded), max(each.minutes_day for each in shaded)
        figures["Shadow flicker"] = f"up to {hours:.1f} h a year and {minutes} min a day, in the worst case"
        figures["Shadow flicker"] += " and before stops" * any(loss.name == "flicker" for loss in energy.losses)
    if quiet := sum(any(each.modes) for each in assessment.turbines):
        figures["In quiet modes"] = f"{quiet} of {len(assessment.turbines)} turbines"
    if assessment.viewpoints:
        figures["Turbines seen"] = ", ".join(
            f"{len(v.turbines)} from {v.name}" for v in assessment.viewpoints[:_MOST_ROWS]
        )
    if pattern := assessment.pattern:
        sizes = f"{pattern.along_diameters:g} × {pattern.across_diameters:g} diameters"
        figures["Pattern"] = f"{pattern.kind.replace('_', ' ')}, {sizes}, facing {pattern.rotation_deg:g}°"
    if proof := assessment.proof:
        gap = "no bound yet" if proof.gap_percent is None else f"a gap of {proof.gap_percent:,.2f} %"
        terms = f"{proof.candidates} candidates, {proof.pairs:,} pairs and {proof.triples:,} triples"
        figures["Integer programme"] = f"{'solved' if proof.is_proven else gap}; this holds for its model of {terms}"
    verdict = "keeps every limit" if assessment.feasible else "breaks limits"
    console.print(f"{name}: the layout {verdict}", style="bold green" if assessment.feasible else "bold red")
    table = Table(box=None, show_header=False)
    for row in figures.items():
        table.add_row(*row)
    console.print(table)
    heard = sorted((r for r in assessment.noise.receptors if r.margin_db is not None), key=lambda r: r.margin_db or 0)
    if heard:
        table = Table("Dwelling", box=None, caption=f"and {len(heard) - _MOST_ROWS} more" * (len(heard) > _MOST_ROWS))
        for heading in ("Level, dB(A)", "Limit, dB(A)", "Margin, dB"):
            table.add_column(heading, justify="right")
        for each in heard[:_MOST_ROWS]:
            table.add_row(
                each.name + (f" ({each.period})" if each.period else ""),
                f"{each.level_dba:.2f}",
                f"{each.limit_dba:g}",
                f"{each.margin_db:+.2f}",
            )
        console.print()
        console.print(table)
    if assessment.trade_offs:
        console.print()
        console.print(_trade_offs(assessment.trade_offs, money))
    for label, notices, style in (("Broken", assessment.violations, "red"), ("Note", assessment.warnings, "yellow")):
        if notices:
            console.print()
        for notice in notices:
            console.print(f"{label}: {notice.message}", style=style, soft_wrap=True)
