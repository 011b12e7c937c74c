"""The arguments of `cierzo plant`."""

import argparse
import re
from pathlib import Path


def _pair(text: str) -> tuple[str, str]:
    key, sign, value = text.partition("=")
    if not sign:
        raise argparse.ArgumentTypeError(f'"{text}" has no = in it')
    return key, value


def add_plant_actions(plant: argparse.ArgumentParser) -> None:
    actions = plant.add_subparsers(dest="action", required=True, metavar="ACTION")

    def action(name: str, first: str, about: str, summary: str) -> argparse.ArgumentParser:
        added = actions.add_parser(name, help=summary, description=summary, allow_abbrev=False)
        added.add_argument(first, type=Path, metavar=first.upper(), help=about)
        added.add_argument("series", nargs="+", metavar="SERIES", help="SCADA files, which are joined by their times")
        return added

    fit = action("fit", "study", "with the layout and turbines as built", "fit a model to a plant's SCADA")
    # argparse would take the position -3.7,40.4 for a flag.
    fit._negative_number_matcher = re.compile(r"-[\d.]")
    fit.add_argument("--station", required=True, metavar="X,Y", help="a mast, or a turbine for its nacelle")
    fit.add_argument("--out", required=True, type=Path, metavar="MODEL", help="the file to write")
    fit.add_argument("--monthly", action="store_true", help="calibrate for each month, on the twelve before it")
    fit.add_argument("--limit-kw", type=float, metavar="KW", help="the most it may deliver; default: as logged")
    fit.add_argument("--loss-percent", type=float, metavar="P", help="electrical, at full power; default: fitted")
    fit.add_argument("--report", type=Path, metavar="DIR", help="also write the report and tables here")
    predict = action("predict", "model", "from `plant fit`", "print both models' power for each step, as CSV")
    settle = action("curtailment", "model", "from `plant fit`", "settle curtailed energy, by event and month")
    settle.add_argument("--out", dest="report", type=Path, metavar="DIR", help="write the report and tables here")
    for each in (fit, settle):
        each.add_argument("--language", choices=["en", "es"], default="en", help="of the report")
        each.add_argument("--json", action="store_true", help="print only JSON on standard output")
    for each in (fit, predict, settle):
        reading = each.add_argument_group("where a series does not make it plain")
        for flag, metavar, example in (("column", "WHAT=HEADING", "setpoint=CGM"), ("unit", "WHAT=UNIT", "power=MW")):
            options = {"metavar": metavar, "help": f"such as {example}"}
            reading.add_argument(f"--{flag}", type=_pair, action="append", default=[], **options)  # type: ignore[arg-type]
        reading.add_argument("--dates", choices=["day_first", "month_first"], help="how to read 01/02/2024")
        reading.add_argument(
            "--logging", choices=["periodic", "on_change"], help="by the clock, or when a value changes"
        )
        reading.add_argument("--nacelle", metavar="NAME", help="the SCADA's name of the turbine that is the station")
