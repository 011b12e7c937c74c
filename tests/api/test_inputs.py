import base64
import io
import json

import numpy as np
import pytest
from PIL import Image

from cierzo.formats.archive import zipped
from tests.support.samples import document, mast_text, turbine, wrg_text


def upload(client, project, name, text):
    client.post(f"{project}/files", files={"files": (name, text.encode())}).raise_for_status()


def test_an_entry_of_your_own_is_found_replaced_and_deleted_but_a_built_in_one_is_kept(client):
    name = "Mine 50% / '; DROP TABLE"
    route = "/catalogue/Mine 50%25 / '; DROP TABLE"
    for rotor_m in (90, 110):
        client.put(route, json=turbine(rotor_diameter_m=rotor_m)).raise_for_status()
    (found,) = client.get("/catalogue", params={"search": "drop MINE"}).json()
    assert (found["name"], found["own"], found["rotor_diameter_m"], found["estimated"]) == (name, True, 110, [])
    assert client.delete(route).status_code == 204
    assert client.get("/catalogue", params={"search": "mine"}).json() == []
    assert "built-in" in client.put("/catalogue/Generic 4.5 MW 150 m", json=turbine()).json()["detail"]
    assert client.delete("/catalogue/Generic 4.5 MW 150 m").status_code == 404


def test_a_trial_review_reads_an_upload_as_told_and_saves_nothing(client, create):
    project = create(study=document())
    upload(client, project, "mast.csv", mast_text())
    before = client.get(f"{project}/study").json()

    def wind(**keys):
        return client.post(f"{project}/review", json=document(wind={"file": "mast.csv", **keys})).json()["wind"]

    lower = wind(columns={"speed": "Speed 40m"})
    assert lower["height_m"] == 40
    assert lower["mast"]["mean_speed_ms"] == pytest.approx(wind()["mast"]["mean_speed_ms"] * 0.5**0.2, rel=1e-3)
    assert client.get(f"{project}/study").json() == before


def test_features_come_in_degrees_with_their_columns_or_with_a_question(client, create):
    project = create()
    upload(client, project, "homes.csv", "name,x,y,limit_dba\nMill,500000,0,37\nInn,500000,1000,42\n")
    route = f"{project}/files/homes.csv/features"
    assert "coordinate system" in client.get(route, params={"use": "receptors"}).json()["detail"]
    mill, _ = client.get(route, params={"use": "receptors", "crs": "EPSG:32631"}).json()["features"]
    assert (mill["name"], mill["values"]) == ("Mill", {"limit_dba": 37})
    assert mill["geometry"]["coordinates"] == pytest.approx([3, 0], abs=1e-7)


def test_the_wind_map_is_darker_where_the_grid_is_windier(client, create):
    project = create(study=document())
    assert client.get(f"{project}/wind-map").status_code == 404
    upload(client, project, "a.wrg", wrg_text(lambda x, y: 6 + x / 500))
    client.put(f"{project}/study", json={"study": document(wind={"file": "a.wrg"}), "revision": 1}).raise_for_status()
    image = client.get(f"{project}/wind-map").json()
    pixels = np.array(Image.open(io.BytesIO(base64.b64decode(image["url"].split(",")[1]))))
    west, east = pixels[len(pixels) // 2, [pixels.shape[1] // 4, 3 * pixels.shape[1] // 4], :3].sum(axis=1)
    assert west > east
    assert (image["low"], image["high"]) == pytest.approx((6 * 0.886, 10 * 0.886), abs=0.55)


def test_a_turbulence_limit_asks_for_the_class_before_a_run_starts(client, create):
    project = create(study=document(search={"limit_turbulence": True}))
    assert '"A" needs its turbulence class' in client.post(f"{project}/runs", json={}).json()["detail"]


def test_a_study_is_recognised_in_an_archive_and_with_its_includes_uploaded_loose(client, create):
    project, study = create(study=document()), document(at=[(0, 0), (500, 0)])
    archive = zipped({"plan/study.yaml": json.dumps(study).encode(), "plan/notes.txt": b"none"})
    client.post(f"{project}/files", files={"files": ("plan.zip", archive)}).raise_for_status()
    upload(client, project, "site.yaml", json.dumps(study.pop("site")))
    lines = [f"{key}: {json.dumps(value)}" for key, value in study.items()]
    upload(client, project, "plan.yaml", "\n".join([*lines, "site: !include ../land/site.yaml"]))
    for name in ("plan.zip", "plan.yaml"):
        summary = client.get(f"{project}/files/{name}").raise_for_status().json()
        assert (summary["kind"], summary["figures"]["turbines_in_layout"]) == ("study", 2)
