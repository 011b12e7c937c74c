"""Plain numpy versions of the tuned kernels, written from the formulas."""

import numpy as np
import shapely

from tests.support.samples import CT, POWER_KW, SPEED_MS


def _jensen(ct, along, offset, source_radius, radius, k=0.075):
    rotor = shapely.Point(0, 0).buffer(radius, 512)
    covered = rotor.intersection(shapely.Point(offset, 0).buffer(source_radius + k * along, 512)).area / rotor.area
    return (1 - np.sqrt(1 - ct)) * (source_radius / (source_radius + k * along)) ** 2 * covered


def _gaussian(ct, along, offset, source_radius, radius, k=0.0324555):
    root = np.sqrt(1 - min(ct, 0.899))
    sigma = k * along + 0.2 * np.sqrt((1 + root) / (2 * root)) * 2 * source_radius
    return (1 - np.sqrt(max(0, 1 - ct * source_radius**2 / (2 * sigma**2)))) * np.exp(-(offset**2) / (2 * sigma**2))


DEFICITS = {"jensen": _jensen, "gaussian": _gaussian}


def powers_kw(model, points, hub_m, radius_m, direction_deg, free_ms):
    """Each turbine's power, all having the sample curves."""
    angle = np.radians(direction_deg)
    along, across = points @ [-np.sin(angle), -np.cos(angle)], points @ [np.cos(angle), -np.sin(angle)]
    speed_ms = np.array(free_ms, dtype=float)
    for j in np.argsort(along):
        losses = [
            free_ms[i]
            * DEFICITS[model](
                np.interp(speed_ms[i], SPEED_MS, CT, left=0, right=0),
                along[j] - along[i],
                np.hypot(across[j] - across[i], hub_m[j] - hub_m[i]),
                radius_m[i],
                radius_m[j],
            )
            for i in np.flatnonzero(along < along[j] - 1e-6)
        ]
        speed_ms[j] -= np.linalg.norm(losses)
    return np.interp(speed_ms, SPEED_MS, POWER_KW, left=0, right=0)
