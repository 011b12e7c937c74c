"""Takes the manual's screenshots: `.venv/bin/python -m docs.images.screenshots`."""

import tempfile
from pathlib import Path

from tests.support import servers
from tests.support.browser import Planner, chromium

HERE = Path(__file__).parent

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, servers.app(Path(folder)) as app, chromium() as browser:
        app.wait_for_log("A worker is ready")
        planner = Planner(browser, app, width=1500, height=840)
        planner.open_example()
        planner.optimise(seconds=10)
        planner.wait_until_finished()
        planner.page.wait_for_timeout(600)
        planner.page.screenshot(path=HERE / "page.png")
