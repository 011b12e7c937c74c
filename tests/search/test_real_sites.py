"""Whole studies, with the result checked here against the original files."""

import json

import numpy as np
import pyogrio.raw
import pyproj
import rasterio
import shapely
import yaml
from scipy.ndimage import map_coordinates
from scipy.spatial.distance import pdist

import cierzo
from tests.support.needs import shared
from tests.support.samples import box, document, line
from tests.support.sierra import estimate_errors, sierra


def in_utm(path):
    meta, _, shapes, _ = pyogrio.raw.read(path)
    to_utm = pyproj.Transformer.from_crs(meta["crs"], 32605, always_xy=True).transform
    return shapely.transform(shapely.union_all(shapely.from_wkb(shapes)), to_utm, interleaved=False)


def test_hawaii_optimises_to_a_compliant_layout(tmp_path):
    gis = shared("data/gis/hawaii")
    exclusions = [gis / f"{name}.shp" for name in ("exclusion", "Mookini_Heiau_exclusion", "road")]
    document = {
        "crs": "EPSG:32605",
        "site": {"boundary": {"file": str(gis / "Boundary.shp")}, "zones": [{"file": str(f)} for f in exclusions]},
        "wind": {"file": str(shared("data/wasp/hawaii-M2_60m.tab"))},
        "turbines": {"V80": {"file": str(shared("data/turbines/Vestas_V80_2.0MW.wtg")), "hub_heights_m": [80]}},
        "noise": {"receptors": [{"file": str(gis / "Receptors.shp"), "limit_dba": 43}]},
        "finance": {"price_per_mwh": 110},
    }
    (tmp_path / "study.yaml").write_text(yaml.safe_dump(document))
    result = cierzo.optimise(cierzo.load_study(tmp_path / "study.yaml"), generations=4, seed=0)
    at = np.array([turbine.position for turbine in result.turbines])
    assert result.feasible and len(at) >= 6
    assert shapely.covers(in_utm(gis / "Boundary.shp"), shapely.points(at)).all()
    assert not any(shapely.intersects(in_utm(path), shapely.points(at)).any() for path in exclusions)
    assert pdist(at).min() >= 240
    assert len(result.noise.receptors) == 15
    assert 42.5 < max(receptor.level_dba for receptor in result.noise.receptors) <= 43


def test_the_noise_limits_of_sierra_bind():
    study = sierra()
    limited = cierzo.optimise(study, generations=3, seed=0)
    study.noise.receptors = []
    assert 0 <= limited.noise.worst_margin_db < 0.1
    assert 0 < limited.finance.npv < cierzo.optimise(study, generations=3, seed=0).finance.npv


def test_on_sierra_pricing_the_networks_beats_designing_them_afterwards_and_is_more_compact_than_energy():
    def found(**search):
        return cierzo.optimise(sierra(min_turbines=12, max_turbines=12, **search), generations=4, seed=0)

    full, first, energy = found(), found(mode="layout"), found(objective="energy")
    assert full.finance.npv > first.finance.npv
    tight, loose = (pdist([each.position for each in result.turbines]).mean() for result in (full, energy))
    assert tight < 0.95 * loose


def test_on_sierra_the_searchs_estimate_of_the_networks_is_within_five_percent():
    assert np.abs(estimate_errors(generations=3, seed=0)).max() < 0.05


def test_roads_up_a_real_mountain_keep_their_gradient(tmp_path):
    dem = shared("data/terrain/big_butte_small.tif")
    with rasterio.open(dem) as grid:
        (west, south, east, north), elevation_m, to_cells = grid.bounds, grid.read(1).astype(float), ~grid.transform
    site = {
        "boundary": box(west + 2500, south + 2500, east - 2500, north - 2500),
        "terrain": {"file": str(dem)},
        "max_road_gradient_percent": 14,
        "roads": [{"geometry": line((west + 300, south + 300), (east - 300, south + 300))}],
    }
    given = document(site=site, crs="EPSG:32612", search={"min_turbines": 10, "max_turbines": 10})
    (tmp_path / "study.json").write_text(json.dumps(given))
    result = cierzo.optimise(cierzo.load_study(tmp_path / "study.json"), generations=1, seed=0)
    legs = np.vstack([np.hstack([each.path[:-1], each.path[1:]]) for each in result.roads.lines])
    length_m = np.hypot(*(legs[:, 2:] - legs[:, :2]).T)
    start_m, end_m = (
        map_coordinates(elevation_m, np.array(to_cells @ tuple(ends.T))[::-1] - 0.5, order=1)
        for ends in np.hsplit(legs, 2)
    )
    # The terrain is resampled onto the site's own grid, which moves a height by up to a few metres.
    assert (np.abs(end_m - start_m) <= 0.14 * length_m + 4).all()
    assert np.ptp(start_m) > 150
