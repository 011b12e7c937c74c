"""A synthetic plant with known parameters, simulated forwards from the free wind by a plain version of the model."""

import functools

import numpy as np
import pandas as pd

DIAMETER_M, RATED_KW = 100.0, 2500.0
SPEED_MS = [3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 25]
POWER_KW = [0, 110, 250, 455, 735, 1100, 1550, 2010, 2350, 2480, 2500, 2500]
TRUTH = {"gamma_atmosphere": 0.3, "alpha_terrain": 0.6, "extraction": 1.9, "station_factor": 0.93, "loss_percent": 2.5}
POINTS = np.array([[0, 0], [30, 380], [-20, 760], [520, 150], [560, 560], [1050, 330]], dtype=float)
FACTORS = np.array([1.05, 0.96, 1.02, 0.94, 1.0, 1.03])
# Three diameters behind the last turbine in the prevailing west wind.
STATION = np.array([1350.0, 340.0])


def study(points=POINTS, **turbine):
    curve = turbine or {"speed_ms": SPEED_MS, "power_kw": POWER_KW}
    return {
        "name": "Synthetic plant",
        "crs": "local",
        "turbines": {"T": {"rotor_diameter_m": DIAMETER_M, **curve}},
        "layout": [{"position": each} for each in points.tolist()],
    }


def march(direction_deg, free_wm2, share, points=POINTS, station=STATION, factors=FACTORS, truth=TRUTH):
    """The plant's kW and the station's W/m², for many free winds from one direction."""
    cell_m, angle = DIAMETER_M / 2, np.radians(direction_deg)
    downwind, sideways = -np.array([np.sin(angle), np.cos(angle)]), np.array([np.cos(angle), -np.sin(angle)])
    rows = np.floor((points - station) @ downwind / cell_m + 0.5)
    across_m = (points - station) @ sideways
    half = int(np.abs(across_m).max() / cell_m) + 16
    centres_m = cell_m * np.arange(-half, half + 1)
    alpha, gamma = (1 - np.exp(-truth["alpha_terrain"])) / 3, 1 - np.exp(-truth["gamma_atmosphere"] * cell_m / 500)
    cells, total_kw = np.tile(free_wm2, (len(centres_m), 1)), 0
    for row in range(int(min(rows.min(), 0)), int(max(rows.max(), 0)) + 1):
        cells[1:-1] = (1 - gamma) * (
            (1 - 2 * alpha) * cells[1:-1] + alpha * (cells[:-2] + cells[2:])
        ) + gamma * free_wm2
        if row == 0:
            read_wm2 = truth["station_factor"] * cells[half]
        for k in np.flatnonzero(rows == row):
            inside = np.clip((DIAMETER_M / 2 + cell_m / 2 - np.abs(centres_m - across_m[k])) / cell_m, 0, 1)
            mean_wm2 = inside @ cells / inside.sum()
            curve_kw = np.interp(np.cbrt(2 * mean_wm2 * factors[k] / 1.225), SPEED_MS, POWER_KW, left=0, right=0)
            power_kw = np.minimum(curve_kw * share, RATED_KW)
            taken = truth["extraction"] * 1000 * power_kw / (np.pi / 4 * DIAMETER_M**2) / mean_wm2
            cells *= 1 - np.outer(inside, np.minimum(taken, 0.98))
            total_kw = total_kw + power_kw
    loss = truth["loss_percent"] / 100
    return total_kw - loss * (1 - loss) / (RATED_KW * len(points)) * total_kw**2, read_wm2


def simulate(direction_deg, free_wm2, density, setpoint_kw, **plant):
    """Delivered kW, the station's W/m², and the kW with no set-point. Directions are whole degrees."""
    omega = (1 - np.exp(-2.17 * density)) / (1 - np.exp(-2.17 * 1.225))
    results = np.empty((3, len(free_wm2)))
    for direction in np.unique(direction_deg):
        own = np.flatnonzero(direction_deg == direction)
        results[:2, own] = march(direction, free_wm2[own], omega[own], **plant)
        results[2, own] = results[0, own]
        own = own[results[0, own] > setpoint_kw[own]]
        reduction = np.ones(len(own))
        for _ in range(6 if len(own) else 0):
            reduction *= setpoint_kw[own] / results[0, own]
            results[:2, own] = march(direction, free_wm2[own], omega[own] * reduction, **plant)
    return results


def series(days, seed, **plant):
    """What the plant logs, with noise and outliers, and in `true_kw` and `free_kw` what it really did and could do."""
    random, count = np.random.default_rng(seed), days * 144
    rated_kw = RATED_KW * len(plant.get("points", POINTS))
    speed_ms = 0.3 + 9 * random.weibull(2.2, count)
    direction_deg = np.where(random.random(count) < 0.4, random.normal(270, 25, count), random.uniform(0, 360, count))
    temperature_c = 12 + 8 * np.sin(np.arange(count) / 144 * 2 * np.pi) + random.normal(0, 1, count)
    setpoint_kw = np.full(count, rated_kw)
    # Every third day, the grid holds the plant back for six hours, in a west wind that puts the station in its wake.
    for first in range(300, count - 36, 3 * 144):
        setpoint_kw[first : first + 36] = rated_kw * random.choice([0.05, 0.15, 0.3])
        direction_deg[first : first + 36] = random.normal(268, 4, 36)
    direction_deg, density = direction_deg.round() % 360, 101_325 / 287.05 / (temperature_c + 273.15)
    true_kw, read_wm2, free_kw = simulate(direction_deg, 0.5 * density * speed_ms**3, density, setpoint_kw, **plant)
    power_kw = true_kw + random.normal(0, 0.01 * rated_kw, count) * (true_kw > 0)
    is_outlier = (random.random(count) < 0.02) & (setpoint_kw == rated_kw)
    power_kw[is_outlier] *= random.uniform(0.3, 1.7, is_outlier.sum())
    return pd.DataFrame(
        {
            "time": pd.date_range("2024-01-01", periods=count, freq="10min"),
            "power_kw": power_kw.clip(0, 1.02 * rated_kw).round(1),
            "speed_ms": (np.cbrt(2 * read_wm2 / density) + random.normal(0, 0.1, count)).clip(0).round(2),
            "direction_deg": (direction_deg + random.normal(0, 1, count)).round(1) % 360,
            "temperature_c": temperature_c.round(1),
            "setpoint_kw": setpoint_kw,
            "true_kw": true_kw,
            "free_kw": free_kw,
        }
    )


@functools.cache
def half_a_year():
    return series(182, seed=1)


def as_csv(frame):
    return frame.drop(columns=["true_kw", "free_kw"], errors="ignore").to_csv(index=False).encode()
