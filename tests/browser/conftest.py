import pytest

from tests.support.browser import Planner, chromium


@pytest.fixture(scope="package")
def browser():
    with chromium() as launched:
        yield launched


@pytest.fixture
def planner(browser, embedded_app):
    """Every test also fails on a script error, or on a request to any other server."""
    opened = Planner(browser, embedded_app)
    yield opened
    opened.context.close()
    assert opened.faults == []
