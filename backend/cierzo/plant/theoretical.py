"""The theoretical model: the plant's power from its layout and curves, with a station that may stand in its wake."""

import math
from typing import NamedTuple

import numpy as np

from cierzo.energy.threads import share_out
from cierzo.numeric import Array
from cierzo.plant import march, power_curve
from cierzo.plant.model import Parameters, PlantModel
from cierzo.plant.records import wind_power_wm2
from cierzo.study.raster import Raster, bilinear
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3

_CURVE_MS = np.arange(0, 45, march.CURVE_STEP_MS).round(2)
_MIXING_M = 500.0
_MOST_CELLS = 1000
_MARGIN_DIAMETERS, _TAIL_DIAMETERS = 6, 25
_CASES_AT_ONCE = 2000


class Answers(NamedTuple):
    """With every turbine available. NaN where a case is not fully known."""

    free_wm2: Array
    power_kw: Array
    unrestricted_kw: Array  # in the same free wind, with no set-point
    station_wm2: Array


class Flow(NamedTuple):
    deficit_percent: Raster  # of the free speed
    power_kw: Array  # [turbine]
    plant_kw: float
    station_ms: float


class Theory:
    """A plant on its grid. Cells are square, and half as wide as the smallest rotor."""

    def __init__(self, model: PlantModel) -> None:
        self._model, self.frame = model, model.frame()
        self.points = self.frame.to_metres(model.positions)
        self._diameter_m = np.array([model.turbines[stand.turbine].rotor_diameter_m for stand in model.layout])
        across_m = np.hypot(*np.ptp(self.points, axis=0)) + 2 * _TAIL_DIAMETERS * self._diameter_m.max()
        self._cell_m = float(max(self._diameter_m.min() / 2, across_m / _MOST_CELLS))
        self._kind = np.array([list(model.turbines).index(stand.turbine) for stand in model.layout])
        self._rated_kw = model.rated_kw

    def _cells(self, diameters: float) -> int:
        return math.ceil(diameters * self._diameter_m.max() / self._cell_m) + 1

    def _plant(self, parameters: Parameters) -> march.Plant:
        east, north = np.ascontiguousarray((self.points - self.points[-1]).T) / self._cell_m
        machines, loss = self._model.turbines, parameters.loss_percent / 100
        return march.Plant(
            east=east,
            north=north,
            radius=self._diameter_m / 2 / self._cell_m,
            area_m2=np.pi / 4 * self._diameter_m**2,
            rated_kw=self._rated_kw,
            factor=np.array(parameters.turbine_factors),
            kind=self._kind,
            curves_kw=np.array(
                [power_curve.power_kw(machines[name], parameters.curves.get(name), _CURVE_MS) for name in machines]
            ),
            margin=self._cells(_MARGIN_DIAMETERS),
            alpha=-math.expm1(-parameters.alpha_terrain) / 3,
            gamma=-math.expm1(-parameters.gamma_atmosphere * self._cell_m / _MIXING_M),
            extraction=parameters.extraction,
            station_factor=parameters.station_factor,
            kappa=float(loss * (1 - loss) / self._rated_kw.sum()),
        )

    def solve(
        self,
        parameters: Parameters,
        read_wm2: Array,
        direction_deg: Array,
        density_kgm3: Array | float,
        setpoint_kw: Array | float = math.inf,
        threads: int = 1,
    ) -> Answers:
        """From what the station read, while the set-point was in force."""
        plant, limit_kw = self._plant(parameters), self._model.limit_kw
        omega = power_curve.density_factor(np.asarray(density_kgm3))
        cases = np.column_stack(np.broadcast_arrays(read_wm2, direction_deg, omega, np.minimum(setpoint_kw, limit_kw)))
        known, answers = np.flatnonzero(np.isfinite(cases).all(axis=1)), np.full((len(cases), 4), np.nan)

        def work(first: int) -> None:
            rows = known[first : first + _CASES_AT_ONCE]
            found = np.empty((len(rows), 4))
            march.solve(plant, cases[rows], limit_kw, found)
            answers[rows] = found

        firsts = range(0, len(known), _CASES_AT_ONCE)
        if threads > 1:
            share_out(work, firsts, threads)
        else:
            for first in firsts:
                work(first)
        return Answers(*answers.T)

    def flow(self, parameters: Parameters, direction_deg: float, speed_ms: float, limit_kw: float) -> Flow:
        """In standard air with this free speed."""
        plant, free_wm2 = self._plant(parameters), float(wind_power_wm2(np.array(speed_ms), STANDARD_DENSITY_KGM3))
        grid = march.turned(plant, float(direction_deg), self._cells(_TAIL_DIAMETERS))
        plant_kw, station_wm2 = march.limited(plant, grid, free_wm2, 1.0, float(min(limit_kw, self._model.limit_kw)))
        deficit = 100 * (1 - np.cbrt(grid.field / free_wm2))
        sin, cos = math.sin(math.radians(direction_deg)), math.cos(math.radians(direction_deg))

        def deficit_at(points: Array) -> Array:
            cells = (points - self.points[-1]) / self._cell_m @ [[-cos, -sin], [sin, -cos]]
            return np.nan_to_num(bilinear(deficit, cells + np.array([grid.column[-1] - 0.5, grid.row[-1]])))

        reach_m = _TAIL_DIAMETERS * self._diameter_m.max()
        low, high = self.points.min(axis=0) - reach_m, self.points.max(axis=0) + reach_m
        picture = Raster.over([*low, *high], max(self._cell_m / 2, (high - low).max() / 400), deficit_at)
        return Flow(picture, grid.power_kw, plant_kw, speed_ms * float(np.cbrt(station_wm2 / free_wm2)))
