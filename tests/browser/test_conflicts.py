"""Two people in one study."""

import pytest
from playwright.sync_api import expect

from tests.support.browser import Planner


def in_conflict(planner):
    expect(planner.page.locator(".conflict-bar")).to_contain_text("has changed this study")


def terms(planner):
    study = planner.saved_study()
    return study["name"], study["finance"].get("discount_rate_percent"), study["finance"].get("lifetime_years", 25)


@pytest.fixture
def colleague(planner, browser):
    planner.new_project()
    planner.step("Costs")
    other = Planner(browser, planner.app)
    other.page.goto(planner.page.url)
    expect(other.field("Discount rate")).to_be_visible()
    yield other
    other.context.close()
    assert other.faults == []


def test_either_way_out_of_a_conflict_keeps_the_work_of_both(planner, colleague):
    colleague.field("Project name").fill("Theirs")
    colleague.field("Discount rate").fill("9")
    colleague.saved_study()
    planner.field("Discount rate").fill("5")
    planner.field("Lifetime").fill("30")
    in_conflict(planner)
    planner.page.reload()
    in_conflict(planner)
    expect(planner.field("Lifetime")).to_have_value("30")
    assert terms(colleague) == ("Theirs", 9, 25)

    planner.button("Merge my changes").click()
    assert terms(planner) == ("Theirs", 5, 30)
    planner.button("Undo (Ctrl+Z)").click()
    assert terms(planner) == ("Theirs", 9, 25)
    planner.button("Redo (Ctrl+Shift+Z)").click()
    assert terms(planner) == ("Theirs", 5, 30)

    colleague.field("Project name").fill("Renamed")
    in_conflict(colleague)
    colleague.button("Load their version").click()
    assert terms(colleague) == ("Theirs", 5, 30)
    expect(colleague.field("Lifetime")).to_have_value("30")
    colleague.button("Undo (Ctrl+Z)").click()
    assert terms(colleague) == ("Renamed", 5, 30)


def test_a_save_with_no_answer_is_told_from_a_colleagues_save(planner, colleague):
    def with_no_answer(rate, arrives):
        def lose(route):
            if arrives:
                route.fetch()
            route.abort()

        planner.page.route("**/study?*", lose)
        planner.field("Discount rate").fill(rate)
        expect(planner.page.locator(".save-state")).to_contain_text("does not answer")

    with_no_answer("5", arrives=True)
    planner.page.unroute_all(behavior="wait")
    planner.field("Lifetime").fill("30")
    assert terms(planner)[1:] == (5, 30)

    colleague.page.reload()
    with_no_answer("6", arrives=False)
    colleague.field("Project name").fill("Theirs")
    colleague.saved_study()
    planner.page.unroute_all(behavior="wait")
    in_conflict(planner)
    assert terms(colleague) == ("Theirs", 5, 30)
    planner.faults[:] = [each for each in planner.faults if "net::ERR_FAILED" not in each]
