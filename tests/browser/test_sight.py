from tests.support.browser import expect
from tests.support.samples import asc_text


def test_flicker_and_a_viewpoint_are_set_and_then_shown_on_the_map_and_in_a_calendar(planner):
    page = planner.page
    planner.open_example()
    planner.step("Neighbours")
    planner.unfold("Shadow flicker")
    planner.field("What to do about it").select_option("shutdown")
    planner.field("Most in a year").fill("8")
    planner.draw("Place a viewpoint", (0.3, 0.8), finish=None)
    planner.field("Most turbines seen").fill("25")
    assert planner.saved_study()["site"]["viewpoints"][-1]["max_turbines"] == 25
    planner.optimise(2)
    planner.wait_until_finished()
    planner.step("Results")
    assessment = planner.run_state()["best"]["assessment"]
    assert assessment["energy"]["losses"][1]["name"] == "flicker"
    for button, layer, label in (("Flicker", "flicker", " min"), ("Seen", "visibility", "seen / 25")):
        planner.button(button).click()
        expect(page.locator(f"img.{layer}")).to_be_visible()
        expect(page.locator(".level-label", has_text=label).first).to_be_attached()
    worst = max(assessment["flicker"]["receptors"], key=lambda each: each["hours_year"])
    planner.unfold("Shadow flicker")
    page.locator("details", has_text="Shadow flicker").get_by_role("button", name=worst["name"]).click()
    expect(page.get_by_role("dialog")).to_contain_text("In UTC+0")
    expect(page.get_by_role("img", name="Flicker by day and hour")).to_contain_text("T")


def test_clicking_a_dwelling_shows_what_each_turbine_adds(planner):
    page = planner.page
    planner.open_example()
    planner.step("Neighbours")
    planner.unfold("Ground and air")
    planner.field("Procedure").select_option("german_interim")
    planner.optimise(1)
    planner.wait_until_finished()
    planner.step("Results")
    page.locator(".leaflet-marker-icon.level").first.click()
    rows = page.get_by_role("dialog", name="Noise at").locator("tbody tr")
    expect(rows).to_have_count(len(planner.run_state()["best"]["assessment"]["turbines"]))
    expect(rows.first.locator("td").nth(4)).to_have_text("−3.0")


def test_a_preset_is_chosen_and_edited_and_quiet_modes_keep_its_night_limit(planner):
    page = planner.page
    planner.button("village").click()
    planner.step("Turbines")
    planner.unfold("Quiet modes")
    planner.button("Add a quiet mode").click()
    planner.button("Add a quiet mode").click()
    planner.button("Power curve of mode 1").click()
    planner.field("Curves").fill("4 100\n12 90000")
    expect(page.get_by_role("dialog")).to_contain_text("cannot give more than")
    planner.field("Curves").fill("3\t0\n8\t1100,5\n13\t1800\n25\t1800")
    planner.use_it("Power curve of Quiet 1")
    (kind,) = planner.saved_study()["turbines"].values()
    assert (kind["modes"][0]["power_kw"], kind["modes"][0].get("max_power_kw")) == ([0, 1100.5, 1800, 1800], None)
    planner.step("Neighbours")
    page.get_by_role("button", name="limit 35").click()
    planner.field("Noise rule").select_option("Germany, residential")
    planner.unfold("Germany, residential")
    planner.field("Night, 23–7 h").fill("36")
    assert planner.saved_study()["noise"]["rules"]["Germany, residential"]["night_dba"] == [36]
    planner.optimise(2)
    planner.wait_until_finished()
    planner.step("Results")
    expect(page.get_by_label("Noise at the neighbours")).to_contain_text("night")
    planner.button("Excess").click()
    expect(page.locator("img.excess")).to_be_visible()
    planner.unfold("Quiet modes")
    expect(page.get_by_role("cell", name="Quiet 2").first).to_be_visible()


def test_a_raster_of_limits_is_dropped_on_the_page_and_drawn(planner, tmp_path):
    (tmp_path / "limits.asc").write_text(
        asc_text(lambda x, y: 40 if x < 1000 else 45, cells=20, cell_m=150, origin=(0, 0))
    )
    planner.button("village").click()
    expect(planner.page.get_by_text("Buildable land")).to_be_visible()
    planner.drop(tmp_path / "limits.asc")
    planner.use_it("limits.asc")
    expect(planner.page.locator(".legend")).to_contain_text("Limit 45 dB(A)")
    expect(planner.page.locator("path.limit-cells")).to_have_count(2)
    assert planner.saved_study()["noise"]["limit_grid"]["file"] == "limits.asc"
