import io
import json

import numpy as np
import pyogrio.raw
import pyproj
import pytest
import rasterio
import shapely

import cierzo
from cierzo import InputError
from cierzo.formats.archive import zipped
from cierzo.formats.resolve import problem_of
from tests.support.samples import asc_text, study, summary, with_files

UTM = "EPSG:25830"
SQUARE = shapely.box(570_000, 4_676_000, 572_000, 4_678_000)
# 70 km from the central meridian, the grid is 0.99966 of the ground.
GROUND_KM2 = 4 / 0.99966**2


def moved(shape, crs):
    transformer = pyproj.Transformer.from_crs(UTM, crs, always_xy=True)
    return shapely.transform(shape, transformer.transform, interleaved=False)


def written(folder, name, shape, crs):
    driver = "KML" if name.endswith(".kml") else None
    pyogrio.raw.write(
        folder / name, [moved(shape, crs).wkb], [], [], geometry_type=shape.geom_type, crs=crs, driver=driver
    )
    return {path.name: path.read_bytes() for path in folder.glob(name.split(".")[0] + ".*")}


def land(files, crs="EPSG:4326", boundary=None, **site):
    boundary = boundary or shapely.geometry.mapping(moved(SQUARE, crs))
    return problem_of(with_files(study(site={"boundary": boundary, **site}, crs=crs), files))


@pytest.mark.parametrize(
    ("name", "crs"),
    [
        ("a.shp", UTM),
        ("a.shp", "EPSG:3857"),
        ("a.gpkg", "EPSG:2062"),
        ("a.geojson", "EPSG:4326"),
        ("a.kml", "EPSG:4326"),
    ],
)
def test_a_boundary_has_its_true_area_in_any_format_and_system(tmp_path, name, crs):
    files = written(tmp_path, name, SQUARE, crs)
    assert land(files, boundary={"file": name}).land.boundary.area / 1e6 == pytest.approx(GROUND_KM2, rel=1e-4)
    assert summary(zipped(files), "a.zip").figures["area_km2"] == pytest.approx(GROUND_KM2, rel=1e-4)


def test_layers_in_three_systems_line_up(tmp_path):
    files = written(tmp_path, "site.gpkg", SQUARE, "EPSG:3857")
    files |= written(tmp_path, "west.shp", shapely.box(569_000, 4_675_000, 571_000, 4_679_000), "EPSG:25829")
    files |= written(
        tmp_path, "road.kml", shapely.LineString([(569_000, 4_677_000), (573_000, 4_677_000)]), "EPSG:4326"
    )
    read = land(
        files, boundary={"file": "site.gpkg"}, zones={"file": "west.shp"}, roads={"file": "road.kml", "setback_m": 100}
    )
    assert read.land.buildable.area / 1e6 == pytest.approx(GROUND_KM2 * 0.45, rel=1e-3)


def test_a_drawing_with_no_system_is_a_question_or_a_warning(tmp_path):
    files = written(tmp_path, "a.dxf", shapely.LineString(SQUARE.exterior), UTM)
    with pytest.raises(InputError, match=r"a\.dxf: it does not name its coordinate system"):
        land(files, boundary={"file": "a.dxf"})
    assert land(files, boundary={"file": "a.dxf", "crs": UTM}).land.boundary.area / 1e6 == pytest.approx(
        GROUND_KM2, rel=1e-4
    )
    assumed = land(files, zones={"file": "a.dxf"}).notices[0]
    assert (assumed.kind, assumed.details["crs"]) == ("crs_assumed", "WGS 84 / UTM zone 30N")


@pytest.mark.parametrize(
    "text",
    [
        "name,lon,lat,limit_dba\nMill,-2.15,42.25,38\nFarm,-2.16,42.26,45",
        "Nombre;Latitud;Longitud;limit_dba\nMill;42,25;-2,15;38\nFarm;42,26;-2,16;45",
        "Name\tLat\tLon\tlimit_dba\nMill\t42°15'00\"N\t2°09'00\"W\t38\nFarm\t42°15'36\"N\t2°09'36\"W\t45",
    ],
)
def test_a_list_of_dwellings_gives_names_places_and_limits(text):
    given = study(
        site={"boundary": shapely.geometry.mapping(moved(SQUARE, "EPSG:4326"))},
        crs="EPSG:4326",
        noise={"receptors": {"file": "h.csv"}},
    )
    mill, farm = problem_of(with_files(given, {"h.csv": text})).study.noise.receptors
    assert (mill.name, mill.limit_dba, farm.geometry.coordinates) == ("Mill", 38, pytest.approx([-2.16, 42.26]))


def test_swapped_latitude_and_longitude_are_a_warning_that_the_study_can_answer():
    files = {"a.geojson": json.dumps({"type": "Point", "coordinates": [42.25, -2.15]})}
    assert (
        "Check its coordinates and their order" in land(files, zones={"file": "a.geojson"}).land.warnings()[0].message
    )
    assert not land(files, zones={"file": "a.geojson", "swap_xy": True}).land.warnings()


def test_a_list_of_corners_is_a_boundary_and_a_list_of_points_a_layout_or_a_neighbour():
    files = {
        "corners.txt": "0 0\n1000 0\n1000 3000\n0 3000",
        "wtg.csv": "id,X,Y,hub_height_m\nA,100,200,90\nB,700,200,120",
    }
    site = {"boundary": {"file": "corners.txt"}, "neighbours": {"file": "wtg.csv"}}
    read = problem_of(with_files(study(site=site, layout={"file": "wtg.csv"}), files))
    assert (read.land.boundary.area, read.neighbours.points.tolist()) == (3e6, [[100, 200], [700, 200]])
    assert [(each.position, each.hub_height_m) for each in read.study.layout] == [([100, 200], 90), ([700, 200], 120)]


def test_a_table_whose_headings_name_no_coordinates_is_a_question():
    assert (
        "no two columns look like coordinates"
        in summary("cost,weight\n570000.5,4676000.5\n570100.5,4676100.5").question
    )


def test_the_slope_limit_takes_steep_ground_from_the_buildable_land():
    files = {"t.asc": asc_text(lambda x, y: 300 + 0.3 * max(x - 1500, 0))}
    given = with_files(study([(500, 500), (1800, 500)], {"terrain": {"file": "t.asc"}, "max_slope_percent": 15}), files)
    assert problem_of(given).land.buildable.area == pytest.approx(3e6, rel=0.005)
    (broken,) = cierzo.evaluate(given).violations
    assert (broken.kind, broken.turbines, broken.details["slope_percent"]) == (
        "slope",
        [1],
        pytest.approx(30, abs=0.11),
    )


def geotiff(elevation_m, west, north, cell_deg):
    saved, place = io.BytesIO(), rasterio.Affine(cell_deg, 0, west, 0, -cell_deg, north)
    shape = dict(zip(("height", "width"), elevation_m.shape, strict=True))
    with rasterio.open(
        saved, "w", "GTiff", count=1, dtype="float32", crs="EPSG:4326", transform=place, **shape
    ) as grid:
        grid.write(elevation_m, 1)
    return saved.getvalue()


@pytest.mark.parametrize("fill", [None, -9999, 0])
def test_a_dem_in_degrees_is_reprojected_and_its_gap_is_named(fill):
    centre = moved(SQUARE.centroid, "EPSG:4326")
    # It rises by 1 m a cell towards the north. Its western half is absent, or is filled with a code.
    elevation_m = np.tile(np.arange(1100.0, 900, -1)[:, None] - 0.5, 200)
    elevation_m[:, :100] = fill or 0
    content = geotiff(
        elevation_m[:, 100 * (fill is None) :], centre.x - 0.05 * (fill is not None), centre.y + 0.05, 0.0005
    )
    read = land({"dem.tif": content}, terrain={"file": "dem.tif"})
    (gap,) = (each for each in read.warnings(read.layout_of([])) if each.kind == "terrain_gap")
    assert gap.details["percent"] == pytest.approx(50, abs=4)
    assert read.land.terrain.at(np.array([[500.0, 555.4]])) == pytest.approx(1010, abs=0.1)


@pytest.mark.parametrize(
    ("name", "content", "message"),
    [
        ("a.geojson", '{"type": "Polygon"', "not valid GeoJSON"),
        ("a.kml", "<kml><Document>", "damaged or cut short"),
        ("a.zip", "PK\x03\x04 nonsense", "damaged"),
        ("a.tif", "II*\0 nonsense", "damaged or cut short"),
        ("a.asc", "ncols 90000\nnrows 90000\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2 3", "over the limit|damaged"),
        ("a.dbf", "x", "only accompanies"),
    ],
)
def test_a_damaged_file_names_the_cause(name, content, message):
    with pytest.raises(InputError, match=message):
        summary(content, name)
