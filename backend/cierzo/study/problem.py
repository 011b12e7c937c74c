"""A study projected into metres and arrays: what the assessment and the search work on."""

import copy
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Protocol

import numpy as np
import numpy.typing as npt
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist

from cierzo.energy.flow import Farm, Inflow
from cierzo.energy.wakes import WakeModel
from cierzo.impact.echoes import Echoes
from cierzo.impact.noise import Propagation
from cierzo.impact.sound_path import Landscape
from cierzo.notices import Notice, node_label, notice
from cierzo.numeric import Array, Indices
from cierzo.study.acoustics import landscape_of, propagation_of
from cierzo.study.document import Study
from cierzo.study.frame import Frame
from cierzo.study.geometry import position_of
from cierzo.study.land import Land
from cierzo.study.machines import turbine_warnings
from cierzo.study.noise_limits import NoiseLimits, noise_limits
from cierzo.study.pattern import Pattern, places_of
from cierzo.study.resource import Resource, SiteWind
from cierzo.study.site import Substation
from cierzo.study.spacing import Spacing, prevailing_deg
from cierzo.study.terrain import terrain_warnings
from cierzo.study.turbines import Placement
from cierzo.turbines.curves import TurbineType
from cierzo.wind.climate import FlowCases

_SAME_PLACE_M = 0.01


class Placed(Protocol):
    """A turbine as a study or an assessment lists it."""

    @property
    def position(self) -> Any: ...
    @property
    def turbine(self) -> str | None: ...
    @property
    def hub_height_m(self) -> float | None: ...


@dataclass(frozen=True)
class Layout:
    points: Array  # [turbine, 2], in the site's frame
    kind: Indices  # index in `Problem.all_types`
    hub_height_m: Array

    def __len__(self) -> int:
        return len(self.kind)

    def __add__(self, other: "Layout") -> "Layout":
        return Layout(
            *(
                np.concatenate([mine, theirs])
                for mine, theirs in zip(vars(self).values(), vars(other).values(), strict=True)
            )
        )


@dataclass(frozen=True)
class Problem:
    study: Study  # with its GIS files read, so that every geometry is inline
    land: Land
    resource: Resource
    types: list[TurbineType]  # those on offer
    neighbour_types: list[TurbineType] = field(default_factory=list)  # one for each neighbouring farm
    notices: list[Notice] = field(default_factory=list)  # from reading the files
    directions: int | None = None  # as in `SiteWind`
    echoes: Echoes | None = None  # where layouts differ little from one to the next

    @property
    def frame(self) -> Frame:
        return self.land.frame

    @cached_property
    def all_types(self) -> list[TurbineType]:
        return self.types + self.neighbour_types + [mode for kind in self.types for mode in kind.modes]

    @cached_property
    def mode_kinds(self) -> Indices:
        """[type, mode]: its index in `all_types`. Mode 0 is the usual one, and a type's last fills up its row."""
        counts = np.array([len(kind.modes) for kind in self.types])
        first = len(self.types) + len(self.neighbour_types) + np.cumsum(counts) - counts
        mode = np.minimum(np.arange(counts.max() * self.study.noise.allow_modes + 1), counts[:, None])
        return np.where(mode == 0, np.arange(len(counts))[:, None], first[:, None] + mode - 1)

    def in_modes(self, layout: Layout, mode: Indices) -> Layout:
        return Layout(layout.points, self.mode_kinds[layout.kind, mode], layout.hub_height_m)

    @cached_property
    def noise_limits(self) -> NoiseLimits:
        return noise_limits(self.study.noise, self.land)

    @cached_property
    def noise_budget(self) -> Array:
        """[receptor, case]: the intensity that a limit allows, less the margin that the study keeps."""
        return self.noise_limits.allowed * 10 ** (-self.study.search.noise_margin_db / 10)

    @cached_property
    def rated_kw(self) -> Array:
        return np.array([kind.rated_kw for kind in self.all_types])

    @cached_property
    def diameter_m(self) -> Array:
        return np.array([kind.rotor_diameter_m for kind in self.all_types])

    @cached_property
    def neighbours(self) -> Layout:
        farms = [points for _, points in self.land.neighbours]
        farm = np.repeat(np.arange(len(farms)), [len(points) for points in farms])
        hub_m = np.array([kind.hub_heights_m[0] for kind in self.neighbour_types], dtype=float)
        return Layout(np.vstack([np.empty((0, 2)), *farms]), len(self.types) + farm, hub_m[farm])

    @cached_property
    def pinned(self) -> Layout:
        return self.layout_of([each for each in self.study.layout if each.pinned])

    def is_pinned(self, layout: Layout) -> npt.NDArray[np.bool_]:
        return np.asarray(cdist(layout.points, self.pinned.points).min(axis=1, initial=np.inf) < _SAME_PLACE_M)

    @cached_property
    def spacing(self) -> Spacing:
        return Spacing.of(self.study.search, self.resource.rose)

    @cached_property
    def site_wind(self) -> SiteWind:
        return SiteWind(self.resource, self.types, self.directions)

    @cached_property
    def wake(self) -> WakeModel:
        return WakeModel.of(turbulence=self.resource.turbulence, **self.study.wake.model_dump(exclude_none=True))

    @cached_property
    def air(self) -> Propagation:
        return propagation_of(self.study.noise)

    @cached_property
    def landscape(self) -> Landscape:
        return landscape_of(self.land, self.study.noise)

    @property
    def is_level_for_sound(self) -> bool:
        return not (self.landscape.has_terrain or len(self.landscape.edges))

    def layout_of(self, turbines: Sequence[Placed]) -> Layout:
        names = list(self.study.turbines)
        kind = [0 if t.turbine is None else names.index(t.turbine) for t in turbines]
        heights_m = [t.hub_height_m or self.types[k].hub_heights_m[0] for t, k in zip(turbines, kind, strict=True)]
        points = self.frame.to_metres([t.position for t in turbines])
        return Layout(points, np.array(kind, dtype=np.int64), np.array(heights_m, dtype=float))

    def with_layout(self, layout: list[Placement], substations: list[Substation] | None = None) -> "Problem":
        """With these in place of the study's. All that was worked out about the site is kept."""
        edited, land, site = copy.copy(self), copy.copy(self.land), self.study.site
        if substations is not None:
            site = site.model_copy(update={"substations": substations})
            vars(land)["substations"] = self.frame.to_metres([position_of(each) for each in substations])
        study = self.study.model_copy(update={"layout": layout, "network": None, "site": site})
        vars(edited).update(study=study, land=land)
        vars(edited).pop("pinned", None)
        return edited

    def settled(self, pattern: Pattern) -> Pattern:
        """With its rotation, type and hub height said."""
        name = pattern.turbine or self.types[0].name
        hub_m = pattern.hub_height_m or self.types[list(self.study.turbines).index(name)].hub_heights_m[0]
        turned_deg = prevailing_deg(self.resource.rose) if pattern.rotation_deg is None else pattern.rotation_deg
        return pattern.model_copy(update={"turbine": name, "hub_height_m": hub_m, "rotation_deg": turned_deg})

    def places_of(self, pattern: Pattern) -> Array:
        """Of a pattern that is settled."""
        return places_of(
            pattern, self.land.boundary, self.diameter_m[list(self.study.turbines).index(pattern.turbine or "")]
        )

    def pattern_under(self, layout: Layout) -> Pattern | None:
        """The study's pattern, if every turbine that is not pinned stands on it."""
        free = layout.points[~self.is_pinned(layout)]
        if self.study.pattern is None or not len(free):
            return None
        pattern = self.settled(self.study.pattern)
        return pattern if KDTree(self.places_of(pattern)).query(free)[0].max() < 5 * _SAME_PLACE_M else None

    def farm(self, layout: Layout, cases: FlowCases | None = None) -> tuple[Farm, Inflow]:
        """The layout's turbines and then the neighbours', and the wind that meets them."""
        both = layout + self.neighbours
        x, y = both.points.T.copy()
        farm = Farm(x, y, both.hub_height_m, self.diameter_m[both.kind] / 2, both.kind)
        return farm, self.site_wind.inflow(both.points, both.hub_height_m, cases)

    @cached_property
    def _site_warnings(self) -> list[Notice]:
        land = self.land
        warnings = self.notices + land.warnings() + self.site_wind.warnings()
        warnings += terrain_warnings(land.terrain, land.boundary)
        has_class = any(kind.turbulence_class for kind in self.types)
        if self.resource.wind.turbulence_intensity is None and (self.wake.needs_turbulence or has_class):
            warnings.append(notice("turbulence_assumed", percent=round(100 * self.resource.turbulence)))
        for farm, (name, _) in zip(self.study.site.neighbours, land.neighbours, strict=True):
            warnings += [notice("neighbour_type_assumed", name=name, type=self.types[0].name)] * (farm.turbine is None)
        rules = {each.rule: self.study.noise.rule_of(each) for each in self.study.noise.receptors}
        warnings += [
            notice("screening_rule", name=name) for name, rule in rules.items() if name and rule and rule.is_screening
        ]
        if any(rule and rule.speeds_ms for rule in rules.values()):
            warnings += [
                notice("sound_at_loudest", name=kind.name) for kind in self.types if kind.sound_by_speed is None
            ]
        warnings += [notice("no_roads")] * (self.builds_roads and not land.roads)
        return warnings + [notice("no_power_line")] * (not land.power_lines)

    @property
    def builds_roads(self) -> bool:
        """None are planned where there is none to start from and they have no price, as at sea."""
        return bool(self.land.roads) or self.study.costs.road_per_m > 0

    def warnings(self, layout: Layout) -> list[Notice]:
        """What to bear in mind about the inputs that this layout uses."""
        offered_m = {height for kind in self.types for height in kind.hub_heights_m}
        warnings = self._site_warnings + self.resource.warnings(
            offered_m | set(layout.hub_height_m.tolist()), self.land.terrain is not None
        )
        for index in np.unique(layout.kind):
            warnings += turbine_warnings(self.types[index])
        if (grid := self.resource.grid) and (off := np.flatnonzero(grid.covers(layout.points) < 0).tolist()):
            warnings.append(notice("off_wind_grid", off, labels=", ".join(map(node_label, off[:10]))))
        return warnings
