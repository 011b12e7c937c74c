import pytest

from tests.support.team import serving


@pytest.fixture
def client(embedded_app):
    with embedded_app.client() as opened:
        yield opened


@pytest.fixture
def create(client):
    """Makes a project, and gives its route."""
    return lambda **body: "/projects/" + client.post("/projects", json=body).raise_for_status().json()["id"]


@pytest.fixture
def alone(tmp_path):
    """A server of its own, with no accounts yet and no worker."""
    with serving(f"sqlite:///{tmp_path}/cierzo.sqlite") as server:
        yield server


@pytest.fixture
def team(alone):
    return alone.with_users("admin", "ana", "ben", "eva")


@pytest.fixture
def on_each_back_end(back_end):
    with serving(back_end.database_url) as server:
        yield server
