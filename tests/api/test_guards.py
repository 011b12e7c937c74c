"""What every request passes through: limits on its size, the browser's policy, the log, and readiness."""

import json
import logging
import socket
from concurrent.futures import ThreadPoolExecutor
from urllib.parse import urlsplit

import httpx
import pytest

from cierzo.api import service
from cierzo.api.browser_policy import page_policy
from cierzo.basemaps import Basemap
from tests.support import servers
from tests.support.samples import document
from tests.support.team import new_project

JSON = {"Content-Type": "application/json"}


@pytest.mark.parametrize(
    ("route", "kind", "megabytes", "limit"),
    [("/projects/import", "multipart/form-data; boundary=x", 300, 256), ("/projects", "application/json", 33, 32)],
)
def test_a_body_over_the_limit_is_refused_before_it_is_sent(alone, route, kind, megabytes, limit):
    address = urlsplit(alone.url)
    head = f"POST /api/v1{route} HTTP/1.1\r\nHost: localhost\r\nConnection: close\r\nContent-Type: {kind}\r\n"
    with socket.create_connection((address.hostname, address.port), timeout=60) as connection:
        connection.sendall(f"{head}Content-Length: {megabytes << 20}\r\n\r\n".encode())
        answer = connection.makefile().read()
    assert answer.startswith("HTTP/1.1 413") and f"limit of {limit} MB" in answer


def test_so_is_one_of_unstated_length_and_json_that_is_nested_too_deep(alone):
    client = alone.client()
    assert client.post("/projects", content=(b" " * 2**20 for _ in range(33)), headers=JSON).status_code == 413
    deep = client.post("/projects", content='{"study": ' + "[" * 100_000, headers=JSON)
    assert deep.status_code == 422 and "nested over 30 deep" in deep.text
    assert client.post("/projects", json={"study": {"name": '\\"[' * 40}}).status_code == 201


def test_too_many_turbines_and_too_long_a_run_are_refused_with_the_limit(alone):
    client = alone.client()
    crowded = client.post("/projects", json={"study": document([(n, 0) for n in range(2001)])})
    assert crowded.status_code == 422 and "2000" in crowded.text.replace(",", "")
    project = client.post("/projects", json={"study": document()}).json()["id"]
    endless = client.post(f"/projects/{project}/runs", json={"seconds": 86_401})
    assert endless.status_code == 422 and "86400" in endless.text.replace(",", "")


def test_the_page_runs_only_its_own_scripts_and_an_answer_of_the_api_none(embedded_app):
    page, refusal = (httpx.get(embedded_app.url + path, trust_env=False) for path in ("/", "/api/v1/projects/none"))
    policy = page.headers["Content-Security-Policy"]
    assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy.split("; "))
    assert "unsafe" not in policy and "http" not in policy
    assert "sandbox" in refusal.headers["Content-Security-Policy"]
    assert refusal.headers["X-Content-Type-Options"] == "nosniff"


def test_images_may_also_come_from_the_base_maps():
    urls = "https://{s}.tile.example/{z}/{x}/{y}.png", "http://maps.example:81/{z}", "/tiles/{z}"
    policy = page_policy([Basemap(name="A", url=url, attribution="") for url in urls])
    assert policy.endswith("img-src 'self' data: https://*.tile.example http://maps.example:81")


def test_each_request_is_a_line_of_json_in_the_log_without_its_query(embedded_app, client):
    request_id = client.get("/catalogue", params={"search": "a private word"}).headers["X-Request-ID"]
    embedded_app.wait_for_log(request_id)
    (line,) = (each for each in embedded_app.log.read_text().splitlines() if request_id in each)
    assert {"level": "info", "route": "/api/v1/catalogue", "status": 200}.items() <= json.loads(line).items()
    assert "private" not in line


def test_an_unexpected_error_is_logged_under_an_id_and_not_shown(alone, monkeypatch, caplog):
    monkeypatch.setattr(service, "EXAMPLES", None)
    with caplog.at_level(logging.ERROR, "cierzo.requests"):
        answer = alone.client().get("/examples")
        (record,) = servers.wait_for(lambda: caplog.records, "the log")
    assert answer.status_code == 500 and "NoneType" not in answer.text
    assert record.fields["request_id"] in answer.json()["detail"] and record.exc_info


def test_a_server_is_healthy_but_not_ready_while_its_database_or_broker_is_away(team_services, team_settings, tmp_path):
    with servers.app(tmp_path, "--workers", "0", **team_settings.environment()) as app, app.client() as client:
        for each, name in zip(team_services, ("database", "broker"), strict=True):
            with each.away():
                refused = client.get("/ready")
                assert (refused.status_code, refused.json()) == (503, {"detail": f"The {name} does not answer."})
                assert client.get("/health").status_code == 200
            assert client.get("/ready").status_code == 200


def test_a_crowd_of_more_requests_than_threads_and_connections_is_answered(team):
    client = team.client("ana", limits=httpx.Limits(max_connections=None))
    route = f"/projects/{new_project(client)}/study?lonlat=true"
    with ThreadPoolExecutor(200) as crowd:
        assert set(crowd.map(lambda _: client.get(route).status_code, range(200))) == {200}
