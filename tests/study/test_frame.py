import numpy as np
import pyproj
import pytest
import shapely

import cierzo
from cierzo.formats.resolve import problem_of
from tests.support.samples import assessed, box, point, steady_wind, study

EARTH = pyproj.Geod(ellps="WGS84")


def in_system(crs, lonlat):
    return np.column_stack(pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(*np.transpose(lonlat)))


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:32632", "EPSG:3857", "EPSG:3035"])
def test_areas_distances_and_north_are_true_in_any_system(crs):
    corners = [(6.1, 62), (6.14, 62), (6.14, 62.02), (6.1, 62.02), (6.1, 62)]
    # Due north of one another, where UTM's grid north is 2.5° off.
    turbines = [(6.12, 62.005), EARTH.fwd(6.12, 62.005, 0, 500)[:2]]
    site = {"boundary": {"type": "Polygon", "coordinates": [in_system(crs, corners).tolist()]}}
    there = study(in_system(crs, turbines), site, crs=crs, wind=steady_wind(5, 8))
    flat = study([(0, 0), (0, 500)], wind=steady_wind(5, 8))
    area_m2 = EARTH.geometry_area_perimeter(shapely.Polygon(corners))[0]
    assert problem_of(there).land.boundary.area == pytest.approx(area_m2, rel=1e-5)
    assert cierzo.annual_energy(there).waked_gwh == pytest.approx(cierzo.annual_energy(flat).waked_gwh, rel=1e-5)


def test_a_dwelling_with_latitude_and_longitude_swapped_is_pointed_out():
    noise = {"receptors": [{"name": "Farm", "geometry": point(42.21, -2.1)}]}
    result = assessed([(-2.1, 42.21)], {"boundary": box(-2.11, 42.2, -2.09, 42.22)}, crs="EPSG:4326", noise=noise)
    assert any('"Farm" lies' in each.message and "their order" in each.message for each in result.warnings)


def test_an_outline_that_crosses_itself_keeps_both_halves():
    bow_tie = {"type": "Polygon", "coordinates": [[[0, 0], [1000, 1000], [1000, 0], [0, 1000], [0, 0]]]}
    assert problem_of(study(site={"boundary": bow_tie})).land.boundary.area == pytest.approx(500_000)


@pytest.mark.parametrize(
    ("crs", "lonlat", "is_swapped"),
    [
        ("EPSG:25830", (-2.1, 42.2), True),
        ("EPSG:25830", (-2.1, 42.2), False),
        ("EPSG:25830", (4.2, 39.9), False),  # Menorca, two zones away
        ("EPSG:3460", (-179.9, -16.8), False),  # Fiji, across the antimeridian
    ],
)
def test_swapped_coordinates_get_a_warning_and_a_stretched_zone_does_not(crs, lonlat, is_swapped):
    x, y = in_system(crs, [lonlat] * 2)[0][:: -1 if is_swapped else 1]
    result = assessed([(x + 500, y + 500)], {"boundary": box(x, y, x + 1000, y + 1000)}, crs=crs)
    assert ("crs_off_area" in [each.kind for each in result.warnings]) == is_swapped
