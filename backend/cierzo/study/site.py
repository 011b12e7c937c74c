"""The `site` and `noise` sections: everything that is drawn on the map."""

from typing import Literal

from pydantic import Field

from cierzo.study.geometry import Feature, GeometrySource
from cierzo.study.section import FileName, Name, Position, Section

Work = Literal["turbines", "cables", "roads"]


class Zone(Feature):
    forbids: list[Work] = Field(["turbines"], description="What may not be built in the zone.")
    setback_m: float = Field(0, ge=0, le=50_000, description="Widens the zone by this distance.")


class Corridor(Feature):
    """An existing road or power line."""

    setback_m: float = Field(0, ge=0, le=50_000, description="Turbines keep this far away.")


class Substation(Section):
    name: Name = ""
    position: Position


class TerrainFile(Section):
    file: FileName = Field(description="Elevations in metres: GeoTIFF, ESRI or Surfer grid.")
    crs: str | None = Field(None, max_length=5000, description="Overrides the file's coordinate system.")


class SiteDraft(Section):
    boundary: GeometrySource | None = None
    terrain: TerrainFile | None = None
    zones: list[Zone] = []
    roads: list[Corridor] = []
    power_lines: list[Corridor] = []
    substations: list[Substation] = Field([], max_length=50, description="With none, one is placed for each layout.")


class Site(SiteDraft):
    boundary: GeometrySource = Field(description="Where turbines may stand. It may have holes and several parts.")


class Receptor(Feature):
    """A dwelling (a point) or a village (a polygon, judged at its loudest place)."""

    height_m: float = Field(4, ge=0, le=300, description="Height of the listener above the ground.")
    limit_dba: float = Field(40, ge=0, le=140, description="The highest level allowed from the farm.")


class Noise(Section):
    ground_factor: float = Field(0.5, ge=0, le=1, description="0 for hard ground or water, 1 for porous ground.")
    temperature_c: float = Field(10, ge=-40, le=55)
    humidity_percent: float = Field(70, ge=1, le=100)
    pressure_pa: float = Field(101_325, ge=50_000, le=110_000)
    receptors: list[Receptor] = []
