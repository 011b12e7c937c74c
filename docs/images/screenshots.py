"""Takes the manual's screenshots: `.venv/bin/python -m docs.images.screenshots`."""

import tempfile
from pathlib import Path

from tests.support import servers
from tests.support.browser import Planner, chromium, expect

HERE = Path(__file__).parent


def walk_through(planner):
    page = planner.page

    def shoot(name, wait_ms=800):
        page.wait_for_timeout(wait_ms)
        page.screenshot(path=HERE / f"{name}.jpg", quality=80)

    def keep(name):
        planner.field("Name of the layout").fill(name)
        planner.field("Name of the layout").press("Enter")

    planner.open_example()
    planner.step("Wind")
    shoot("wind")
    planner.optimise(seconds=15)
    planner.wait_until_finished()
    shoot("page")
    planner.step("Results")
    keep("Optimised")
    planner.button("3-D view").click()
    shoot("view", 4000)
    planner.button("Close").click()
    planner.button("Edit this layout").click()
    expect(page.get_by_text("This layout keeps every limit.")).to_be_visible()
    planner.pull("T9", "T8")
    page.mouse.up()
    expect(page.locator(".handle.broken").first).to_be_visible()
    shoot("layout")
    planner.button("Staggered").click()
    expect(page.get_by_role("slider", name="Facing")).to_be_visible()
    planner.button("Best regular layout, in 15 s").click()
    planner.wait_until_finished()
    planner.step("Results")
    keep("Best regular")
    planner.step("Compare")
    shoot("compare", 1500)
    planner.step("Sweeps")
    planner.button("Run the sweep").click()
    expect(planner.button("Table, CSV")).to_be_enabled()
    shoot("sweep")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, servers.app(Path(folder)) as app, chromium() as browser:
        app.wait_for_log("A worker is ready")
        walk_through(Planner(browser, app, width=1440, height=810))
