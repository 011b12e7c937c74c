"""The `site` section: what is drawn on the map."""

from typing import Annotated, Literal

from pydantic import Discriminator, Field, Tag

from cierzo.study.geometry import Feature, GeometrySource, Located
from cierzo.study.section import Crs, FileName, ListOfOne, Money, Name, Section
from cierzo.study.turbines import HubHeight, Turbine

MAX_FARMS, MAX_VIEWPOINTS, MAX_SUBSTATIONS = 30, 100, 50

Work = Literal["turbines", "cables", "roads"]

NamedOrOwn = Annotated[
    Annotated[Name, Tag("<name>")] | Annotated[Turbine, Tag("<own>")],
    Discriminator(lambda given: "<own>" if isinstance(given, dict | Turbine) else "<name>"),
]


class Setback(Section):
    """A turbine keeps the largest of the three."""

    setback_m: float = Field(0, ge=0, le=50_000)
    setback_diameters: float = Field(0, ge=0, le=100, description="In that turbine's rotor diameters.")
    setback_tip_heights: float = Field(0, ge=0, le=100, description="In that turbine's tip heights.")


class Shunned(Setback, Feature):
    """A turbine keeps the largest of the three setbacks. Cables and roads keep the one in metres."""


class Zone(Shunned):
    forbids: list[Work] = Field(["turbines"], description="What may not be built in the zone or its setback.")


class Road(Shunned):
    """An existing road. Turbines keep the largest of its three setbacks."""

    delivery_cost: Money = Field(0, description="Of each turbine that is brought in by this road.")


class PowerLine(Shunned):
    """An existing power line. Turbines keep the largest of its three setbacks."""

    capacity_mw: float | None = Field(None, ge=0, le=100_000, description="What it has left. If left out: no limit.")


class Soil(Feature):
    """A soil or land cover, which bears on building or on sound. Where several overlap, the last one holds."""

    foundation: Literal["footing", "piles"] = "footing"
    foundation_factor: float = Field(1, ge=0.1, le=20, description="Multiplies the cost of a foundation.")
    trench_factor: float = Field(1, ge=0.1, le=100, description="Multiplies the cost of a trench.")
    road_factor: float = Field(1, ge=0.1, le=100, description="Multiplies the cost of a new road.")
    ground_factor: float | None = Field(None, ge=0, le=1, description="For noise. If left out: that of `noise`.")


class Neighbour(Feature):
    """Turbines of another farm, as points. They cast wakes, and the spacing applies to them."""

    turbine: NamedOrOwn | None = Field(None, description="One of the study's types, the first if left out; or its own.")
    hub_height_m: HubHeight | None = Field(None, description="The type's first hub height if left out.")


class Viewpoint(Feature):
    """A point from which the turbines in sight are counted."""

    height_m: float = Field(1.7, ge=0, le=1000, description="Of the eye, above the ground.")
    max_turbines: int | None = Field(None, ge=0, le=2000, description="The most that may be seen from it.")


class Candidates(Feature):
    """Points at which turbines may stand. If there are any, a search uses no other place."""


class Substation(Located):
    name: Name = ""


class TerrainFile(Section):
    file: FileName = Field(description="Elevations in metres: a grid, or contour lines.")
    crs: Crs | None = Field(None, description="Overrides the file's coordinate system.")


class SiteDraft(Section):
    boundary: GeometrySource | None = None
    boundary_setback: Setback = Field(
        Setback(), description="Of towers from the boundary. Half a diameter keeps the blades inside it."
    )
    terrain: TerrainFile | None = None
    max_slope_percent: float | None = Field(None, gt=0, le=300, description="Of the ground under a turbine.")
    max_road_gradient_percent: float | None = Field(
        None, ge=1, le=100, description="Of new roads. If left out: 14 is aimed for, and more is only a warning."
    )
    zones: Annotated[list[Zone], ListOfOne] = []
    soils: Annotated[list[Soil], ListOfOne] = []
    roads: Annotated[list[Road], ListOfOne] = []
    power_lines: Annotated[list[PowerLine], ListOfOne] = []
    neighbours: Annotated[list[Neighbour], ListOfOne] = Field([], max_length=MAX_FARMS)
    viewpoints: Annotated[list[Viewpoint], ListOfOne] = Field([], max_length=MAX_VIEWPOINTS)
    candidates: Annotated[list[Candidates], ListOfOne] = []
    substations: Annotated[list[Substation], ListOfOne] = Field(
        [], max_length=MAX_SUBSTATIONS, description="With none, they are placed for each layout."
    )


class Site(SiteDraft):
    boundary: GeometrySource = Field(description="Where turbines may stand. It may have holes and several parts.")
