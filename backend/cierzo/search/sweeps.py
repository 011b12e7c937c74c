"""A sweep: one setting varied, and every figure worked out afresh at each of its values."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import Annotated, Any

import numpy as np
from pydantic import Field
from scipy.spatial import KDTree

from cierzo.assessment.assess import assess, assess_study, study_layout
from cierzo.assessment.figures import Assessment
from cierzo.assessment.summary import summary_of
from cierzo.assessment.summary_figures import Sweep, SweepPoint, Swept
from cierzo.errors import InputError
from cierzo.search.patterns import Clipper, laid_out
from cierzo.study.document import Study
from cierzo.study.pattern import Pattern
from cierzo.study.problem import Problem
from cierzo.study.section import Name, Section, did_you_mean
from cierzo.study.turbines import Turbine
from cierzo.turbines.catalogue import CATALOGUE
from cierzo.works.design import Designer

MOST_VALUES = 100
_RANGES = {"spacing": (0.5, 50), "rotation": (-360, 360), "hub_height": (5, 400), "directions": (1, 360)}

# It reads the files that a study names, which this package cannot.
Resolve = Callable[[Study], Problem]


class SweepPlan(Section):
    over: Swept
    values: Annotated[list[float | Name], Field(min_length=1, max_length=MOST_VALUES)] | None = Field(
        None, description="Diameters, degrees, names of types, metres or numbers of directions. Usual ones if left out."
    )


def with_subject(study: Study) -> Study:
    """A study with no turbines yet is swept on the usual pattern."""
    if study.layout or study.pattern is not None:
        return study
    across = max(study.search.min_spacing_diameters, Pattern().across_diameters)
    along = max(study.search.min_spacing_along_diameters or across, Pattern().along_diameters)
    return study.model_copy(update={"pattern": Pattern(along_diameters=along, across_diameters=across)})


def _pattern(problem: Problem) -> Pattern | None:
    """The one that is laid out anew. A layout that has left its pattern is swept as it stands."""
    study = problem.study
    if study.layout:
        return problem.pattern_under(study_layout(problem))
    return None if study.pattern is None else problem.settled(study.pattern)


def _usual_values(problem: Problem, over: Swept) -> Sequence[float | str]:
    pattern, least = _pattern(problem), problem.study.search.min_spacing_diameters
    if over == "hub_height":
        kinds = study_layout(laid_out(problem)).kind
        offered_m = [height for kind in set(kinds.tolist()) for height in problem.types[kind].hub_heights_m]
        steps_m = np.arange(round(min(offered_m), -1) - 20, max(offered_m) + 31, 10).tolist()
        return sorted({m for m in steps_m + offered_m if problem.diameter_m[kinds].max() / 2 + 10 <= m <= 400})
    usual: dict[str, Sequence[float | str]] = {
        "spacing": [min(least + more, 50) for more in (0, 0.5, 1, 1.5, 2, 3, 4, 5)],
        "rotation": range(0, 180, 15) if pattern is not None and not pattern.is_fan else range(0, 360, 20),
        "turbine": list(problem.study.turbines),
        "directions": (4, 8, 12, 16, 24, 36, 72, 120, 180, 360),
    }
    return usual[over]


def _checked(problem: Problem, over: Swept, value: float | str) -> float | str:
    if over == "turbine":
        names, name = [*problem.study.turbines, *CATALOGUE], value if isinstance(value, str) else f"{value:g}"
        if name not in names:
            raise InputError(f'"{name}" is neither in turbines nor in the catalogue. {did_you_mean(name, names)}')
        return name
    low, high = _RANGES[over]
    try:
        number = float(value)
    except ValueError:
        number = np.nan
    if not low <= number <= high:
        raise InputError(f'The values of this sweep are numbers from {low} to {high}, not "{value}".')
    if over == "directions" and number % 1:
        raise InputError(f"A number of directions is a whole number, not {value}.")
    return number


def settled_plan(problem: Problem, plan: SweepPlan) -> SweepPlan:
    """With its values, checked and in order."""
    if plan.over == "spacing" and _pattern(problem) is None and len(problem.study.layout) < 2:
        raise InputError("A sweep over the spacing needs a pattern, or at least two turbines.")
    given = plan.values or _usual_values(problem, plan.over)
    values = list(dict.fromkeys(_checked(problem, plan.over, value) for value in given))
    return SweepPlan(over=plan.over, values=values if plan.over == "turbine" else sorted(values, key=float))


def _repatterned(problem: Problem, pattern: Pattern, over: Swept, value: Any) -> Pattern:
    if over == "spacing":
        factor = value / pattern.across_diameters
        along, radius = factor * pattern.along_diameters, factor * pattern.first_radius_diameters
        changes = {"across_diameters": value, "along_diameters": min(max(along, 0.5), 100)}
        return pattern.model_copy(update=changes | {"first_radius_diameters": min(max(radius, 1), 500)})
    if over == "rotation":
        return pattern.model_copy(update={"rotation_deg": value % 360})
    return pattern.model_copy(update=_refit(problem, over, value, pattern.hub_height_m or 0))


def _refit(problem: Problem, over: Swept, value: float | str, hub_m: float) -> dict[str, Any]:
    """Another type takes that of its hub heights which is nearest to the present one."""
    if over == "hub_height":
        return {"hub_height_m": value}
    offered_m = problem.types[list(problem.study.turbines).index(str(value))].hub_heights_m
    return {"turbine": value, "hub_height_m": min(offered_m, key=lambda each: abs(each - hub_m))}


def _changes(problem: Problem, over: Swept, value: Any) -> list[dict[str, Any]]:
    """For each turbine. The layout is stretched or turned about its middle."""
    layout = study_layout(problem)
    if over in ("turbine", "hub_height"):
        return [_refit(problem, over, value, hub_m) for hub_m in layout.hub_height_m.tolist()]
    middle = layout.points.mean(axis=0)
    if over == "spacing":
        apart_m, nearest = (each[:, 1] for each in KDTree(layout.points).query(layout.points, 2))
        diameter_m = problem.diameter_m[layout.kind]
        if not apart_m.all():
            raise InputError("Two turbines stand on one spot, so the layout cannot be stretched. Move one.")
        matrix = np.eye(2) * np.max((value * np.maximum(diameter_m, diameter_m[nearest]) + 0.003) / apart_m)
    else:
        sine, cosine = np.sin(np.radians(value)), np.cos(np.radians(value))
        matrix = np.array([[cosine, -sine], [sine, cosine]])
    return [{"position": each} for each in problem.frame.to_study(middle + (layout.points - middle) @ matrix)]


def varied(problem: Problem, over: Swept, value: float | str, resolve: Resolve) -> Problem:
    """The problem at one point of a sweep, with its layout. Pinned turbines stay as they are."""
    if over == "directions":
        return replace(laid_out(problem), directions=int(value))
    if over == "hub_height":
        problem = laid_out(problem)
    pattern, study = None if over == "hub_height" else _pattern(problem), problem.study
    if over == "turbine" and value not in study.turbines:
        first = next(iter(study.turbines))
        named = [each.model_copy(update={"turbine": each.turbine or first}) for each in study.layout]
        types = study.turbines | {str(value): Turbine(catalogue=str(value))}
        problem = resolve(study.model_copy(update={"turbines": types, "layout": named}))
    if pattern is None:
        both = zip(problem.study.layout, _changes(problem, over, value), strict=True)
        return problem.with_layout([each if each.pinned else each.model_copy(update=change) for each, change in both])
    pattern = _repatterned(problem, pattern, over, value)
    found = problem.with_layout(Clipper(Designer(problem)).layout(problem, pattern))
    found.study.pattern = pattern
    return found


def _point(problem: Problem, value: float | str) -> SweepPoint:
    if not problem.study.layout:
        return SweepPoint(value=value, summary=None)
    found = assess(problem, study_layout(problem))
    return SweepPoint(value=value, summary=summary_of(found), violation=next(iter(found.violations), None))


def sweep(
    problem: Problem, plan: SweepPlan, resolve: Resolve, resumed: Assessment | None = None
) -> Iterator[Assessment]:
    """The study's own assessment, with more of a settled plan's points each time."""
    own = resumed or assess_study(laid_out(problem))
    points = list(own.sweep.points) if own.sweep else []
    of_pattern = plan.over not in ("hub_height", "directions") and _pattern(problem) is not None
    for value in (plan.values or [])[len(points) :]:
        points.append(_point(varied(problem, plan.over, value, resolve), value))
        so_far = Sweep(over=plan.over, of_pattern=of_pattern, points=points)
        yield own.model_copy(update={"sweep": so_far})
