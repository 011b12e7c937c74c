import httpx
import pytest

from tests.support.samples import document, tab_text


def test_the_page_and_the_api_documentation_are_served_from_here(embedded_app):
    with httpx.Client(base_url=embedded_app.url, trust_env=False) as browser:
        assert browser.get("/api/v1/health").json()["status"] == "ok"
        assert "/api/v1/projects" in browser.get("/api/v1/openapi.json").json()["paths"]
        assert browser.get("/projects/a/runs/b").text == browser.get("/").text
        assert "https://" not in browser.get("/docs").text + browser.get("/").text
        assert browser.get("/swagger/swagger-ui-bundle.js").status_code == 200


def test_an_empty_project_says_what_it_lacks_and_cannot_be_run(client, create):
    project = create()
    assert set(client.get(f"{project}/review").json()["missing"]) == {"site", "wind", "turbines"}
    refused = client.post(f"{project}/runs", json={})
    assert refused.status_code == 422
    assert "Draw or import the boundary" in refused.json()["detail"]


def test_a_deleted_project_can_be_restored(client, create):
    project = create(name="Gone")
    assert client.delete(project).status_code == 204
    assert client.get(project).status_code == 404
    assert "Gone" not in [each["name"] for each in client.get("/projects").json()]
    assert client.post(f"{project}/restore").json()["name"] == "Gone"


def test_a_stale_save_is_a_conflict_and_a_bad_one_changes_nothing(client, create):
    route = f"{create()}/study"
    assert client.put(route, json={"study": document(name="one"), "revision": 1}).json()["revision"] == 2
    assert client.put(route, json={"study": document(name="two"), "revision": 1}).status_code == 409
    refused = client.put(route, json={"study": document(nam="three"), "revision": 2})
    assert refused.json()["detail"] == 'study: unknown key "nam". Did you mean "name"?'
    assert client.get(route).json()["study"]["name"] == "one"


def test_editing_in_degrees_leaves_a_study_in_its_own_metres(client, create):
    route = f"{create(example='sierra')}/study"
    before, on_map = client.get(route).json()["study"], client.get(route, params={"lonlat": True}).json()
    assert on_map["study"]["noise"]["receptors"][1]["geometry"]["coordinates"] == pytest.approx(
        [-2.17, 42.25], abs=0.01
    )
    client.put(route, params={"lonlat": True}, json=on_map).raise_for_status()
    assert client.get(route).json()["study"]["site"]["boundary"] == before["site"]["boundary"]


def test_a_study_can_name_uploads_but_never_a_path_on_the_server(client, create, tmp_path):
    project, on_disk = create(), tmp_path / "mast.tab"
    on_disk.write_text(tab_text())
    study = document(wind={"file": str(on_disk)})
    assert "no such file" in client.put(f"{project}/study", json={"study": study, "revision": 1}).json()["detail"]
    assert "no such file" in client.post("/projects", json={"study": study}).json()["detail"]

    (stored,) = client.post(f"{project}/files", files={"files": ("../../mast.tab", tab_text())}).json()
    assert stored["name"] == "mast.tab"
    client.put(f"{project}/study", json={"study": document(wind={"file": "mast.tab"}), "revision": 1})
    assert client.get(f"{project}/review").json()["wind"]["height_m"] == 80


def test_a_bad_upload_is_named_with_its_fault(client, create):
    project = create()
    client.post(f"{project}/files", files={"files": ("mast.tab", "Dear colleague")})
    answer = client.get(f"{project}/files/mast.tab")
    assert answer.status_code == 422
    assert answer.json()["detail"].startswith("mast.tab: this is not a WAsP .tab file")


@pytest.mark.parametrize("route", ["/projects/none", "/projects/none/study", "/runs/none", "/runs/none/events"])
def test_what_does_not_exist_is_404(client, route):
    assert client.get(route).status_code == 404


def test_the_example_plant_comes_with_its_scada_and_can_be_fitted_at_once(alone):
    client = alone.client()
    project = "/projects/" + client.post("/projects", json={"example": "plant"}).json()["id"]
    assert [each["name"] for each in client.get(f"{project}/files").json()] == ["scada.csv.gz"]
    station = client.get(f"{project}/study").json()["study"]["layout"][0]["position"]
    assert client.post(f"{project}/plant-runs", json={"series": ["scada.csv.gz"], "station": station}).is_success
