"""`cierzo example`, `cierzo inspect` and `cierzo catalogue`."""

import json
import sys
from argparse import Namespace
from typing import Any

from rich.console import Console
from rich.table import Table

from cierzo.cli import folder
from cierzo.errors import InputError
from cierzo.examples import EXAMPLES, example_files
from cierzo.formats.files import Files
from cierzo.formats.summary import summarise
from cierzo.study.document import parse
from cierzo.study.machines import turbine_type
from cierzo.study.turbines import Turbine
from cierzo.turbines.catalogue import CATALOGUE, matches
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3


def example(arguments: Namespace) -> None:
    if arguments.name is None:
        for name, each in EXAMPLES.items():
            print(f"{name}  {each.description}")
        return
    contents = example_files(arguments.name)
    if arguments.folder is None:
        raise InputError(f"Name a folder to write to: cierzo example {arguments.name} DIR")
    for name, content in contents.items():
        path = arguments.folder / name
        if path.exists() and (not path.is_file() or path.read_bytes() != content):
            raise InputError(f"{path} exists, and would be overwritten. Choose another folder.")
    folder.write(arguments.folder, contents)
    print(f"Wrote {arguments.folder / 'study.yaml'}")


def _table(rows: list[dict[str, Any]], text_columns: int) -> Table:
    table = Table(box=None)
    for index, key in enumerate(rows[0]):
        table.add_column(key, justify="left" if index < text_columns else "right")
    for row in rows:
        table.add_row(*("" if v is None else f"{v:.6g}" if isinstance(v, float) else str(v) for v in row.values()))
    return table


def _console() -> Console:
    """It prints names as they are, and cuts no table to fit a pipe."""
    return Console(markup=False, emoji=False, highlight=False, width=None if sys.stdout.isatty() else 200)


def inspect(arguments: Namespace) -> None:
    if not 1 <= arguments.sectors <= 360:
        raise InputError(f"--sectors runs from 1 to 360, not {arguments.sectors}.")
    files = Files.in_folder(arguments.file.parent.resolve())
    summary = summarise(arguments.file.name, files, arguments.dates, arguments.sectors)
    if summary.question is not None and "start" not in summary.figures and not summary.columns:
        raise InputError(summary.question.replace("Set dates to", "Give --dates"))
    if arguments.json:
        print(summary.model_dump_json(indent=2))
        return
    print(f"{summary.format}: {summary.name}" if summary.name else summary.format)
    layers = {"layers": ", ".join(summary.layers)} if summary.layers else {}
    for key, value in (summary.figures | layers).items():
        print(f"  {key:<30} {'not given' if value is None else value}")
    columns = [column.model_dump(exclude={"sum"}) for column in summary.columns]
    for rows, text_columns in ((columns, 3), ([sector.model_dump() for sector in summary.sectors], 0)):
        if rows:
            _console().print("", _table(rows, text_columns))
    if summary.question is not None:
        print(f"\nTo settle in the study: {summary.question}")


def catalogue(arguments: Namespace) -> None:
    rows = []
    for name in filter(lambda name: matches(name, " ".join(arguments.words)), CATALOGUE):
        kind = turbine_type(name, parse(Turbine, CATALOGUE[name]), STANDARD_DENSITY_KGM3)
        sizes = {"rated_kw": round(kind.rated_kw), "rotor_diameter_m": kind.rotor_diameter_m}
        rows.append(
            {"name": name, "estimated": list(kind.estimated), **sizes, "hub_heights_m": list(kind.hub_heights_m)}
        )
    if arguments.json:
        print(json.dumps(rows, indent=2))
    elif rows:
        listed = [{k: ", ".join(map(str, v)) if isinstance(v, list) else v for k, v in row.items()} for row in rows]
        _console().print(_table(listed, 2))
    else:
        print("No turbine matches. In a study, rated_kw and rotor_diameter_m make a generic one.")
