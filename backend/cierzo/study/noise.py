"""The `noise` section."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from cierzo.study.noise_rules import PRESETS, Levels, Rule
from cierzo.study.section import Crs, FileName, ListOfOne, Name, Section, did_you_mean
from cierzo.study.site import Shunned


class Receptor(Shunned):
    """A dwelling (a point) or a village (a polygon, judged at its loudest place)."""

    height_m: float = Field(4, ge=0, le=300, description="Height of the listener above the ground.")
    limit_dba: float = Field(40, ge=0, le=140, description="The highest level allowed from turbines.")
    rule: Name | None = Field(None, description="One of `noise.rules`, or a preset. It replaces `limit_dba`.")
    background_day_dba: Levels = Field(None, description="One level, or one for each wind speed of its rule.")
    background_night_dba: Levels = Field(None, description="If left out: as by day.")


class LimitGrid(Section):
    """A raster whose cells hold limits in dB(A). A cell with no data, or 0, has none."""

    file: FileName
    crs: Crs | None = Field(None, description="Overrides the file's coordinate system.")
    height_m: float = Field(4, ge=0, le=300)


class Noise(Section):
    procedure: Literal["iso", "german_interim", "uk_good_practice"] = Field(
        "iso", description="ISO 9613-2:1996 as it is, or as those countries apply it to turbines."
    )
    ground_method: Literal["general", "alternative"] = Field("general", description="Only for `iso`, as is the next.")
    c0_db: float = Field(0, ge=0, le=5, description="Of the meteorological correction. 0 keeps the downwind level.")
    screening: bool = Field(True, description="Whether hills screen the sound. The German procedure never counts it.")
    uncertainty_db: float = Field(0, ge=0, le=10, description="A margin that is added to every level.")
    count_neighbours: bool = Field(True, description="Whether other farms' turbines count towards the limits.")
    ground_factor: float = Field(0.5, ge=0, le=1, description="0 for hard ground or water, 1 for porous ground.")
    temperature_c: float = Field(10, ge=-40, le=55)
    humidity_percent: float = Field(70, ge=1, le=100)
    pressure_pa: float = Field(101_325, ge=50_000, le=110_000)
    receptors: Annotated[list[Receptor], ListOfOne] = []
    limit_grid: LimitGrid | None = None
    rules: dict[Name, Rule] = Field({}, max_length=30)
    allow_modes: bool = Field(True, description="Whether turbines may run in their reduced-noise `modes`.")

    def rule_of(self, receptor: Receptor) -> Rule | None:
        return None if receptor.rule is None else self.rules.get(receptor.rule) or PRESETS[receptor.rule]

    @model_validator(mode="after")
    def _check(self) -> Self:
        known = [*self.rules, *PRESETS]
        for name in {receptor.rule for receptor in self.receptors if receptor.rule is not None}.difference(known):
            raise ValueError(f'there is no rule "{name}". {did_you_mean(name, known)}')
        return self
