"""Seconds from asking for a run on `sierra` to its first layout in the event stream, on a warm worker.

The peer is the same search called in this process, so the ratio is what the queue, the store and the stream add.
"""

import json
import statistics
import tempfile
import time
from pathlib import Path

import httpx

import cierzo
from cierzo.cli import folder
from cierzo.examples import example_files
from tests.support import servers

REPEATS = 5


def through_the_server(client: httpx.Client) -> float:
    project = client.post("/projects", json={"example": "sierra"}).json()["id"]
    started, seconds = time.perf_counter(), []
    run = client.post(f"/projects/{project}/runs", json={"seconds": 2}).json()["id"]
    with client.stream("GET", f"/runs/{run}/events") as stream:
        for line in stream.iter_lines():
            if line.startswith("data:") and json.loads(line[5:])["best"]:
                seconds.append(time.perf_counter() - started)
    return seconds[0]


def in_process(study: cierzo.Study) -> float:
    started, seconds = time.perf_counter(), list[float]()
    cierzo.optimise(
        study, on_generation=lambda *_: seconds.append(time.perf_counter() - started), should_stop=lambda: bool(seconds)
    )
    return seconds[0]


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch, servers.app(Path(scratch)) as app, app.client() as client:
        app.wait_for_log("A worker is ready")
        folder.write(Path(scratch), example_files("sierra"))
        sierra = cierzo.load_study(Path(scratch, "study.yaml"))
        served = [through_the_server(client) for _ in range(REPEATS)]
        direct = statistics.median(in_process(sierra) for _ in range(REPEATS))
    print(f"streamed: median {statistics.median(served):.2f} s, slowest {max(served):.2f} s")
    print(f"in process: median {direct:.2f} s; ratio {statistics.median(served) / direct:.1f}")
