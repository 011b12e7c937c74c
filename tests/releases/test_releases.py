"""Today's code honours what each release wrote and offered. Mend the code, never a release's folder."""

import copy
import gzip
import io
import json
from pathlib import Path

import pandas as pd
import psycopg
import pytest
import yaml

import cierzo
from cierzo.api.app import create_app
from cierzo.cli.main import main
from cierzo.formats.archive import unzip
from cierzo.jobs.execution import Executor
from tests.releases.contract import api_breaks, lost
from tests.releases.surface import printed, surface
from tests.support import team

RELEASES = sorted(Path(__file__).parent.glob("version-*"))


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def release(request):
    return request.param


def frozen(release, name):
    content = gzip.decompress((release / f"{name}.gz").read_bytes())
    return json.loads(content) if name.endswith(".json") else content


@pytest.fixture(scope="module")
def openapi():
    return create_app(None).openapi()


def test_there_is_a_first_release():
    assert RELEASES[0].name == "version-1"


def assert_whole(server, release):
    stored = frozen(release, "answers.json")
    script = server.client(headers={"Authorization": f"Bearer {stored['token']}"})
    assert lost(stored["answers"], {route: script.get(route).json() for route in stored["answers"]}) == []
    assert [each["role"] for each in server.client("ben").get("/projects").json()] == ["viewer"]
    return script


def test_its_embedded_database_opens_whole_and_its_runs_report_and_continue(release, tmp_path):
    (tmp_path / "cierzo.sqlite").write_bytes(frozen(release, "cierzo.sqlite"))
    with team.serving(f"sqlite:///{tmp_path}/cierzo.sqlite") as server:
        script = assert_whole(server, release)
        run = script.get("/projects?bbox=-2,42,-1.5,43").json()[0]["latest_run"]["id"]
        assert script.get(f"/runs/{run}/downloads/report.pdf").content.startswith(b"%PDF")
        before = script.get(f"/runs/{run}").json()["progress"]
        script.post(f"/runs/{run}/resume", json={"seconds": 1}).raise_for_status()
        Executor(server.database, None).execute(run)
        after = script.get(f"/runs/{run}").json()
        assert after["run"]["status"] == "done" and len(after["progress"]) > len(before)


def test_its_postgis_database_opens_whole_and_its_views_keep_their_columns(release, team_settings):
    url = team_settings.database_url.replace("+psycopg", "")
    columns = (
        "SELECT table_name, column_name, udt_name FROM information_schema.columns WHERE table_schema = 'cierzo_gis'"
    )
    with psycopg.connect(url) as connection:
        connection.execute(frozen(release, "postgis.sql"))
        before = set(connection.execute(columns))
    with team.serving(team_settings.database_url) as server, psycopg.connect(url) as connection:
        assert_whole(server, release)
        assert before and before <= set(connection.execute(columns))
        assert connection.execute("SELECT * FROM cierzo_gis.turbines").fetchall()


def test_its_backup_is_restored_whole(release, back_end, monkeypatch):
    for key, value in back_end.environment().items():
        monkeypatch.setenv(key, value)
    monkeypatch.setattr("signal.signal", lambda *handler: None)
    assert main(["restore", str(release / "cierzo.backup")]) == 0
    with team.serving(back_end.database_url) as server:
        assert_whole(server, release)


@pytest.mark.parametrize("name", ["farm.zip", "plant.zip"])
def test_its_archive_imports_whole(release, name, tmp_path):
    with team.serving(f"sqlite:///{tmp_path}/cierzo.sqlite") as server:
        client, content = server.client(), (release / name).read_bytes()
        project = client.post("/projects/import", files={"files": content}).raise_for_status().json()["id"]
        before, after = unzip(content), unzip(client.get(f"/projects/{project}/archive").content)
    for members in (before, after):
        members["project.json"] = json.loads(members["project.json"]) | {"version": None}
    assert before["project.json"]["runs"] and lost(before, after) == []


def test_its_study_opens_whole_and_scores_the_same(release):
    path, then = release / "study/study.yaml", frozen(release, "assessment.json")
    study = cierzo.load_study(path)
    assert lost(yaml.safe_load(path.read_text("utf-8")) | {"version": None}, study.document() | {"version": None}) == []
    now = cierzo.evaluate(study).model_dump()
    assert now["feasible"] and [each["position"] for each in now["turbines"]] == [
        each["position"] for each in then["turbines"]
    ]
    # Loose enough for a corrected formula, and not for a default or a unit that has changed.
    for part, key in (("energy", "net_gwh"), ("cables", "cost"), ("roads", "cost"), ("finance", "npv")):
        assert now[part][key] == pytest.approx(then[part][key], rel=0.005), key
    levels = [[each["level_dba"] for each in result["noise"]["receptors"]] for result in (now, then)]
    assert levels[0] == pytest.approx(levels[1], abs=0.1)


def test_its_plant_model_predicts_the_same(release):
    now = pd.read_csv(io.StringIO(printed(release, "plant predict model.json series.csv")))
    pd.testing.assert_frame_equal(now, pd.read_csv(release / "predicted.csv"), rtol=0.001, atol=0.1)


def test_its_python_names_flags_json_keys_and_files_are_still_there(release, tmp_path):
    assert lost(frozen(release, "surface.json"), surface(release, tmp_path / "out")) == []


def test_its_routes_still_take_and_give_what_they_did(release, openapi):
    assert api_breaks(frozen(release, "openapi.json"), openapi) == []


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda paths, models: paths.pop("/api/v1/health"), "get /api/v1/health: is gone"),
        (lambda paths, models: models["RunCreate"]["properties"].pop("seed"), "seed: is gone"),
        (lambda paths, models: models["RunCreate"].update(required=["seed"]), "seed: is now required"),
        (lambda paths, models: models["RunCreate"]["properties"]["seconds"].update(maximum=9), "tighter maximum"),
        (lambda paths, models: models["RunCreate"]["properties"]["seconds"].update(default=9), "seconds default"),
        (lambda paths, models: models["RunCreate"]["properties"]["kind"].update(enum=["optimise"]), "lost values"),
        (lambda paths, models: models["Health"]["required"].pop(), "version: is now optional"),
        (lambda paths, models: models["Health"]["properties"]["version"].update(type="number"), "type string"),
        (lambda paths, models: models["RunCreate"]["properties"].update(new={"type": "string"}), None),
    ],
)
def test_a_break_would_be_noticed_and_an_addition_allowed(openapi, change, message):
    routes = {path: openapi["paths"][path] for path in ("/api/v1/health", "/api/v1/projects/{project_id}/runs")}
    changed = copy.deepcopy(before := openapi | {"paths": routes})
    change(changed["paths"], changed["components"]["schemas"])
    assert [message in each for each in api_breaks(before, changed)] == [True] * bool(message)
