"""A study projected into metres and arrays: what the assessment and the search work on."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Protocol

import numpy as np

from cierzo.energy.flow import Farm
from cierzo.energy.wakes import WAKE_MODELS, WakeModel
from cierzo.impact.air import absorption_db_per_km
from cierzo.impact.noise import Propagation
from cierzo.notices import Notice, notice
from cierzo.numeric import Array, Indices
from cierzo.study.document import Study
from cierzo.study.frame import Frame
from cierzo.study.land import Land
from cierzo.study.resource import flow_cases, speed_ratio, turbine_type, turbine_warnings, wind_rose, wind_warnings
from cierzo.study.terrain import Terrain, terrain_warnings
from cierzo.turbines.curves import TurbineType
from cierzo.wind.climate import FlowCases, Rose


class Placed(Protocol):
    """A turbine as a study or an assessment lists it."""

    @property
    def position(self) -> list[float]: ...
    @property
    def turbine(self) -> str | None: ...
    @property
    def hub_height_m(self) -> float | None: ...


@dataclass(frozen=True)
class Layout:
    points: Array  # [turbine, 2], in the site's frame
    kind: Indices  # index in `Problem.types`
    hub_height_m: Array

    def __len__(self) -> int:
        return len(self.kind)


@dataclass(frozen=True)
class Problem:
    study: Study  # with its files read, so that everything is inline
    land: Land
    terrain: Terrain | None = None

    @property
    def frame(self) -> Frame:
        return self.land.frame

    @cached_property
    def types(self) -> list[TurbineType]:
        density_kgm3 = self.study.wind.air_density_kgm3
        return [turbine_type(name, turbine, density_kgm3) for name, turbine in self.study.turbines.items()]

    @cached_property
    def rated_kw(self) -> Array:
        return np.array([kind.rated_kw for kind in self.types])

    @cached_property
    def diameter_m(self) -> Array:
        return np.array([kind.rotor_diameter_m for kind in self.types])

    @cached_property
    def rose(self) -> Rose:
        return wind_rose(self.study.wind)

    @cached_property
    def cases(self) -> FlowCases:
        return flow_cases(self.study.wind, self.types)

    @cached_property
    def wake(self) -> WakeModel:
        settings = self.study.wake.model_dump(exclude_none=True)
        return WAKE_MODELS[settings.pop("model")](**settings)

    @cached_property
    def air(self) -> Propagation:
        noise = self.study.noise
        alpha = absorption_db_per_km(noise.temperature_c, noise.humidity_percent, noise.pressure_pa)
        return Propagation(alpha, float(noise.ground_factor))

    def layout_of(self, turbines: Sequence[Placed]) -> Layout:
        names = list(self.study.turbines)
        kind = np.array([0 if t.turbine is None else names.index(t.turbine) for t in turbines], dtype=np.int64)
        heights_m = [t.hub_height_m or self.types[k].hub_heights_m[0] for t, k in zip(turbines, kind, strict=True)]
        return Layout(self.frame.to_metres([t.position for t in turbines]), kind, np.array(heights_m, dtype=float))

    def farm(self, layout: Layout) -> Farm:
        x, y = layout.points.T.copy()
        ratio = speed_ratio(self.study.wind, layout.hub_height_m)
        return Farm(x, y, layout.hub_height_m, self.diameter_m[layout.kind] / 2, ratio, layout.kind)

    def warnings(self, layout: Layout) -> list[Notice]:
        """What to bear in mind about the inputs that this layout uses."""
        warnings = self.land.warnings() + terrain_warnings(self.terrain, self.land.boundary)
        offered_m = {height for kind in self.types for height in kind.hub_heights_m}
        warnings += wind_warnings(self.study.wind, offered_m | set(layout.hub_height_m.tolist()))
        for index in np.unique(layout.kind):
            warnings += turbine_warnings(self.study.turbines[self.types[index].name], self.types[index])
        if not self.land.roads:
            warnings.append(notice("no_roads"))
        if not self.land.power_lines:
            warnings.append(notice("no_power_line"))
        return warnings
