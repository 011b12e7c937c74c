import pytest
import shapely
from playwright.sync_api import expect

from tests.support.browser import Planner


def area(planner):
    return shapely.geometry.shape(planner.saved_study()["site"]["boundary"]).area


def test_a_corner_is_dragged_and_the_edit_undone_and_redone(planner):
    planner.new_project()
    planner.draw("Draw a parcel", (0.3, 0.3), (0.5, 0.3), (0.5, 0.6), (0.3, 0.6))
    before = area(planner)
    planner.drag((0.5, 0.6), (0.7, 0.6))
    assert area(planner) == pytest.approx(1.5 * before, rel=0.02)
    planner.page.keyboard.press("Control+z")
    assert area(planner) == before
    planner.button("Redo (Ctrl+Shift+Z)").click()
    assert area(planner) == pytest.approx(1.5 * before, rel=0.02)


def test_a_dwelling_is_dragged_and_deleted(planner):
    planner.new_project()
    planner.step("Neighbours")
    planner.draw("Place dwellings", (0.3, 0.5), finish="Escape")
    x, y = planner.saved_study()["noise"]["receptors"][0]["geometry"]["coordinates"]
    planner.drag((0.3, 0.5), (0.6, 0.5))
    moved_x, moved_y = planner.saved_study()["noise"]["receptors"][0]["geometry"]["coordinates"]
    assert moved_x > x + 0.01
    assert moved_y == pytest.approx(y, abs=1e-4)
    planner.page.mouse.click(*planner.on_map(0.6, 0.5))
    planner.page.keyboard.press("Delete")
    assert planner.saved_study()["noise"]["receptors"] == []


def test_an_edit_survives_reloading_at_once(planner):
    planner.new_project()
    planner.step("Costs")
    planner.field("Discount rate").fill("8.25")
    planner.page.reload()
    expect(planner.field("Discount rate")).to_have_value("8.25")
    assert planner.saved_study()["finance"]["discount_rate_percent"] == 8.25


def test_a_bad_number_and_a_bad_file_are_explained_and_change_nothing(planner, tmp_path):
    (tmp_path / "letter.tab").write_text("Dear colleague")
    planner.new_project()
    planner.step("Costs")
    planner.field("Lifetime").select_text()
    planner.page.keyboard.type("500")
    expect(planner.page.get_by_text("From 1 to 100.")).to_be_visible()
    planner.step("Wind")
    planner.upload("Upload wind data", tmp_path / "letter.tab")
    expect(planner.page.get_by_role("alert")).to_contain_text("letter.tab: this is not a WAsP .tab file")
    study = planner.saved_study()
    assert "wind" not in study
    assert study.get("finance", {}).get("lifetime_years", 25) == 25


def test_two_windows_never_overwrite_one_another_silently(planner, browser):
    planner.new_project()
    other = Planner(browser, planner.app)
    other.page.goto(planner.page.url)
    other.field("Project name").fill("Theirs")
    other.saved_study()
    other.context.close()
    planner.field("Project name").fill("Mine")
    expect(planner.page.locator(".conflict-bar")).to_contain_text("has changed this study")
    planner.button("Load their version").click()
    expect(planner.field("Project name")).to_have_value("Theirs")
