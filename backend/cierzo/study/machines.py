"""The turbine types of a study as numbers."""

from dataclasses import replace

import numpy as np

from cierzo.errors import InputError
from cierzo.notices import Notice, notice
from cierzo.numeric import Array
from cierzo.study.turbines import Mode, SoundAtSpeed, Turbine
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3, Estimate, TurbineType, total_dba
from cierzo.turbines.estimates import estimate_ct, estimate_power_kw, estimate_sound_power_dba, typical_spectrum_dba

_GENERIC_SPEEDS_MS = np.arange(3, 25.25, 0.5)
_BETZ_LIMIT = 16 / 27


def _spectrum(levels_dba: list[float], like_dba: Array) -> Array:
    return np.array(levels_dba, dtype=float) if len(levels_dba) > 1 else like_dba - total_dba(like_dba) + levels_dba[0]


def _by_speed(rows: list[SoundAtSpeed] | None, like_dba: Array) -> Array | None:
    ordered = sorted(rows or [], key=lambda row: row.speed_ms)
    return np.array([[row.speed_ms, *_spectrum(row.sound_power_dba, like_dba)] for row in ordered]) if rows else None


def _in_mode(kind: TurbineType, mode: Mode) -> TurbineType:
    sound_dba = _spectrum(mode.sound_power_dba, kind.sound_power_dba)
    by_speed, speed_ms, power_kw, ct = _by_speed(mode.sound_by_speed, sound_dba), kind.speed_ms, kind.power_kw, kind.ct
    if by_speed is None and kind.sound_by_speed is not None:
        by_speed = kind.sound_by_speed.copy()
        by_speed[:, 1:] = np.where(total_dba(by_speed[:, 1:]) > total_dba(sound_dba), sound_dba, by_speed[:, 1:])
    if mode.speed_ms and mode.power_kw:
        order = np.argsort(mode.speed_ms)
        speed_ms, power_kw = np.array(mode.speed_ms, dtype=float)[order], np.array(mode.power_kw, dtype=float)[order]
        ct = kind.ct_at(speed_ms) if mode.ct is None else np.array(mode.ct, dtype=float)[order]
    if mode.max_power_kw is not None:
        # The curve gets a knee where it reaches the cap.
        over = int((power_kw > mode.max_power_kw).argmax())
        knee_ms = np.interp(
            mode.max_power_kw, power_kw[max(over - 1, 0) : over + 1], speed_ms[max(over - 1, 0) : over + 1]
        )
        finer_ms = np.union1d(speed_ms, knee_ms)
        ct, power_kw = (
            np.interp(finer_ms, speed_ms, ct),
            np.interp(finer_ms, speed_ms, power_kw).clip(max=mode.max_power_kw),
        )
        speed_ms = finer_ms
    return replace(
        kind,
        name=mode.name,
        speed_ms=speed_ms,
        power_kw=power_kw,
        ct=ct,
        sound_power_dba=sound_dba,
        sound_by_speed=by_speed,
    )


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
    loudest_dba = _spectrum(sound_dba, typical_spectrum_dba(0))
    if (by_speed := _by_speed(turbine.sound_by_speed, loudest_dba)) is not None:
        loudest_dba = by_speed[total_dba(by_speed[:, 1:]).argmax(), 1:]
    sound = turbine.sound_power_dba or turbine.sound_by_speed or None
    given: dict[Estimate, object] = {"power": turbine.power_kw, "ct": turbine.ct, "sound": sound}
    kind = TurbineType(
        name=name,
        rotor_diameter_m=diameter_m,
        hub_heights_m=tuple(dict.fromkeys(hubs_m)),
        speed_ms=speed_ms,
        power_kw=power_kw,
        ct=estimate_ct(speed_ms, power_kw, diameter_m) if turbine.ct is None else np.array(turbine.ct)[order],
        sound_power_dba=loudest_dba,
        sound_by_speed=by_speed,
        estimated=tuple(what for what, values in given.items() if values is None),
        price=turbine.price,
        blade_width_m=turbine.blade_width_m,
        turbulence_class=turbine.turbulence_class,
    )
    modes = sorted((_in_mode(kind, mode) for mode in turbine.modes or []), key=lambda mode: -mode.total_sound_power_dba)
    for mode in modes:
        if mode.rated_kw > 1.001 * kind.rated_kw or mode.total_sound_power_dba > kind.total_sound_power_dba:
            raise InputError(f'turbine "{name}": its mode "{mode.name}" is louder or more powerful than it usually is.')
    return replace(kind, modes=tuple(modes)).at_density_ratio(
        air_density_kgm3 / (turbine.air_density_kgm3 or STANDARD_DENSITY_KGM3)
    )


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
