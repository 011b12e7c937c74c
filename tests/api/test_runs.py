import pytest

from tests.support.runs import events, start
from tests.support.samples import document


def test_a_run_streams_each_generation_once_and_its_study_imports_to_the_same_figures(client, create):
    run = start(client, create(example="sierra"), seconds=2)
    seen = list(events(client, run))
    final = client.get(run).json()
    assert final["run"]["status"] == "done"
    assert [point for event in seen for point in event["progress"]] == final["progress"]
    assert [event["best"] for event in seen if event["best"]][-1] == final["best"]
    assert all(final["best"]["scene"][layer] for layer in ("turbines", "cables", "roads", "contours", "substations"))

    archive = client.get(f"{run}/downloads/study.zip").content
    copy = client.post("/projects/import", files={"files": ("study.zip", archive)}).json()["id"]
    *_, scored = events(client, start(client, f"/projects/{copy}", kind="evaluate"))
    again = client.get(f"/runs/{scored['run']['id']}").json()["best"]["assessment"]
    assert again["finance"]["npv"] == pytest.approx(final["best"]["assessment"]["finance"]["npv"], rel=1e-9)


def test_a_new_stream_starts_with_everything_so_far_and_stop_keeps_the_best(client, create):
    run = start(client, create(study=document(search={"max_turbines": 6})), seconds=3600)
    first = next(event for event in events(client, run) if event["best"])
    rejoined = next(events(client, run))
    assert rejoined["progress"][0]["generation"] == 1
    assert rejoined["best"]
    client.post(f"{run}/stop")
    *_, last = events(client, run)
    assert last["run"]["status"] == "stopped"
    assert last["run"]["headline"]["npv"] >= first["best"]["assessment"]["finance"]["npv"]


def test_a_run_keeps_the_study_as_it_was_when_it_started(client, create):
    project = create(study=document([(0, 0)]))
    run = start(client, project, kind="evaluate")
    client.put(f"{project}/study", json={"study": document([(0, 0), (900, 0)]), "revision": 1}).raise_for_status()
    list(events(client, run))
    table = client.get(f"{run}/downloads/turbines.csv")
    assert len(table.text.splitlines()) == 2
    assert table.headers["content-disposition"] == 'attachment; filename="turbines.csv"'


def test_a_run_with_no_compliant_layout_says_which_limit_blocks_it(client, create):
    run = start(client, create(study=document(search={"min_turbines": 500})))
    *_, last = events(client, run)
    assert last["run"]["status"] == "failed"
    assert "The spacing blocks it" in last["run"]["error"]
    assert client.get(f"{run}/downloads/report.pdf").status_code == 409


def ended(client, run):
    *_, last = events(client, run)
    return client.get(f"/runs/{last['run']['id']}").json()


def test_a_run_is_paused_resumed_and_continued_and_its_best_never_falls(client, create):
    run = start(client, create(study=document(search={"max_turbines": 6})), seconds=3600)
    next(event for event in events(client, run) if event["best"])
    assert client.post(f"{run}/resume").status_code == 409
    client.post(f"{run}/pause")
    paused = ended(client, run)
    assert client.post(f"{run}/resume").json()["seconds"] == pytest.approx(3600)
    next(event for event in events(client, run) if event["run"]["elapsed_s"] > paused["run"]["elapsed_s"])
    client.post(f"{run}/stop")
    stopped = ended(client, run)
    client.post(f"{run}/resume", json={"seconds": 1})
    done = ended(client, run)
    assert [each["run"]["status"] for each in (paused, stopped, done)] == ["paused", "stopped", "done"]
    assert done["run"]["seconds"] == pytest.approx(stopped["run"]["elapsed_s"] + 1)
    assert done["progress"][: len(stopped["progress"])] == stopped["progress"] != done["progress"]
    for key in ("best", "elapsed_s"):
        assert (values := [each[key] for each in done["progress"]]) == sorted(values)


def test_a_point_of_a_trade_off_opens_once_as_a_run_with_downloads(client, create):
    project = create(study=document(search={"max_turbines": 4}))
    run = start(client, project, kind="trade_offs", seconds=2)
    points = ended(client, run)["best"]["assessment"]["trade_offs"]
    assert [each["turbines"] for each in points] == [1, 2, 3, 4, 5, 6]
    opened = client.post(f"{run}/trade-offs/4").json()
    assert (opened["headline"]["turbines"], opened["headline"]["feasible"]) == (5, True)
    assert opened["headline"]["npv"] == pytest.approx(points[4]["npv"])
    assert client.post(f"{run}/trade-offs/4").json() == opened
    assert client.post(f"{run}/trade-offs/6").status_code == 404
    assert client.get(f"/runs/{opened['id']}/downloads/turbines.csv").text.count("\n") == 6
    assert client.get(f"{run}/downloads/trade_offs.csv").text.count("\n") == 7
    refused = client.post(f"{create(study=document(search={'objective': 'energy'}))}/runs", json={"kind": "trade_offs"})
    assert "by their NPV" in refused.json()["detail"]
