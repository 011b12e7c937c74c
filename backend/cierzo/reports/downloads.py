"""Every export of an assessment, by its file name."""

from collections.abc import Sequence
from typing import Literal, get_args

from cierzo.assessment.summary import summary_of
from cierzo.formats.windio_writer import write_windio
from cierzo.reports import exports, tables
from cierzo.reports.blocks import Subject

DownloadName = Literal[
    "report.pdf",
    "turbines.csv",
    "sectors.csv",
    "turbulence.csv",
    "wind.csv",
    "receptors.csv",
    "sound_paths.csv",
    "modes.csv",
    "flicker.csv",
    "flicker_calendar.csv",
    "viewpoints.csv",
    "cables.csv",
    "substations.csv",
    "roads.csv",
    "investment.csv",
    "cash_flow.csv",
    "loan.csv",
    "trade_offs.csv",
    "sweep.csv",
    "population.csv",
    "tables.xlsx",
    "layout.geojson",
    "layout.gpkg",
    "layout.kml",
    "layout.dxf",
    "map.html",
    "assessment.json",
    "windio.yaml",
]
DOWNLOAD_NAMES: tuple[DownloadName, ...] = get_args(DownloadName)
ComparisonName = Literal["comparison.pdf", "comparison.csv"]
MOST_COMPARED = 4

_TABLES = {
    "turbines.csv": tables.turbines,
    "sectors.csv": tables.sectors,
    "turbulence.csv": tables.turbulence,
    "wind.csv": tables.wind,
    "receptors.csv": tables.receptors,
    "sound_paths.csv": tables.paths,
    "modes.csv": tables.modes,
    "flicker.csv": tables.flicker,
    "flicker_calendar.csv": tables.flicker_calendar,
    "viewpoints.csv": tables.viewpoints,
    "cables.csv": tables.cables,
    "substations.csv": tables.substations,
    "roads.csv": tables.roads,
    "investment.csv": tables.investment,
    "cash_flow.csv": tables.cash_flow,
    "loan.csv": tables.loan,
    "trade_offs.csv": tables.trade_offs,
    "sweep.csv": tables.sweep,
}


def _table(name: str, subject: Subject) -> tables.Table:
    if name == "population.csv":
        return tables.summaries("rank", enumerate((each.summary for each in subject.history.population), 1))
    return _TABLES[name](subject.problem, subject.assessment)


def render(name: DownloadName, subject: Subject) -> bytes:
    problem, assessment = subject.problem, subject.assessment
    if name == "assessment.json":
        return assessment.model_dump_json(indent=2).encode()
    if name == "windio.yaml":
        return write_windio(problem, assessment)
    if name == "report.pdf":
        from cierzo.reports.pdf import report_pdf  # matplotlib is slow to load.

        return report_pdf(subject)
    if name == "tables.xlsx":
        return exports.workbook(subject, {each: _table(each, subject) for each in DOWNLOAD_NAMES if ".csv" in each})
    return exports.WRITERS[name](subject) if name in exports.WRITERS else tables.as_csv(_table(name, subject))


def render_comparison(name: ComparisonName, subjects: Sequence[Subject]) -> bytes:
    if name == "comparison.csv":
        return tables.as_csv(tables.summaries("name", [(each.title, summary_of(each.assessment)) for each in subjects]))
    from cierzo.reports.pdf import comparison_pdf

    return comparison_pdf(subjects)
