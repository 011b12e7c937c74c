"""Editing a layout by hand, and patterns."""

import re

import numpy as np
import pyproj
import pytest
from scipy.spatial.distance import pdist

import cierzo
from tests.support.browser import expect
from tests.support.samples import box, point, steady_wind, study, turbine


def places(planner):
    return np.array([each["position"] for each in planner.saved_study()["layout"]])


def test_figures_follow_a_turbine_in_hand_and_a_broken_limit_turns_red_until_it_is_undone(planner):
    page, at = planner.page, [(400, 600), (1400, 1400)]
    planner.open_study(
        study(at, wind=steady_wind(270, 9), noise={"receptors": [{"geometry": point(1400, 2100)}]}), "layout"
    )
    expect(planner.figure("Wake loss")).to_have_text("0.0")
    margin_db = planner.number("Noise margin")
    planner.pull("T2", "T1")
    expect(page.locator(".handle.broken")).to_have_count(2)
    expect(page.locator(".verdict")).to_contain_text("apart, and need 300 m")
    assert (planner.number("Wake loss") > 10, planner.number("Noise margin") > margin_db + 3) == (True, True)
    page.mouse.up()
    assert pdist(places(planner))[0] < 300
    page.keyboard.press("Control+z")
    expect(page.get_by_text("This layout keeps every limit.")).to_be_visible()
    assert places(planner).tolist() == [list(each) for each in at]
    page.keyboard.press("Control+Shift+z")
    expect(page.locator(".handle.broken")).to_have_count(2)


def test_turbines_are_added_retyped_pinned_and_deleted_and_a_substation_is_moved_by_keys(planner):
    page = planner.page
    planner.open_study(study(turbines={"A": turbine(), "B": turbine(hub_heights_m=[120])}), "layout")
    planner.draw("Add turbines", (0.3, 0.3), (0.5, 0.3), (0.4, 0.7), finish="Escape")
    expect(planner.figure("Turbines")).to_have_text("3")
    before = places(planner)
    planner.button("T2").click()
    planner.field("Type").select_option("B")
    for key in ("Shift+ArrowUp", "ArrowLeft", "p"):
        planner.button("T2").press(key)
    planner.button("T1").press("Delete")
    expect(planner.figure("Turbines")).to_have_text("2")
    expect(page.locator(".verdict")).to_have_attribute("aria-busy", "false")
    planner.button("S1").press("ArrowDown")
    saved = planner.saved_study()
    assert (saved["layout"][0]["turbine"], saved["layout"][0]["pinned"]) == ("B", True)
    assert saved["layout"][0]["position"] == pytest.approx(before[1] + [-10, 100], abs=0.05)
    planner.field("Name of the layout").fill("By hand")
    planner.button("Keep, and see results").click()
    expect(planner.button("PDF report")).to_be_enabled()
    state = planner.run_state()
    assert state["run"]["name"] == "By hand"
    assert state["best"]["assessment"]["substations"][0]["position"] == saved["site"]["substations"][0]["position"]


def test_coordinates_are_typed_and_pasted_in_another_system(planner):
    given = study([(570_500, 4_677_500)], {"boundary": box(570_000, 4_677_000, 572_000, 4_679_000)}, crs="EPSG:25830")
    planner.open_study(given, "layout")
    planner.unfold("Coordinates")
    planner.field("T1 X, east").fill("571 000,5")
    planner.field("T1 X, east").press("Enter")
    expect(planner.button("Undo (Ctrl+Z)")).to_be_enabled()
    assert places(planner).tolist() == [[571_000.5, 4_677_500]]
    pasted = """(field, text) => { const clipboardData = new DataTransfer(); clipboardData.setData("text", text);
        field.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true })); }"""
    for text, east in (("571,240\t4,677,940.5\n", "571 240"), ("570550,4677350\r\n", "570 550")):
        planner.field("T1 X, east").evaluate(pasted, text)
        expect(planner.field("T1 X, east")).to_have_value(east)
    planner.field("Coordinate system").fill("4326")
    planner.field("T1 Longitude").evaluate(pasted, "42,25\t-2,14\n")
    expect(planner.page.get_by_role("alert")).to_contain_text("T1 would be far from the site")
    planner.field("T1 Longitude").evaluate(pasted, "T1\t-2,14\t42,25\nT2\t-2,13\t42,25\n")
    expect(planner.figure("Turbines")).to_have_text("2")
    expected = pyproj.Transformer.from_crs(4326, 25830).transform([42.25, 42.25], [-2.14, -2.13])
    assert places(planner) == pytest.approx(np.transpose(expected), abs=0.002)


def test_a_pattern_follows_its_sliders_and_the_best_regular_layout_improves_on_it(planner):
    given = study(wind=steady_wind(0, 9), search={"objective": "energy", "max_turbines": 25})
    planner.open_study(given, "layout")
    planner.button("Rectangular").click()
    expect(planner.figure("Wake loss")).not_to_have_text("–")
    planner.page.get_by_role("slider", name="Between rows").fill("4.5")
    planner.page.get_by_role("slider", name="Within a row").fill("4.5")
    expect(planner.figure("Turbines")).to_have_text("25")
    assert pdist(places(planner)).min() == pytest.approx(450, abs=0.01)
    gwh = planner.number("Net energy")
    planner.button("Best regular layout, in 15 s").click()
    expect(planner.page.get_by_text(re.compile(r"([3-9]|\d\d) generations"))).to_be_attached()
    planner.stop()
    best = cierzo.Assessment.model_validate(planner.run_state()["best"]["assessment"])
    assert (best.pattern.kind, best.energy.net_gwh > 1.1 * gwh) == ("rectangular", True)
