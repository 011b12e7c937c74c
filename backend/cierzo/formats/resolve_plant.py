"""A study's layout and turbines as a plant that is yet to be calibrated."""

import numpy as np

from cierzo.errors import InputError
from cierzo.formats.resolve import inline_turbine
from cierzo.formats.resolve_features import inline_geometry, read_features
from cierzo.formats.sources import Sources
from cierzo.plant.model import Air, Machine, PlantModel, Stand
from cierzo.plant.plan import PlantPlan
from cierzo.study.document import StudyDraft
from cierzo.study.frame import crs_name, transform
from cierzo.study.geometry import GeometryFile, position_of
from cierzo.study.machines import turbine_type
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3

_FURTHEST_STATION_KM = 20


def _machine(name: str, study: StudyDraft, sources: Sources) -> Machine:
    given = inline_turbine(name, study.turbines[name], STANDARD_DENSITY_KGM3, sources)
    kind = turbine_type(name, given, STANDARD_DENSITY_KGM3)
    if "power" in kind.estimated:
        return Machine(rotor_diameter_m=kind.rotor_diameter_m, rated_kw=given.rated_kw or kind.rated_kw)
    curve = {"speed_ms": kind.speed_ms.tolist(), "power_kw": kind.power_kw.tolist()}
    return Machine(rotor_diameter_m=kind.rotor_diameter_m, rated_kw=kind.rated_kw, **curve)


def turbine_at_station(model: PlantModel, station: list[float]) -> int | None:
    """A station within a rotor's reach is on that nacelle."""
    frame = model.frame()
    distance_m = np.hypot(*(frame.to_metres(model.positions[:-1]) - frame.to_metres(station)).T)
    nearest = int(distance_m.argmin())
    if distance_m[nearest] > 1000 * _FURTHEST_STATION_KM:
        raise InputError(
            f"The station is {distance_m[nearest] / 1000:,.0f} km from the nearest turbine. "
            f"Give it as x, y in {crs_name(model.crs)}, with longitude or easting first."
        )
    return nearest if distance_m[nearest] < model.turbines[model.layout[nearest].turbine].rotor_diameter_m / 2 else None


def layout_names(study: StudyDraft) -> list[str]:
    """What the layout's file calls the turbines, if it comes from one."""
    sources = Sources.of(study)
    inline_geometry(study, sources)
    files = [each.position for each in study.layout if isinstance(each.position, GeometryFile)]
    return [feature.name for source in files for feature in read_features(source, "layout", study.crs, sources)]


def plant_of(study: StudyDraft, plan: PlantPlan) -> PlantModel:
    """The study needs no boundary and no wind for this."""
    if not study.layout or not study.turbines:
        raise InputError("The study needs the plant as it was built: a turbine type, and the layout.")
    if plan.station is None:
        raise InputError("Say where the station stands that measured the wind.")
    sources = Sources.of(study)
    layout = [
        Stand(position=position_of(each), turbine=each.turbine or next(iter(study.turbines)))
        for each in inline_geometry(study, sources).layout
    ]
    machines = {name: _machine(name, study, sources) for name in dict.fromkeys(stand.turbine for stand in layout)}
    density_kgm3 = study.wind.air_density_kgm3 if study.wind else STANDARD_DENSITY_KGM3
    model = PlantModel(
        name=study.name,
        crs=study.crs,
        turbines=machines,
        layout=layout,
        station=layout[0].position,
        limit_kw=max(sum(machines[stand.turbine].rated_kw for stand in layout), 1),
        air=Air(pressure_pa=Air().pressure_pa * density_kgm3 / STANDARD_DENSITY_KGM3),
    )
    station = transform(plan.station, plan.station_crs or study.crs, study.crs)[0].tolist()
    host = turbine_at_station(model, station)
    model.station = station if host is None else layout[host].position
    return model
