import io
import json
import math
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pyogrio.raw
import pyproj
import pytest
import shapely
from playwright.sync_api import expect

from cierzo.assessment.assess import assess
from cierzo.formats.resolve import problem_of
from cierzo.reports import tables
from cierzo.reports.blocks import Subject
from cierzo.reports.exports import WRITERS, workbook
from cierzo.reports.language import Voice
from tests.support.browser import chromium
from tests.support.samples import asc_text, box, line, point, ring, steady_wind, study, with_files

AWKWARD = "</script><b>`${x}` {{7*7}} {% x %} \\u &amp; Peñón 风电场"
EAST, NORTH = 570_000, 4_676_000
AT = [(EAST + 400, NORTH + 500), (EAST + 1200, NORTH + 600), (EAST + 900, NORTH + 1500)]
OUTLINE, HOLE = ring(EAST, NORTH, EAST + 2000, NORTH + 2000), ring(EAST + 50, NORTH + 50, EAST + 150, NORTH + 150)
GIS_FILES = ["layout.geojson", "layout.gpkg", "layout.kml", "layout.dxf"]
LAYERS = {"turbines", "substations", "receptors", "cables", "grid_lines", "new_roads", "noise_contours", "boundary"}
LAYERS |= {"power_lines", "existing_roads", "zones"}
KML = {"": "http://www.opengis.net/kml/2.2"}


def subject_of(farm, language="en"):
    problem = problem_of(farm)
    return Subject(problem, assess(problem, problem.layout_of(farm.layout)), Voice(language))


def small(*arguments, **keys):
    return subject_of(study(*arguments, wind=steady_wind(270, 9), **keys))


def converted(points, source, target):
    return np.column_stack(pyproj.Transformer.from_crs(source, target, always_xy=True).transform(*np.transpose(points)))


def read(folder, name, subject, **options):
    """Shapes, columns and what GDAL says of them."""
    if not (folder / name).exists():
        (folder / name).write_bytes(WRITERS[name](subject))
    meta, _, shapes, columns = pyogrio.raw.read(folder / name, **options)
    return shapely.from_wkb(shapes), dict(zip(meta["fields"], columns, strict=True)), meta


@pytest.fixture(scope="module")
def farm():
    site = {
        "boundary": {"type": "Polygon", "coordinates": [OUTLINE[::-1], HOLE]},
        "terrain": {"file": "hill.asc", "crs": "EPSG:25830"},
        "zones": [
            {"name": AWKWARD, "geometry": box(EAST + 1600, NORTH + 1600, EAST + 1900, NORTH + 1900)},
            {"name": "Well", "geometry": point(EAST + 100, NORTH + 1900), "setback_m": 50},
        ],
        "roads": [{"geometry": line((EAST, NORTH - 100), (EAST + 2000, NORTH - 100))}],
        "power_lines": [{"geometry": line((EAST + 2200, NORTH), (EAST + 2200, NORTH + 2000))}],
    }
    homes = [(AWKWARD, EAST + 400, NORTH + 700), ("Far", EAST - 200, NORTH + 2100)]
    noise = {"receptors": [{"name": name, "geometry": point(x, y), "limit_dba": 42} for name, x, y in homes]}
    given = study(AT, site, crs="EPSG:25830", name=AWKWARD, noise=noise, wind=steady_wind(270, 9))
    hill = asc_text(lambda x, y: 500 + (x - EAST) / 50, origin=(EAST - 250, NORTH - 250))
    return subject_of(with_files(given, {"hill.asc": hill}), "es")


@pytest.fixture(scope="module")
def folder(farm, tmp_path_factory):
    made = tmp_path_factory.mktemp("exports")
    for name, write in WRITERS.items():
        (made / name).write_bytes(write(farm))
    return made


def test_geojson_is_in_degrees_with_outlines_anticlockwise(farm, folder):
    shapes, columns, _ = read(folder, "layout.geojson", farm)
    assert set(columns["layer"]) == LAYERS
    turbines = shapely.get_coordinates(shapes[columns["layer"] == "turbines"])
    assert turbines == pytest.approx(converted(AT, 25830, 4326), abs=2e-8)
    (boundary,) = shapes[columns["layer"] == "boundary"]
    assert boundary.exterior.is_ccw
    assert not boundary.interiors[0].is_ccw
    assert list(columns["name"][columns["layer"] == "receptors"]) == [AWKWARD, "Far"]
    assert "crs" not in json.loads((folder / "layout.geojson").read_bytes())


def test_the_geopackage_has_a_typed_table_for_each_layer(farm, folder):
    assert {name for name, _ in pyogrio.list_layers(folder / "layout.gpkg")} == LAYERS
    shapes, columns, meta = read(folder, "layout.gpkg", farm, layer="turbines")
    assert (meta["crs"], meta["geometry_type"]) == ("EPSG:25830", "Point")
    assert shapely.get_coordinates(shapes) == pytest.approx(np.array(AT), abs=1e-3)
    assert (list(columns["id"]), columns["pinned"].dtype) == (["T1", "T2", "T3"], bool)
    assert columns["net_gwh"].sum() == pytest.approx(farm.assessment.energy.net_gwh, abs=1e-4)
    _, heard, _ = read(folder, "layout.gpkg", farm, layer="receptors")
    assert heard["name"][0] == AWKWARD
    assert heard["margin_db"] == pytest.approx(42 - heard["level_dba"], abs=1e-3)
    assert np.isnan(heard["background_dba"]).all()
    lines, cables, _ = read(folder, "layout.gpkg", farm, layer="cables")
    assert list(cables) == tables.cables(farm.problem, farm.assessment)[0]
    assert cables["feeder"].dtype.kind == "i"
    assert shapely.length(lines) == pytest.approx(cables["length_m"], rel=0.02)


def test_kml_has_named_folders_and_a_style_for_every_placemark(folder):
    document = ElementTree.parse(folder / "layout.kml").find("Document", KML)
    folders = {each.findtext("name", None, KML): each for each in document.findall("Folder", KML)}
    assert (document.findtext("name", None, KML), len(folders)) == (AWKWARD, len(LAYERS))
    places = [each.text.split(",") for each in folders["Aerogeneradores"].findall(".//coordinates", KML)]
    assert np.array(places, dtype=float) == pytest.approx(converted(AT, 25830, 4326), abs=2e-8)
    styles = {f"#{each.get('id')}": each for each in document.findall("Style", KML)}
    assert {each.text for each in document.findall(".//styleUrl", KML)} <= set(styles)
    assert styles["#cables"].findtext("LineStyle/color", None, KML) == "ffa86a0b"
    home = folders["Receptores"].find("Placemark", KML)
    assert home.findtext("name", None, KML) == f"R1 {AWKWARD}"
    assert home.findtext("styleUrl", None, KML) == "#receptors_broken"
    assert "</script>" not in home.findtext("description", None, KML)


@pytest.mark.parametrize(("crs", "units", "radius"), [("local", 6, 50), ("EPSG:2263", 2, 50 * 3937 / 1200)])
def test_a_drawing_has_rotors_and_labels_in_the_unit_of_its_grid(tmp_path, crs, units, radius):
    shapes, columns, _ = read(tmp_path, "layout.dxf", small([(700, 900)], crs=crs))
    tower, rotor = shapes[columns["Layer"] == "turbines"]
    assert (tower.x, tower.y) == (700, 900)
    assert np.hypot(*(shapely.get_coordinates(rotor) - [700, 900]).T) == pytest.approx(radius)
    assert list(columns["Text"][columns["Layer"] == "turbines_labels"]) == ["T1"]
    words = (tmp_path / "layout.dxf").read_text(encoding="utf-8").split()
    assert int(words[words.index("$INSUNITS") + 2]) == units


def test_a_drawing_has_every_layer_and_keeps_names(farm, folder):
    assert set(read(folder, "layout.dxf", farm)[1]["Layer"]) > LAYERS
    assert f"\nR1 {AWKWARD}\n" in (folder / "layout.dxf").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", GIS_FILES)
def test_cierzo_reads_its_turbines_and_boundary_back(folder, name):
    source = {"file": name} | ({"crs": "EPSG:25830"} if name.endswith("dxf") else {})
    again = study(site={"boundary": source}, crs="EPSG:25830", layout=[source])
    found = problem_of(with_files(again, {name: (folder / name).read_bytes()})).study
    assert np.array([each.position for each in found.layout]) == pytest.approx(np.array(AT), abs=0.005)
    expected = shapely.Polygon(OUTLINE, [HOLE])
    assert shapely.hausdorff_distance(found.site.boundary.shape().boundary, expected.boundary) < 0.03


def test_a_study_in_degrees_is_drawn_in_its_utm_zone(tmp_path):
    subject = small([(-2.1, 42.21)], {"boundary": box(-2.11, 42.2, -2.09, 42.22)}, crs="EPSG:4326")
    expected = converted([(-2.1, 42.21)] * 2, 4326, 32630)[0]
    (tower,), _, meta = read(tmp_path, "layout.gpkg", subject, layer="turbines")
    drawn = read(tmp_path, "layout.dxf", subject, where="Layer = 'turbines'")[0][0]
    assert meta["crs"] == "EPSG:32630"
    assert (tower.x, tower.y) == (drawn.x, drawn.y) == pytest.approx(expected, abs=0.002)


def test_local_metres_stay_so_on_the_grid_and_lie_at_zero_degrees(tmp_path):
    subject = small([(1000, 0)])
    (tower,), _, meta = read(tmp_path, "layout.gpkg", subject, layer="turbines")
    assert (tower.x, tower.y, pyproj.CRS(meta["crs"]).is_engineering) == (1000, 0, True)
    (place,), *_ = read(tmp_path, "layout.geojson", subject, where="layer = 'turbines'")
    assert (place.x, place.y) == pytest.approx((math.degrees(1000 / 6_378_137), 0), abs=1e-8)
    assert b"openstreetmap" not in WRITERS["map.html"](subject)


def test_a_site_on_the_antimeridian_is_cut_there(tmp_path):
    subject = small([(820_300, 8_140_500)], {"boundary": box(819_000, 8_140_000, 821_000, 8_141_000)}, crs="EPSG:32760")
    (boundary,), *_ = read(tmp_path, "layout.geojson", subject, where="layer = 'boundary'")
    assert (len(boundary.geoms), boundary.bounds[0], boundary.bounds[2]) == (2, -180, 180)
    assert pyproj.Geod(ellps="WGS84").geometry_area_perimeter(boundary)[0] == pytest.approx(2e6, rel=0.005)


def test_a_study_with_no_turbines_is_exported_too():
    subject = small()
    assert all(write(subject) for write in WRITERS.values())
    assert openpyxl.load_workbook(io.BytesIO(workbook(subject, {}))).sheetnames == ["Summary"]


def test_the_workbook_has_a_summary_and_a_sheet_for_each_table_with_rows(farm):
    given = {
        f"{name}.csv": getattr(tables, name)(farm.problem, farm.assessment)
        for name in ("turbines", "loan", "cash_flow")
    }
    book = openpyxl.load_workbook(io.BytesIO(workbook(farm, given)))
    assert book.sheetnames == ["Resumen", "turbines", "cash_flow"]
    summary = {label: rest for label, *rest in book["Resumen"].values}
    assert AWKWARD in summary
    assert summary["Potencia"] == [9, "MW"]
    assert summary["Energía neta"] == [pytest.approx(farm.assessment.energy.net_gwh), "GWh/año"]
    sheet = book["turbines"]
    assert (sheet.freeze_panes, sheet["A1"].font.bold) == ("B2", True)
    assert (sheet["B2"].value, sheet["B2"].number_format) == (AT[0][0], "#,##0.00")
    assert sheet.column_dimensions["B"].width > len("570,400.00")
    assert [cell.number_format for cell in book["cash_flow"][2][:2]] == ["General", "#,##0"]


def test_a_very_long_table_is_left_to_its_csv_file(farm):
    content = workbook(farm, {"long.csv": [["a", "b"], *[[1, 2]] * 250_000]})
    ((note,),) = openpyxl.load_workbook(io.BytesIO(content))["long"].values
    assert "250\u00a0000 filas" in note
    assert "long.csv" in note


def test_text_in_the_workbook_is_never_a_formula_a_link_or_markup(farm):
    names = ["=1+1", "{=A1}", "https://example.org", "mailto:a@example.org", "007", "<r>a & b</r>", AWKWARD]
    content = workbook(farm, {"names.csv": [["name"], *([name] for name in names)]})
    cells = openpyxl.load_workbook(io.BytesIO(content))["names"]["A"][1:]
    assert [(cell.value, cell.data_type, cell.hyperlink) for cell in cells] == [(name, "s", None) for name in names]


def test_the_map_opens_with_no_request_and_shows_names_as_text(farm, folder):
    url, faults = (folder / "map.html").as_uri(), []
    with chromium() as browser:
        page = browser.new_page(offline=True)
        page.on("pageerror", lambda error: faults.append(error.stack))
        page.on("console", lambda message: faults.append(message.text))
        page.on("request", lambda asked: asked.url.startswith((url, "data:")) or faults.append(asked.url))
        page.goto(url)
        assert page.title() == page.locator("h1").inner_text() == AWKWARD
        expect(page.locator("dd").nth(1)).to_have_text("9,0 MW")
        for part in (".leaflet-control-scale", ".north", ".leaflet-relief-pane img"):
            expect(page.locator(part)).to_be_visible()
        page.locator(".leaflet-receptors-pane path").first.hover()
        expect(page.locator(".leaflet-tooltip b")).to_have_text(f"R1 {AWKWARD}")
        expect(page.locator(".leaflet-tooltip")).to_contain_text("42,00 dB(A)")
        turbines = page.locator(".leaflet-turbines-pane .place")
        expect(turbines).to_have_text(["T1", "T2", "T3"])
        page.get_by_label("Aerogeneradores").uncheck()
        expect(turbines).to_have_count(0)
        expect(page.get_by_label("Sin mapa base")).to_be_checked()
    assert not faults
