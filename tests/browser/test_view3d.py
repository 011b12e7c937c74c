import io

import numpy as np
from PIL import Image

from tests.support.browser import expect


def test_the_3d_view_is_fetched_on_demand_and_changes_with_the_viewpoint(planner):
    page = planner.page
    page.set_viewport_size({"width": 1000, "height": 600})

    def is_fetched():
        return any("/Viewer-" in url for url in page.evaluate("performance.getEntries().map(each => each.name)"))

    def picture():
        return np.asarray(Image.open(io.BytesIO(planner.download("Save picture"))).convert("RGB"), dtype=float)

    planner.open_example()
    assert not is_fetched()
    planner.button("3-D view").click()
    expect(page.get_by_role("img", name="Looking towards 348°")).to_be_visible()
    assert is_fetched()
    from_above = picture()
    planner.field("View from").select_option("Viewpoint: Hermitage")
    on_foot = picture()
    assert from_above.std(axis=(0, 1)).min() > 10
    assert np.abs(on_foot - from_above).mean() > 10
    # The sky at the top is blue, and the ground at the bottom is not.
    assert [on_foot[row].mean(axis=0).argmax() == 2 for row in (0, -1)] == [True, False]
    page.keyboard.press("Escape")
    expect(page.locator(".view3d")).to_have_count(0)
    expect(planner.button("3-D view")).to_be_focused()
