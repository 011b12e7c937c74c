"""The wind and the turbines of a study as numbers."""

import numpy as np

from cierzo.errors import InputError
from cierzo.notices import Notice, notice
from cierzo.numeric import Array
from cierzo.study.turbines import Turbine
from cierzo.study.wind import Cases, Wind
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3, TurbineType
from cierzo.turbines.estimates import estimate_ct, estimate_sound_power_dba, typical_spectrum_dba
from cierzo.wind.climate import FlowCases, Rose, rose_of_cases, spread_rose, weibull_rose
from cierzo.wind.shear import DEFAULT_EXPONENT, log_law_ratio, power_law_ratio


def _given_cases(cases: Cases) -> FlowCases:
    return FlowCases(np.mod(cases.direction_deg, 360.0), np.array(cases.speed_ms), np.array(cases.probability))


def wind_rose(wind: Wind) -> Rose:
    if wind.cases is not None:
        return rose_of_cases(_given_cases(wind.cases))
    sectors = wind.sectors
    assert sectors is not None, "files are read before a study is projected"
    count = len(sectors.frequency)
    centre_deg = np.mod(sectors.direction_deg or np.arange(count) * 360 / count, 360)
    order = np.argsort(centre_deg)
    columns = (np.array(column)[order] for column in (sectors.frequency, sectors.weibull_a_ms, sectors.weibull_k))
    return weibull_rose(float(centre_deg.min()), *columns)


def speed_ratio(wind: Wind, hub_height_m: Array) -> Array:
    """The speed at each hub over that at the wind's own height."""
    if wind.height_m is None:
        return np.ones(len(hub_height_m))
    if wind.shear is not None and wind.shear.roughness_m is not None:
        return log_law_ratio(wind.height_m, hub_height_m, wind.shear.roughness_m)
    exponent = wind.shear.exponent if wind.shear is not None else None
    return power_law_ratio(wind.height_m, hub_height_m, DEFAULT_EXPONENT if exponent is None else exponent)


def flow_cases(wind: Wind, types: list[TurbineType]) -> FlowCases:
    """Cases as given; or a rose at 1° and 1 m/s, over the speeds at which some turbine runs."""
    if wind.cases is not None:
        return _given_cases(wind.cases)
    ratio = speed_ratio(wind, np.array([height for kind in types for height in kind.hub_heights_m]))
    # Wind from a low mast is stretched on its way to the hub, and its bins with it.
    step_ms = 1.0 if ratio.max() <= 1.25 else 0.5
    lowest_ms = min(kind.speed_ms[0] for kind in types) / ratio.max()
    cut_out_ms = max(kind.speed_ms[-1] for kind in types)
    # A hub below the wind's height still runs in the bins that lie wholly under its cut-out speed.
    highest_ms = min(max(cut_out_ms, cut_out_ms / ratio.min() - step_ms / 2), 60.0)
    first = np.ceil(lowest_ms / step_ms)
    return spread_rose(wind_rose(wind), np.arange(first, max(highest_ms // step_ms, first) + 1) * step_ms, step_ms)


def wind_warnings(wind: Wind, hub_heights_m: set[float]) -> list[Notice]:
    warnings = []
    if wind.height_m is None and wind.shear is None and len(hub_heights_m) > 1:
        warnings.append(notice("no_wind_height"))
    if wind.height_m is not None and wind.shear is None and hub_heights_m != {wind.height_m}:
        warnings.append(notice("shear_assumed", exponent=DEFAULT_EXPONENT))
    total = sum(wind.sectors.frequency) if wind.sectors is not None else 1
    if abs(total - 1) > 0.01 and abs(total - 100) > 1:
        warnings.append(notice("frequency_scaled", total=round(total, 3)))
    return warnings


def turbine_type(name: str, turbine: Turbine, air_density_kgm3: float) -> TurbineType:
    assert turbine.speed_ms and turbine.power_kw and turbine.rotor_diameter_m and turbine.hub_heights_m
    diameter_m = turbine.rotor_diameter_m
    order = np.argsort(turbine.speed_ms)
    speed_ms, power_kw = np.array(turbine.speed_ms)[order], np.array(turbine.power_kw)[order]
    if min(turbine.hub_heights_m) < diameter_m / 2:
        raise InputError(
            f'turbine "{name}": at a hub height of {min(turbine.hub_heights_m):g} m, '
            f"a rotor of {diameter_m:g} m would touch the ground."
        )
    sound_dba = turbine.sound_power_dba or [estimate_sound_power_dba(float(power_kw.max()))]
    return TurbineType(
        name=name,
        rotor_diameter_m=diameter_m,
        hub_heights_m=tuple(dict.fromkeys(turbine.hub_heights_m)),
        speed_ms=speed_ms,
        power_kw=power_kw,
        ct=estimate_ct(speed_ms, power_kw, diameter_m) if turbine.ct is None else np.array(turbine.ct)[order],
        sound_power_dba=np.array(sound_dba) if len(sound_dba) > 1 else typical_spectrum_dba(sound_dba[0]),
        sound_estimated=turbine.sound_power_dba is None,
        price=turbine.price,
    ).at_density_ratio(air_density_kgm3 / (turbine.air_density_kgm3 or STANDARD_DENSITY_KGM3))


def turbine_warnings(turbine: Turbine, kind: TurbineType) -> list[Notice]:
    if turbine.catalogue is not None and turbine.ct is None and kind.sound_estimated:
        return [notice("generic_turbine", name=kind.name)]
    warnings = []
    if turbine.ct is None:
        warnings.append(notice("ct_estimated", name=kind.name))
    elif max(turbine.ct) > 1:
        warnings.append(notice("ct_clamped", name=kind.name, ct=round(max(turbine.ct), 3)))
    if kind.sound_estimated:
        warnings.append(notice("sound_estimated", name=kind.name, level_dba=round(kind.total_sound_power_dba, 1)))
    return warnings
