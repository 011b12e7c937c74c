"""The `cierzo` command: its arguments and exit codes. Each command imports what it needs only when it is run."""

import argparse
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import version
from pathlib import Path

from cierzo.cli.plant_arguments import add_plant_actions
from cierzo.errors import InputError, NoCompliantLayoutError, is_out_of_room

BAD_INPUT, NO_COMPLIANT_LAYOUT, INTERRUPTED = 2, 3, 130


def _user_actions(parser: argparse.ArgumentParser) -> list[argparse.ArgumentParser]:
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    listing = actions.add_parser("list", help="list the users")
    listing.add_argument("--json", action="store_true", help="print only JSON on standard output")
    add = actions.add_parser("add", help="make a user; the password is asked for, or read from standard input")
    add.add_argument("--admin", action="store_true", help="who may manage users; the first user always may")
    password = actions.add_parser("password", help="set a user's password, and end their sessions and tokens")
    remove = actions.add_parser("remove", help="remove a user; their projects pass to the first administrator")
    for each in (add, password, remove):
        each.add_argument("name", metavar="NAME")
    return [listing, add, password, remove]


def command_parser() -> argparse.ArgumentParser:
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
    serve.add_argument("--host", default="127.0.0.1", help="the address to listen on; any but loopback needs accounts")
    serve.add_argument("--workers", type=int, default=1, metavar="N", help="how many runs can go on at once")
    serve.add_argument("--no-browser", action="store_true", help="do not open the page")
    worker = command("worker", "worker", "start one more worker, on any machine")
    worker.add_argument("--supervised", action="store_true", help=argparse.SUPPRESS)
    actions = command("project", "projects", "list, export, import or restore the app's projects").add_subparsers(
        dest="action", required=True, metavar="ACTION"
    )
    listing = actions.add_parser("list", help="list the projects with their ids")
    listing.add_argument("--deleted", action="store_true", help="those that were deleted instead")
    export = actions.add_parser("export", help="write a project with its files and runs to one archive")
    restore = actions.add_parser("import", help="make a project from such an archive")
    restore.add_argument("--owner", metavar="NAME", help="where there are accounts; default: the first administrator")
    undelete = actions.add_parser("restore", help="bring back a deleted project")
    for each in (export, undelete):
        each.add_argument("project", metavar="PROJECT", help="its id or its name")
    for each in (export, restore):
        each.add_argument("archive", type=Path, metavar="ZIP")
    for each in (listing, export, restore, undelete):
        each.add_argument("--server", metavar="URL", help="ask this server instead, with the API token in CIERZO_TOKEN")
    users = command("user", "users", "manage accounts; once there is one, the app asks everybody to log in")
    backup = command("backup", "backups", "write everything that the app holds to one file, while it runs")
    restore_all = command("restore", "backups", "fill an empty database, embedded or PostGIS, from a backup")
    for each in (backup, restore_all):
        each.add_argument("file", type=Path, metavar="FILE")
    for each in (serve, worker, listing, export, restore, undelete, backup, restore_all, *_user_actions(users)):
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
    arguments = command_parser().parse_args(argv)
    try:
        status: int | None = getattr(import_module(f"cierzo.cli.{arguments.module}"), arguments.command)(arguments)
    except (InputError, NoCompliantLayoutError) as error:
        print(f"cierzo: {error}", file=sys.stderr)
        return BAD_INPUT if isinstance(error, InputError) else NO_COMPLIANT_LAYOUT
    except OSError as error:
        if not is_out_of_room(error):
            raise
        print(f"cierzo: A disk is full, perhaps that of the temporary folder: {error.strerror}.", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    return status or 0
