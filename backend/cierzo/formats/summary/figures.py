"""What is said of a file."""

from typing import Any, Literal

from pydantic import BaseModel, Field

from cierzo.assessment.wind import WindSector
from cierzo.wind.series import Role

Figures = dict[str, int | float | str | None]
Kind = Literal[
    "series", "wind", "wind_grid", "periods", "turbine", "geometry", "terrain", "roughness", "study", "plant_model"
]


class ColumnSummary(BaseModel):
    """The figures leave out empty cells and codes such as 9999, and nothing else."""

    name: str
    role: Role
    unit: str = Field(description="As the file has it. The figures are in m/s, °, °C and Pa.")
    height_m: float | None
    mean: float | None
    min: float | None
    max: float | None
    sum: float
    empty: int
    impossible: int


class FileSummary(BaseModel):
    kind: Kind
    format: str
    name: str | None = None
    figures: Figures = {}
    columns: list[ColumnSummary] = Field([], description="Of a series.")
    sectors: list[WindSector] = Field([], description="Of a wind.")
    headings: list[str] = Field([], description="Of a table.")
    layers: list[str] = Field([], description="What `layer` may name.")
    question: str | None = Field(None, description="What must be settled before the rest can be read.")


def listed(values: Any) -> str:
    return ", ".join(f"{value:g}" for value in values)
