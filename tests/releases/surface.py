"""What a program can rely on, outside HTTP, as JSON that `contract.lost` can compare."""

import argparse
import contextlib
import inspect
import io
import json
from pathlib import Path

from pydantic import BaseModel

import cierzo
from cierzo.cli.main import command_parser, main
from tests.releases.contract import keys_of

_PRINTING = [
    "evaluate study/study.yaml --out {out}",
    "sweep study/study.yaml --over hub_height --values 100",
    "compare study/study.yaml study/study.yaml",
    "plant curtailment model.json series.csv --out {out}",
    *(f"inspect {name}" for name in ("model.json", "series.csv", "study/dem.asc", "study/wind.tab", "study/A.wtg")),
    "catalogue",
]


def printed(folder, line):
    with contextlib.chdir(folder), contextlib.redirect_stdout(io.StringIO()) as output:
        assert main(line.split()) == 0, line
    return output.getvalue()


def _flags(parser):
    found, positional = {"required": []}, 0
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            found |= {name: _flags(each) for name, each in action.choices.items()}
        elif action.help != argparse.SUPPRESS:
            names, positional = action.option_strings or [f"#{positional}"], positional + (not action.option_strings)
            found |= {name: {"values": action.nargs, **dict.fromkeys(action.choices or [])} for name in names}
            found["required"] += names * action.required
    return found


def _signature(member):
    if inspect.isclass(member):
        return dict.fromkeys(each.__name__ for each in member.__mro__ if each.__module__ == "builtins")
    parameters = list(inspect.signature(member).parameters.values())
    return {"required": [each.name for each in parameters if each.default is each.empty]} | {
        each.name: {"default": repr(each.default)} | ({} if each.kind == each.KEYWORD_ONLY else {"place": place})
        for place, each in enumerate(parameters)
    }


def _attributes(value):
    if isinstance(value, BaseModel):
        return keys_of(value.model_dump(by_alias=False))
    return {name: {} for name in dir(value) if not name.startswith("_")}


def surface(folder, out):
    """Of today's code, on the files of a release."""
    study, reported = cierzo.load_study(folder / "study/study.yaml"), []
    cierzo.optimise(study, generations=1, seed=0, on_generation=lambda *both: reported.append(both))
    return {
        "python": {name: _signature(getattr(cierzo, name)) for name in cierzo.__all__},
        "attributes": {
            "Study": _attributes(study),
            "evaluate": _attributes(cierzo.evaluate(study)),
            "annual_energy": _attributes(cierzo.annual_energy(study)),
            "on_generation": _attributes(reported[0][0]),
        },
        "commands": _flags(command_parser()),
        "json": {line: keys_of(json.loads(printed(folder, f"{line.format(out=out)} --json"))) for line in _PRINTING},
        "files": {
            path.name: dict.fromkeys(_headings(path)) if path.suffix == ".csv" else {} for path in Path(out).iterdir()
        },
    }


def _headings(path):
    return path.read_text(encoding="utf-8-sig").splitlines()[0].split(",")
