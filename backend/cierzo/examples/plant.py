"""The example `plant`: a built plant with half a year of synthetic SCADA.

Its wakes are Gaussian, so the model that is fitted to it is not the one that made it.
"""

import functools
import gzip
from importlib.resources import files as package_files

import numpy as np
import pandas as pd
import yaml
from scipy.ndimage import gaussian_filter1d
from scipy.special import ndtr

from cierzo.numeric import Array
from cierzo.turbines.estimates import estimate_ct, estimate_power_kw

DESCRIPTION = "A synthetic plant in operation, with half a year of SCADA in which the grid curtails it now and then."
_STEPS = 181 * 144
_DIAMETER_M, _RATED_KW = 110, 3000
_SPEED_MS = np.arange(0, 25.1, 0.25)


def _run(points: Array, direction_deg: Array, free_ms: Array, cap_kw: Array) -> tuple[Array, Array]:
    """The speed and power of each turbine, as [step, turbine], taken from upwind to downwind."""
    curve_kw = estimate_power_kw(_SPEED_MS, _RATED_KW, _DIAMETER_M)
    curve_ct = estimate_ct(_SPEED_MS, curve_kw, _DIAMETER_M)
    sin, cos = np.sin(np.radians(direction_deg))[:, None], np.cos(np.radians(direction_deg))[:, None]
    x, y = points.T / _DIAMETER_M
    along, across, steps = -x * sin - y * cos, y * sin - x * cos, np.arange(_STEPS)
    squares, speed_ms, power_kw = np.zeros((3, _STEPS, len(points)))
    for turbine in np.argsort(along, axis=1).T:
        own = steps, turbine
        speed_ms[own] = free_ms * (1 - np.sqrt(squares[own]))
        free_kw = np.interp(speed_ms[own], _SPEED_MS, curve_kw, right=0)
        power_kw[own] = np.minimum(free_kw, cap_kw[own])
        ct = np.interp(speed_ms[own], _SPEED_MS, curve_ct) * power_kw[own] / free_kw.clip(min=1)
        behind = along - along[own][:, None]
        width = 0.35 + 0.05 * behind.clip(min=0)
        depth = 1 - np.sqrt(1 - ct[:, None] / (8 * width**2))
        squares += (behind > 0) * (depth * np.exp(-0.5 * ((across - across[own][:, None]) / width) ** 2)) ** 2
    return speed_ms, power_kw


def _scada(points: Array) -> pd.DataFrame:
    # The legacy generator's stream never changes.
    random, count = np.random.RandomState(11), len(points)

    def drift(steps: float) -> Array:
        noise = gaussian_filter1d(random.standard_normal(_STEPS), steps)
        return noise / noise.std()

    free_ms = 8.6 * (-np.log(ndtr(0.97 * drift(30) + 0.24 * drift(1.5)))) ** (1 / 2.3)
    direction_deg = 305 + 75 * drift(60) + 4 * drift(1)
    setpoint_kw = np.full(_STEPS, count * _RATED_KW)
    for first in random.choice(np.flatnonzero(free_ms[:-60] > 9), 24):
        setpoint_kw[first : first + random.randint(9, 60)] = random.choice([0, 4000, 8000, 12_000])
    is_up = np.ones((_STEPS, count))
    for first in random.randint(0, _STEPS, 14):
        is_up[first : first + random.randint(20, 300), random.randint(1, count)] = 0
    speed_ms, power_kw = _run(points, direction_deg, free_ms, is_up * (setpoint_kw / is_up.sum(axis=1))[:, None])
    power_kw *= 1 + random.normal(0, 0.05, power_kw.shape) * (power_kw < 0.99 * setpoint_kw[:, None] / count)
    day = np.arange(_STEPS) / 144
    columns = {
        "Time": pd.date_range("2025-01-01", periods=_STEPS, freq="10min"),
        "Set-point (kW)": setpoint_kw,
        "Ambient temperature (°C)": (5 + day / 11 - 5 * np.cos(2 * np.pi * day) + 2 * drift(200)).round(1),
        "Wind direction (°)": (direction_deg + random.normal(0, 2, _STEPS)).round().astype(int) % 360,
        "A01 Wind speed (m/s)": (speed_ms[:, 0] + random.normal(0, 0.15, _STEPS)).clip(min=0).round(2),
    }
    columns["A01 Wind speed (m/s)"][9000:9030] = 9999
    powers = {f"A{n + 1:02} Power (kW)": power_kw[:, n].clip(max=_RATED_KW).round().astype(int) for n in range(count)}
    return pd.DataFrame(columns | powers)


@functools.cache
def _contents() -> tuple[bytes, bytes]:
    study = package_files(__package__).joinpath("plant.yaml").read_bytes()
    points = np.array([each["position"] for each in yaml.safe_load(study)["layout"]], dtype=float)
    return study, gzip.compress(_scada(points - points[0]).to_csv(index=False).encode(), 5, mtime=0)


def files() -> dict[str, bytes]:
    return dict(zip(("study.yaml", "scada.csv.gz"), _contents(), strict=True))
