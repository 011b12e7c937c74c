"""schemathesis on every operation of the live OpenAPI document, with the ids of things that exist.

For a longer run, set CIERZO_FUZZ_EXAMPLES, and for PostGIS also CIERZO_FUZZ_TEAM=1. CIERZO_FUZZ_SEED varies it.
"""

import json
import os

import hypothesis
import pytest
import schemathesis
from hypothesis import strategies
from schemathesis import GenerationMode

from tests.support import servers
from tests.support.samples import asc_text, document, mast_text, point

EXAMPLES = int(os.environ.get("CIERZO_FUZZ_EXAMPLES", "4"))
FILES = {"mast.csv": mast_text(), "homes.csv": "x,y\n100,3000\n", "dem.asc": asc_text(lambda x, y: x / 50)}


@pytest.fixture(scope="module")
def archive(embedded_app):
    """A project with files and a finished search."""
    study = document(
        at=[(500, 500), (1500, 500)],
        site={"terrain": {"file": "dem.asc"}},
        wind={"file": "mast.csv"},
        noise={"receptors": [{"file": "homes.csv"}, {"geometry": point(3000, 0)}]},
        flicker={"latitude_deg": 42},
        search={"max_turbines": 3},
    )
    sent = [("files", each) for each in (FILES | {"study.json": json.dumps(study)}).items()]
    with embedded_app.client() as client:
        project = "/projects/" + client.post("/projects/import", files=sent).raise_for_status().json()["id"]
        run = client.post(f"{project}/runs", json={"seconds": 1, "seed": 1}).raise_for_status().json()["id"]
        client.get(f"/runs/{run}/events", timeout=600)
        return client.get(f"{project}/archive").content


@pytest.fixture(scope="module")
def workerless_app(tmp_path_factory, request):
    """The runs that are started here only wait, and no other test sees what is left behind."""
    settings = {}
    if os.environ.get("CIERZO_FUZZ_TEAM"):
        postgis_url, redis_url = request.getfixturevalue("team_servers")
        settings = {"CIERZO_DATABASE_URL": f"{postgis_url}/postgres", "CIERZO_BROKER_URL": f"{redis_url}/0"}
    with servers.app(tmp_path_factory.mktemp("fuzzed"), "--workers", "0", **settings) as app:
        yield app


def real_values(client, archive):
    """By the name of a parameter."""
    project = client.post("/projects/import", files={"files": ("project.zip", archive)}).raise_for_status().json()
    run = client.get(f"/projects/{project['id']}/runs").json()[0]["id"]
    return {"project_id": project["id"], "run_id": run, "run": [run], "receptor": 0, "point": 0}


def fuzz(operation, client, real):
    faults = {}
    cases = strategies.one_of([operation.as_strategy(generation_mode=mode) for mode in GenerationMode])

    @hypothesis.seed(int(os.environ.get("CIERZO_FUZZ_SEED", "0")))
    @hypothesis.settings(max_examples=EXAMPLES, phases=[hypothesis.Phase.generate])
    @hypothesis.given(cases, strategies.sampled_from(list(FILES)), strategies.integers(0, 9))
    def call(case, file, chance):
        # One time in ten, the address stays as it was generated.
        known = {} if chance == 9 else real | ({"name": file} if "/files/" in operation.path else {})
        for given in filter(None, (case.path_parameters, case.query)):
            given.update({key: known[key] for key in given.keys() & known.keys()})
        response = case.call(timeout=120, proxies={"http": ""})
        if response.status_code >= 500:
            faults[response.text] = f"{operation.label}: {case.path_parameters} {case.query} {case.body!r:.1000}"
        if operation.method == "delete":
            client.post(f"/projects/{real['project_id']}/restore")

    call()
    return list(faults.values())


def test_no_generated_request_gets_a_5xx(workerless_app, archive):
    schema = schemathesis.openapi.from_url(f"{workerless_app.url}/api/v1/openapi.json", proxies={"http": ""})
    operations, faults = [each.ok() for each in schema.get_all_operations()], []
    assert len(operations) > 50
    with workerless_app.client() as client:
        # Only reading leaves the run finished, so that its stream of events ends.
        unchanged = real_values(client, archive)
        for operation in operations:
            faults += fuzz(operation, client, unchanged if operation.method == "get" else real_values(client, archive))
    log = workerless_app.log.read_text().splitlines()
    assert faults == [], "\n".join([*faults, *(line for line in log if "Traceback" in line)])
    assert not any("Traceback" in line for line in log)
