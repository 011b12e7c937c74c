"""The CSV tables. Their headings and numbers are the same in every language, for the programs that read them."""

import csv
import io
from collections.abc import Iterable, Sequence

from cierzo.assessment.figures import Assessment, ReceptorLevel, TurbineTurbulence
from cierzo.assessment.flicker import calendar_at, place_of
from cierzo.assessment.money_figures import CashYear, LoanYear
from cierzo.assessment.search_figures import TradeOff
from cierzo.assessment.sound_paths import SoundPath, sound_paths
from cierzo.assessment.summary_figures import Summary
from cierzo.assessment.wind import WindSector, wind_sectors
from cierzo.assessment.works_figures import CableLine
from cierzo.notices import node_label
from cierzo.reports.coordinates import Survey
from cierzo.study.noise_limits import PERIODS
from cierzo.study.problem import Problem

Cell = str | float | None
Table = list[Sequence[Cell]]
_MOST_DETAILED = 200
_PLACE = ("x", "y", "crs", "longitude", "latitude")


def _cell(value: Cell) -> Cell:
    if isinstance(value, str) and value.lstrip().startswith(("=", "+", "-", "@")):
        # A spreadsheet would run this as a formula.
        return f"'{value}"
    return round(value, 8) if isinstance(value, float) else value


def as_csv(table: Table) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_cell(value) for value in row] for row in table)
    # Excel reads accents only after a byte-order mark, which plainer readers are spared where there are none.
    return text.getvalue().encode("ascii" if text.getvalue().isascii() else "utf-8-sig")


def _places(problem: Problem, positions: list[list[float]]) -> list[list[Cell]]:
    survey = Survey(problem.frame)
    crs = survey.grid_crs if len(survey.grid_crs) < 20 else survey.grid_name
    both = zip(survey.on_grid(positions), survey.in_degrees(positions), strict=True)
    return [[*metres, crs, *degrees] for metres, degrees in both]


def turbines(problem: Problem, assessment: Assessment) -> Table:
    keys: tuple[str, ...] = ("turbine", "hub_height_m", "rated_kw", "elevation_m", "gross_gwh", "waked_gwh", "net_gwh")
    keys += ("efficiency_percent", "mean_speed_ms", "foundation", "foundation_cost", "pinned")
    places = _places(problem, [turbine.position for turbine in assessment.turbines])
    rows = [
        [node_label(index), *places[index], *(getattr(turbine, key) for key in keys)]
        for index, turbine in enumerate(assessment.turbines)
    ]
    return [["id", *_PLACE, *keys], *rows]


def trade_offs(problem: Problem, assessment: Assessment) -> Table:
    keys = [key for key in TradeOff.model_fields if key not in ("layout", "network")]
    return [keys, *([getattr(each, key) for key in keys] for each in assessment.trade_offs or [])]


def summaries(heading: str, named: Iterable[tuple[Cell, Summary | None]]) -> Table:
    keys = list(Summary.model_fields)
    return [[heading, *keys], *([name, *(getattr(own, key, None) for key in keys)] for name, own in named)]


def sweep(problem: Problem, assessment: Assessment) -> Table:
    if assessment.sweep is None:
        return summaries("value", [])
    return summaries(assessment.sweep.over, [(each.value, each.summary) for each in assessment.sweep.points])


def sectors(problem: Problem, assessment: Assessment) -> Table:
    rows = [
        [node_label(index), sector.direction_deg, gwh, percent]
        for index, each in enumerate(assessment.turbines)
        for sector, gwh, percent in zip(
            assessment.energy.sectors, each.sector_waked_gwh, each.sector_efficiency_percent, strict=True
        )
    ]
    return [["id", "direction_deg", "waked_gwh", "efficiency_percent"], *rows]


def turbulence(problem: Problem, assessment: Assessment) -> Table:
    rows = [[node_label(n), *each.turbulence.model_dump().values()] for n, each in enumerate(assessment.turbines)]
    return [["id", *TurbineTurbulence.model_fields], *rows]


def wind(problem: Problem, assessment: Assessment) -> Table:
    rows = [list(sector.model_dump().values()) for sector in wind_sectors(problem.resource.rose)]
    return [list(WindSector.model_fields), *rows]


def receptors(problem: Problem, assessment: Assessment) -> Table:
    keys, heard = (
        [key for key in ReceptorLevel.model_fields if key not in ("name", "position")],
        assessment.noise.receptors,
    )
    places = _places(problem, [receptor.position for receptor in heard])
    rows = [[f"R{n + 1}", each.name, *places[n], *(getattr(each, key) for key in keys)] for n, each in enumerate(heard)]
    return [["id", "name", *_PLACE, *keys], *rows]


def modes(problem: Problem, assessment: Assessment) -> Table:
    return [["id", *PERIODS], *([node_label(index), *each.modes] for index, each in enumerate(assessment.turbines))]


def cables(problem: Problem, assessment: Assessment) -> Table:
    keys = [key for key in CableLine.model_fields if key not in ("from_", "to", "path")]
    rows = [
        [node_label(line.from_), node_label(line.to), *(getattr(line, key) for key in keys)]
        for line in assessment.cables.lines
    ]
    return [["from", "to", *keys], *([round(n, 3) if isinstance(n, float) else n for n in row] for row in rows)]


def cash_flow(problem: Problem, assessment: Assessment) -> Table:
    years = [[round(value, 2) for value in year.model_dump().values()] for year in assessment.finance.cash_flow]
    return [list(CashYear.model_fields), *years]


def loan(problem: Problem, assessment: Assessment) -> Table:
    return [list(LoanYear.model_fields), *(list(year.model_dump().values()) for year in assessment.finance.loan)]


def substations(problem: Problem, assessment: Assessment) -> Table:
    keys = ("name", "load_mw", "feeders", "cost", "power_line", "grid_length_m", "grid_cost")
    places = _places(problem, [each.position for each in assessment.substations])
    rows = [
        [node_label(-1 - index), *places[index], *(getattr(each, key) for key in keys)]
        for index, each in enumerate(assessment.substations)
    ]
    return [["id", *_PLACE, *keys], *rows]


def roads(problem: Problem, assessment: Assessment) -> Table:
    keys = ("length_m", "gradient_percent", "cost")
    rows = [[number, *(getattr(line, key) for key in keys)] for number, line in enumerate(assessment.roads.lines, 1)]
    return [["id", *keys], *rows]


def investment(problem: Problem, assessment: Assessment) -> Table:
    return [["item", "cost"], *([key, round(cost, 2)] for key, cost in assessment.finance.investment_items if cost)]


def flicker(problem: Problem, assessment: Assessment) -> Table:
    keys, shaded = (
        ("hours_year", "minutes_day", "days", "is_over"),
        assessment.flicker.receptors if assessment.flicker else [],
    )
    places = _places(problem, [each.position for each in shaded])
    rows = [
        [f"R{n + 1}", each.name, *places[n], *(getattr(each, key) for key in keys)] for n, each in enumerate(shaded)
    ]
    return [["id", "name", *_PLACE, *keys], *rows]


def flicker_calendar(problem: Problem, assessment: Assessment) -> Table:
    def clock(minute: int) -> str:
        return f"{minute // 60:02}:{minute % 60:02}"

    layout, place = problem.layout_of(assessment.turbines), place_of(problem)
    rows: Table = [
        [
            f"R{number}",
            each.name,
            spell.date.month,
            spell.date.day,
            clock(spell.start_minute),
            clock(spell.end_minute),
            place.utc_offset_hours,
            node_label(spell.turbine),
        ]
        for number, each in enumerate(assessment.flicker.receptors if assessment.flicker else [], 1)
        if place is not None and each.days
        for spell in calendar_at(problem, layout, each.position)
    ]
    return [["id", "name", "month", "day", "start", "end", "utc_offset_hours", "turbine"], *rows]


def viewpoints(problem: Problem, assessment: Assessment) -> Table:
    places = _places(problem, [view.position for view in assessment.viewpoints])
    rows = [
        [
            f"V{n + 1}",
            view.name,
            *places[n],
            len(view.turbines),
            view.max_turbines,
            view.nearest_m,
            " ".join(map(node_label, view.turbines)),
        ]
        for n, view in enumerate(assessment.viewpoints)
    ]
    return [["id", "name", *_PLACE, "seen", "max_turbines", "nearest_m", "turbines"], *rows]


def paths(problem: Problem, assessment: Assessment) -> Table:
    keys = [key for key in SoundPath.model_fields if key != "bands_dba"]
    tightest = sorted(enumerate(assessment.noise.receptors), key=lambda each: each[1].margin_db or 0)[:_MOST_DETAILED]
    rows = [
        [f"R{index + 1}", receptor.name, *(getattr(path, key) for key in keys), *path.bands_dba]
        for index, receptor in sorted(tightest, key=lambda each: each[0])
        for path in sound_paths(problem, assessment, index)
    ]
    return [["id", "name", *keys, *(f"band_{hz}_dba" for hz in (63, 125, 250, 500, 1000, 2000, 4000, 8000))], *rows]
