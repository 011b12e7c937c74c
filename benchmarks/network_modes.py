"""On `sierra`: what pricing the networks gains a layout, how good their estimate is, and what fine terrain costs."""

import statistics
import time

import numpy as np
import rasterio
from scipy.ndimage import zoom
from scipy.spatial.distance import pdist

import cierzo
from cierzo.examples import example_files
from tests.support.sierra import estimate_errors, sierra

SECONDS = 20
SEEDS = range(5)


def fine_terrain() -> bytes:
    """The site and its surroundings in 1,000 × 1,000 cells of 10 m."""
    with rasterio.MemoryFile(example_files("sierra")["terrain.tif"]) as source, source.open() as coarse:
        window = rasterio.windows.Window(125, 60, 250, 250)
        corner = coarse.window_transform(window) @ rasterio.Affine.scale(0.25)
        profile, elevation_m = coarse.profile, zoom(coarse.read(1, window=window), 4, order=3)
    with rasterio.MemoryFile() as memory:
        with memory.open(**{**profile, "width": 1000, "height": 1000, "transform": corner}) as fine:
            fine.write(elevation_m, 1)
        return bytes(memory.read())


def spread_m(result: cierzo.Assessment) -> float:
    return float(pdist([each.position for each in result.turbines]).mean())


if __name__ == "__main__":
    full, first = (
        [cierzo.optimise(sierra(mode=mode), seconds=SECONDS, seed=s) for s in SEEDS] for mode in ("full", "layout")
    )
    for name, results in (("full", full), ("layout first", first)):
        print(f"{name}: NPV, millions:", *(f"{each.finance.npv / 1e6:.2f}" for each in results))
    print(
        f"ratio of medians {np.divide(*(statistics.median(r.finance.npv for r in each) for each in (full, first))):.4f}"
    )
    count = {"min_turbines": 20, "max_turbines": 20}
    for objective in ("npv", "energy"):
        result = cierzo.optimise(sierra(objective=objective, **count), seconds=SECONDS, seed=0)
        lengths = f"cables {result.cables.length_m:,.0f} m, roads {result.roads.length_m:,.0f} m"
        print(f"20 turbines for {objective}: {spread_m(result):,.0f} m apart on average, {lengths}")
    errors = [estimate_errors(generations=8, seed=seed) for seed in SEEDS]
    for name, own in zip(("as the search uses it", "uncalibrated"), np.transpose(errors), strict=True):
        print(f"estimate of the networks, {name}, %:", *(f"{100 * error:+.1f}" for error in own))
    study, started = sierra({"terrain.tif": fine_terrain()}), time.perf_counter()
    result = cierzo.optimise(study, seconds=60, seed=0)
    print(f"60 s on 1,000 × 1,000 cells: {time.perf_counter() - started:.1f} s, NPV {result.finance.npv / 1e6:.2f}")
