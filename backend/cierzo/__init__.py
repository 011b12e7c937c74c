"""Cierzo, a wind-farm planner. The names here are its public Python API; every submodule is internal."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from cierzo.assessment.figures import Assessment
    from cierzo.errors import InputError, NoCompliantLayoutError
    from cierzo.formats.study_file import load_study
    from cierzo.operations import annual_energy, evaluate, optimise
    from cierzo.study.document import Study

__all__ = [
    "Assessment",
    "InputError",
    "NoCompliantLayoutError",
    "Study",
    "annual_energy",
    "evaluate",
    "load_study",
    "optimise",
]

_HOMES = {
    "Assessment": "assessment.figures",
    "InputError": "errors",
    "NoCompliantLayoutError": "errors",
    "Study": "study.document",
    "annual_energy": "operations",
    "evaluate": "operations",
    "load_study": "formats.study_file",
    "optimise": "operations",
}


def __getattr__(name: str) -> object:
    """Import on first use, so that `cierzo --help` does not wait for numba and GDAL."""
    if name not in _HOMES:
        raise AttributeError(f"module 'cierzo' has no attribute {name!r}")
    return getattr(import_module(f"cierzo.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return __all__
