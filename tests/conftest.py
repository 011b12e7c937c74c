import gc
import itertools

import psycopg
import pytest
from hypothesis import HealthCheck, settings

from cierzo.settings import Settings
from cierzo.store.database import Database
from tests.support import servers

settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=25, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
_numbers = itertools.count(1)
# With so many modules loaded, collecting at the usual pace takes a tenth of the tests' time.
gc.set_threshold(50_000)


def pytest_collection_modifyitems(items):
    """The longest files start first, so that the processes end together."""
    items.sort(key=lambda item: item.path.parent.name not in ("install", "jobs"))


@pytest.fixture(scope="session")
def embedded_app(tmp_path_factory):
    with servers.app(tmp_path_factory.mktemp("embedded")) as app:
        app.wait_for_log("A worker is ready")
        yield app


@pytest.fixture(scope="session")
def team_services(tmp_path_factory):
    with servers.postgis() as postgis, servers.redis(tmp_path_factory.mktemp("redis")) as redis:
        yield postgis, redis


@pytest.fixture(scope="session")
def team_servers(team_services):
    return tuple(each.url for each in team_services)


@pytest.fixture
def team_settings(team_servers):
    """An empty PostGIS database and an empty Redis one."""
    (postgis_url, redis_url), number = team_servers, next(_numbers)
    with psycopg.connect(f"{postgis_url}/postgres", autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE test{number}")
    return Settings(f"{postgis_url}/test{number}".replace("://", "+psycopg://"), f"{redis_url}/{number}")


@pytest.fixture(params=["embedded", "postgis+redis"])
def back_end(request, tmp_path):
    if request.param == "embedded":
        return Settings(f"sqlite:///{tmp_path}/cierzo.sqlite", f"sqla+sqlite:///{tmp_path}/queue.sqlite")
    return request.getfixturevalue("team_settings")


@pytest.fixture
def database(back_end):
    opened = Database(back_end.database_url)
    opened.migrate()
    yield opened
    opened.close()
