"""Runs through the HTTP API."""

import json


def events(client, run):
    with client.stream("GET", f"{run}/events") as stream:
        yield from (json.loads(line[5:]) for line in stream.iter_lines() if line.startswith("data:"))


def start(client, project, **body):
    return "/runs/" + client.post(f"{project}/runs", json=body).raise_for_status().json()["id"]


def ended(client, run):
    list(events(client, run))
    state = client.get(run).json()
    assert state["run"]["status"] == "done", state["run"]["error"]
    return state
