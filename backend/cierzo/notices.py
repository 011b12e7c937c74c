"""Warnings and broken limits. Each has a kind and its details, so a report can word it in another language."""

from pydantic import BaseModel, Field

WORDING = {
    # Broken limits
    "boundary": "{turbine} stands {distance_m} m outside the boundary.",
    "zone": '{turbine} stands in the forbidden zone "{name}".',
    "setback": '{turbine} is {distance_m} m from "{name}", which needs a setback of {needed_m} m.',
    "spacing": "{first} and {second} are {distance_m} m apart, and need {needed_m} m.",
    "substation": "{turbine} is {distance_m} m from substation {substation}, and needs {needed_m} m.",
    "noise": 'The level at "{name}" is {level_dba} dB(A), over its limit of {limit_dba} dB(A).',
    "too_few_turbines": "The number of turbines is {count}, below the minimum of {limit}.",
    "too_many_turbines": "The number of turbines is {count}, above the maximum of {limit}.",
    "cable_route": 'The cable from {origin} crosses "{name}", which forbids cables.',
    "road_route": 'A new road crosses "{name}", which forbids roads.',
    "cable_crossing": "The cables from {first} and {second} cross.",
    "cable_current": "The cable from {turbine} carries {current_a} A, over its rating of {limit_a} A.",
    "voltage_drop": "The voltage drop at {turbine} is {drop_percent} %, over the limit of {limit_percent} %.",
    # Warnings
    "ct_clamped": 'The thrust coefficient of "{name}" reaches {ct}. Values above 1 are taken as 1.',
    "ct_estimated": 'The thrust curve of "{name}" is an estimate, not the maker\'s.',
    "sound_estimated": 'The sound power of "{name}", {level_dba} dB(A), is an estimate, not the maker\'s.',
    "generic_turbine": '"{name}" is a generic turbine: its power, thrust and sound power are estimates.',
    "shear_assumed": "No wind shear was given, so a power law with exponent {exponent} is assumed.",
    "no_wind_height": "The wind has no height, so every hub sees the same wind.",
    "frequency_scaled": "The sector frequencies add up to {total}, and were scaled to 100 %.",
    "flat_flow": "Speed-up over hills is not modelled, and noise is calculated over flat ground.",
    "terrain_gap": "The terrain file has no data for {percent} % of the site.",
    "far_feature": '"{name}" lies {distance_km} km from the site. Check its coordinates and their order.',
    "no_roads": "No existing road was given, so the cost of reaching the site is left out.",
    "no_power_line": "No power line was given, so the cost of a line to the grid is left out.",
    "network_redesigned": "The study's stored network does not fit its layout, so a new one was designed.",
    "negative_npv": "At this price and these costs, the farm does not earn its discount rate.",
    "no_turbines": "The layout has no turbines.",
}


class Notice(BaseModel):
    """Something a planner should know about a study or a layout."""

    kind: str
    message: str
    details: dict[str, str | int | float] = Field(description="The names and figures in the message.")
    turbines: list[int] = Field(default=[], description="The turbines concerned, by index in the layout.")


def notice(kind: str, turbines: list[int] | None = None, **details: str | int | float) -> Notice:
    return Notice(kind=kind, message=WORDING[kind].format(**details), details=details, turbines=turbines or [])


def node_label(index: int) -> str:
    """T1, T2, … for the turbines 0, 1, …, and S1, S2, … for the substations −1, −2, …"""
    return f"T{index + 1}" if index >= 0 else f"S{-index}"
