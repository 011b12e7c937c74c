"""The energy and limits of the published layout problems, straight from their definitions. It uses nothing of Cierzo.

IEA Wind Task 37's roses and boundaries are read from its case files (github.com/byuflowlab/iea37-wflo-casestudies), in
the folders `cs1` and `cs3-4` under `shared/data/iea37` beside the checkout.
"""

from pathlib import Path
from typing import NamedTuple

import numpy as np
import shapely
import yaml

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"


class Iea37(NamedTuple):
    turbines: int
    rose: str
    site: float | str  # a radius, or a file
    record_mwh: float  # the best that others have published
    rated_kw: float = 10_000
    diameter_m: float = 198
    rated_ms: float = 11

    def wind(self):
        """Directions, speeds, and the probability of each pair."""
        rose = yaml.safe_load((DATA / "iea37" / self.rose).read_text())["definitions"]["wind_inflow"]["properties"]
        if "probability" in rose:
            return rose["direction"]["bins"], [rose["speed"]["default"]], np.c_[rose["probability"]["default"]]
        probability = np.c_[rose["direction"]["frequency"]] * rose["speed"]["frequency"]
        return rose["direction"]["bins"], rose["speed"]["bins"], probability

    def land(self, sides=None):
        """A circle is drawn inside itself, with so many sides."""
        if not isinstance(self.site, str):
            return shapely.Point(0, 0).buffer(self.site, sides // 4)
        rings = yaml.safe_load((DATA / "iea37" / self.site).read_text())["boundaries"].values()
        return shapely.union_all([shapely.make_valid(shapely.Polygon(ring), method="structure") for ring in rings])

    def energy_mwh(self, points):
        east, north = np.moveaxis(points[:, None] - points, 2, 0)
        (directions, speeds, probabilities), total_kw = self.wind(), 0.0
        for angle, probability in zip(np.radians(directions), probabilities, strict=True):
            along, across = -east * np.sin(angle) - north * np.cos(angle), east * np.cos(angle) - north * np.sin(angle)
            sigma = 0.0324555 * np.maximum(along, 0) + self.diameter_m / np.sqrt(8)
            deficit = (1 - np.sqrt(1 - self.diameter_m**2 / 9 / sigma**2)) * np.exp(-(across**2) / 2 / sigma**2)
            hub_ms = np.outer(1 - np.linalg.norm(deficit * (along > 0), axis=1), speeds)
            share = np.clip((hub_ms - 4) / (self.rated_ms - 4), 0, 1) ** 3 * (hub_ms < 25)
            total_kw += self.rated_kw * share.sum(axis=0) @ probability
        return 8.76 * total_kw

    def is_feasible(self, points):
        """With no tolerance."""
        apart_m = np.linalg.norm(points[:, None] - points, axis=2)[np.triu_indices(len(points), 1)]
        if isinstance(self.site, str):
            inside = shapely.intersects_xy(self.land(), points)
        else:
            inside = np.hypot(*points.T) <= self.site
        return bool(len(points) == self.turbines and inside.all() and apart_m.min() >= 2 * self.diameter_m)


_SMALL = {"rated_kw": 3350, "diameter_m": 130, "rated_ms": 9.8}
IEA37 = {
    "case1-16": Iea37(16, "cs1/iea37-windrose.yaml", 1300, 424_131.95, **_SMALL),
    "case1-36": Iea37(36, "cs1/iea37-windrose.yaml", 2000, 882_382.78, **_SMALL),
    "case1-64": Iea37(64, "cs1/iea37-windrose.yaml", 3000, 1_543_800.47, **_SMALL),
    "case3": Iea37(25, "cs3-4/iea37-windrose-cs3.yaml", "cs3-4/iea37-boundary-cs3.yaml", 977_444.04),
    "case4": Iea37(81, "cs3-4/iea37-windrose-cs4.yaml", "cs3-4/iea37-boundary-cs4.yaml", 2_913_220.60),
}


def mosetti_wind(case):
    if case == "c":
        rose = np.loadtxt(DATA / "mosetti/case-c-rose-feng-shen.csv", delimiter=",", skiprows=1)
        return rose[:, 0].tolist(), [8, 12, 17], rose[:, 1:]
    directions = [0] if case == "a" else list(range(0, 360, 10))
    return directions, [12], np.full((len(directions), 1), 1 / len(directions))


def mosetti_cost(count):
    return count * (2 / 3 + np.exp(-0.00174 * count**2) / 3)


def mosetti_power_kw(case, points):
    """A rotor is waked when its centre is, and power has no cap."""
    induction, spread = (1 - np.sqrt(1 - 0.88)) / 2, 0.5 / np.log(60 / 0.3)
    start_m, (east, north) = (
        20 * np.sqrt((1 - induction) / (1 - 2 * induction)),
        np.moveaxis(points[:, None] - points, 2, 0),
    )
    (directions, speeds, probabilities), total_kw = mosetti_wind(case), 0.0
    for angle, probability in zip(np.radians(directions), probabilities, strict=True):
        along, across = -east * np.sin(angle) - north * np.cos(angle), east * np.cos(angle) - north * np.sin(angle)
        is_waked = (along > 1e-6) & (np.abs(across) < start_m + spread * along)
        deficit = is_waked * 2 * induction / (1 + spread * np.abs(along) / start_m) ** 2
        total_kw += 0.3 * (np.outer(1 - np.linalg.norm(deficit, axis=1), speeds) ** 3).sum(axis=0) @ probability
    return total_kw
