"""Sweeps, replays, scenarios, comparisons and the archive of a project."""

import csv
import io

import openpyxl

from tests.support.browser import expect
from tests.support.samples import study


def test_a_sweep_draws_its_charts_and_a_value_opens_as_a_layout(planner):
    page = planner.page
    planner.open_study(study([(800, 1000), (1200, 1000)]), "sweeps")
    planner.field("Vary").select_option("hub_height")
    planner.field("Values").fill("80 120")
    planner.button("Run the sweep").click()
    rows = list(csv.DictReader(io.StringIO(planner.download("Table, CSV").decode())))
    assert float(rows[0]["net_gwh"]) < float(rows[1]["net_gwh"])
    expect(page.locator(".curves svg")).to_have_count(6)
    expect(page.get_by_role("row", name="120")).to_contain_text(f"{float(rows[1]['npv']) / 1e6:.2f}".replace("-", "−"))
    assert planner.inaccessible() == []
    planner.button("120").click()
    expect(planner.button("Back to the sweep")).to_be_visible()
    assert [each["hub_height_m"] for each in planner.run_state()["best"]["assessment"]["turbines"]] == [120, 120]
    planner.button("Back to the sweep").click()
    expect(page.locator(".curves")).to_be_visible()
    planner.step("Results")
    expect(planner.button("Back to the sweep")).to_be_visible()


def test_a_search_is_replayed_and_named_then_compared_with_a_scenario_and_archived(planner, tmp_path):
    page = planner.page
    planner.open_study(study(name="First", search={"min_turbines": 12, "max_turbines": 12}), "optimise")
    planner.optimise_for(generations=6)
    progress = planner.run_state()["progress"]
    planner.step("Results")
    planner.unfold("Replay the search")
    planner.field("Generation").fill("1")
    expect(page.locator(".strip .badge")).to_have_text("Replay")
    assert planner.number("NPV") == round(progress[0]["best"] / 1e6, 1)
    planner.field("Show where the search put turbines").check()
    expect(page.locator("img.visits")).to_be_visible()
    planner.button("No. 2").click()
    expect(planner.button("No. 2")).to_have_attribute("aria-pressed", "true")
    planner.field("Name of the layout").fill("Twelve")
    planner.field("Name of the layout").press("Enter")
    planner.unfold("More downloads")
    assert "turbines" in openpyxl.load_workbook(io.BytesIO(planner.download("All tables, Excel"))).sheetnames
    planner.button("Edit this layout").click()
    planner.step("Compare")
    planner.button("Duplicate").click()
    expect(planner.field("Project name")).to_have_value("First, scenario")
    planner.step("Layout")
    planner.button("T1").press("Delete")
    planner.button("Keep, and see results").click()
    expect(planner.button("PDF report")).to_be_enabled()
    planner.step("Compare")
    expect(page.get_by_role("row", name="Turbines")).to_have_text("Turbines 12 11 −1")
    expect(page.locator(".small-maps figcaption").first).to_contain_text("Twelve")
    expect(page.locator(".small-map canvas")).to_have_count(2)
    assert planner.download("Comparison, PDF").startswith(b"%PDF")
    assert planner.inaccessible() == []
    (tmp_path / "project.zip").write_bytes(planner.download("Export the whole project"))
    page.get_by_role("link", name="Projects").click()
    planner.upload("Import a study", tmp_path / "project.zip")
    expect(planner.figure("Turbines")).to_have_text("11")
