"""The turbine types of a study as numbers."""

import numpy as np

from cierzo.errors import InputError
from cierzo.notices import Notice, notice
from cierzo.study.turbines import Turbine
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3, Estimate, TurbineType
from cierzo.turbines.estimates import estimate_ct, estimate_power_kw, estimate_sound_power_dba, typical_spectrum_dba

_GENERIC_SPEEDS_MS = np.arange(3, 25.25, 0.5)
_BETZ_LIMIT = 16 / 27


def turbine_type(name: str, turbine: Turbine, air_density_kgm3: float) -> TurbineType:
    """From a turbine whose file or catalogue entry has been filled in."""
    diameter_m = turbine.rotor_diameter_m
    assert diameter_m is not None
    hubs_m = turbine.hub_heights_m or [float(round(diameter_m / 2 + 35, -1))]
    if min(hubs_m) < diameter_m / 2:
        raise InputError(
            f'turbine "{name}": on a hub at {min(hubs_m):g} m, a rotor of {diameter_m:g} m would touch the ground.'
        )
    if turbine.speed_ms and turbine.power_kw:
        order = np.argsort(turbine.speed_ms)
        speed_ms, power_kw = np.array(turbine.speed_ms)[order], np.array(turbine.power_kw)[order]
    else:
        assert turbine.rated_kw is not None
        speed_ms, power_kw = _GENERIC_SPEEDS_MS, estimate_power_kw(_GENERIC_SPEEDS_MS, turbine.rated_kw, diameter_m)
    sound_dba = turbine.sound_power_dba or [estimate_sound_power_dba(float(power_kw.max()))]
    given: dict[Estimate, object] = {"power": turbine.power_kw, "ct": turbine.ct, "sound": turbine.sound_power_dba}
    return TurbineType(
        name=name,
        rotor_diameter_m=diameter_m,
        hub_heights_m=tuple(dict.fromkeys(hubs_m)),
        speed_ms=speed_ms,
        power_kw=power_kw,
        ct=estimate_ct(speed_ms, power_kw, diameter_m) if turbine.ct is None else np.array(turbine.ct)[order],
        sound_power_dba=np.array(sound_dba) if len(sound_dba) > 1 else typical_spectrum_dba(sound_dba[0]),
        estimated=tuple(what for what, values in given.items() if values is None),
        price=turbine.price,
        blade_width_m=turbine.blade_width_m,
        turbulence_class=turbine.turbulence_class,
    ).at_density_ratio(air_density_kgm3 / (turbine.air_density_kgm3 or STANDARD_DENSITY_KGM3))


def turbine_warnings(kind: TurbineType) -> list[Notice]:
    if len(kind.estimated) == 3:
        return [notice("generic_turbine", name=kind.name)]
    warnings = [notice("power_estimated", name=kind.name)] * ("power" in kind.estimated)
    if "ct" in kind.estimated:
        warnings.append(notice("ct_estimated", name=kind.name))
    elif kind.ct.max() > 1:
        warnings.append(notice("ct_clamped", name=kind.name, ct=round(float(kind.ct.max()), 3)))
    if "sound" in kind.estimated:
        warnings.append(notice("sound_estimated", name=kind.name, level_dba=round(kind.total_sound_power_dba, 1)))
    if not 0.1 < kind.efficiency_at(8.0) < 1.1 * _BETZ_LIMIT:
        warnings.append(notice("odd_power", name=kind.name, percent=round(100 * kind.efficiency_at(8.0), 1)))
    return warnings
