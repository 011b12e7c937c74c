import csv
import io
import json
import zipfile

import pyproj
import pytest

import cierzo
from tests.support.runs import ended, start, stopped_after
from tests.support.samples import document, point, study, tab_text


def placed(*at):
    return [{"position": list(each)} for each in at]


def test_a_preview_has_the_figures_of_an_evaluation_and_follows_the_saved_study(client, create):
    noise, at = {"receptors": [{"geometry": point(0, -200)}]}, [(100, 100), (300, 100), (900, 900)]
    project, trial = create(study=document(noise=noise)), {"layout": placed(*at), "substations": placed((1500, 50))}
    found = client.post(f"{project}/preview", json=trial).json()["assessment"]
    exact = cierzo.evaluate(study(at, {"substations": trial["substations"]}, noise=noise))
    assert found["violations"] == [each.model_dump() for each in exact.violations]
    assert (found["energy"]["waked_gwh"], found["substations"][0]["position"]) == (exact.energy.waked_gwh, [1500, 50])
    assert found["finance"]["npv"] == pytest.approx(exact.finance.npv, rel=0.01)
    client.put(f"{project}/study", json={"study": document(search={"min_spacing_diameters": 1}), "revision": 1})
    assert client.post(f"{project}/preview", json=trial).json()["assessment"]["feasible"]
    wrong = client.post(f"{project}/preview", json={"layout": [{"position": [0, 0], "turbine": "B"}]})
    assert (wrong.status_code, "not in turbines" in wrong.text) == (422, True)


def test_coordinates_are_converted_to_any_system(client):
    found = client.post("/coordinates", json={"positions": [[-2.1, 42.2]], "target": "EPSG:23030"}).json()
    assert found["positions"][0] == pytest.approx(
        pyproj.Transformer.from_crs(4326, 23030).transform(42.2, -2.1), abs=1e-3
    )


def test_a_run_keeps_its_study_and_is_outdated_only_while_the_study_differs(client, create):
    project = create(example="village")
    run, first = start(client, project, seconds=1), client.get(f"{project}/study?lonlat=true").json()

    def marks(**changes):
        revision = client.get(project).json()["revision"]
        sent = {"study": first["study"] | changes, "revision": revision}
        client.put(f"{project}/study?lonlat=true", json=sent).raise_for_status()
        listed = client.get(f"{project}/runs").json()[0]
        return listed["outdated"], listed["layout_changed"]

    assert marks(finance={"price_per_mwh": 1}) == (True, False)
    assert client.get(f"{run}/study?lonlat=true").json() == first
    assert marks(layout=placed((0.001, 0.001))) == (False, True)
    assert marks(name="Renamed") == (False, False)


def test_a_search_can_be_replayed_and_a_member_of_its_population_opened(client, create):
    run = start(client, create(study=document(search={"min_turbines": 9, "max_turbines": 9})), seconds=3600)
    state, replay = stopped_after(client, run, generations=6), client.get(f"{run}/replay").json()
    bests = {each["generation"]: each["best"] for each in state["progress"]}
    assert all(each["sketch"]["summary"]["npv"] == bests[each["generation"]] for each in replay["improvements"])
    assert replay["population"][0] == replay["improvements"][-1]["sketch"]
    opened = client.post(f"{run}/population/1").json()
    assert opened["headline"]["npv"] == pytest.approx(replay["population"][1]["summary"]["npv"], rel=1e-6)
    assert client.get(f"{run}/visits-map").json()["url"].startswith("data:image/png")


def test_a_sweep_is_a_job_with_a_table_and_points_that_open(client, create):
    project, plan = create(study=document()), {"over": "spacing", "values": [9, 6]}
    run = start(client, project, kind="sweep", sweep=plan)
    points = ended(client, run)["best"]["assessment"]["sweep"]["points"]
    rows = list(csv.DictReader(io.StringIO(client.get(f"{run}/downloads/sweep.csv").text)))
    assert [(float(row["spacing"]), int(row["turbines"])) for row in rows] == [
        (n["value"], n["summary"]["turbines"]) for n in points
    ]
    assert client.post(f"{run}/sweep-points/1").json()["headline"]["npv"] == pytest.approx(points[1]["summary"]["npv"])
    assert client.post(f"{project}/runs", json={"kind": "sweep"}).status_code == 422


def test_a_scenario_is_compared_with_its_origin(client, create):
    project = create(study=document([(0, 0), (900, 0)]))
    first = start(client, project, kind="evaluate", name="=First")
    ended(client, first)
    copy = "/projects/" + client.post(f"{project}/copy", json={"name": "Dearer"}).json()["id"]
    dearer = client.get(f"{copy}/study").json()
    dearer["study"]["finance"] = {"price_per_mwh": 200}
    client.put(f"{copy}/study", json=dearer)
    ended(client, second := start(client, copy, kind="evaluate"))
    both = {"run": [first.removeprefix("/runs/"), second.removeprefix("/runs/")]}
    one, other = client.get("/comparison", params=both).json()
    assert (one["name"], other["name"], one["summary"]["net_gwh"]) == (
        "=First",
        "Dearer",
        pytest.approx(other["summary"]["net_gwh"], rel=0.01),
    )
    assert other["summary"]["npv"] > one["summary"]["npv"] + 1e6
    assert client.get("/comparison/comparison.pdf", params=both).content.startswith(b"%PDF")


@pytest.fixture
def archive(client, create):
    project = create()
    client.post(f"{project}/files", files=[("files", ("año.tab", tab_text())), ("files", ("unused.txt", "x"))])
    sent = document(wind={"file": "año.tab"}, search={"min_turbines": 9, "max_turbines": 9})
    client.put(f"{project}/study", json={"study": sent, "revision": 1}).raise_for_status()
    ended(client, run := start(client, project, seconds=1, name="First"))
    client.post(f"{run}/population/0").raise_for_status()
    return client.get(f"{project}/archive").content


def test_a_project_comes_back_from_its_archive_unchanged_and_a_damaged_one_is_refused(client, archive):
    copy = "/projects/" + client.post("/projects/import", files={"files": ("p.zip", archive)}).json()["id"]
    assert client.get(f"{copy}/archive").content == archive
    child, parent = client.get(f"{copy}/runs").json()
    assert (child["parent_id"], parent["name"], parent["outdated"]) == (parent["id"], "First", False)
    assert parent["headline"]["turbines"] == len(
        client.get(f"/runs/{parent['id']}/replay").json()["population"][0]["turbines"]
    )
    count, index = (
        len(client.get("/projects").json()),
        json.loads(zipfile.ZipFile(io.BytesIO(archive)).read("project.json")),
    )
    for change, said in (
        ({}, "año.tab: there is no such file"),
        ({"version": 2}, "newer"),
        ({"runs": [{}]}, "runs[0]"),
    ):
        with zipfile.ZipFile(damaged := io.BytesIO(), "w") as written:
            written.writestr("project.json", json.dumps(index | change))
        assert said in client.post("/projects/import", files={"files": ("p.zip", damaged.getvalue())}).json()["detail"]
    assert len(client.get("/projects").json()) == count
