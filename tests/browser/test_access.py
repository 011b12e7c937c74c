"""The page for everyone: by keyboard, on a small laptop and a tablet, and with a great deal on the map."""

import numpy as np
import pytest

from tests.support.browser import Planner, expect
from tests.support.samples import box, point, study

STEPS = ("Site", "Wind", "Turbines", "Neighbours", "Costs", "Optimise", "Results", "Layout", "Sweeps", "Compare")
SPILLING = """() => [...document.querySelectorAll("html, .panel-body, .rail, .strip .figure, .button")]
    .filter((each) => each.scrollWidth > each.clientWidth + 1).map((each) => each.className || each.tagName)"""


def test_axe_finds_nothing_serious_on_any_step_and_nothing_spills_on_a_small_laptop(planner):
    planner.page.set_viewport_size({"width": 1280, "height": 720})
    expect(planner.button("village")).to_be_visible()
    assert planner.inaccessible() == []
    planner.button("village").click()
    planner.optimise(1)
    planner.wait_until_finished()
    planner.step("Results")
    planner.button("Edit this layout").click()
    for step in STEPS:
        planner.step(step)
        planner.page.evaluate("document.querySelectorAll('.fold').forEach((each) => { each.open = true; })")
        planner.page.wait_for_timeout(100)
        assert (step, planner.inaccessible(), planner.page.evaluate(SPILLING)) == (step, [], [])


def test_a_boundary_is_drawn_by_the_keyboard_alone(planner):
    planner.new_project()
    planner.page.keyboard.press("Tab")
    planner.button("Draw a parcel").press("Enter")
    for key in ("Shift+ArrowRight", "Shift+ArrowUp", "Shift+ArrowLeft"):
        planner.page.keyboard.press(key)
        planner.page.wait_for_timeout(400)
        planner.page.keyboard.press("Space")
    planner.page.keyboard.press("Enter")
    assert np.shape(planner.saved_study()["site"]["boundary"]["coordinates"]) == (1, 1, 4, 2)


def test_a_finger_moves_a_turbine_on_an_upright_tablet(browser, embedded_app):
    tablet = Planner(browser, embedded_app, 768, 1024, has_touch=True, is_mobile=True)
    tablet.open_study(study([(500, 1000)]), "layout")
    expect(tablet.figure("Turbines")).to_have_text("1")
    marker, touch = tablet.button("T1").bounding_box(), tablet.context.new_cdp_session(tablet.page)
    for kind, right in (("touchStart", 0), ("touchMove", 30), ("touchMove", 60)):
        finger = {"x": marker["x"] + 11 + right, "y": marker["y"] + 11}
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [finger]})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    expect(tablet.button("Undo (Ctrl+Z)")).to_be_enabled()
    east, north = tablet.saved_study()["layout"][0]["position"]
    assert (east > 650, north, tablet.page.evaluate(SPILLING), tablet.faults) == (
        True,
        pytest.approx(1000, abs=10),
        [],
        [],
    )
    tablet.context.close()


def test_in_spanish_too_the_page_fills_an_upright_tablet(browser, embedded_app):
    tablet = Planner(browser, embedded_app, 820, 1180, locale="es-ES")
    tablet.open_study(study(), "site")
    box = tablet.page.locator("#map").bounding_box()
    assert (box["x"] + box["width"], tablet.page.evaluate(SPILLING), tablet.faults) == (820, [], [])
    tablet.context.close()


def test_a_crowd_of_dwellings_is_drawn_as_dots_until_the_map_is_close_enough_to_edit_them(planner):
    homes = [{"geometry": point(100 * (n % 25), 100 * (n // 25))} for n in range(625)]
    planner.open_study(study(site={"boundary": box(0, 0, 2400, 2400)}, noise={"receptors": homes}), "neighbours")
    expect(planner.page.locator("path.crowd")).to_have_count(1)
    expect(planner.page.locator(".leaflet-marker-icon.dwelling")).to_have_count(0)
    for _ in range(2):
        planner.button("Zoom in").click()
        planner.page.wait_for_timeout(400)
    expect(planner.page.locator(".leaflet-marker-icon.dwelling").first).to_be_attached()
