from tests.support.browser import expect


def test_a_run_is_paused_and_resumed_and_a_turbine_of_it_is_pinned_under_a_new_limit(planner):
    page = planner.page
    planner.button("village").click()
    planner.optimise(600)
    expect(page.locator(".leaflet-marker-icon.turbine").first).to_be_visible()
    planner.button("Pause").click()
    planner.button("Resume").click()
    expect(page.get_by_role("heading", name="Searching")).to_be_visible()
    planner.button("Stop and keep the best").click()
    planner.field("Search time").fill("1")
    planner.button("Continue this run for 1 s").click()
    planner.wait_until_finished()
    kept = planner.run_state()["best"]["assessment"]["turbines"][2]["position"]
    planner.step("Results")
    planner.button("Edit this layout").click()
    planner.button("T3").press("p")
    planner.step("Optimise")
    planner.unfold("More limits")
    planner.field("Most capacity").fill("11")
    planner.optimise(1)
    expect(planner.figure("Turbines")).to_have_text("3")
    expect(page.locator(".leaflet-marker-icon.pinned")).to_have_count(1)
    assert planner.run_state()["best"]["assessment"]["turbines"][0]["position"] == kept


def test_a_click_on_a_trade_off_opens_its_layout(planner):
    page = planner.page
    planner.button("village").click()
    planner.step("Optimise")
    planner.field("Search time").fill("1")
    planner.button("Find the trade-offs, in 4 s").click()
    planner.wait_until_finished()
    points = planner.run_state()["best"]["assessment"]["trade_offs"]
    fewest = min(each["turbines"] for each in points if each["against"] == "turbines")
    page.get_by_role("img", name="NPV by number").locator('path[fill="#0b6aa8"]').first.click()
    expect(page.locator(".leaflet-marker-icon.turbine")).to_have_count(fewest)
    planner.button("Back to the best").click()
    expect(page.get_by_role("heading", name="Finished")).to_be_visible()


def test_the_integer_programme_chooses_among_sites_that_are_placed_on_the_map(planner):
    planner.button("roadside").click()
    expect(planner.page.get_by_text("Buildable land")).to_be_visible()
    planner.draw("Place candidate sites", *[(x, y) for x in (0.35, 0.45, 0.55, 0.65) for y in (0.25, 0.45, 0.75)])
    planner.step("Optimise")
    planner.unfold("Aim and method")
    planner.field("Method").select_option("milp")
    planner.optimise(10)
    expect(
        planner.page.get_by_text("The integer programme was solved. That holds for its 12 candidates")
    ).to_be_visible()
