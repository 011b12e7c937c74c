"""A team's server under load: how soon it answers while runs are followed and queued, and whether its memory grows.

It uses PostGIS, Redis and two workers, or with the argument `embedded` SQLite and one. The peer is the same server with
one client and no run. The clients share the machine with it, and their own delays are in the figures.
"""

import asyncio
import itertools
import json
import random
import ssl
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from contextlib import ExitStack, asynccontextmanager
from pathlib import Path

import httpx
import numpy as np

from cierzo.store import credentials, users
from cierzo.store.database import Database
from tests.support import servers

USERS, CLIENTS, JOBS, JOB_S, RUNS = 5, 50, 20, 8, 200
READ_EVERY_S = 1.0
# httpx would load the certificate authorities for each client.
_NO_AUTHORITIES = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)


def start_servers(stack, folder, is_embedded):
    """The app, its database, and its workers' process ids."""
    if is_embedded:
        app = stack.enter_context(servers.app(folder))
        app.wait_for_log("A worker is ready")
        return app, Database(f"sqlite:///{folder}/data/cierzo.sqlite"), servers.children_of(app.server.pid)
    postgis, redis = stack.enter_context(servers.postgis()), stack.enter_context(servers.redis(folder))
    urls = {"CIERZO_DATABASE_URL": f"{postgis.url}/postgres", "CIERZO_BROKER_URL": f"{redis.url}/0"}
    app, log = stack.enter_context(servers.app(folder, "--workers", "0", **urls)), folder / "workers.log"
    command, environment = [*servers.CIERZO, "worker"], servers.clean_environment(**urls)
    workers = [stack.enter_context(servers.process(command, log, env=environment)).pid for _ in range(2)]
    servers.wait_for(lambda: log.read_text().count("A worker is ready") == 2, "the workers", 600)
    return app, Database(urls["CIERZO_DATABASE_URL"].replace("://", "+psycopg://")), workers


def tokens_of_new_users(database):
    with database.transaction() as session:
        made = [users.add(session, f"user{number}", "a long enough password") for number in range(USERS)]
        return [credentials.issue(session, user.id, "token", "load")[1] for user in made]


class Load:
    def __init__(self, url, tokens):
        self._url, self._tokens = url, itertools.cycle(tokens)
        self.times_ms, self.errors, self.events = defaultdict(list), Counter(), 0
        self.projects, self.live = [], []

    def client(self):
        headers = {"Authorization": f"Bearer {next(self._tokens)}"}
        options = {"timeout": 300, "trust_env": False, "verify": _NO_AUTHORITIES}
        return httpx.AsyncClient(base_url=f"{self._url}/api/v1", headers=headers, **options)

    @asynccontextmanager
    async def timed(self, what):
        started = time.perf_counter()
        try:
            yield
        except httpx.HTTPError as error:
            self.errors[f"{what}: {error!r}"] += 1
        self.times_ms[what].append(1000 * (time.perf_counter() - started))

    async def read(self, client, run):
        project = random.choice(self.projects)
        routes = {"projects": "/projects", "runs": f"{project}/runs", "study": f"{project}/study", "run": run}
        what = random.choice(list(routes))
        async with self.timed(f"read {what}"):
            (await client.get(routes[what])).raise_for_status()

    async def run(self, client, project, **body):
        """Starts a run, and follows it to its end."""
        run = "/runs/" + (await client.post(f"{project}/runs", json=body)).raise_for_status().json()["id"]
        async with client.stream("GET", f"{run}/events") as stream:
            async for line in stream.raise_for_status().aiter_lines():
                if line.startswith("data:"):
                    state = json.loads(line[5:])
                    if state["run"]["status"] == "running" and body.get("seconds") == JOB_S and run not in self.live:
                        self.live.append(run)
        self.live = [each for each in self.live if each != run]
        if state["run"]["status"] != "done":
            self.errors[f"a run ended {state['run']['status']}: {state['run']['error']}"] += 1
        return run

    async def follow(self, client):
        while True:
            while not self.live:
                await asyncio.sleep(0.1)
            async with self.timed("stream"), client.stream("GET", f"{random.choice(self.live)}/events") as stream:
                async for chunk in stream.raise_for_status().aiter_raw():
                    self.events += chunk.count(b"data:")
            await asyncio.sleep(random.random() * 0.2)

    async def browse(self, client, done_run):
        while True:
            await asyncio.sleep(random.uniform(0, 2 * READ_EVERY_S))
            await self.read(client, random.choice(self.live or [done_run]))

    async def edit(self, client, project, layout):
        """A planner's own work: a layout is tried, and then evaluated by a worker."""
        async with self.timed("preview"):
            (await client.post(f"{project}/preview", json={"layout": layout})).raise_for_status()
        async with self.timed("evaluation"):
            await self.run(client, project, kind="evaluate")

    def take_times(self):
        taken, self.times_ms = self.times_ms, defaultdict(list)
        taken["all reads"] = [each for what, own in taken.items() if what.startswith("read") for each in own]
        return taken


async def prepare(load, owners):
    """Each user gets `sierra` with a layout, and shares it with the others."""
    for number, owner in enumerate(owners):
        project = "/projects/" + (await owner.post("/projects", json={"example": "sierra"})).json()["id"]
        for other in set(range(USERS)) - {number}:
            (await owner.put(f"{project}/members/user{other}", json={"role": "viewer"})).raise_for_status()
        run = await load.run(owner, project, seconds=1)
        placed = (await owner.get(run)).json()["best"]["assessment"]["turbines"]
        layout = [{key: each[key] for key in ("position", "turbine", "hub_height_m")} for each in placed]
        saved = (await owner.get(f"{project}/study")).json()
        saved["study"]["layout"] = layout
        (await owner.put(f"{project}/study", json=saved)).raise_for_status()
        load.projects.append(project)
    return run, layout


async def answering(load, owners, done_run, layout):
    async def keep_editing():
        while True:
            await asyncio.sleep(5)
            await load.edit(owners[-1], load.projects[-1], layout)

    for _ in range(2):
        load.take_times()
        for _ in range(100):
            await load.read(owners[0], done_run)
        for _ in range(3):
            await load.edit(owners[-1], load.projects[-1], layout)
    idle, clients = load.take_times(), [load.client() for _ in range(CLIENTS)]
    habits = [keep_editing(), *map(load.follow, clients), *(load.browse(each, done_run) for each in clients)]
    tasks = [asyncio.create_task(each) for each in habits]
    jobs = itertools.islice(itertools.cycle(zip(owners, load.projects, strict=True)), JOBS)
    await asyncio.gather(*(load.run(owner, project, seconds=JOB_S) for owner, project in jobs))
    for task in tasks:
        if not task.cancel():
            task.result()
    await asyncio.gather(*tasks, return_exceptions=True)
    await asyncio.gather(*(each.aclose() for each in clients))
    print(f"{CLIENTS} clients got {load.events} events of {JOBS} searches. In ms, the median and the 95th percentile:")
    for what, own in sorted(load.take_times().items()):
        if what in idle:
            busy, alone = (" ".join(f"{n:6.0f}" for n in np.percentile(each, [50, 95])) for each in (own, idle[what]))
            print(f"  {what:14}{busy}   idle {alone}   ({len(own)} requests)")


def resident_mb(pid):
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(pid)])) / 1024


async def memory(load, owners, pids):
    async def some(owner, project):
        for body in ({"seconds": 1}, {"kind": "evaluate"}) * 4:
            await load.read(owner, await load.run(owner, project, **body))

    print("Resident MB of the server and of each worker:")
    for done in range(0, RUNS + 1, 8 * USERS):
        if done:
            await asyncio.gather(*map(some, owners, load.projects))
        print(f"  after {done:3} more runs", *(f"{resident_mb(pid):5.0f}" for pid in pids), flush=True)


async def measure(app, tokens, workers):
    load = Load(app.url, tokens)
    owners = [load.client() for _ in tokens]
    await answering(load, owners, *await prepare(load, owners))
    await memory(load, owners, [app.server.pid, *workers])
    print(f"Errors: {dict(load.errors) or 'none'}")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, ExitStack() as stack:
        app, database, workers = start_servers(stack, Path(folder), sys.argv[1:] == ["embedded"])
        asyncio.run(measure(app, tokens_of_new_users(database), workers))
