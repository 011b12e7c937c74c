"""Warnings and broken limits. Each has a kind and its details, so a report can word it in another language."""

from pydantic import BaseModel, Field

WORDING = {
    # Broken limits
    "boundary": "{turbine} stands {distance_m} m outside the boundary.",
    "zone": '{turbine} stands in the forbidden zone "{name}".',
    "setback": '{turbine} is {distance_m} m from "{name}", which needs a setback of {needed_m} m.',
    "blades": "The blades of {turbine} would touch the ground: its hub is at {hub_m} m, and they reach {radius_m} m.",
    "spacing": "{first} and {second} are {distance_m} m apart, and need {needed_m} m.",
    "substation": "{turbine} is {distance_m} m from substation {substation}, and needs {needed_m} m.",
    "noise": 'The level at "{name}" is {level_dba} dB(A), over its limit of {limit_dba} dB(A).',
    "noise_margin": 'The level at "{name}" is {margin_db} dB under its limit, and the study keeps {needed_db} dB.',
    "too_few_turbines": "The number of turbines is {count}, below the minimum of {limit}.",
    "too_many_turbines": "The number of turbines is {count}, above the maximum of {limit}.",
    "capacity": "The turbines are rated at {capacity_mw} MW, over the limit of {limit_mw} MW.",
    "investment": "The investment is {investment} {money}, over the limit of {limit} {money}.",
    "mixed_types": "The farm should have one type of turbine, and has {count}.",
    "cable_route": 'The cable from {origin} crosses "{name}", which forbids cables.',
    "road_route": 'A new road crosses "{name}", which forbids roads.',
    "cable_crossing": "The cables from {first} and {second} cross.",
    "cable_current": "The cable from {turbine} carries {current_a} A, over its rating of {limit_a} A.",
    "voltage_drop": "The voltage drop at {turbine} is {drop_percent} %, over the limit of {limit_percent} %.",
    "flicker_hours": '"{name}" has {hours} hours of shadow flicker a year, over the limit of {limit}.',
    "flicker_minutes": '"{name}" has {minutes} minutes of shadow flicker in a day, over the limit of {limit}.',
    "visibility": 'The number of turbines seen from "{name}" is {count}, over its limit of {limit}.',
    "grid_capacity": '"{name}" is fed {load_mw} MW, and has room for {limit_mw} MW.',
    "substation_capacity": "Substation {substation} takes {load_mw} MW, and the cost tables end at {limit_mw} MW.",
    "road_gradient": "New roads steeper than {limit_percent} %: {count}. The steepest climbs {gradient_percent} %.",
    "slope": "The ground at {turbine} slopes by {slope_percent} %, over the limit of {limit_percent} %.",
    "neighbour_spacing": '{turbine} is {distance_m} m from a turbine of "{name}", and needs {needed_m} m.',
    "turbulence": "The turbulence at {turbine} is {percent} % of what its class, {limit}, allows at {speed_ms} m/s.",
    # Warnings
    "ct_clamped": 'The thrust coefficient of "{name}" reaches {ct}. Values above 1 are taken as 1.',
    "ct_estimated": 'The thrust curve of "{name}" is an estimate, not the maker\'s.',
    "sound_estimated": 'The sound power of "{name}", {level_dba} dB(A), is an estimate, not the maker\'s.',
    "generic_turbine": '"{name}" is a generic turbine: its power, thrust and sound power are estimates.',
    "shear_assumed": "No wind shear was given, so a power law with exponent {exponent} is assumed.",
    "no_wind_height": "The wind has no height, so every hub sees the same wind.",
    "frequency_scaled": "The sector frequencies add up to {total}, and were scaled to 100 %.",
    "no_speed_up": "There is terrain but no resource grid, so the speed-up of the wind over hills is not modelled.",
    "screening_rule": 'The law behind "{name}" prescribes another method. Levels against it are only a screening.',
    "sound_at_loudest": '"{name}" has no sound power by wind speed, so it is taken at its loudest in every wind.',
    "noise_taken": 'Other farms alone give {level_dba} dB(A) at "{name}", whose limit is {limit_dba} dB(A).',
    "flat_view": "There is no terrain, so only the earth's curve hides turbines from the viewpoints.",
    "viewpoint_off_terrain": '"{name}" lies off the terrain data, and takes the nearest elevation.',
    "flicker_over": "Dwellings with more shadow flicker than the guideline: {count}. It is reported, not limited.",
    "slope_unknown": "There is a slope limit but no terrain, so it is not applied.",
    "crs_off_area": (
        "The site lies at latitude {latitude}°, longitude {longitude}°, far from where {crs} is used. "
        "Check the coordinate system, and that X comes before Y."
    ),
    "crs_assumed": "{file} does not say which coordinate system it is in. It was read as {crs}: check it on the map.",
    "power_estimated": 'The power curve of "{name}" is an estimate, not the maker\'s.',
    "power_fitted": 'The power curve of "{name}" is fitted to operating data, and runs on to 25 m/s.',
    "odd_power": 'At 8 m/s, "{name}" takes {percent} % of the wind\'s power. Check its rotor and its unit of power.',
    "turbulence_assumed": "No ambient turbulence was given, so {percent} % is assumed.",
    "turbulence_over_class": "Turbines with more turbulence than their class allows: {count}.",
    "neighbour_type_assumed": 'The turbines of "{name}" have no type, so they are taken to be "{type}".',
    "off_wind_grid": "These turbines lie off the resource grid, and get the wind of its nearest edge: {labels}.",
    "wind_grid_gap": "The resource grid misses {percent} % of the site. The search leaves that land out.",
    "rows_dropped": "Left out of {rows} rows: {missing} with no value, {stuck} of a stuck sensor, {excluded} excluded.",
    "low_coverage": "The wind series covers only {percent} % of its period.",
    "short_series": "The wind series lasts {days} days, so it may miss a season. Correct it to the long term.",
    "no_long_term": "The wind series lasts {days} days and has no long-term correction. Other years may differ.",
    "repeated_stamps": "{count} time stamps are repeated, as at a clock change. All their rows are used.",
    "untimed_rows": "{count} rows have no time that can be read, and were left out.",
    "day_first": "Dates were read day first, as only that makes them run on. Set `dates` if that is wrong.",
    "month_first": "Dates were read month first, as only that makes them run on. Set `dates` if that is wrong.",
    "pooled": "The file holds {count} turbines or sensors, whose rows were pooled.",
    "weak_correlation": "The long-term correction is weak: R² is {r_squared}, over {days} days.",
    "density_differs": "The mast's air density is {measured} kg/m³, but the study uses {used} kg/m³.",
    "fit_differs": "Energy from the Weibull fits differs by {percent} % from that of the measured histogram.",
    "atlas_flat": "The atlas gives the wind over flat ground of roughness {roughness_m} m. Hills are not in it.",
    "atlas_far": "The wind atlas point lies {distance_km} km from the site.",
    "terrain_gap": "The terrain file has no data for {percent} % of the site.",
    "far_feature": '"{name}" lies {distance_km} km from the site. Check its coordinates and their order.',
    "no_roads": "No existing road was given, so the cost of reaching the site is left out.",
    "no_power_line": "No power line was given, so the cost of a line to the grid is left out.",
    "network_redesigned": "The study's stored network does not fit its layout, so a new one was designed.",
    "idle_substation": "Substation {substation} is built and paid for, but no turbine feeds it.",
    "vat_left": "Sales bring back only {percent} % of the VAT paid on the investment. The rest is counted as lost.",
    "low_cover": "In year {year}, the farm's takings cover only {percent} % of the loan's instalment.",
    "negative_npv": "At this price and these costs, the farm does not earn its discount rate.",
    "no_turbines": "The layout has no turbines.",
    # Of an operating plant
    "no_availability": "The series does not say how many turbines were available, so all are taken to have been.",
    "marked_curtailment": 'The series has no set-point. While "{column}" is above 0, the delivered power stands for '
    "one. Any energy that this column states is not used.",
    "nacelle_by_order": 'The station, {turbine}, is taken to be "{name}" by the order of the names. Check that it is.',
    "no_setpoint": "The series has no set-point, so the plant is taken to have run free throughout.",
    "no_temperature": "The series has no temperature, so the air's density is taken to be constant.",
    "plant_limit": "The plant's own limit is {limit_kw} kW. Energy lost to that is not counted as curtailed.",
    "poor_model": "The model is off by {percent} % of the rating on average. Check the station, layout and clocks.",
    "unsettled": "For {hours} hours under a set-point, wind or power data are missing. Nothing is settled for them.",
    "odd_factor": "Events whose short-term factor is more than a fifth from 1: {count}. Check the day before each.",
}


class Notice(BaseModel):
    """Something a planner should know about a study or a layout."""

    kind: str
    message: str
    details: dict[str, str | int | float] = Field(description="The names and figures in the message.")
    turbines: list[int] = Field(default=[], description="The turbines concerned, by index in the layout.")


def notice(kind: str, turbines: list[int] | None = None, **details: str | int | float) -> Notice:
    written = {key: value if isinstance(value, str) else f"{value:,.10g}" for key, value in details.items()}
    return Notice(kind=kind, message=WORDING[kind].format(**written), details=details, turbines=turbines or [])


def node_label(index: int) -> str:
    """T1, T2, … for the turbines 0, 1, …, and S1, S2, … for the substations −1, −2, …"""
    return f"T{index + 1}" if index >= 0 else f"S{-index}"
