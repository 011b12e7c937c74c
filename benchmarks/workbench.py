"""How soon the page's figures follow an edit, and how smooth the map is with a very large study.

The peers are a full evaluation of the same layout, and the same movement of an empty map.
"""

import statistics
import tempfile
from pathlib import Path

import numpy as np

import cierzo
from benchmarks.timing import median_s
from cierzo.operations import with_result
from cierzo.study.pattern import Pattern
from tests.support import servers
from tests.support.browser import Planner, chromium, expect
from tests.support.samples import box, point, study
from tests.support.sierra import sierra

# From a key on a turbine to the frame after the one in which the new cables are drawn.
FOLLOW_MS = """(key) => new Promise((done) => {
  const started = performance.now();
  new MutationObserver((_, watcher) => {
    watcher.disconnect();
    requestAnimationFrame(() => setTimeout(() => done(performance.now() - started)));
  }).observe(document.querySelector("path.cable").parentNode, { childList: true });
  document.activeElement.dispatchEvent(new KeyboardEvent("keydown", { key, shiftKey: true, bubbles: true }));
})"""
RECORD_FRAMES = """() => {
  window.frames_ms = [];
  let last = performance.now();
  const note = (now) => { frames_ms.push(now - last); last = now; window.recording = requestAnimationFrame(note); };
  cancelAnimationFrame(window.recording);
  requestAnimationFrame(note);
}"""


def hilly():
    given = sierra(max_turbines=50, min_spacing_diameters=2)
    given.site.power_lines[0].capacity_mw = None
    return given


def flat():
    homes = {"receptors": [{"geometry": point(2700, 100 * n)} for n in range(20)]}
    return study(name="A flat site", noise=homes, search={"max_turbines": 50, "min_spacing_diameters": 2})


def editing(planner, given):
    given.pattern = Pattern(along_diameters=2.4, across_diameters=2.4)
    given = with_result(given, cierzo.evaluate(given))
    given.network = None
    planner.open_study(given, "layout")
    planner.page.locator("path.cable").first.wait_for(state="attached")
    planner.page.get_by_role("button", name="T9", exact=True).focus()
    delays_ms = []
    for key in ("ArrowLeft", "ArrowUp", "ArrowRight", "ArrowDown") * 5:
        delays_ms.append(planner.page.evaluate(FOLLOW_MS, key))
        planner.page.wait_for_timeout(900)
    exact_ms, usual_ms = 1000 * median_s(lambda: cierzo.evaluate(given), 3), statistics.median(delays_ms)
    print(f"{len(given.layout)} turbines, {given.name}: {usual_ms:.0f} ms, at worst {max(delays_ms):.0f};", end=" ")
    print(f"{usual_ms / exact_ms:.2f} of an evaluation")


def crowded():
    homes = np.random.default_rng(0).uniform(-3000, 15_000, (2000, 2)).round()
    noise = {"receptors": [{"geometry": point(*each)} for each in homes.tolist()]}
    at = [(300 + 480 * (n % 25), 300 + 600 * (n // 25)) for n in range(500)]
    return study(at, {"boundary": box(0, 0, 12_000, 12_000)}, noise=noise)


def frames_ms(planner):
    """While the map is dragged about, and zoomed in and out."""
    planner.page.wait_for_timeout(1500)
    buttons = [planner.button(name).bounding_box() for name in ("Zoom in", "Zoom out")]
    planner.page.evaluate(RECORD_FRAMES)
    for start, end in [((0.03, 0.5), (0.2, 0.6)), ((0.2, 0.6), (0.03, 0.5))] * 3:
        planner.drag(start, end, steps=30)
    for button in buttons * 2:
        planner.page.mouse.click(button["x"] + 9, button["y"] + 9)
        planner.page.wait_for_timeout(500)
    return np.array(planner.page.evaluate("frames_ms"))[1:]


def smoothness(planner):
    planner.open_study(study(), "site")
    empty = frames_ms(planner)
    planner.open_study(crowded(), "layout")
    planner.page.locator("path.cable").first.wait_for(state="attached", timeout=120_000)
    found = {"Layout": frames_ms(planner)}
    planner.button("Keep, and see results").click()
    expect(planner.button("PDF report")).to_be_enabled(timeout=120_000)
    for name, own in (found | {"Results": frames_ms(planner)}).items():
        rate = f"{1000 / own.mean():.0f} frames/s, {empty.mean() / own.mean():.2f} of an empty map's"
        print(f"500 turbines and 2,000 dwellings, in {name}: {rate}; the longest frame {own.max():.0f} ms")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder, servers.app(Path(folder)) as app, chromium() as browser:
        app.wait_for_log("A worker is ready")
        planner = Planner(browser, app, 1280, 720)
        for given in (flat(), hilly()):
            editing(planner, given)
        smoothness(planner)
