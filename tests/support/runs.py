"""Runs through the HTTP API."""

import json


def events(client, run):
    with client.stream("GET", f"{run}/events") as stream:
        yield from (json.loads(line[5:]) for line in stream.iter_lines() if line.startswith("data:"))


def start(client, project, **body):
    return "/runs/" + client.post(f"{project}/runs", json=body).raise_for_status().json()["id"]


def ended(client, run, status="done"):
    list(events(client, run))
    state = client.get(run).json()
    assert state["run"]["status"] == status, state["run"]["error"]
    return state


def stopped_after(client, run, generations):
    """For a test that needs many layouts: on a busy machine a few seconds may hold one generation."""
    next(event for event in events(client, run) if any(n["generation"] >= generations for n in event["progress"]))
    client.post(f"{run}/stop").raise_for_status()
    return ended(client, run, "stopped")
