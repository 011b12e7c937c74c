"""Noise limits that depend on the period, the wind speed or the background; and those of some countries."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from cierzo.study.section import ListOfOne, Name, Section

Level = Annotated[float, Field(ge=0, le=140)]
Levels = Annotated[Annotated[list[Level], Field(min_length=1, max_length=20)] | None, ListOfOne]

Speeds = Annotated[list[Annotated[float, Field(ge=1, le=30)]], Field(min_length=1, max_length=20)]


class Rule(Section):
    """A list has one level for all wind speeds, or one for each of `speeds_ms`."""

    source: Name = Field("", description="Where it comes from, with its date.")
    speeds_ms: Annotated[Speeds | None, ListOfOne] = Field(
        None, description="Standardised, at 10 m. If left out: each turbine's loudest."
    )
    day_dba: Levels = Field(None, description="From 7 to 19 h.")
    evening_dba: Levels = Field(None, description="To 23 h. If left out: as by day, as is the next.")
    night_dba: Levels = None
    lden_dba: Level | None = None
    ldn_dba: Level | None = None
    above_day_db: float | None = Field(
        None, ge=0, le=30, description="Allowed over the background, where that is more than the fixed limit."
    )
    above_night_db: float | None = Field(None, ge=0, le=30, description="If left out: as by day.")
    of_total: bool = Field(False, description="The limits are on turbines and background together.")
    la90: bool = Field(False, description="The limits are on LA90, taken as 2 dB under LAeq.")
    is_screening: bool = Field(False, description="The law prescribes another method, so results only screen.")

    @model_validator(mode="after")
    def _check(self) -> Self:
        for key in ("day_dba", "evening_dba", "night_dba"):
            if len(getattr(self, key) or [0]) not in (1, len(self.speeds_ms or [0])):
                raise ValueError(f"{key} needs one level, or one for each of speeds_ms")
        limits = (self.day_dba, self.evening_dba, self.night_dba, self.lden_dba, self.ldn_dba, self.above_day_db)
        if all(limit is None for limit in (*limits, self.above_night_db)):
            raise ValueError("a rule needs at least one limit")
        return self


def _preset(place: str, **keys: object) -> Rule:
    return Rule.model_validate({"source": f"{place}, as of about 2015", **keys})


_SPEEDS_MS = [4, 5, 6, 7, 8, 9, 10, 11, 12]
# Where a law gives a range, these take its stricter end.
PRESETS = {
    "Sweden, rural": _preset("Sweden", day_dba=35, is_screening=True),
    "Sweden, residential": _preset("Sweden", day_dba=40, is_screening=True),
    "Germany, rural": _preset("Germany", day_dba=60, night_dba=45),
    "Germany, residential": _preset("Germany", day_dba=55, night_dba=40),
    "Germany, purely residential": _preset("Germany", day_dba=50, night_dba=35),
    "Denmark, rural": _preset("Denmark", speeds_ms=[6, 8], day_dba=[42, 44], is_screening=True),
    "Denmark, residential": _preset("Denmark", speeds_ms=[6, 8], day_dba=[37, 39], is_screening=True),
    "Spain, residential": Rule(source="Spain, RD 1367/2007", day_dba=[55], night_dba=[45]),
    "Spain, health and schools": Rule(source="Spain, RD 1367/2007", day_dba=[50], night_dba=[40]),
    "Flanders, rural": _preset("Flanders", day_dba=48, night_dba=43),
    "Flanders, residential": _preset("Flanders", day_dba=44, night_dba=39),
    "Wallonia": _preset("Wallonia", day_dba=45),
    "Finland": _preset("Finland", day_dba=45, night_dba=40),
    "France": _preset("France", speeds_ms=_SPEEDS_MS, day_dba=35, above_day_db=5, above_night_db=3, of_total=True),
    "Netherlands": _preset("The Netherlands", lden_dba=47, night_dba=41, is_screening=True),
    "Norway": _preset("Norway", lden_dba=45),
    "United Kingdom": _preset("The UK", speeds_ms=_SPEEDS_MS, day_dba=35, night_dba=43, above_day_db=5, la90=True),
    "New Zealand, rural": _preset("New Zealand", speeds_ms=_SPEEDS_MS, day_dba=35, above_day_db=5, la90=True),
    "New Zealand, residential": _preset("New Zealand", speeds_ms=_SPEEDS_MS, day_dba=40, above_day_db=5, la90=True),
    "South Australia, rural": _preset("South Australia", speeds_ms=_SPEEDS_MS, day_dba=35, above_day_db=5),
    "South Australia, residential": _preset("South Australia", speeds_ms=_SPEEDS_MS, day_dba=40, above_day_db=5),
    "Alberta and Ontario": _preset("Alberta and Ontario", day_dba=40),
    "USA, federal guideline": _preset("The USA", ldn_dba=55),
    "USA, states and counties": _preset("US states and counties", day_dba=45),
}
