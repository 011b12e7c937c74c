"""The PDF report: its chapters in order, set by typst."""

import json
import tempfile
from datetime import date
from importlib.metadata import version
from importlib.resources import files
from pathlib import Path

import matplotlib
import typst

from cierzo.reports.blocks import Subject
from cierzo.reports.chapters import (
    assumptions,
    energy,
    finance,
    flicker,
    machines,
    noise,
    search,
    site,
    summary,
    turbulence,
    visibility,
    wind,
    works,
)
from cierzo.reports.drawing import house_style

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
    assumptions,
    search,
)


def report_pdf(subject: Subject) -> bytes:
    with house_style():
        blocks = [block for chapter in CHAPTERS for block in chapter.blocks(subject)]
    with tempfile.TemporaryDirectory(prefix="cierzo-report-") as folder:
        for number, block in enumerate(blocks):
            if "svg" in block:
                block["file"] = f"{number}.svg"
                Path(folder, block["file"]).write_bytes(block.pop("svg"))
        report = {
            "title": subject.problem.study.name,
            "subtitle": subject.say("title"),
            "date": date.today().isoformat(),
            "maker": f"Cierzo {version('cierzo')}",
            "language": subject.say.language,
            "blocks": blocks,
        }
        template = Path(folder, "report.typ")
        template.write_bytes(files(__package__).joinpath("report.typ").read_bytes())
        fonts = [str(Path(matplotlib.get_data_path(), "fonts", "ttf"))]
        pdf = typst.compile(str(template), root=folder, font_paths=fonts, sys_inputs={"report": json.dumps(report)})
    assert isinstance(pdf, bytes)
    return pdf
