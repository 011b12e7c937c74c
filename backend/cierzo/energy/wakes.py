"""The wake models by name, each with its defaults."""

from collections.abc import Callable
from dataclasses import dataclass
from types import ModuleType
from typing import Any, Literal, NamedTuple, get_args

import numpy as np

from cierzo.energy.flow import Rules, Source
from cierzo.energy.lanes import WIDTH
from cierzo.energy.models import eddy_viscosity, frandsen, gaussian, jensen, larsen, turbopark
from cierzo.numeric import Array

ModelName = Literal["jensen", "modified_park", "frandsen", "gaussian", "larsen", "eddy_viscosity", "turbopark"]
Superposition = Literal["squared", "linear", "strongest", "chained"]  # in the order of their numbers in `flow`
RotorRule = Literal["area", "hub", "zones"]

CHAINED_LENGTH_DIAMETERS = 20.0
_ZONE_SAMPLES = 128
# A bell has no edge, so for the chained form it ends at this deficit.
_BELL_EDGE = 0.005


@dataclass(frozen=True)
class WakeModel:
    """A model with every setting decided."""

    name: ModelName
    turbulence: float
    superposition: Superposition
    rotor: RotorRule
    k: float | None = None
    epsilon: float | None = None
    roughness_m: float | None = None
    expanded_radius: bool = False
    max_length_diameters: float | None = None

    @classmethod
    def of(cls, model: ModelName, turbulence: float, **given: Any) -> "WakeModel":
        kind = WAKE_MODELS[model]
        settings: dict[str, Any] = {"k": kind.k, "superposition": kind.superposition, "rotor": kind.rotor} | given
        if settings["superposition"] == "chained":
            settings.setdefault("max_length_diameters", CHAINED_LENGTH_DIAMETERS)
        return cls(model, turbulence, **settings)

    @property
    def needs_turbulence(self) -> bool:
        return self.name in ("larsen", "eddy_viscosity", "turbopark")

    @property
    def kernels(self) -> Any:
        return WAKE_MODELS[self.name].kernels

    @property
    def settings(self) -> Any:
        return WAKE_MODELS[self.name].settings(self)

    @property
    def rules(self) -> Rules:
        return Rules(
            get_args(Superposition).index(self.superposition),
            WAKE_MODELS[self.name].edge,
            float(self.max_length_diameters or 1e9),
            _sunflower() if self.rotor == "zones" else np.zeros((1, 2)),
            float(self.rotor == "area"),
        )

    def deficit(
        self, ct: float, source: tuple[float, float], target: tuple[float, float], along_m: Array, across_m: Array
    ) -> Array:
        """One wake on rotors at these distances behind and beside it. Each machine is a radius and a hub height."""
        rows, deficits = np.zeros((3, WIDTH)), np.zeros((len(along_m), WIDTH))
        rows[0] = min(ct, 1.0)
        radius_m = 0.0 if self.rotor == "hub" else target[0]
        targets = np.column_stack(np.broadcast_arrays(along_m, across_m, float(target[1]), float(radius_m)))
        caster = Source(float(source[0]), float(source[1]), rows[0], rows[1], rows[2])
        self.kernels.sample(self.settings, caster, np.ascontiguousarray(targets), deficits)
        return np.where(along_m <= 2 * source[0] * (self.max_length_diameters or 1e9), deficits[:, 0], 0.0)


def _sunflower() -> Array:
    """Points that each stand for the same area of a unit disc, with mirror symmetry."""
    index = np.arange(_ZONE_SAMPLES // 2) + 0.5
    radius, angle = np.sqrt(index / len(index)), np.pi * (index * (np.sqrt(5) - 1) / 2 % 1)
    half = radius[:, None] * np.column_stack([np.sin(angle), np.cos(angle)])
    return np.vstack([half, half * [-1, 1]])


class Kind(NamedTuple):
    kernels: ModuleType
    settings: Callable[[Any], Any]
    k: float | None
    rotor: RotorRule
    superposition: Superposition = "squared"
    edge: float = 0.0


def _park(by_width: bool) -> Callable[[Any], jensen.Jensen]:
    return lambda wake: jensen.Jensen(float(wake.k), float(wake.roughness_m or 0), wake.expanded_radius, by_width)


WAKE_MODELS: dict[ModelName, Kind] = {
    "jensen": Kind(jensen, _park(by_width=False), 0.075, "area"),
    "modified_park": Kind(jensen, _park(by_width=True), 0.075, "area", "strongest"),
    "frandsen": Kind(frandsen, lambda w: frandsen.Frandsen(float(w.k), w.superposition == "squared"), 0.075, "area"),
    "gaussian": Kind(
        gaussian, lambda w: gaussian.Gaussian(float(w.k), float(w.epsilon or 0)), 0.0324555, "hub", edge=_BELL_EDGE
    ),
    "larsen": Kind(larsen, lambda w: larsen.Larsen(w.turbulence), None, "hub"),
    "eddy_viscosity": Kind(
        eddy_viscosity, lambda w: eddy_viscosity.EddyViscosity.at(w.turbulence), None, "hub", edge=_BELL_EDGE
    ),
    "turbopark": Kind(
        turbopark, lambda w: turbopark.TurbOPark(float(w.k), w.turbulence), 0.04, "area", edge=_BELL_EDGE
    ),
}
