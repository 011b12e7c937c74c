import json
from datetime import datetime, timedelta

import pyproj
import pytest
from playwright.sync_api import expect

from tests.support.samples import asc_text, mast_rows, mast_text, ring, wrg_text

ORIGIN = (560_000, 4_680_000)
TO_LONLAT = pyproj.Transformer.from_crs("EPSG:25830", "EPSG:4326", always_xy=True)


def written(folder, name, text):
    (folder / name).write_text(text)
    return folder / name


def corner_list(points):
    return "X;Y\n" + "\n".join(f"{ORIGIN[0] + x};{ORIGIN[1] + y}" for x, y in points)


def test_dropped_files_are_recognised_corrected_and_used(planner, tmp_path):
    page = planner.page
    road = {"type": "LineString", "coordinates": [TO_LONLAT.transform(ORIGIN[0] + x, ORIGIN[1]) for x in (-500, 2500)]}
    files = {
        "roads.geojson": json.dumps(road),
        "boundary.csv": corner_list(ring(0, 0, 2000, 2000)[:4]),
        "ground.asc": asc_text(lambda x, y: 0.3 * max(x - ORIGIN[0] - 1500, 0), origin=(559_750, 4_679_750)),
        "site.wrg": wrg_text(lambda x, y: 7 + x / 1000, origin=ORIGIN),
        "neighbours.csv": corner_list([(-600, 500), (-600, 1000), (-600, 1500)]),
    }
    expect(planner.button("New project")).to_be_visible()
    planner.drop(*(written(tmp_path, name, text) for name, text in files.items()))

    expect(page.get_by_role("alert")).to_contain_text("does not name its coordinate system")
    expect(planner.button("Use it")).to_be_disabled()
    planner.field("Coordinate system").fill("25830")
    expect(planner.figure("Area", within="Preview")).to_have_text("4.00")
    planner.use_it("boundary.csv")
    expect(planner.field("Use as")).to_have_value("roads")
    planner.field("Setback").fill("200")
    planner.use_it("roads.geojson")
    expect(page.get_by_label("Preview")).to_contain_text("It was read as WGS 84 / UTM zone 30N")
    for name in ("ground.asc", "site.wrg"):
        planner.use_it(name)
    expect(planner.figure("Points", within="Preview")).to_have_text("3")
    planner.use_it("neighbours.csv")
    expect(page.locator("#map .turbine.other")).to_have_count(3)

    planner.step("Wind")
    expect(page.locator("#map img.wind-speed")).to_be_visible()
    planner.step("Site")
    expect(planner.figure("Buildable", within="Site")).to_have_text("3.60")
    planner.field("Steepest ground").fill("15")
    expect(page.get_by_text("Too steep")).to_be_visible()
    assert planner.number("Buildable", within="Site") == pytest.approx(1.5 * 1.8, abs=0.05)


def test_files_let_go_on_reaching_another_element_are_taken(planner, tmp_path):
    """The browser then asks that element by `dragenter` alone, as it does when the page shifts under the pointer."""
    box = planner.button("New project").bounding_box()
    boundary = written(tmp_path, "boundary.csv", corner_list(ring(0, 0, 2000, 2000)[:4]))
    planner.drop(boundary, over=(20, 20), at=(box["x"] + 5, box["y"] + 5))

    expect(planner.page.get_by_role("dialog", name="boundary.csv")).to_be_visible()
    expect(planner.page.get_by_text("Drop your files")).to_be_hidden()


def test_a_mast_is_shown_for_correction_and_corrected_to_the_long_term(planner, tmp_path):
    page, rows = planner.page, mast_rows(1500, step_minutes=60)
    mean_ms = sum(row[1] for row in rows) / len(rows)
    # The reference is the mast itself, after as long a time with a wind that is a fifth stronger.
    before = [[time - timedelta(hours=len(rows)), round(1.2 * u, 3), *rest] for time, u, *rest in rows]
    planner.new_project()
    planner.drop(written(tmp_path, "mast.csv", mast_text(rows)))
    speed = planner.figure("Mean speed", within="Preview")
    expect(speed).to_have_text(f"{mean_ms:.2f}")
    planner.field("Speed").select_option("Speed 40m")
    expect(planner.figure("At a height of", within="Preview")).to_have_text("40")
    planner.field("Speed").select_option("")
    expect(speed).to_have_text(f"{mean_ms:.2f}")
    planner.use_it("mast.csv")

    expect(page.locator("summary", has_text="Measured shear")).to_contain_text("exponent 0.200")
    expect(page.locator("summary", has_text="Measured turbulence")).to_contain_text("12 % at 15 m/s")
    planner.unfold("Long term")
    planner.upload("Upload a reference series", written(tmp_path, "era5.csv", mast_text(before + rows)))
    planner.use_it("era5.csv")
    expect(planner.figure("Speeds", within="Wind")).to_be_visible()
    assert planner.number("Speeds", within="Wind") == pytest.approx(10, abs=0.3)
    planner.unfold("histograms and Weibull fits")
    planner.field("Sectors").fill("16")
    expect(planner.field("Wind from").locator("option")).to_have_count(17)


def test_dates_that_can_be_read_two_ways_are_asked_about(planner, tmp_path):
    rows = mast_rows(100, start=datetime(2023, 3, 4))
    planner.new_project()
    planner.drop(written(tmp_path, "mast.csv", mast_text(rows, stamp="%d/%m/%Y %H:%M")))
    expect(planner.page.get_by_role("alert")).to_contain_text("ambiguous")
    planner.field("Order of dates").select_option("day_first")
    planner.use_it("mast.csv")
    planner.unfold("Data quality")
    expect(planner.page.get_by_text("2023-03-04 00:00 to")).to_be_visible()


def test_a_typed_turbine_is_kept_in_the_catalogue_and_its_estimates_are_marked(planner):
    page, name = planner.page, "<b>Typed</b> 2/3"
    planner.new_project()
    planner.step("Turbines")
    planner.button("Describe one").click()
    planner.field("Name").fill(name)
    planner.field("Rotor diameter").fill("100")
    planner.field("Curves").fill("m/s\tkW\n4\t100\n8,5\t1400\n12\t2500\n25\t2500")
    expect(planner.figure("Rated power", within="Preview")).to_have_text("2,500")
    planner.button("Save in the catalogue").click()
    expect(page.get_by_role("dialog")).to_be_hidden()
    planner.field("Search the catalogue").fill("typed")
    expect(page.locator(".catalogue li")).to_have_count(1)
    planner.button(f"Add {name}").click()
    expect(page.get_by_role("region", name=name)).to_contain_text("Estimated: thrust, sound")
    assert planner.saved_study()["turbines"][name]["speed_ms"] == [4, 8.5, 12, 25]
    with planner.app.client() as client:
        client.delete(f"/catalogue/{name}").raise_for_status()
