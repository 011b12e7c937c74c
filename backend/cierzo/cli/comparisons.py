"""`cierzo sweep` and `cierzo compare`."""

import json
import sys
from argparse import Namespace
from typing import get_args

from cierzo import operations
from cierzo.assessment.summary import summary_of
from cierzo.cli import folder
from cierzo.cli.printout import print_summaries
from cierzo.cli.studies import write_out
from cierzo.errors import InputError, concerning
from cierzo.formats.resolve import problem_of
from cierzo.formats.study_file import load_study
from cierzo.reports.blocks import Subject
from cierzo.reports.downloads import MOST_COMPARED, ComparisonName, render_comparison
from cierzo.reports.language import Voice
from cierzo.search import sweeps
from cierzo.study.document import parse


def sweep(arguments: Namespace) -> None:
    study, values = sweeps.with_subject(load_study(arguments.study)), arguments.values
    if values and arguments.over != "turbine":
        values = [part for value in values for part in value.split(",") if part]
    problem = problem_of(study)
    plan = sweeps.settled_plan(problem, parse(sweeps.SweepPlan, {"over": arguments.over, "values": values}))
    if arguments.out is not None:
        folder.prepare(arguments.out)
    for done, found in enumerate(sweeps.sweep(problem, plan, problem_of), 1):  # noqa: B007 - the last is used below
        print(f"{done} of {len(plan.values or [])}", file=sys.stderr)
    assert found.sweep is not None
    if arguments.json:
        print(found.sweep.model_dump_json(indent=2), flush=True)
    else:
        named = [(n.value if isinstance(n.value, str) else f"{n.value:g}", n.summary) for n in found.sweep.points]
        print_summaries(arguments.over.replace("_", " ").capitalize(), named)
    write_out(arguments, study, found)


def compare(arguments: Namespace) -> None:
    if len(arguments.studies) > MOST_COMPARED:
        raise InputError(f"Compare at most {MOST_COMPARED} studies at a time.")
    subjects = []
    for path in arguments.studies:
        study = load_study(path)
        with concerning(str(path)):
            found = operations.evaluate(study)
        problem = problem_of(operations.with_result(study, found))
        subjects.append(Subject(problem, found, Voice(arguments.language), layout_name="/".join(path.parts[-2:])))
    named = [(str(path), summary_of(each.assessment)) for path, each in zip(arguments.studies, subjects, strict=True)]
    if arguments.json:
        print(json.dumps([{"name": name, "summary": own.model_dump()} for name, own in named], indent=2), flush=True)
    else:
        print_summaries("Study", named)
    for name in get_args(ComparisonName) if arguments.out is not None else ():
        folder.write(arguments.out, {name: render_comparison(name, subjects)})
