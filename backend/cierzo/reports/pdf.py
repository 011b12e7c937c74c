"""The PDF report: its chapters in order, set by typst."""

import json
import tempfile
from collections.abc import Sequence
from datetime import date
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path

import matplotlib
import typst

from cierzo.reports.blocks import Block, Subject
from cierzo.reports.chapters import (
    assumptions,
    comparison,
    energy,
    finance,
    flicker,
    machines,
    noise,
    search,
    site,
    summary,
    sweep,
    turbulence,
    visibility,
    wind,
    works,
)
from cierzo.reports.drawing import house_style
from cierzo.reports.language import Voice

CHAPTERS = (
    summary,
    site,
    wind,
    machines,
    energy,
    turbulence,
    noise,
    flicker,
    visibility,
    works,
    finance,
    sweep,
    assumptions,
    search,
)


def report_pdf(subject: Subject) -> bytes:
    with house_style():
        blocks = [block for chapter in CHAPTERS for block in chapter.blocks(subject)]
    return typeset(subject.title, subject.say("title"), subject.say, blocks)


def comparison_pdf(subjects: Sequence[Subject]) -> bytes:
    say, names = subjects[0].say, dict.fromkeys(each.problem.study.name for each in subjects)
    with house_style():
        blocks = list(comparison.blocks(subjects))
    return typeset(" · ".join(names), say("compare.title"), say, blocks)


def typeset(title: str, subtitle: str, say: Voice, blocks: list[Block]) -> bytes:
    with tempfile.TemporaryDirectory(prefix="cierzo-report-") as folder:
        for number, block in enumerate(blocks):
            if "svg" in block:
                block["file"] = f"{number}.svg"
                Path(folder, block["file"]).write_bytes(block.pop("svg"))
        report = {
            "title": title,
            "subtitle": subtitle,
            "date": date.today().isoformat(),
            "maker": f"Cierzo {version('cierzo')}",
            "language": say.language,
            "blocks": blocks,
        }
        template = Path(folder, "report.typ")
        template.write_bytes(files(__package__).joinpath("report.typ").read_bytes())
        fonts = [str(Path(matplotlib.get_data_path(), "fonts", "ttf"))]
        pdf = typst.compile(str(template), root=folder, font_paths=fonts, sys_inputs={"report": json.dumps(report)})
    assert isinstance(pdf, bytes)
    return pdf
