"""A real browser, and the page driven as a planner drives it."""

import os
import shutil
from contextlib import contextmanager
from urllib.parse import urlsplit

from playwright.sync_api import expect, sync_playwright

from cierzo.formats.archive import zipped
from cierzo.formats.study_file import write_study
from tests.support.needs import ROOT, need
from tests.support.servers import wait_for

_QUIET = ["background-networking", "component-update", "sync", "quic"]
# A machine with no graphics card has WebGL only on request.
_SOFTWARE_WEBGL = ["--use-angle=swiftshader-webgl", "--enable-unsafe-swiftshader"]
expect.set_options(timeout=30_000)


@contextmanager
def chromium():
    program = shutil.which(os.environ.get("CIERZO_CHROMIUM", "chromium"))
    need(program, "needs Chromium: apt-get install chromium, or name a Chrome in CIERZO_CHROMIUM")
    with sync_playwright() as playwright:
        flags = [*(f"--disable-{feature}" for feature in _QUIET), "--no-first-run", *_SOFTWARE_WEBGL]
        browser = playwright.chromium.launch(executable_path=program, args=flags)
        yield browser
        browser.close()


class Planner:
    def __init__(self, browser, app, width=1440, height=900, **context):
        self.app, self.faults = app, []
        self.context = browser.new_context(
            **{"locale": "en-GB", "viewport": {"width": width, "height": height}} | context
        )
        self.page = page = self.context.new_page()
        page.set_default_timeout(30_000)
        page.on("pageerror", lambda error: self.faults.append(error.stack))
        page.on("console", self._note_error)
        page.on("request", self._note_request)
        page.goto(app.url)

    def _note_error(self, message):
        # The browser logs every refusal, also those that a test asks for.
        if message.type == "error" and "status of 4" not in message.text:
            self.faults.append(message.text)

    def _note_request(self, request):
        if not request.url.startswith((self.app.url, "data:", "blob:")):
            self.faults.append(f"asked for {request.url}")

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def field(self, label):
        return self.page.get_by_label(label, exact=True)

    def step(self, title):
        self.page.get_by_role("navigation", name="Steps").get_by_role("button", name=title).click()

    def unfold(self, title):
        self.page.locator("summary", has_text=title).click()

    def new_project(self):
        self.button("New project").click()
        expect(self.page.locator("#map")).to_be_visible()

    def open_example(self):
        self.button("Open the example sierra").click()
        expect(self.page.get_by_text("Buildable land")).to_be_visible()

    def open_study(self, study, step):
        with self.app.client() as client:
            sent = {"files": ("study.zip", zipped(write_study(study)))}
            project = client.post("/projects/import", files=sent).raise_for_status().json()["id"]
        self.page.goto(f"{self.app.url}/projects/{project}#{step}")

    def inaccessible(self):
        """What axe-core finds serious on the page as it is."""
        self.page.evaluate((ROOT / "frontend/node_modules/axe-core/axe.min.js").read_text("utf-8"))
        found = self.page.evaluate("axe.run({resultTypes: ['violations']})")["violations"]
        return [
            (each["id"], [node["html"][:150] for node in each["nodes"][:3]])
            for each in found
            if each["impact"] in ("serious", "critical")
        ]

    def on_map(self, x, y):
        """The pixel at shares of the map's width and height."""
        box = self.page.locator("#map").bounding_box()
        return box["x"] + x * box["width"], box["y"] + y * box["height"]

    def draw(self, tool, *points, finish="Enter"):
        self.button(tool).click()
        for point in points:
            self.page.mouse.move(*self.on_map(*point), steps=2)
            self.page.mouse.click(*self.on_map(*point))
        if finish:
            self.page.keyboard.press(finish)

    def drag(self, start, end, steps=6):
        mouse = self.page.mouse
        mouse.move(*self.on_map(*start))
        mouse.down()
        mouse.move(*self.on_map(*end), steps=steps)
        mouse.up()

    def pull(self, name, towards):
        """Takes a marker to just beside another, and keeps hold of it."""
        start, end = (self.button(each).bounding_box() for each in (name, towards))
        self.page.mouse.move(start["x"] + 11, start["y"] + 11)
        self.page.mouse.down()
        self.page.mouse.move(end["x"] + 41, end["y"] + 11, steps=4)

    def upload(self, button, *paths):
        with self.page.expect_file_chooser() as chooser:
            self.button(button).click()
        chooser.value.set_files(paths)

    def drop(self, *paths, over=(700, 400), at=(700, 400)):
        """Drags files onto the page as the operating system does: `over` one pixel, to let go `at` another."""
        data = {"items": [], "files": [str(path) for path in paths], "dragOperationsMask": 1}
        session = self.context.new_cdp_session(self.page)
        for kind, (x, y) in {"dragEnter": over, "dragOver": over, "drop": at}.items():
            session.send("Input.dispatchDragEvent", {"type": kind, "x": x, "y": y, "data": data})

    def use_it(self, file):
        dialog = self.page.get_by_role("dialog", name=file)
        dialog.get_by_role("button", name="Use it").click()
        expect(dialog).to_be_hidden()

    def download(self, button):
        with self.page.expect_download() as download:
            self.button(button).click()
        return download.value.path().read_bytes()

    def figure(self, label, within="Key figures"):
        return self.page.get_by_label(within, exact=True).locator(".figure", has_text=label).locator("b")

    def number(self, label, within="Key figures"):
        return float(self.figure(label, within).inner_text().replace(",", "").replace("−", "-"))

    def optimise(self, seconds):
        self.step("Optimise")
        self.field("Search time").fill(str(seconds))
        self.page.locator(".launch").get_by_role("button", name="Optimise").click()

    def optimise_for(self, generations):
        """For a test that needs a good layout or many: on a busy machine a few seconds may hold one generation."""
        self.optimise(seconds=60)
        self.page.wait_for_url("**/runs/*")
        wait_for(lambda: len(self.run_state()["progress"]) >= generations, f"{generations} generations")
        self.stop()

    def stop(self):
        self.button("Stop and keep the best").click()
        expect(self.page.get_by_role("heading", name="Stopped")).to_be_visible()

    def wait_until_finished(self):
        expect(self.page.get_by_role("heading", name="Finished")).to_be_visible()

    def _from_api(self, route):
        with self.app.client() as client:
            return client.get(route).raise_for_status().json()

    def saved_study(self):
        self.page.wait_for_timeout(50)
        expect(self.page.locator(".save-state")).to_have_text("Saved")
        return self._from_api(f"/projects/{urlsplit(self.page.url).path.split('/')[2]}/study")["study"]

    def run_state(self):
        return self._from_api(f"/runs/{urlsplit(self.page.url).path.split('/')[4]}")
