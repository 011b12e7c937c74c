"""Every export of an assessment, by its file name."""

from collections.abc import Sequence
from typing import Literal, get_args

from cierzo.assessment.summary import summary_of
from cierzo.formats.windio_writer import write_windio
from cierzo.reports import tables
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


def render(name: DownloadName, subject: Subject) -> bytes:
    problem, assessment = subject.problem, subject.assessment
    if name == "assessment.json":
        return assessment.model_dump_json(indent=2).encode()
    if name == "windio.yaml":
        return write_windio(problem, assessment)
    if name == "report.pdf":
        from cierzo.reports.pdf import report_pdf  # matplotlib is slow to load.

        return report_pdf(subject)
    if name == "population.csv":
        return tables.as_csv(tables.summaries("rank", enumerate((n.summary for n in subject.history.population), 1)))
    return tables.as_csv(_TABLES[name](problem, assessment))


def render_comparison(name: ComparisonName, subjects: Sequence[Subject]) -> bytes:
    if name == "comparison.csv":
        return tables.as_csv(tables.summaries("name", [(each.title, summary_of(each.assessment)) for each in subjects]))
    from cierzo.reports.pdf import comparison_pdf

    return comparison_pdf(subjects)
