import pytest


@pytest.fixture
def client(embedded_app):
    with embedded_app.client() as opened:
        yield opened


@pytest.fixture
def create(client):
    """Makes a project, and gives its route."""
    return lambda **body: "/projects/" + client.post("/projects", json=body).raise_for_status().json()["id"]
