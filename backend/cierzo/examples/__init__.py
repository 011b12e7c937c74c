"""The example studies that ship with Cierzo. All are synthetic."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from cierzo.errors import InputError
from cierzo.examples import plant, sierra, trials
from cierzo.study.section import did_you_mean


@dataclass(frozen=True)
class Example:
    description: str
    files: Callable[[], dict[str, bytes]]  # study.yaml, the files that it names, and any SCADA


EXAMPLES = {"sierra": Example(sierra.DESCRIPTION, sierra.files)}
EXAMPLES |= {name: Example(trials.description(name), partial(trials.files, name)) for name in trials.NAMES}
EXAMPLES["plant"] = Example(plant.DESCRIPTION, plant.files)


def example_files(name: str) -> dict[str, bytes]:
    if name not in EXAMPLES:
        raise InputError(f'There is no example "{name}". {did_you_mean(name, EXAMPLES)}')
    return EXAMPLES[name].files()
