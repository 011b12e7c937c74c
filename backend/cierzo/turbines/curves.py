"""A turbine type as numbers."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from cierzo.numeric import Array

STANDARD_DENSITY_KGM3 = 1.225
Estimate = Literal["power", "ct", "sound"]
TurbulenceClass = Literal["A+", "A", "B", "C"]


def wind_power_kw(speed_ms: Array, rotor_diameter_m: float) -> Array:
    return 0.5 * STANDARD_DENSITY_KGM3 * np.pi / 4 * rotor_diameter_m**2 * speed_ms**3 / 1000


def total_dba(bands_dba: Array) -> Array:
    """Over the last axis, which is kept."""
    return np.asarray(10 * np.log10((10 ** (bands_dba / 10)).sum(axis=-1, keepdims=True)))


@dataclass(frozen=True)
class TurbineType:
    """Power and Ct are linear between the tabulated speeds, and 0 outside them."""

    name: str
    rotor_diameter_m: float
    hub_heights_m: tuple[float, ...]
    speed_ms: Array  # ascending
    power_kw: Array
    ct: Array
    sound_power_dba: Array  # [8], A-weighted octave bands from 63 Hz
    estimated: tuple[Estimate, ...] = ()
    price: float | None = None
    turbulence_class: TurbulenceClass | None = None
    blade_width_m: float | None = None
    sound_by_speed: Array | None = None  # [row, (speed at the hub, then eight bands)], by rising speed
    modes: tuple["TurbineType", ...] = ()  # reduced-noise ones, each with its own name, the loudest first

    @property
    def rated_kw(self) -> float:
        return float(self.power_kw.max())

    @property
    def total_sound_power_dba(self) -> float:
        return float(total_dba(self.sound_power_dba)[0])

    def sound_at(self, hub_ms: float | None) -> Array:
        """By band. With no speed, or no table of speeds, the loudest."""
        if hub_ms is None or self.sound_by_speed is None:
            return self.sound_power_dba
        return np.array([np.interp(hub_ms, self.sound_by_speed[:, 0], band) for band in self.sound_by_speed.T[1:]])

    def power_at(self, speed_ms: Array) -> Array:
        return np.interp(speed_ms, self.speed_ms, self.power_kw, left=0, right=0)

    def ct_at(self, speed_ms: Array) -> Array:
        return np.interp(speed_ms, self.speed_ms, self.ct, left=0, right=0)

    def efficiency_at(self, speed_ms: float) -> float:
        return float(self.power_at(np.array(speed_ms)) / wind_power_kw(np.array(speed_ms), self.rotor_diameter_m))

    def at_density_ratio(self, ratio: float) -> "TurbineType":
        """The curves in air `ratio` times as dense, by the speed scaling of IEC 61400-12-1: u′ = u·ratio^(−1/3).

        The cut-out speed stays where it is, since the controller trips on the real speed.
        """
        if ratio == 1:
            return self
        scaled_ms = self.speed_ms / np.cbrt(ratio)
        # A table may close with rows of zeros just above the cut-out speed.
        last_running = np.flatnonzero(self.power_kw > 0)[-1]
        running, cut_out_ms = slice(0, last_running + 1), self.speed_ms[last_running]
        speed_ms = np.append(scaled_ms[running][scaled_ms[running] < cut_out_ms], self.speed_ms[last_running:])

        def moved(values: Array) -> Array:
            below_cut_out = np.interp(speed_ms, scaled_ms[running], values[running])
            return np.where(speed_ms <= cut_out_ms, below_cut_out, np.interp(speed_ms, self.speed_ms, values))

        modes = tuple(mode.at_density_ratio(ratio) for mode in self.modes)
        return replace(self, speed_ms=speed_ms, power_kw=moved(self.power_kw), ct=moved(self.ct), modes=modes)
