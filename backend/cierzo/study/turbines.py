"""The `turbines` and `layout` sections."""

from typing import Annotated, Any, Self

from pydantic import Field, field_validator, model_validator

from cierzo.study.section import FileName, Money, Name, Position, Section, did_you_mean
from cierzo.study.wind import Speed
from cierzo.turbines.catalogue import CATALOGUE

HubHeight = Annotated[float, Field(ge=5, le=400)]
_CURVE_KEYS = ("rotor_diameter_m", "hub_heights_m", "speed_ms", "power_kw")


class Turbine(Section):
    """A turbine type: its own curves, a file or a catalogue entry. Keys beside those two override them."""

    file: FileName | None = Field(None, description="A WAsP .wtg file.")
    catalogue: Name | None = Field(None, description="The name of a built-in turbine.")
    rotor_diameter_m: float | None = Field(None, ge=1, le=400)
    hub_heights_m: list[HubHeight] | None = Field(None, min_length=1, max_length=10, description="Those on offer.")
    speed_ms: list[Speed] | None = Field(None, min_length=2, max_length=20_000)
    power_kw: list[Annotated[float, Field(ge=-1000, le=100_000)]] | None = None
    ct: list[Annotated[float, Field(ge=0, le=10)]] | None = Field(None, description="Estimated if left out.")
    air_density_kgm3: float | None = Field(None, ge=0.6, le=1.6, description="Of the curves; 1.225 if left out.")
    sound_power_dba: list[Annotated[float, Field(ge=0, le=140)]] | None = Field(
        None, description="Eight octave bands from 63 Hz to 8 kHz, or one total. Estimated if left out."
    )
    price: Money | None = Field(None, description="Of one turbine at its first hub height, instead of a cost per kW.")

    @field_validator("sound_power_dba", "hub_heights_m", mode="before")
    @classmethod
    def _list_a_single_number(cls, given: Any) -> Any:
        return [given] if isinstance(given, int | float) else given

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.file is not None and self.catalogue is not None:
            raise ValueError("give either file or catalogue")
        if self.catalogue is not None and self.catalogue not in CATALOGUE:
            raise ValueError(f'the catalogue has no "{self.catalogue}". {did_you_mean(self.catalogue, CATALOGUE)}')
        missing = [key for key in _CURVE_KEYS if getattr(self, key) is None]
        if missing and self.file is None and self.catalogue is None:
            raise ValueError(f"needs {', '.join(missing)}; or else a file or a catalogue name")
        if self.sound_power_dba is not None and len(self.sound_power_dba) not in (1, 8):
            raise ValueError("sound_power_dba is one total, or eight octave bands from 63 Hz to 8 kHz")
        if self.speed_ms is not None:
            self._check_curves(self.speed_ms)
        return self

    def _check_curves(self, speed_ms: list[float]) -> None:
        for key, values in (("power_kw", self.power_kw), ("ct", self.ct)):
            if values is not None and len(values) != len(speed_ms):
                raise ValueError(f"speed_ms has {len(speed_ms)} values, but {key} has {len(values)}")
        if len(set(speed_ms)) != len(speed_ms):
            raise ValueError("speed_ms lists a speed twice")
        if self.power_kw is not None and max(self.power_kw) <= 0:
            raise ValueError("power_kw is never above 0")


class Placement(Section):
    position: Position
    turbine: Name | None = Field(None, description="May be left out when the study has one type.")
    hub_height_m: HubHeight | None = Field(None, description="The type's first hub height if left out.")
