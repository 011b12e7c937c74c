"""The `wake`, `losses` and `uncertainty` sections: the way from gross energy to what a bank counts on."""

import math
from typing import Self

from pydantic import Field, model_validator

from cierzo.energy.wakes import ModelName, RotorRule, Superposition
from cierzo.study.section import Section

_BELONGS_TO = {
    "k": ("jensen", "modified_park", "frandsen", "gaussian", "turbopark"),
    "epsilon": ("gaussian",),
    "roughness_m": ("jensen", "modified_park"),
    "expanded_radius": ("jensen", "modified_park"),
}


class Wake(Section):
    """What is left out takes the model's own default."""

    model: ModelName = "jensen"
    k: float | None = Field(None, ge=0.001, le=0.5, description="Wake growth.")
    epsilon: float | None = Field(None, ge=0.05, le=2, description="Gaussian only: fixes σ/D at the rotor.")
    roughness_m: float | None = Field(None, ge=1e-6, le=2, description="Instead of k, gives 0.5 / ln(hub / z0).")
    expanded_radius: bool = Field(False, description="Start Jensen's wake from the expanded stream tube.")
    superposition: Superposition | None = None
    rotor: RotorRule | None = Field(None, description="Average the speed over it, take the hub's, or average power.")
    max_length_diameters: float | None = Field(None, ge=1, le=10_000, description="Wakes end here. 20 if chained.")

    @model_validator(mode="after")
    def _check(self) -> Self:
        for key, models in _BELONGS_TO.items():
            if getattr(self, key) and self.model not in models:
                raise ValueError(f"{key} belongs to {', '.join(models)}, not to {self.model}")
        if self.k is not None and self.roughness_m is not None:
            raise ValueError("give either k or roughness_m")
        if self.model == "larsen" and self.rotor == "area":
            raise ValueError("larsen takes its wake at the hub, or by zones")
        return self


class Losses(Section):
    """Applied one after another to the energy after wakes."""

    availability_percent: float = Field(3, ge=0, le=90, description="Lost while turbines are out of service.")
    electrical_percent: float | None = Field(
        None, ge=0, le=90, description="If left out, it is calculated from the network and priced in its design."
    )
    curtailment_percent: float = Field(0, ge=0, le=90, description="Lost to limits set by the grid or the permit.")
    other_percent: float = Field(1, ge=0, le=90, description="Icing, soiling and the rest.")

    def percents(self, calculated_percent: float) -> dict[str, float]:
        """By name, given the electrical loss that the network has."""
        return {key.removesuffix("_percent"): calculated_percent if own is None else own for key, own in self}

    def net_share(self, calculated_percent: float) -> float:
        return math.prod(1 - percent / 100 for percent in self.percents(calculated_percent).values())


class Uncertainty(Section):
    """Independent standard errors. The defaults are round figures of our own."""

    wind_speed_percent: float = Field(4, ge=0, le=50, description="Of the long-term mean speed at the hubs.")
    year_to_year_percent: float = Field(5, ge=0, le=50, description="Of one year's mean speed.")
    power_curve_percent: float = Field(3, ge=0, le=50, description="Of the energy.")
    wake_percent: float = Field(25, ge=0, le=200, description="Of the wake loss.")
    losses_percent: float = Field(1.5, ge=0, le=50, description="Of the energy, for the other losses.")


class DanishEstimate(Section):
    """The two factors of the Danish estimate of turbulence, which its recommendation gives as graphs."""

    speed_factor: float = Field(1, ge=0, le=5, description="βv.")
    spacing_factor: float | None = Field(None, ge=0, le=5, description="βl. If left out: 3 D / the nearest distance.")
