import pytest
from playwright.sync_api import expect

from tests.support.samples import document


def test_the_dial_turns_the_wakes_and_the_model_is_the_planners_choice(planner):
    page = planner.page
    with planner.app.client() as client:
        project = client.post("/projects", json={"study": document([(500, 1000), (1000, 1000)])}).json()["id"]
    page.goto(f"{planner.app.url}/projects/{project}#wind")
    planner.unfold("Wake model")
    planner.field("Model").select_option("modified_park")
    planner.field("Wake growth k").fill("0.05")
    planner.step("Optimise")
    planner.button("Evaluate the study's own 2 turbines").click()

    planner.button("Wakes").click()
    expect(page.locator("#map img.wakes").first).to_be_visible()
    dial, lost = page.get_by_role("slider", name="Wind direction"), planner.figure("Lost to wakes", within="On the map")
    size = dial.bounding_box()["width"]
    dial.click(position={"x": size / 2, "y": 5})
    expect(lost).to_have_text("0.0")
    dial.click(position={"x": 5, "y": size / 2})
    expect(dial).to_have_attribute("aria-valuenow", "270")
    # At 5 D the wake is (1 − √0.2) / 1.5² deep, which leaves 6.035 m/s and 574.5 of 1,400 kW.
    expect(lost).to_have_text("29.5")

    planner.button("Efficiency").click()
    result = planner.run_state()["best"]["assessment"]
    expect(page.locator(".efficiency-label")).to_have_text(
        [f"{t['efficiency_percent']:.1f} %" for t in result["turbines"]]
    )
    planner.unfold("P50, P75 and P90")
    expect(page.get_by_role("row", name="P90")).to_contain_text(
        f"{result['energy']['exceedance'][-1]['lifetime_gwh']:.1f}"
    )
    planner.unfold("from gross to net")
    expect(page.get_by_role("img", name="From gross to net energy")).to_contain_text("Downtime")


def test_a_found_layout_is_evaluated_again_under_another_model(planner):
    planner.open_example()
    planner.unfold("Distance from the edge")
    planner.field("In diameters").fill("0.5")
    planner.optimise(2)
    planner.wait_until_finished()
    before = planner.run_state()["best"]["assessment"]
    planner.step("Wind")
    planner.unfold("Wake model")
    planner.field("Model").select_option("turbopark")
    planner.step("Results")
    address = planner.page.url
    planner.button("evaluate this layout again").click()
    expect(planner.page).not_to_have_url(address)
    expect(planner.page.get_by_text("This layout keeps every limit.")).to_be_visible()
    after = planner.run_state()["best"]["assessment"]
    for old, new in zip(before["turbines"], after["turbines"], strict=True):
        assert new["position"] == pytest.approx(old["position"], abs=1e-8)
    assert after["energy"]["wake_loss_percent"] > before["energy"]["wake_loss_percent"]
    assert planner.saved_study()["site"]["boundary_setback"]["setback_diameters"] == 0.5
