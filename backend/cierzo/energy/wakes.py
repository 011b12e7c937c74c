"""What a wake model offers, and the models by name."""

from collections.abc import Callable
from typing import Protocol

from cierzo.energy.flow import Curves, Farm, Flow, Sweep
from cierzo.energy.gaussian import Gaussian
from cierzo.energy.jensen import Jensen
from cierzo.numeric import Array


class WakeModel(Protocol):
    @property
    def k(self) -> float: ...

    def solve(self, farm: Farm, curves: Curves, cases: tuple[Array, Array, Array], sweep: Sweep, flow: Flow) -> None:
        """Fill `flow` for directions, speeds and their probabilities."""

    def deficit(
        self, ct: float, source_radius_m: float, rotor_radius_m: float, along_m: Array, offset_m: Array
    ) -> Array:
        """The fractional deficit of one wake on rotors at the given distances behind it and off its axis."""


WAKE_MODELS: dict[str, Callable[..., WakeModel]] = {"jensen": Jensen, "gaussian": Gaussian}
