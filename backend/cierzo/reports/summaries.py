"""The figures by which layouts are compared, as a report words them."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cierzo.assessment.summary_figures import Summary
from cierzo.reports.blocks import Block, Subject, table


class Measure(NamedTuple):
    key: str
    label: str
    unit: str
    decimals: int
    factor: float = 1.0

    def of(self, summary: Summary | None) -> float | None:
        value: float | None = getattr(summary, self.key, None)
        return None if value is None else self.factor * value


def measures(subject: Subject, keys: Iterable[str] | None = None) -> list[Measure]:
    say = subject.say
    known = {
        "turbines": ("", 0, 1),
        "capacity_mw": ("MW", 1, 1),
        "net_gwh": (say("unit.gwh_year"), 1, 1),
        "efficiency_percent": ("%", 2, 1),
        "capacity_factor_percent": ("%", 1, 1),
        "turbulence_percent": ("%", 1, 1),
        "noise_margin_db": ("dB", 2, 1),
        "cables_km": ("km", 1, 1),
        "roads_km": ("km", 1, 1),
        "investment": (subject.millions, 1, 1e-6),
        "npv": (subject.millions, 2, 1e-6),
        "irr": ("%", 1, 100),
        "lcoe_per_mwh": (f"{subject.money}/MWh", 1, 1),
        "payback_years": (say("unit.years"), 1, 1),
    }
    return [Measure(key, say(f"brief.{key}"), *known[key]) for key in keys or known]


def summary_table(
    subject: Subject, first: tuple[str, str], named: Sequence[tuple[str, Summary | None]], keys: Iterable[str]
) -> Block:
    """A row for each layout. Those that break a limit are marked."""
    shown = measures(subject, keys)
    rows = [[name, *(subject.say.fixed(each.of(own), each.decimals) for each in shown)] for name, own in named]
    broken = [index for index, (_, own) in enumerate(named) if own and not own.feasible]
    return table([first, *((each.label, each.unit) for each in shown)], rows, marked=broken)
