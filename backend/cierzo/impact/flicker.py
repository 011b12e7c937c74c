"""Shadow flicker in the worst case: the sun always shines, and each rotor turns and faces it."""

import math
from typing import NamedTuple

import numpy as np

from cierzo.impact.sun import BINS, DAYS, MINUTES_PER_DAY, Sky
from cierzo.numeric import Array, Indices, inner_kernel, kernel, lean_kernel

# A strip of width w covers 4w / (π·θ·d) of the sun, whose disc is θ = 0.53° wide. It must cover a fifth.
REACH_PER_BLADE_WIDTH = 4 / (math.pi * 0.2 * math.radians(0.533))


class Rotors(NamedTuple):
    hubs: Array  # [turbine, (x, y, elevation)]
    radius_m: Array
    reach_m: Array


@inner_kernel
def _shade(sky: Sky, rotors: Rotors, turbine: int, window: Array, samples: Indices) -> int:
    """List the samples at which the sun is behind a rotor."""
    east_m, north_m = rotors.hubs[turbine, 0] - window[0], rotors.hubs[turbine, 1] - window[1]
    up_m, radius_m, apart_m = rotors.hubs[turbine, 2] - window[2], rotors.radius_m[turbine], math.hypot(east_m, north_m)
    if apart_m > rotors.reach_m[turbine]:
        return 0
    bearing_deg = math.degrees(math.atan2(east_m, north_m))
    half_deg = math.degrees(math.asin(radius_m / apart_m)) if apart_m > radius_m else 90.0
    lowest, highest = (up_m - radius_m) / apart_m, (up_m + radius_m) / math.sqrt(max(apart_m**2 - radius_m**2, 1e-9))
    count = 0
    for degree in range(math.floor(bearing_deg - half_deg), math.floor(bearing_deg + half_deg) + 1):
        for sample in range(sky.ends[degree % BINS], sky.ends[degree % BINS + 1]):
            if sky.rise[sample] > highest:
                break
            if sky.rise[sample] >= lowest:
                along_m = east_m * sky.east[sample] + north_m * sky.north[sample]
                across_m = east_m * sky.north[sample] - north_m * sky.east[sample]
                if along_m > 0 and across_m**2 + (along_m * sky.rise[sample] - up_m) ** 2 <= radius_m**2:
                    samples[count], count = sample, count + 1
    return count


@kernel
def minutes_by_day(sky: Sky, rotors: Rotors, windows: Array) -> Indices:
    """[window, day]: the samples in which any rotor shades it."""
    minutes, samples = np.zeros((len(windows), DAYS), dtype=np.int16), np.empty(len(sky.rise), dtype=np.int64)
    counted_for = np.full(len(sky.rise), -1)
    for window in range(len(windows)):
        for turbine in range(len(rotors.hubs)):
            for sample in samples[: _shade(sky, rotors, turbine, windows[window], samples)]:
                if counted_for[sample] != window:
                    counted_for[sample] = window
                    minutes[window, sky.minute[sample] // MINUTES_PER_DAY] += 1
    return minutes  # type: ignore[return-value]


@lean_kernel
def _list_shade(sky: Sky, rotors: Rotors, turbine: int, window: Array, samples: Indices) -> int:
    return _shade(sky, rotors, turbine, window, samples)


def shaded_minutes(sky: Sky, rotors: Rotors, window: Array) -> dict[int, Indices]:
    """For each turbine that shades a window, the minutes of the year in which it does."""
    samples, found = np.empty(len(sky.rise), dtype=np.int64), {}
    for turbine in np.flatnonzero(np.hypot(*(rotors.hubs[:, :2] - window[:2]).T) <= rotors.reach_m).tolist():
        if count := _list_shade(sky, rotors, turbine, window, samples):
            found[turbine] = np.sort(sky.minute[samples[:count]])
    return found


def stops(sky: Sky, rotors: Rotors, windows: Array, per_day: float, per_year: float) -> dict[int, Indices]:
    """The minutes in which each turbine stands still, so that no window has more than its minutes of shade.

    As a shadow controller does, it lets a day's allowance run out, and the year's from January on.
    """
    stopped: dict[int, Indices] = {}
    for window in windows:
        shade = shaded_minutes(sky, rotors, window)
        running = {n: np.setdiff1d(own, stopped.get(n, own[:0]), assume_unique=True) for n, own in shade.items()}
        minutes = np.unique(np.concatenate([np.empty(0, dtype=np.int64), *running.values()]))
        day = minutes // MINUTES_PER_DAY
        allowed = minutes[np.arange(len(minutes)) - np.searchsorted(day, day) + 1 <= per_day][: int(per_year)]
        for turbine, own in running.items():
            stopped[turbine] = np.union1d(stopped.get(turbine, own[:0]), np.setdiff1d(own, allowed, assume_unique=True))
    return stopped
