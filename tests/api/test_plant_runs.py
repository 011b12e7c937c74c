import pytest

from tests.support import plants
from tests.support.runs import ended, events


@pytest.fixture
def project(client, create):
    made = create(study=plants.study())
    client.post(f"{made}/files", files={"files": ("a.csv", plants.as_csv(plants.half_a_year()))}).raise_for_status()
    return made


def start(client, project, **plan):
    started = client.post(f"{project}/plant-runs", json={"series": ["a.csv"]} | plan).raise_for_status()
    return f"/runs/{started.json()['run']['id']}"


def test_a_fit_is_a_job_whose_model_settles_again_and_travels_in_the_archive(client, project):
    run = start(client, project, station=plants.STATION.tolist())
    assert ended(client, run)["run"]["done_share"] == 1
    figures, frame = client.get(f"{run}/plant").json(), plants.half_a_year()
    lost_mwh = (frame.free_kw - frame.true_kw).sum() / 6000
    assert figures["curtailment"]["curtailed_mwh"] == pytest.approx(lost_mwh, rel=0.02)
    course = client.get(f"{run}/plant/course", params={"start": "2024-01-03", "steps": 20}).json()
    assert course["measured_kw"] == frame.power_kw[288:308].tolist()
    west, east = (client.get(f"{run}/plant/flow", params={"direction_deg": d, "speed_ms": 8}).json() for d in (270, 90))
    assert west["station_ms"] < 0.9 * east["station_ms"]
    assert client.get(f"{project}/runs").json() == []

    model = client.get(f"{run}/plant/downloads/model.json").content
    client.post(f"{project}/files", files={"files": ("model.json", model)}).raise_for_status()
    ended(client, again := start(client, project, model="model.json"))
    assert client.get(f"{again}/plant").json()["curtailment"] == figures["curtailment"]

    archive = client.get(f"{project}/archive").content
    copy = client.post("/projects/import", files={"files": ("project.zip", archive)}).json()["id"]
    fit = next(each for each in client.get(f"/projects/{copy}/plant-runs").json() if not each["plan"]["model"])
    assert client.get(f"/runs/{fit['run']['id']}/plant").json() == figures


def test_a_stopped_fit_has_no_figures_until_it_is_resumed(client, project):
    run = start(client, project, station=plants.STATION.tolist(), monthly=True)
    client.post(f"{run}/stop").raise_for_status()
    list(events(client, run))
    assert client.get(f"{run}/plant").status_code == 409
    client.post(f"{run}/resume", json={}).raise_for_status()
    ended(client, run)
    assert [each["last_day"][:7] for each in client.get(f"{run}/plant").json()["calibrations"]] == [
        f"2024-0{month}" for month in (3, 4, 5, 6)
    ]


def test_a_plan_that_cannot_work_says_why(client, project):
    for plan, message in (
        ({"series": ["a.csv"]}, "where the station stands"),
        ({"series": ["/etc/passwd"], "station": [0, 0]}, "/etc/passwd"),
        ({"series": ["a.csv"], "model": "a.csv"}, "a.csv"),
    ):
        refused = client.post(f"{project}/plant-runs", json=plan)
        assert refused.status_code == 422 and message in refused.json()["detail"]
    list(events(client, run := start(client, project, station=[0, 0], columns={"setpoint": "CGM"})))
    assert 'column "CGM"' in client.get(run).json()["run"]["error"]
