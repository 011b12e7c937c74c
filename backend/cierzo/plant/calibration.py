"""Fitting the theoretical model's parameters to the empirical model's valid bins."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from cierzo.energy.threads import share_out
from cierzo.numeric import Array
from cierzo.plant.empirical import LEAST_SAMPLES, SECTOR_DEG, Lines
from cierzo.plant.model import FittedCurve, Parameters, PlantModel
from cierzo.plant.power_curve import usual_curve
from cierzo.plant.theoretical import Theory

_MOST_ROUNDS = 30
_NUDGE = 1e-4
_STATION_WEIGHT = 0.1
# A parameter may leave its usual value by its doubt, if that lowers the error by this share of the rating. Without
# such a price, those that the plant's total cannot tell apart would wander.
_DATA_ERROR = 0.0015


class _Unknown(NamedTuple):
    """Factors are fitted as logarithms."""

    usual: float
    doubt: float
    low: float
    high: float


def _factor(usual: float, doubt: float, low: float, high: float) -> _Unknown:
    return _Unknown(np.log(usual), doubt, np.log(low), np.log(high))


class _Unknowns:
    """Parameters as a vector: γ, α, f, the station's η, the loss, each turbine's η, and three for a fitted curve."""

    def __init__(self, model: PlantModel, loss_percent: float | None) -> None:
        self._model, self._loss_percent = model, loss_percent
        # With no maker's curve, nothing tells a good curve from a station that reads low. The station is then trusted.
        station_doubt = 0.001 if len(model.curveless) == len(model.turbines) else 1
        unknowns = [_factor(0.4, 1, 0.02, 10), _factor(0.4, 1, 0.02, 5), _factor(1.5, 0.7, 0.1, 3)]
        unknowns += [_factor(1, station_doubt, 0.1, 5), _Unknown(0.015, 0.015, 0, 0.15)]
        unknowns += [_factor(1, 0.1, 0.3, 3)] * len(model.layout)
        for machine in (model.turbines[name] for name in model.curveless):
            usual = usual_curve(machine)
            unknowns += [_factor(usual.cp, 1, 0.05, 1.5), _Unknown(usual.friction_kw / machine.rated_kw, 0.1, 0, 0.5)]
            unknowns += [_Unknown(usual.gustiness, 0.15, 0, 0.4)]
        self.usual, self.doubt, self.low, self.high = np.array(unknowns).T

    def parameters(self, vector: Array) -> Parameters:
        gamma, alpha, extraction, station = np.exp(vector[:4]).tolist()
        factors, curves = np.split(vector[5:], [len(self._model.layout)])
        return Parameters(
            gamma_atmosphere=gamma,
            alpha_terrain=alpha,
            extraction=extraction,
            station_factor=station,
            loss_percent=min(100 * vector[4], 15) if self._loss_percent is None else self._loss_percent,
            turbine_factors=np.exp(factors).tolist(),
            curves={
                name: FittedCurve(
                    cp=np.exp(cp), friction_kw=friction * self._model.turbines[name].rated_kw, gustiness=gustiness
                )
                for name, (cp, friction, gustiness) in zip(self._model.curveless, curves.reshape(-1, 3), strict=True)
            },
        )

    def vector(self, given: Parameters) -> Array:
        logs = np.log([given.gamma_atmosphere, given.alpha_terrain, given.extraction, given.station_factor])
        curves = [
            (np.log(c.cp), c.friction_kw / self._model.turbines[name].rated_kw, c.gustiness)
            for name, c in given.curves.items()
        ]
        vector = np.concatenate([logs, [given.loss_percent / 100], np.log(given.turbine_factors), np.ravel(curves)])
        return vector.clip(self.low, self.high)


def calibrate(
    model: PlantModel,
    lines: Lines,
    density_kgm3: float,
    loss_percent: float | None,
    start: Parameters | None,
    threads: int,
    on_round: Callable[[float], object],
) -> Parameters:
    """Least squares, weighted by each bin's samples. `on_round` is told roughly how far the fit has come."""
    theory, unknowns, is_valid = Theory(model), _Unknowns(model, loss_percent), lines.samples >= LEAST_SAMPLES
    weight = np.sqrt(lines.samples[is_valid] / lines.samples[is_valid].sum())
    # A bin's mean power is not the power at its mean wind, so the model is averaged over two winds of like spread.
    sides = np.array([[-1.0], [1.0]])
    read_wm2 = (lines.wind_power_wm2[is_valid] + sides * lines.spread_wm2[is_valid]).clip(min=1e-3).ravel()
    sector, speed_bin = np.nonzero(is_valid)
    direction_deg = (SECTOR_DEG * (sector + 0.35 * sides * (-1) ** (sector + speed_bin))).ravel()
    rated_kw, rounds = model.rated_kw.sum(), iter(range(1, 1000))

    def errors(vector: Array) -> Array:
        found = theory.solve(unknowns.parameters(vector), read_wm2, direction_deg, density_kgm3)
        power = (found.power_kw.reshape(2, -1).mean(axis=0) - lines.power_kw[is_valid]) / rated_kw
        station = _STATION_WEIGHT * (found.station_wm2 / read_wm2 - 1).reshape(2, -1).mean(axis=0)
        return np.concatenate(
            [weight * power, weight * station, _DATA_ERROR * (vector - unknowns.usual) / unknowns.doubt]
        )

    def slopes(vector: Array) -> Array:
        here, columns = errors(vector), {}

        def nudge(index: int) -> None:
            step = np.zeros(len(vector))
            step[index] = _NUDGE if vector[index] + _NUDGE < unknowns.high[index] else -_NUDGE
            columns[index] = (errors(vector + step) - here) / step[index]

        share_out(nudge, range(len(vector)), threads)
        on_round(1 - 0.8 ** next(rounds))
        return np.column_stack([columns[index] for index in range(len(vector))])

    first = unknowns.usual if start is None else unknowns.vector(start)
    bounds = unknowns.low, unknowns.high
    scale = unknowns.doubt.clip(max=0.3)
    fitted = least_squares(errors, first, slopes, bounds, x_scale=scale, ftol=1e-4, gtol=1e-12, max_nfev=_MOST_ROUNDS)
    return unknowns.parameters(fitted.x)
