"""No upload or study makes the server or a worker open a file of its machine, or fetch a URL."""

import io
import json
import os
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing
from types import SimpleNamespace

import httpx
import numpy as np
import pyogrio.raw
import pypdf
import pyproj
import pytest
import rasterio
import shapely

from cierzo.formats.archive import zipped
from tests.support import plants
from tests.support.canaries import listening, watched
from tests.support.samples import asc_text, box, document, point, tab_text, wtg_text

KML = '<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{}</Document></kml>'
PLACEMARK = "<Placemark><name>{}</name>{}<Point><coordinates>1,2</coordinates></Point></Placemark>"
DXF = "0\nSECTION\n2\nENTITIES\n0\nPOINT\n8\n0\n10\n1\n20\n2\n0\nENDSEC\n0\nEOF\n"
CANARIES = {
    "area.geojson": json.dumps(box(0, 0, 2000, 2000)),
    "wind.tab": tab_text(),
    "turbine.wtg": wtg_text(),
    "ground.asc": asc_text(lambda x, y: x / 50),
    "site.yaml": "name: canary",
    "systems": "<1> +proj=longlat +datum=WGS84 <>",
}


@pytest.fixture(scope="module")
def _canaries(tmp_path_factory):
    folder = tmp_path_factory.mktemp("canaries")
    for name, content in CANARIES.items():
        (folder / name).write_text(content)
    with watched(*folder.iterdir()) as was_opened, listening() as (url, asked):
        # Both do notice.
        (folder / "site.yaml").read_text()
        httpx.get(url, trust_env=False)
        assert was_opened() and asked.pop() == "/"
        yield SimpleNamespace(folder=folder, url=url, was_opened=was_opened, asked=asked)


@pytest.fixture
def outside(_canaries):
    """The test fails if it leads anything to them."""
    yield _canaries
    touched = _canaries.was_opened(), list(_canaries.asked)
    _canaries.asked.clear()
    assert touched == (False, [])


@pytest.fixture
def ways_to(outside, embedded_app):
    def ways(name):
        path, url = outside.folder / name, f"{outside.url}/{name}"
        return [str(path), os.path.relpath(path, embedded_app.log.parent), path.as_uri(), url, f"/vsicurl/{url}"]

    return ways


def inspected(client, project, name, content, **beside):
    files = [("files", each) for each in ({name: content} | beside).items()]
    stored = client.post(f"{project}/files", files=files).raise_for_status().json()[0]["name"]
    answer = client.get(f"{project}/files/{stored}")
    assert answer.status_code in (200, 422), answer.text
    return answer


def test_a_file_in_a_study_is_never_a_path_or_a_url(client, create, ways_to):
    project = create(study=document())
    studies = [
        *(document(site={"boundary": {"file": each}}) for each in ways_to("area.geojson")),
        *(document(site={"terrain": {"file": each}}) for each in ways_to("ground.asc")),
        *(document(wind={"file": each}) for each in ways_to("wind.tab")),
        *(document(turbines={"A": {"file": each}}) for each in ways_to("turbine.wtg")),
    ]
    for study in studies:
        index = {"format": "cierzo-project", "version": 1, "study": study, "revision": 1, "runs": []}
        for answer in (
            client.post("/projects", json={"study": study}),
            client.post("/projects/import", files={"files": ("study.json", json.dumps(study))}),
            client.post("/projects/import", files={"files": zipped({"project.json": json.dumps(index).encode()})}),
            client.put(f"{project}/study", json={"study": study, "revision": 1}),
            client.post(f"{project}/review", json=study),
        ):
            assert answer.status_code == 422 and "there is no such file" in answer.text, answer.text


def test_nor_is_one_in_a_preview_a_catalogue_entry_a_plants_run_or_an_address(client, create, ways_to):
    project, plant = create(study=document()), create(study=plants.study())
    for way in ways_to("area.geojson"):
        for answer in (
            client.post(f"{project}/preview", json={"layout": [{"file": way}]}),
            client.put("/catalogue/mine", json={"file": way}),
            client.post(f"{plant}/plant-runs", json={"series": [way]}),
        ):
            assert answer.status_code == 422 and "file" in answer.text, answer.text
        escaped = way.replace("/", "%2F")
        assert client.get(f"{project}/files/{escaped}").status_code == 404
        assert client.get(client.base_url.join(f"/assets/{'..%2F' * 20}{escaped}")).status_code == 404


def test_a_server_finds_no_files_even_for_a_study_that_has_lost_its_uploads(outside):
    program = (
        "from cierzo.formats import sources; from cierzo.study.document import StudyDraft;"
        "sources.close_working_folder(); sources.files_of(StudyDraft()).parts('wind.tab')"
    )
    ended = subprocess.run([sys.executable, "-c", program], cwd=outside.folder, capture_output=True, text=True)
    assert "wind.tab: there is no such file" in ended.stderr


def test_yaml_includes_only_what_was_sent_and_builds_no_objects(client, outside, ways_to):
    texts = {f"site: !include {each}\nwind_farm: {{}}": "there is no such file" for each in ways_to("site.yaml")}
    texts[f"name: !!python/object/apply:open [{outside.folder}/site.yaml]"] = "not valid YAML"
    for text, message in texts.items():
        answer = client.post("/projects/import", files={"files": ("study.yaml", text)})
        assert answer.status_code == 422 and message in answer.text, answer.text


def test_a_zip_member_is_neither_written_to_its_path_nor_followed_as_a_link(client, create, outside):
    link, content = zipfile.ZipInfo("area.geojson"), io.BytesIO()
    link.external_attr = 0o120777 << 16
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr(link, str(outside.folder / "area.geojson"))
        for name in (f"{outside.folder}/new.geojson", f"{'../' * 20}{outside.folder}/new.geojson"):
            archive.writestr(name, CANARIES["area.geojson"])
        archive.writestr("study.json", json.dumps(document(site={"boundary": {"file": "area.geojson"}})))
    assert "not a .geojson file" in client.post("/projects/import", files={"files": content.getvalue()}).text
    inspected(client, create(), f"{outside.folder}/new.zip", content.getvalue())
    assert sorted(each.name for each in outside.folder.iterdir()) == sorted(CANARIES)


def test_a_virtual_data_set_is_not_opened_under_any_name_or_inside_another_format(client, create, outside):
    project, sources = create(), (outside.folder, f"/vsicurl/{outside.url}")
    layers = "".join(
        f'<OGRVRTLayer name="area"><SrcDataSource>{each}/area.geojson</SrcDataSource></OGRVRTLayer>' for each in sources
    )
    bands = "".join(
        f"<SimpleSource><SourceFilename>{each}/ground.asc</SourceFilename></SimpleSource>" for each in sources
    )
    vector = f"<OGRVRTDataSource>{layers}</OGRVRTDataSource>"
    raster = f'<VRTDataset rasterXSize="9" rasterYSize="9"><VRTRasterBand>{bands}</VRTRasterBand></VRTDataset>'
    for suffix in (".vrt", ".shp", ".gpkg", ".geojson", ".csv", ".tif", ".asc"):
        for content in (vector, raster):
            assert inspected(client, project, f"plain{suffix}", content).status_code == 422
    inspected(client, project, "both.kml", f"<kml ></kml>{vector}")
    inspected(client, project, "both.dxf", f"999\n{vector}\n{DXF}")
    inspected(client, project, "both.asc", f"ncols {raster}")


def test_xml_has_no_entities_and_kml_no_links(client, create, outside):
    project, path = create(), (outside.folder / "site.yaml").as_uri()
    entities = f'<!DOCTYPE a SYSTEM "{outside.url}/a" [<!ENTITY b SYSTEM "{path}"><!ENTITY c SYSTEM "{outside.url}">]>'
    turbine = wtg_text().partition("\n")[2].replace("94.0", "&b;&c;")
    assert inspected(client, project, "a.wtg", entities + turbine).status_code == 422
    inspected(client, project, "a.kml", entities + KML.format(PLACEMARK.format("&b;&c;", "")))
    links = "".join(
        f"<NetworkLink><Link><href>{each}</href></Link></NetworkLink>"
        + PLACEMARK.format(
            "A", f'<styleUrl>{each}#s</styleUrl><ExtendedData><SchemaData schemaUrl="{each}#s"/></ExtendedData>'
        )
        for each in (outside.folder / "site.yaml", f"{outside.url}/a.kml")
    )
    assert inspected(client, project, "links.kml", KML.format(links)).json()["figures"]["features"] == 2


def test_a_geopackages_views_are_not_run(client, create, outside, tmp_path):
    path, shapes = tmp_path / "a.gpkg", shapely.to_wkb([shapely.Point(1, 2)])
    pyogrio.raw.write(path, shapes, [], [], layer="a", geometry_type="Point", crs="EPSG:4326")
    with closing(sqlite3.connect(path)) as database, database:
        reading = f"gdal_get_pixel_value('{outside.folder}/ground.asc', 1, 'pixel', 0, 0)"
        database.executescript(f"ALTER TABLE a RENAME TO b; CREATE VIEW a AS SELECT *, {reading} AS name FROM b")
    assert "is a view" in inspected(client, create(), "a.gpkg", path.read_bytes()).text


def test_a_geotiff_does_not_lead_to_the_overviews_that_it_names(client, create, outside):
    shape = {"width": 4, "height": 4, "count": 1, "dtype": "float32", "transform": rasterio.Affine(9, 0, 0, 0, -9, 0)}
    for source in (outside.folder, f"/vsicurl/{outside.url}"):
        with rasterio.MemoryFile() as memory:
            with memory.open(driver="GTiff", **shape) as grid:
                grid.write(np.ones((1, 4, 4)))
                grid.update_tags(ns="OVERVIEWS", OVERVIEW_FILE=f"{source}/ground.asc")
            content = memory.read()
        assert b"ground.asc" in content
        assert inspected(client, create(), "a.tif", content).json()["kind"] == "terrain"


def systems_that_name(path):
    wkt = pyproj.CRS("EPSG:25830").to_wkt("WKT1_GDAL")
    texts = [f"+init={path}:1", f"+proj=longlat +ellps=intl +nadgrids={path}", f"+proj=longlat +geoidgrids={path}"]
    return [*texts, *(f'{wkt[:-1]},EXTENSION["PROJ4","{each}"]]' for each in texts)]


def test_a_coordinate_system_names_no_file(client, outside):
    for crs in [*systems_that_name(outside.folder / "systems"), *systems_that_name(f"{outside.url}/grid.tif")]:
        for answer in (
            client.post("/coordinates", json={"positions": [[1, 2]], "source": crs}),
            client.post("/projects", json={"study": {"crs": crs}}),
        ):
            assert answer.status_code == 422 and "may not name a file" in answer.text


def test_nor_does_one_inside_a_file(client, create, outside, tmp_path):
    project, shapes = create(), shapely.to_wkb([shapely.Point(1, 2)])
    for name in ("a.shp", "a.gpkg"):
        pyogrio.raw.write(tmp_path / name, shapes, [], [], geometry_type="Point", crs="EPSG:25830")
    parts = {f"a.{suffix}": (tmp_path / f"a.{suffix}").read_bytes() for suffix in ("shx", "dbf")}
    for crs in systems_that_name(outside.folder / "systems"):
        with closing(sqlite3.connect(tmp_path / "a.gpkg")) as database, database:
            database.execute("UPDATE gpkg_spatial_ref_sys SET organization = 'x', definition = ?", [crs])
        named = point(1, 2) | {"crs": {"type": "name", "properties": {"name": crs}}}
        inspected(client, project, "a.geojson", json.dumps(named))
        inspected(client, project, "a.asc", CANARIES["ground.asc"], **{"a.prj": crs})
        inspected(client, project, "a.shp", (tmp_path / "a.shp").read_bytes(), **parts, **{"a.prj": crs})
        inspected(client, project, "a.gpkg", (tmp_path / "a.gpkg").read_bytes())


def test_a_report_prints_markup_in_names_as_it_was_typed(client, create, outside):
    path = outside.folder / "site.yaml"
    markup = f'"]#read("{path}")$\\input{{a}}$'
    picture = f'</text><image href="{outside.url}/a.png"/>'
    homes = [{"name": name, "geometry": point(2500, 500 * n)} for n, name in enumerate([markup, picture])]
    project = create(study=document(at=[(500, 500)], name=markup, description=picture, noise={"receptors": homes}))
    run = "/runs/" + client.post(f"{project}/runs", json={"kind": "evaluate"}).raise_for_status().json()["id"]
    client.get(f"{run}/events", timeout=600)
    report = pypdf.PdfReader(io.BytesIO(client.get(f"{run}/downloads/report.pdf").raise_for_status().content))
    assert markup in report.metadata.title
    assert picture.replace(" ", "") in "".join(report.pages[0].extract_text().split())
