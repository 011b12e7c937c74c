from concurrent.futures import ThreadPoolExecutor

import pytest

from cierzo.api import gate
from cierzo.store.tables import Run
from tests.support.samples import document
from tests.support.team import new_project


def test_an_editor_edits_and_runs_but_only_the_owner_shares_deletes_and_restores(team):
    ana, ben = team.client("ana"), team.client("ben")
    project = f"/projects/{new_project(ana, ben='editor', eva='viewer')}"
    ben.put(f"{project}/study", json={"study": document(name="Ours"), "revision": 1}).raise_for_status()
    ben.post(f"{project}/runs", json={}).raise_for_status()
    assert ben.put(f"{project}/members/admin", json={"role": "viewer"}).status_code == 403
    assert [ben.delete(route).status_code for route in (project, f"{project}/members/eva")] == [403, 403]
    assert ana.put(f"{project}/members/ana", json={"role": "viewer"}).status_code == 422
    assert ana.delete(f"{project}/members/ana").status_code == 422

    ana.delete(project).raise_for_status()
    assert [each["name"] for each in ana.get("/projects?deleted=true").json()] == ["Ours"]
    assert ben.get("/projects?deleted=true").json() == ben.get("/projects").json() == []
    assert ben.post(f"{project}/restore").status_code == 403
    ana.post(f"{project}/restore").raise_for_status()
    assert [(each["role"], each["owner"]) for each in ben.get("/projects").json()] == [("editor", "ana")]
    ben.delete(f"{project}/members/ben").raise_for_status()
    assert ben.get(project).status_code == 404


def test_a_viewers_copy_is_private_and_takes_no_run_from_a_stranger(team):
    ana, ben = team.client("ana"), team.client("ben")
    project, hidden = new_project(ana, ben="viewer"), team.add_run(new_project(ana))
    run = team.add_run(project)
    for wanted, runs in (({}, 0), ({"run_id": run}, 0), ({"with_runs": True}, 1)):
        copy = ben.post(f"/projects/{project}/copy", json={"name": "Mine", **wanted}).json()
        route = f"/projects/{copy['id']}"
        assert (copy["owner"], ben.get(f"{route}/study").json()["study"]["name"]) == ("ben", "Mine")
        assert (len(ben.get(f"{route}/runs").json()), ana.get(route).status_code) == (runs, 404)
    assert ben.post(f"/projects/{project}/copy", json={"name": "Mine", "run_id": hidden}).status_code == 404


@pytest.mark.parametrize("loss", ["unshared", "logged out"])
def test_a_stream_ends_when_access_does(team, monkeypatch, loss):
    monkeypatch.setattr(gate, "RECHECK_S", 0.05)
    ana, ben = team.client("ana"), team.client("ben")
    project = new_project(ana, ben="viewer")
    run = team.add_run(project, "queued")
    with ben.stream("GET", f"/runs/{run}/events") as stream, ana.stream("GET", f"/runs/{run}/events") as owners:
        lines = stream.iter_lines()
        assert run in next(lines)
        ben.delete(f"/projects/{project}/members/ben" if loss == "unshared" else "/session").raise_for_status()
        assert not any(line.startswith("data") for line in lines)
        ana.post(f"/runs/{run}/stop")
        assert b'"stopped"' in owners.read()


def test_a_user_has_twenty_jobs_at_most_however_they_are_sent(on_each_back_end):
    team = on_each_back_end.with_users("ana", "ben")
    ana, ben = team.client("ana"), team.client("ben")
    project = new_project(ana, ben="editor")
    runs = f"/projects/{project}/runs"
    first = ana.post(runs, json={}).json()["id"]
    with team.database.transaction() as session:
        ana_id = session.get(Run, first).started_by
    for _ in range(17):
        team.add_run(project, "running", started_by=ana_id)
    with ThreadPoolExecutor(5) as pool:
        answers = list(pool.map(lambda _: ana.post(runs, json={}), range(5)))
    assert sorted(each.status_code for each in answers) == [201, 201, 429, 429, 429]
    assert "You have 20 runs waiting or running" in ana.post(runs, json={}).json()["detail"]
    assert ben.post(runs, json={}).status_code == 201
    ana.post(f"/runs/{first}/stop")
    assert ana.post(runs, json={}).status_code == 201


def test_a_planner_with_no_login_can_queue_two_hundred(alone):
    client = alone.client()
    project = new_project(client)
    for _ in range(199):
        alone.add_run(project, "queued", study={})
    assert [client.post(f"/projects/{project}/runs", json={}).status_code for _ in range(2)] == [201, 429]
