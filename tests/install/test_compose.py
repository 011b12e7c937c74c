"""The commands of docker-compose.yml, run without Docker against a real PostGIS and Redis."""

import yaml

from tests.support import servers
from tests.support.needs import ROOT

SERVICES = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]


def test_only_the_api_is_published_and_no_password_is_shipped():
    assert {name: each["ports"] for name, each in SERVICES.items() if "ports" in each} == {
        "api": ["127.0.0.1:8000:8000"]
    }
    assert SERVICES["postgis"]["environment"]["POSTGRES_PASSWORD"].startswith("${CIERZO_DB_PASSWORD:?")


def test_the_api_and_a_separate_worker_optimise_sierra(team_settings, tmp_path):
    port, addresses = servers.free_port(), team_settings.environment()
    addresses["CIERZO_DATABASE_URL"] = addresses["CIERZO_DATABASE_URL"].replace("+psycopg", "")

    def service(name):
        # Only the addresses differ, as everything here stays on loopback.
        command = [{"0.0.0.0": "127.0.0.1", "8000": str(port)}.get(word, word) for word in SERVICES[name]["command"]]
        settings = {key: addresses[key] for key in SERVICES[name]["environment"] if key.startswith("CIERZO_")}
        (folder := tmp_path / name).mkdir()
        return servers.process(
            servers.CIERZO + command, folder / "log", env=servers.clean_environment(**settings), cwd=folder
        )

    with service("api") as api, service("worker"):
        app = servers.App(f"http://127.0.0.1:{port}", tmp_path / "api/log", api)
        app.wait_for_log("Cierzo is at")
        assert app.optimised_example().startswith(b"%PDF")
    assert "A worker" not in app.log.read_text()
