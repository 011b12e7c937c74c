"""A server with accounts, as an owner and a viewer use it."""

import re
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect
from sqlalchemy import delete

from cierzo.store.tables import Credential
from tests.support.browser import Planner
from tests.support.samples import box, document
from tests.support.team import PASSWORD, new_project, serving


@pytest.fixture
def team(tmp_path, monkeypatch):
    monkeypatch.setenv("CIERZO_TILES", "off")
    with serving(f"sqlite:///{tmp_path}/cierzo.sqlite") as server:
        yield server.with_users("ana", "ben")


@pytest.fixture
def planner(browser, team):
    opened = Planner(browser, team, 1280, 720)
    yield opened
    opened.context.close()
    assert opened.faults == []


def log_in(planner, name, password=PASSWORD):
    planner.field("User name").fill(name)
    planner.field("Password").fill(password)
    planner.button("Log in").click()


def test_an_owner_logs_in_finds_projects_on_the_map_shares_and_restores(team, planner):
    page, ana = planner.page, team.client("ana")
    places = {"Tarifa <b>x</b>": (-5.6, 36.1), "La Muela": (-1.1, 41.6), "La Muela II": (-1.2, 41.65)}
    made = [
        new_project(ana, {"name": name, "site": {"boundary": box(x, y, x + 0.04, y + 0.02)}})
        for name, (x, y) in places.items()
    ]
    log_in(planner, "ana", "not the password")
    expect(page.get_by_text("The name or the password is wrong.")).to_be_visible()
    assert planner.inaccessible() == []
    log_in(planner, "ana")

    cards = page.locator(".card h3")
    expect(page.get_by_role("region", name="Map of the projects")).to_contain_text("Natural Earth")
    planner.button("Zoom to 2 projects").click()
    expect(cards).to_have_text(["La Muela II", "La Muela"])
    assert planner.inaccessible() == []
    planner.button("Show them all").click()

    planner.button("Sharing of Tarifa <b>x</b>").click()
    planner.field("Share with").select_option("ben")
    planner.button("Share").click()
    expect(planner.field("Role of ben")).to_have_value("viewer")
    assert planner.inaccessible() == []
    assert [(each["id"], each["role"]) for each in team.client("ben").get("/projects").json()] == [(made[0], "viewer")]
    page.keyboard.press("Escape")

    planner.button("Delete La Muela").click()
    expect(cards).to_have_count(2)
    planner.button("Deleted projects").click()
    planner.button("Restore La Muela").click()
    expect(page.get_by_text("You have no deleted projects.")).to_be_visible()
    page.keyboard.press("Escape")
    expect(cards).to_have_count(3)

    # A session that ends under an edit loses nothing.
    planner.button("Open Tarifa <b>x</b> from the map").click()
    expect(page.locator(".save-state")).to_have_text("Saved")
    with team.database.transaction() as session:
        session.execute(delete(Credential))
    planner.field("Project name").fill("Tarifa")
    expect(page.get_by_role("dialog", name="Your session has ended")).to_be_visible()
    log_in(planner, "ana")
    expect(page.locator(".save-state")).to_have_text("Saved")
    assert team.client("ana").get(f"/projects/{made[0]}").json()["name"] == "Tarifa"

    planner.button("Account of ana").click()
    expect(planner.field("Role of ben")).to_be_visible()
    assert planner.inaccessible() == []
    planner.button("Log out").click()
    expect(page.get_by_role("heading", name="Welcome to Cierzo")).to_be_visible()


def test_a_viewer_sees_every_step_changes_nothing_and_goes_on_in_a_copy(team, planner):
    page, ana = planner.page, team.client("ana")
    project = new_project(ana, document(name="Ridge"), ben="viewer")
    team.add_run(project, kind="plant", plant={"series": ["scada.csv"]})
    before, refused = ana.get(f"/projects/{project}/archive").content, []
    page.on("response", lambda answer: answer.status == 403 and refused.append(answer.url))
    page.goto(f"{team.url}/projects/{project}#turbines")
    log_in(planner, "ben")
    expect(page.get_by_role("heading", name="Turbines", exact=True)).to_be_visible()
    expect(planner.field("Project name")).not_to_be_editable()
    assert planner.inaccessible() == []

    panel = page.locator(".panel-body")
    for step in page.get_by_role("navigation", name="Steps").get_by_role("button").all():
        step.click()
        expect(step).to_have_attribute("aria-current", "step")
        if step.inner_text() != "Compare":
            expect(panel).to_contain_text("You can only view this project.")
            expect(panel.locator("input:read-write, .button.primary:enabled, .button.danger:enabled")).to_have_count(0)
    expect(panel).to_contain_text("This fit was stopped before it had a model.")
    expect(panel.get_by_role("button")).to_have_count(0)
    assert planner.inaccessible() == []

    planner.button("Make my own copy").click()
    expect(planner.button("Go on with this fit")).to_be_enabled()
    expect(page).to_have_url(re.compile("#operation$"))
    copy = team.client("ben").get(f"/projects/{urlsplit(page.url).path.split('/')[2]}").json()
    assert (copy["name"], copy["owner"]) == ("Ridge, my copy", "ben")
    assert (ana.get(f"/projects/{project}/archive").content, refused) == (before, [])
