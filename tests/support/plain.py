"""Plain numpy versions of the tuned kernels, written from the formulas."""

import numpy as np
import shapely
from scipy.integrate import quad, solve_ivp

from tests.support.samples import CT, POWER_KW, SPEED_MS

TURBULENCE = 0.1


def _covered(wake_radius, radius, offset):
    rotor = shapely.Point(0, 0).buffer(radius, 512)
    return rotor.intersection(shapely.Point(offset, 0).buffer(wake_radius, 512)).area / rotor.area


def _jensen(ct, along, across, source, target, k=0.075):
    (r, hub), (radius, height) = source, target
    return (
        (1 - np.sqrt(1 - ct))
        * (r / (r + k * along)) ** 2
        * _covered(r + k * along, radius, np.hypot(across, height - hub))
    )


def _modified_park(ct, along, across, source, target, k=0.075):
    (r, hub), (radius, height) = source, target
    wake, offset = r + k * along, np.hypot(across, height - hub)
    width = np.clip(wake, offset - radius, offset + radius) - np.clip(-wake, offset - radius, offset + radius)
    return (1 - np.sqrt(1 - ct)) * (r / wake) ** 2 * width / (2 * radius)


def _frandsen(ct, along, across, source, target, k=0.075):
    (r, hub), (radius, height) = source, target
    depth = (1 - np.sqrt(max(0, 1 - 2 * ct * (r / (r + k * along)) ** 2))) / 2
    return depth * np.sqrt(_covered(r + k * along, radius, np.hypot(across, height - hub)))


def _gaussian(ct, along, across, source, target, k=0.0324555):
    (r, hub), root = source, np.sqrt(1 - min(ct, 0.899))
    sigma = k * along + 0.2 * np.sqrt((1 + root) / (2 * root)) * 2 * r
    return (1 - np.sqrt(max(0, 1 - ct * r**2 / (2 * sigma**2)))) * np.exp(
        -(across**2 + (target[1] - hub) ** 2) / (2 * sigma**2)
    )


def _larsen(ct, along, across, source, target):
    """In Larsen's own terms: a mixing length c1 and an origin x0."""
    (r, hub), area, m = source, np.pi * source[0] ** 2, 1 / np.sqrt(1 - ct)
    k = np.sqrt((m + 1) / 2)
    r96 = (
        0.435449861 * np.exp(0.797853685 * ct**2 - 0.124807893 * ct + 0.136821858) * (15.6298 * TURBULENCE + 1) * 2 * r
    )
    x0 = 9.6 * 2 * r / ((r96 / (k * r)) ** 3 - 1)
    c1 = (k * r) ** 2.5 * (105 / (2 * np.pi)) ** -0.5 * (ct * area * x0) ** (-5 / 6)
    x, offset = along + x0, np.hypot(across, target[1] - hub)
    inside = (35 / (2 * np.pi)) ** 0.3 * (3 * c1**2) ** -0.2 - offset**1.5 * (3 * c1**2 * ct * area * x) ** -0.5
    return min((ct * area / x**2) ** (1 / 3) / 9 * max(inside, 0) ** 2, 1)


def _eddy_viscosity(ct, along, across, source, target):
    def width(deficit):
        return np.sqrt(3.56 * ct / (8 * deficit * (1 - deficit / 2)))

    def slope(x, u):
        near = min(0.65 + np.cbrt((x - 4.5) / 23.32), 1)
        return 16 * near * (0.015 * width(1 - u) * (1 - u) + 0.16 * TURBULENCE) * (u**3 - u**2 - u + 1) / (u * ct)

    (r, hub), start = source, ct - 0.05 - (16 * ct - 0.5) * 100 * TURBULENCE / 1000
    if start <= 0:
        return 0
    centre = 1 - solve_ivp(slope, (2, max(along / (2 * r), 2)), [1 - start], rtol=1e-8, atol=1e-10).y[0, -1]
    return centre * np.exp(-3.56 * (np.hypot(across, target[1] - hub) / (2 * r) / width(centre)) ** 2)


def _turbopark(ct, along, across, source, target):
    (r, hub), (radius, height), root = source, target, np.sqrt(1 - ct)
    grown = quad(lambda x: np.hypot(TURBULENCE, 1 / (1.5 + 0.8 * x / (2 * r) / np.sqrt(ct))), 0, along)[0]
    sigma = 0.04 * grown + 0.25 * np.sqrt((1 + root) / (2 * root)) * 2 * r
    nodes, weights = np.polynomial.legendre.leggauss(24)
    disc = radius * np.sqrt((nodes[:, None] + 1) / 2) * np.exp(2j * np.pi * np.arange(48) / 48)
    bells = [
        weights / 2 @ np.exp(-(abs(disc + across + 1j * (height - z)) ** 2) / (2 * sigma**2)).mean(axis=1)
        for z in (hub, -hub)
    ]
    return (1 - np.sqrt(max(0, 1 - ct * r**2 / (2 * sigma**2)))) * np.hypot(*bells)


DEFICITS = {
    each.__name__[1:]: each
    for each in (_jensen, _modified_park, _frandsen, _gaussian, _larsen, _eddy_viscosity, _turbopark)
}


def powers_kw(model, points, hub_m, radius_m, direction_deg, free_ms):
    """Each turbine's power, all having the sample curves."""
    angle, machines = np.radians(direction_deg), list(zip(radius_m, hub_m, strict=True))
    along, across = points @ [-np.sin(angle), -np.cos(angle)], points @ [np.cos(angle), -np.sin(angle)]
    speed_ms = np.array(free_ms, dtype=float)
    for j in np.argsort(along):
        ct = np.interp(speed_ms, SPEED_MS, CT, left=0, right=0)
        losses = [
            free_ms[i] * DEFICITS[model](ct[i], along[j] - along[i], across[j] - across[i], machines[i], machines[j])
            for i in np.flatnonzero((along < along[j] - 1e-6) & (ct > 0))
        ]
        speed_ms[j] -= max(losses, default=0) if model == "modified_park" else np.linalg.norm(losses)
    return np.interp(speed_ms, SPEED_MS, POWER_KW, left=0, right=0)
