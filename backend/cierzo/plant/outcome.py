"""All that a run on an operating plant keeps."""

from pydantic import BaseModel

from cierzo.plant.figures import Course, PlantFigures
from cierzo.plant.model import Calibration, PlantModel


class Outcome(BaseModel):
    model: PlantModel
    figures: PlantFigures
    course: Course


class Checkpoint(BaseModel):
    """What it keeps until then."""

    calibrations: list[Calibration]
