"""The `cierzo` command: its arguments and exit codes. Each command imports what it needs only when it is run."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

from cierzo.cli.plant_arguments import add_plant_actions
from cierzo.errors import InputError, NoCompliantLayoutError

BAD_INPUT, NO_COMPLIANT_LAYOUT, INTERRUPTED = 2, 3, 130


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="cierzo",
        description="A wind-farm planner.",
        epilog="Exit codes: 0 done, 2 bad input, 3 no compliant layout found.",
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"cierzo {version('cierzo')}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")

    def command(name: str, module: str, summary: str) -> argparse.ArgumentParser:
        added = commands.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.set_defaults(module=module)
        return added

    serve = command("serve", "server", "start the app with its workers")
    serve.add_argument("--port", type=int, metavar="N", help="default: 8000, or the next that is free")
    serve.add_argument("--host", default="127.0.0.1", help="the address to listen on; there is no login")
    serve.add_argument("--workers", type=int, default=1, metavar="N", help="how many runs can go on at once")
    serve.add_argument("--no-browser", action="store_true", help="do not open the page")
    worker = command("worker", "worker", "start one more worker, on any machine")
    worker.add_argument("--supervised", action="store_true", help=argparse.SUPPRESS)
    actions = command("project", "projects", "list, export or import the app's projects").add_subparsers(
        dest="action", required=True, metavar="ACTION"
    )
    listing = actions.add_parser("list", help="list the projects with their ids")
    export = actions.add_parser("export", help="write a project with its files and runs to one archive")
    export.add_argument("project", metavar="PROJECT", help="its id or its name")
    restore = actions.add_parser("import", help="make a project from such an archive")
    for each in (export, restore):
        each.add_argument("archive", type=Path, metavar="ZIP")
    backup = command("backup", "backups", "write everything that the app holds to one file, while it runs")
    restore_all = command("restore", "backups", "fill an empty database, embedded or PostGIS, from a backup")
    for each in (backup, restore_all):
        each.add_argument("file", type=Path, metavar="FILE")
    for each in (serve, worker, listing, export, restore, backup, restore_all):
        each.add_argument("--data", type=Path, metavar="DIR", help="the folder of the embedded database")

    example = command("example", "files", "list the examples, or write one to a folder")
    example.add_argument("name", nargs="?", metavar="NAME")
    example.add_argument("folder", nargs="?", type=Path, metavar="DIR")

    evaluate = command("evaluate", "studies", "score the layout in a study")
    optimise = command("optimise", "studies", "search for a study's best layout")
    length = optimise.add_mutually_exclusive_group()
    length.add_argument(
        "--seconds", type=float, metavar="N", help="how long to search; default: 30, or 120 for trade-offs"
    )
    length.add_argument("--generations", type=int, metavar="N", help="instead of a time; a seed then repeats exactly")
    optimise.add_argument("--seed", type=int, metavar="S", help="default: a random one")
    optimise.add_argument("--threads", type=int, metavar="N", help="default: one for each core")
    optimise.add_argument("--method", choices=["hybrid", "classic", "milp", "pattern"], help="instead of the study's")
    optimise.add_argument(
        "--trade-offs", action="store_true", help="also vary the noise margin and the number of turbines"
    )
    sweep = command("sweep", "comparisons", "vary one setting of a study's layout or pattern")
    sweep.add_argument("--over", required=True, choices=["spacing", "rotation", "turbine", "hub_height", "directions"])
    sweep.add_argument(
        "--values", nargs="+", metavar="V", help="diameters, degrees, names, metres or counts; default: usual ones"
    )
    compare = command("compare", "comparisons", "put the layouts of up to four studies side by side")
    compare.add_argument("studies", nargs="+", type=Path, metavar="STUDY")
    for each in (evaluate, optimise, sweep):
        each.add_argument("study", type=Path, metavar="STUDY", help="a YAML or JSON study")
    for each in (evaluate, optimise, sweep, compare):
        each.add_argument("--out", type=Path, metavar="DIR", help="write the report, tables and study here")
        each.add_argument("--language", choices=["en", "es"], default="en", help="of the report")

    add_plant_actions(command("plant", "plants", "model an operating plant, and settle its curtailed energy"))

    inspect = command("inspect", "files", "say what a file is, and give its key figures")
    inspect.add_argument("file", type=Path, metavar="FILE")
    inspect.add_argument("--dates", choices=["day_first", "month_first"], help="how to read 01/02/2024")
    inspect.add_argument("--sectors", type=int, default=12, metavar="N", help="for a wind series; default: 12")
    catalogue = command("catalogue", "files", "list the built-in turbines")
    catalogue.add_argument("words", nargs="*", metavar="WORD", help="only those with these words in their names")
    for each in (evaluate, optimise, sweep, compare, inspect, catalogue, listing):
        each.add_argument("--json", action="store_true", help="print only JSON on standard output")
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    arguments = _parser().parse_args(argv)
    try:
        status: int | None = getattr(import_module(f"cierzo.cli.{arguments.module}"), arguments.command)(arguments)
    except (InputError, NoCompliantLayoutError) as error:
        print(f"cierzo: {error}", file=sys.stderr)
        return BAD_INPUT if isinstance(error, InputError) else NO_COMPLIANT_LAYOUT
    except KeyboardInterrupt:
        return INTERRUPTED
    return status or 0
