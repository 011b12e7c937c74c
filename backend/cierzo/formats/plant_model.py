"""The file of a fitted plant: JSON, with a format and a version."""

from cierzo.errors import InputError
from cierzo.formats.documents import read_document
from cierzo.plant.model import VERSION, PlantModel
from cierzo.study.document import parse

FORMAT = "cierzo-plant-model"


def write_model(model: PlantModel) -> bytes:
    return model.model_dump_json(exclude_none=True).encode()


def read_model(content: bytes) -> PlantModel:
    document = read_document(content)
    if document.get("format") != FORMAT:
        raise InputError("this is not the model of a plant. Fitting one writes such a file.")
    if (version := document.get("version")) != VERSION:
        raise InputError(
            f"this Cierzo reads plant models of version {VERSION}, not {version!r:.20}. A newer one may read it."
        )
    model = parse(PlantModel, document)
    if not model.calibrations:
        raise InputError("this model has no calibration.")
    return model
