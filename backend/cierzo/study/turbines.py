"""The `turbines` and `layout` sections."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from cierzo.study.geometry import Located
from cierzo.study.section import FileName, ListOfOne, Money, Name, Section, did_you_mean
from cierzo.study.wind import Speed
from cierzo.turbines.catalogue import CATALOGUE
from cierzo.turbines.curves import TurbulenceClass

HubHeight = Annotated[float, Field(ge=5, le=400)]


class CurveColumns(Section):
    """Columns by heading, or by number from 1. Those left out are recognised by their headings."""

    speed: Name | None = None
    power: Name | None = None
    ct: Name | None = None


def _one_or_eight(levels: list[float]) -> list[float]:
    if len(levels) not in (1, 8):
        raise ValueError("is one total, or eight octave bands from 63 Hz to 8 kHz")
    return levels


SoundPower = Annotated[list[Annotated[float, Field(ge=0, le=140)]], ListOfOne, AfterValidator(_one_or_eight)]


class SoundAtSpeed(Section):
    speed_ms: Speed = Field(description="At the hub.")
    sound_power_dba: SoundPower


class Mode(Section):
    """A reduced-noise mode: its own power curve, or the usual one with a cap."""

    name: Name
    sound_power_dba: SoundPower = Field(description="At its loudest. A total takes the shape of the usual spectrum.")
    sound_by_speed: list[SoundAtSpeed] = Field([], max_length=60, description="If left out: the usual, up to that.")
    max_power_kw: float | None = Field(None, ge=1, le=100_000)
    speed_ms: list[Speed] | None = Field(None, min_length=2, max_length=1000)
    power_kw: list[Annotated[float, Field(ge=0, le=100_000)]] | None = None
    ct: list[Annotated[float, Field(ge=0, le=10)]] | None = Field(None, description="If left out: the usual.")

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.max_power_kw is None and not any(self.power_kw or []):
            raise ValueError("a mode needs max_power_kw, or speed_ms and power_kw")
        if any(
            values is not None and len(values) != len(set(self.speed_ms or [])) for values in (self.power_kw, self.ct)
        ):
            raise ValueError("power_kw and ct need one value for each of speed_ms, which lists no speed twice")
        return self


class Turbine(Section):
    """A turbine type: its curves, a rating, a file or a catalogue entry. Keys beside the last two override them."""

    file: FileName | None = Field(None, description="A .wtg, .trbx or windIO file, a table, or SCADA data.")
    columns: CurveColumns | None = None
    power_unit: Literal["W", "kW", "MW"] | None = Field(None, description="Of a table whose heading does not say.")
    catalogue: Name | None = Field(None, description="The name of a built-in turbine.")
    rotor_diameter_m: float | None = Field(None, ge=1, le=400)
    hub_heights_m: Annotated[list[HubHeight] | None, ListOfOne] = Field(
        None, min_length=1, max_length=10, description="Those on offer. If left out: about 35 m of ground clearance."
    )
    rated_kw: float | None = Field(None, ge=1, le=100_000, description="Without curves, a generic one is estimated.")
    speed_ms: list[Speed] | None = Field(None, min_length=2, max_length=20_000)
    power_kw: list[Annotated[float, Field(ge=-1000, le=100_000)]] | None = None
    ct: list[Annotated[float, Field(ge=0, le=10)]] | None = Field(None, description="Estimated if left out.")
    air_density_kgm3: float | None = Field(None, ge=0.6, le=1.6, description="Of the curves; 1.225 if left out.")
    sound_power_dba: SoundPower | None = Field(
        None, description="Eight octave bands from 63 Hz to 8 kHz, or one total. Estimated if left out."
    )
    sound_by_speed: list[SoundAtSpeed] | None = Field(
        None, max_length=60, description="For limits by wind speed. Its loudest row stands in for `sound_power_dba`."
    )
    modes: list[Mode] | None = Field(None, max_length=8)
    blade_width_m: float | None = Field(
        None, ge=0.05, le=15, description="The mean, for shadow flicker. If left out: 1.3 m and 1 % of the diameter."
    )
    price: Money | None = Field(None, description="Of one turbine at its first hub height, instead of a cost per kW.")
    turbulence_class: TurbulenceClass | None = Field(None, description="Of IEC 61400-1.")

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.file is not None and self.catalogue is not None:
            raise ValueError("give either file or catalogue")
        if self.catalogue is not None and self.catalogue not in CATALOGUE:
            raise ValueError(f'the catalogue has no "{self.catalogue}". {did_you_mean(self.catalogue, CATALOGUE)}')
        has_curve = self.speed_ms is not None and self.power_kw is not None
        if self.file is None and self.catalogue is None:
            if self.rotor_diameter_m is None or not (has_curve or self.rated_kw):
                raise ValueError("needs rotor_diameter_m, with speed_ms and power_kw or with rated_kw; or else a file")
            if not has_curve and (self.speed_ms or self.power_kw or self.ct):
                raise ValueError("a curve needs both speed_ms and power_kw")
        if len({mode.name for mode in self.modes or []}) != len(self.modes or []):
            raise ValueError("two modes have the same name")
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


class Placement(Located):
    turbine: Name | None = Field(None, description="May be left out when the study has one type.")
    hub_height_m: HubHeight | None = Field(None, description="The type's first hub height if left out.")
    pinned: bool = Field(False, description="A search keeps this turbine as it is.")
