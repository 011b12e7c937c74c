"""An assessment as a web map draws it, in longitude and latitude."""

from pydantic import BaseModel, Field

from cierzo.assessment.figures import Assessment
from cierzo.assessment.noise_maps import at_night, noise_contours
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


def scene_of(problem: Problem, assessment: Assessment) -> Scene:
    frame = problem.frame

    def lonlat(positions: list[list[float]]) -> list[LonLat]:
        # The page sends these back as a layout, and spacing is checked to a millimetre.
        return frame.to_lonlat(frame.to_metres(positions)).round(10).tolist()

    contours = noise_contours(problem, at_night(problem, assessment.turbines))
    return Scene(
        turbines=lonlat([turbine.position for turbine in assessment.turbines]),
        substations=lonlat([substation.position for substation in assessment.substations]),
        grid_lines=[lonlat(substation.grid_path) for substation in assessment.substations],
        cables=[lonlat(line.path) for line in assessment.cables.lines],
        roads=[lonlat(line.path) for line in assessment.roads.lines],
        receptors=lonlat([receptor.position for receptor in assessment.noise.receptors]),
        shaded=lonlat([each.position for each in assessment.flicker.receptors] if assessment.flicker else []),
        viewpoints=lonlat([view.position for view in assessment.viewpoints]),
        contours=[
            Contour(level_dba=level, lines=[frame.to_lonlat(line).round(6).tolist() for line in lines])
            for level, lines in contours.items()
        ],
    )
