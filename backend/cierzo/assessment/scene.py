"""An assessment as a web map draws it, in longitude and latitude."""

from collections.abc import Sequence

from pydantic import BaseModel, Field

from cierzo.assessment.figures import Assessment
from cierzo.assessment.noise_maps import at_night, noise_contours
from cierzo.assessment.search_figures import Member
from cierzo.assessment.summary_figures import Summary
from cierzo.numeric import Array
from cierzo.study.frame import Frame
from cierzo.study.geometry import position_of
from cierzo.study.problem import Problem

LonLat = list[float]


class Contour(BaseModel):
    level_dba: float
    lines: list[list[LonLat]]


class Scene(BaseModel):
    """Each list but the contours is in the order of its counterpart in the assessment."""

    turbines: list[LonLat]
    substations: list[LonLat]
    grid_lines: list[list[LonLat]]
    cables: list[list[LonLat]]
    roads: list[list[LonLat]]
    receptors: list[LonLat]
    shaded: list[LonLat] = Field(description="Of `flicker.receptors`.")
    viewpoints: list[LonLat]
    contours: list[Contour] = Field(description="At 35, 40, 45, 50 and 55 dB(A), in the night's modes.")


class Result(BaseModel):
    assessment: Assessment
    scene: Scene


class Sketch(BaseModel):
    """Enough of a layout to replay or browse it."""

    summary: Summary
    turbines: list[LonLat]
    substations: list[LonLat]
    cables: list[list[LonLat]]


def _lonlat(frame: Frame, lines: Sequence[list[list[float]]], places: int) -> list[list[LonLat]]:
    return frame.each_to_lonlat(frame.each_to_metres(lines), places)


def sketch_of(frame: Frame, member: Member) -> Sketch:
    places = [position_of(each) for each in member.layout], [each.position for each in member.network.substations]
    turbines, substations, *cables = _lonlat(frame, [*places, *(each.path for each in member.network.cables)], 6)
    return Sketch(summary=member.summary, turbines=turbines, substations=substations, cables=cables)


def scene_of(problem: Problem, assessment: Assessment, contours: dict[float, list[Array]] | None = None) -> Scene:
    """The noise contours are traced here unless they are given."""
    frame, shaded = problem.frame, assessment.flicker.receptors if assessment.flicker else []
    placed = assessment.turbines, assessment.substations, assessment.noise.receptors, shaded, assessment.viewpoints
    # The page sends these back as a layout, and spacing is checked to a millimetre.
    points = _lonlat(frame, [[each.position for each in own] for own in placed], 10)
    contours = noise_contours(problem, at_night(problem, assessment.turbines)) if contours is None else contours
    return Scene(
        **dict(zip(("turbines", "substations", "receptors", "shaded", "viewpoints"), points, strict=True)),
        grid_lines=_lonlat(frame, [substation.grid_path for substation in assessment.substations], 7),
        cables=_lonlat(frame, [line.path for line in assessment.cables.lines], 7),
        roads=_lonlat(frame, [line.path for line in assessment.roads.lines], 7),
        contours=[Contour(level_dba=level, lines=frame.each_to_lonlat(lines, 6)) for level, lines in contours.items()],
    )
