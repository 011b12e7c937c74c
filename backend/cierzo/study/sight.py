"""The `flicker` and `visibility` sections."""

from typing import Literal

from pydantic import Field

from cierzo.study.section import Section


class Flicker(Section):
    """Shadow flicker at the receptors of `noise`, in the worst case. The default limits are Germany's."""

    mode: Literal["report", "limit", "shutdown"] = Field(
        "report", description="`limit` binds the layout. `shutdown` stops turbines instead, and counts the loss."
    )
    max_hours_year: float = Field(30, ge=0, le=4400)
    max_minutes_day: float = Field(30, ge=0, le=1440)
    height_m: float = Field(2, ge=0, le=300, description="Of the window, above the ground.")
    min_sun_deg: float = Field(3, ge=0.5, le=30, description="A lower sun casts no shadow.")
    max_distance_m: float | None = Field(
        None, ge=10, le=10_000, description="If left out: as far as a blade covers 20 % of the sun."
    )
    sunshine_percent: float = Field(
        40, ge=0, le=100, description="Of the stops that the worst case calls for, those that the weather makes real."
    )
    latitude_deg: float | None = Field(None, ge=-89, le=89, description="Only for a study in local metres.")
    utc_offset_hours: float | None = Field(
        None, ge=-12, le=14, description="Of the calendars' clock, all year. If left out: from the longitude."
    )


class Visibility(Section):
    part: Literal["tip", "hub"] = Field("tip", description="A turbine is seen if this part of it is.")
