"""The wind of a study as numbers: its climate, and what each hub gets of it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from cierzo.energy.annual import GWH_PER_MEAN_KW
from cierzo.energy.flow import Inflow
from cierzo.notices import Notice, notice
from cierzo.numeric import Array
from cierzo.study.wind import Wind
from cierzo.turbines.curves import TurbineType
from cierzo.wind.climate import FlowCases, Rose, bin_edges_ms, rose_of_cases, sector_of, spread_rose, weibull_rose
from cierzo.wind.field import WindField, overall_speed_ms
from cierzo.wind.mast import MastFigures
from cierzo.wind.shear import DEFAULT_EXPONENT, log_law_ratio, power_law_ratio
from cierzo.wind.weibull import exceedance, mean_speed_ms

DEFAULT_TURBULENCE = 0.1
_FIELD_STEP_MS = 0.5
_FIT_TOLERANCE_PERCENT = 2


@dataclass(frozen=True)
class PlacedField:
    field: WindField
    to_file: Callable[[Array], Array]  # from the site's frame to the grid's own coordinates
    crs_name: str

    def covers(self, points: Array) -> Array:
        return self.field.covers(self.to_file(points))


@dataclass(frozen=True)
class Resource:
    wind: Wind  # with what its file says of height, shear and turbulence filled in
    rose: Rose  # over a resource grid, its mean on the site
    kind: str = "rose"
    grid: PlacedField | None = None
    mast: MastFigures | None = None
    notices: list[Notice] = field(default_factory=list)
    cases: FlowCases | None = None  # where the study lists them

    @classmethod
    def inline(cls, wind: Wind) -> "Resource":
        if wind.cases is not None:
            cases = FlowCases.given(
                *map(np.array, (wind.cases.direction_deg, wind.cases.speed_ms, wind.cases.probability))
            )
            return cls(wind, rose_of_cases(cases), "cases", cases=cases)
        sectors = wind.sectors
        assert sectors is not None, "files are read before a study is projected"
        count, total = len(sectors.frequency), sum(sectors.frequency)
        centre_deg = np.mod(sectors.direction_deg or np.arange(count) * 360 / count, 360)
        order = np.argsort(centre_deg)
        frequency, a_ms, k = (np.array(c)[order] for c in (sectors.frequency, sectors.weibull_a_ms, sectors.weibull_k))
        rose = weibull_rose(float(centre_deg.min()), frequency, a_ms, k, sectors.calm_percent / 100)
        is_whole = abs(total - 1) <= 0.01 or abs(total - 100) <= 1
        return cls(wind, rose, notices=[] if is_whole else [notice("frequency_scaled", total=round(total, 3))])

    @property
    def turbulence(self) -> float:
        return self.wind.turbulence_intensity or DEFAULT_TURBULENCE

    def shear_ratio(self, direction_deg: Array, from_m: Array | float | None, to_m: Array) -> Array:
        """[direction, hub]: the speed at one height over that at another."""
        shear, shape = self.wind.shear, (len(direction_deg), len(to_m))
        if from_m is None:
            return np.ones(shape)
        if shear is not None and shear.exponent is None:
            return log_law_ratio(from_m, to_m, np.minimum(shear.roughness_from(direction_deg)[:, None], from_m / 2))
        exponent = DEFAULT_EXPONENT if shear is None or shear.exponent is None else shear.exponent
        return np.broadcast_to(power_law_ratio(from_m, to_m, exponent), shape).copy()

    def local_sectors(self, points: Array, hub_height_m: Array) -> Array:
        """[point, (frequency, A, k), sector] from the resource grid, sheared where a hub lies beyond its heights."""
        assert self.grid is not None
        field_heights_m = self.grid.field.heights_m
        values = self.grid.field.at(self.grid.to_file(points), hub_height_m)
        nearest_m = np.clip(hub_height_m, field_heights_m[0], field_heights_m[-1])
        values[:, 1] *= self.shear_ratio(self.rose.direction_deg, nearest_m, hub_height_m).T
        return values

    def mean_speed_ms(self, points: Array, hub_height_m: Array) -> Array:
        if self.grid is not None:
            return overall_speed_ms(self.local_sectors(points, hub_height_m))
        rose = self.rose
        ratio = self.shear_ratio(rose.direction_deg, self.wind.height_m, hub_height_m)
        return (1 - rose.calm) * (rose.frequency * rose.mean_speed_ms) @ ratio

    def share_by_degree(self, points: Array, hub_height_m: Array) -> Array:
        """[point, 360]: how often the wind comes from each whole degree."""
        rose = self.rose
        frequency = (
            self.local_sectors(points, hub_height_m)[:, 0] if self.grid else np.tile(rose.frequency, (len(points), 1))
        )
        sector = sector_of(np.arange(360.0), len(rose.frequency), rose.direction_deg[0])
        return frequency[:, sector] / np.bincount(sector)[sector]

    def warnings(self, hub_heights_m: set[float], has_terrain: bool) -> list[Notice]:
        wind, warnings = self.wind, self.notices + [notice("no_speed_up")] * (has_terrain and self.grid is None)
        known_m = self.grid.field.heights_m if self.grid else [wind.height_m or 0]
        if wind.height_m is None and (len(hub_heights_m) > 1 or self.mast):
            warnings.append(notice("no_wind_height"))
        is_beyond = any(not known_m[0] <= height_m <= known_m[-1] for height_m in hub_heights_m)
        if wind.height_m is not None and wind.shear is None and is_beyond:
            warnings.append(notice("shear_assumed", exponent=DEFAULT_EXPONENT))
        return warnings


@dataclass(frozen=True)
class SiteWind:
    """A resource cut into the flow cases that some turbine types need."""

    resource: Resource
    types: Sequence[TurbineType]
    directions: int | None = None  # fewer than the wind has, to show what that does to the figures

    @cached_property
    def cases(self) -> FlowCases:
        return self._cases() if self.directions is None else self._cases().coarsened(self.directions)

    def _cases(self) -> FlowCases:
        """Cases as given; or a rose at 1° and 1 m/s, over the speeds at which some turbine runs."""
        wind, rose = self.resource.wind, self.resource.rose
        if self.resource.cases is not None:
            return self.resource.cases
        if self.resource.grid is not None:
            # A local speed is a multiple of these, so they run as far as the mean rose has any wind.
            speed_ms = np.arange(_FIELD_STEP_MS, 75, _FIELD_STEP_MS)
            in_use = rose.frequency @ rose.exceedance(speed_ms / 1.15) > 1e-5
            return spread_rose(rose, speed_ms[: max(int(in_use.sum()), 2)], _FIELD_STEP_MS)
        hubs_m = np.array([height for kind in self.types for height in kind.hub_heights_m])
        ratio = self.resource.shear_ratio(rose.direction_deg, wind.height_m, hubs_m)
        # Wind from a low mast is stretched on its way to the hub, and its bins with it.
        step_ms = 1.0 if ratio.max() <= 1.25 else 0.5
        cut_out_ms = max(kind.speed_ms[-1] for kind in self.types)
        # A hub below the wind's height still runs in the bins that lie wholly under its cut-out speed.
        highest_ms = min(max(cut_out_ms, cut_out_ms / ratio.min() - step_ms / 2), 60.0)
        first = np.ceil(min(kind.speed_ms[0] for kind in self.types) / ratio.max() / step_ms)
        speed_ms = np.arange(first, max(highest_ms // step_ms, first) + 1) * step_ms
        return spread_rose(rose, speed_ms, step_ms, measured=wind.energy_from == "histogram")

    def fit_energy_gwh(self) -> tuple[float, float] | None:
        """A lone turbine of the first type: its energy from the Weibull fits, and from the measured histogram."""
        resource, rose = self.resource, self.resource.rose
        if rose.histogram is None or not self.types:
            return None
        kind, speed_ms = self.types[0], np.arange(0.05, 60, 0.1)
        ratio = resource.shear_ratio(rose.direction_deg, resource.wind.height_m, np.array(kind.hub_heights_m[:1]))
        gwh = GWH_PER_MEAN_KW * kind.power_at(ratio * speed_ms)
        fitted, measured = ((spread_rose(rose, speed_ms, 0.1, each).probability * gwh).sum() for each in (False, True))
        return float(fitted), float(measured)

    def warnings(self) -> list[Notice]:
        fitted, measured = self.fit_energy_gwh() or (0, 0)
        percent = 100 * (fitted / measured - 1) if measured else 0
        return [notice("fit_differs", percent=round(percent, 1))] * (abs(percent) > _FIT_TOLERANCE_PERCENT)

    def inflow(self, points: Array, hub_height_m: Array, cases: FlowCases | None = None) -> Inflow:
        """The free wind at some hubs, in the site's own cases or in ones that are given as points."""
        resource, rose, cases = self.resource, self.resource.rose, cases or self.cases
        is_rose = cases.direction_step_deg > 0
        arrays = (cases.direction_deg, cases.sector, cases.weight, cases.speed_ms)
        if resource.grid is None:
            rows_deg = rose.direction_deg if is_rose else cases.direction_deg
            ratio = resource.shear_ratio(rows_deg, resource.wind.height_m, hub_height_m)
            # Over flat ground a wake carries its deficit in m/s from one height to another.
            return Inflow(*arrays, ratio, ratio, cases.probability[:, None])
        frequency, a_ms, k = resource.local_sectors(points, hub_height_m).transpose(1, 2, 0)
        ratio = mean_speed_ms(a_ms, k) / rose.mean_speed_ms[:, None]
        if is_rose:
            edges_ms = ratio[..., None] * bin_edges_ms(cases.speed_ms, _FIELD_STEP_MS)
            probability = frequency[..., None] * -np.diff(exceedance(edges_ms, a_ms[..., None], k[..., None]))
        else:
            ratio, probability = ratio[sector_of(cases.direction_deg, len(ratio))], cases.probability[:, None]
        # Over terrain it carries its share of the local speed.
        return Inflow(*arrays, np.ascontiguousarray(ratio), np.ones(ratio.shape), probability)
