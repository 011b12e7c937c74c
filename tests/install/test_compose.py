"""The commands of docker-compose.yml, run without Docker against a real PostGIS and Redis."""

import subprocess
import sys
from dataclasses import dataclass

import yaml

from tests.support import servers
from tests.support.needs import ROOT
from tests.support.team import PASSWORD, log_in

SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]
# Everything here stays on loopback, so the server is only told that it has the address which it asked for.
ON_LOOPBACK = """
import socket, sys
from cierzo.cli.main import main

class Listener(socket.socket):
    def getsockname(self):
        return "0.0.0.0", super().getsockname()[1]

def create_server(address, create=socket.create_server, **options):
    assert address[0] == "0.0.0.0"
    return Listener(fileno=create(("127.0.0.1", address[1]), **options).detach())

socket.create_server = create_server
sys.exit(main())
"""


@dataclass
class AppWithToken(servers.App):
    token: str

    def client(self):
        client = super().client()
        client.headers["Authorization"] = f"Bearer {self.token}"
        return client


def test_only_the_api_is_published_and_no_password_is_shipped():
    assert {name: each["ports"] for name, each in SERVICES.items() if "ports" in each} == {
        "api": ["127.0.0.1:8000:8000"]
    }
    assert SERVICES["postgis"]["environment"]["POSTGRES_PASSWORD"].startswith("${CIERZO_DB_PASSWORD:?")


def test_the_api_and_a_separate_worker_optimise_sierra(team_settings, tmp_path):
    port, addresses = servers.free_port(), team_settings.environment()
    addresses["CIERZO_DATABASE_URL"] = addresses["CIERZO_DATABASE_URL"].replace("+psycopg", "")

    def service(name):
        command = [str(port) if word == "8000" else word for word in SERVICES[name]["command"]]
        cierzo = [sys.executable, "-c", ON_LOOPBACK] if name == "api" else servers.CIERZO
        settings = {key: addresses[key] for key in SERVICES[name]["environment"] if key.startswith("CIERZO_")}
        (folder := tmp_path / name).mkdir()
        return servers.process(cierzo + command, folder / "log", env=servers.clean_environment(**settings), cwd=folder)

    with service("api") as api, service("worker"):
        app = servers.App(f"http://127.0.0.1:{port}", tmp_path / "api/log", api)
        app.wait_for_log("Cierzo is at")
        assert "cierzo user add NAME" in app.log.read_text()
        with app.client() as client:
            refused = client.get("/projects")
            assert refused.status_code == 401 and "cierzo user add NAME" in refused.json()["detail"]
            add = [*servers.CIERZO, "user", "add", "ana"]
            subprocess.run(add, input=PASSWORD, text=True, check=True, env=servers.clean_environment(**addresses))
            token = log_in(client, "ana").post("/tokens", json={"name": "test"}).json()["token"]
        assert AppWithToken(app.url, app.log, api, token).optimised_example().startswith(b"%PDF")
    assert "A worker" not in app.log.read_text()
