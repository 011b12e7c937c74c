import csv
import io
import re

import pypdf
import pytest
import shapely
from playwright.sync_api import expect

from tests.support.samples import tab_text, wtg_text


def draw_site(planner):
    planner.draw("Draw a parcel", (0.15, 0.2), (0.5, 0.2), (0.5, 0.6), (0.15, 0.6))
    planner.draw("Draw a parcel", (0.56, 0.25), (0.72, 0.25), (0.64, 0.5))
    planner.draw("Cut a hole", (0.2, 0.3), (0.28, 0.3), (0.28, 0.4), (0.2, 0.4))
    planner.draw("Draw a forbidden zone", (0.4, 0.15), (0.52, 0.15), (0.52, 0.35), (0.4, 0.35))
    planner.draw("Draw a road", (0.1, 0.7), (0.4, 0.66), (0.75, 0.7))
    planner.draw("Place a substation", (0.53, 0.62), finish=None)
    planner.step("Neighbours")
    planner.draw("Place dwellings", (0.3, 0.72), (0.08, 0.4), finish="Escape")
    planner.page.get_by_role("button", name=re.compile("^Dwelling 1")).click()
    planner.field("Name").fill("<img src=x> Farm")
    planner.field("Noise limit").fill("37,5")


def test_a_planner_goes_from_an_empty_map_to_a_report(planner, tmp_path):
    page = planner.page
    (tmp_path / "mast.tab").write_text(tab_text())
    (tmp_path / "machine.wtg").write_text(wtg_text())
    planner.new_project()
    planner.field("Project name").fill("Los Llanos")
    draw_site(planner)
    planner.step("Wind")
    planner.upload("Upload wind data", tmp_path / "mast.tab")
    planner.use_it("mast.tab")
    expect(planner.figure("At a height of", within="Wind")).to_have_text("80")
    planner.step("Turbines")
    planner.upload("Upload a turbine", tmp_path / "machine.wtg")
    planner.use_it("machine.wtg")
    expect(page.get_by_role("heading", name="Synthetic 3 MW")).to_be_visible()
    planner.step("Costs")
    planner.field("Electricity price").fill("82")

    study = planner.saved_study()
    land = shapely.geometry.shape(study["site"]["boundary"])
    assert [len(parcel.interiors) for parcel in land.geoms] == [1, 0]
    assert [len(study["site"][key]) for key in ("zones", "roads", "substations")] == [1, 1, 1]
    assert [each["limit_dba"] for each in study["noise"]["receptors"]] == [37.5, 40]
    assert study["finance"]["price_per_mwh"] == 82

    planner.optimise(seconds=3600)
    for moment in ("live", "reloaded"):
        for layer in (".turbine", ".cable", ".new-road", ".contour"):
            expect(page.locator(f"#map {layer}").first, moment).to_be_attached()
        expect(page.get_by_role("img", name="Convergence of NPV")).to_be_visible()
        seen_npv = planner.number("NPV")
        page.reload()
    planner.stop()
    assert planner.number("NPV") >= seen_npv

    planner.step("Results")
    result = planner.run_state()["best"]["assessment"]
    finance = result["finance"]
    expect(page.get_by_text("This layout keeps every limit.")).to_be_visible()
    assert planner.number("Net energy") == pytest.approx(result["energy"]["net_gwh"], abs=0.051)
    assert planner.number("Wake loss") == pytest.approx(result["energy"]["wake_loss_percent"], abs=0.051)
    for label, value in (
        ("NPV", finance["npv"] / 1e6),
        ("IRR", 100 * finance["irr"]),
        ("LCOE", finance["lcoe_per_mwh"]),
    ):
        assert planner.number(label, within="Returns") == pytest.approx(value, abs=0.051)
    level = result["noise"]["receptors"][0]["level_dba"]
    expect(page.get_by_role("row", name="<img src=x> Farm")).to_contain_text(f"{level:.2f}37.5")

    summary = pypdf.PdfReader(io.BytesIO(planner.download("PDF report"))).pages[0].extract_text()
    assert "Los Llanos" in summary and f"{result['energy']['net_gwh']:,.1f}" in summary
    planner.unfold("More downloads")
    rows = list(csv.DictReader(io.StringIO(planner.download("Turbines, CSV").decode())))
    turbines = shapely.points([(float(row["longitude"]), float(row["latitude"])) for row in rows])
    assert len(rows) == planner.number("Turbines")
    assert shapely.covers(land, turbines).all()
    assert not shapely.intersects(shapely.geometry.shape(study["site"]["zones"][0]["geometry"]), turbines).any()


def test_the_example_optimises_and_appears_in_the_list_with_its_figures(planner):
    planner.open_example()
    planner.field("Project name").fill("My sierra")
    planner.optimise_for(generations=3)
    assert 0 <= planner.number("Noise margin") < 0.2
    expect(planner.page.locator("#map img[src*=hillshade]")).to_have_js_property("complete", True)
    npv = planner.figure("NPV").inner_text()
    planner.page.get_by_role("link", name="Projects").click()
    expect(planner.page.locator(".card", has_text="My sierra")).to_contain_text(npv)


def test_a_typed_rose_and_a_picked_turbine_are_enough_and_a_blocking_limit_is_named(planner):
    planner.new_project()
    planner.draw("Draw a parcel", (0.3, 0.3), (0.5, 0.3), (0.4, 0.6))
    planner.step("Wind")
    planner.button("Make the rose").click()
    planner.field("Weibull A from 270°").fill("11.5")
    planner.step("Turbines")
    planner.button("Add Generic 4.5 MW 150 m").click()
    assert planner.saved_study()["wind"]["sectors"]["weibull_a_ms"][9] == 11.5
    planner.step("Optimise")
    planner.field("Fewest turbines").fill("90")
    planner.optimise(seconds=2)
    expect(planner.page.get_by_role("alert")).to_contain_text("The spacing blocks it")
