import io

import pandas as pd
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from cierzo.study.document import StudyDraft
from tests.support import plants


def test_scada_leads_to_a_settlement_a_fit_and_a_flow_field(planner, tmp_path):
    page, frame = planner.page, plants.series(60, seed=2)
    (tmp_path / "scada.csv").write_bytes(plants.as_csv(frame))
    planner.open_study(StudyDraft(**plants.study(rated_kw=plants.RATED_KW)), "operation")
    planner.upload("Add SCADA files", tmp_path / "scada.csv")
    planner.field("The wind is measured at").select_option("mast")
    expect(planner.button("Fit and settle")).to_be_disabled()
    for label, value in zip(("Easting or longitude", "Northing or latitude"), plants.STATION, strict=True):
        planner.field(label).fill(f"{value:.0f}")
        planner.field(label).press("Tab")
    planner.button("Fit and settle").click()
    expect(planner.button("PDF report")).to_be_visible(timeout=120_000)
    lost_mwh = (frame.free_kw - frame.true_kw).sum() / 6000
    assert planner.number("Curtailed energy") == pytest.approx(lost_mwh, rel=0.02)
    planner.button("2024-01-06 02:00").click()
    expect(page.get_by_role("heading", name="Two days from 2024-01-06")).to_be_visible()
    assert planner.inaccessible() == []

    page.reload()
    planner.button("Fit").click()
    for heading in ("Measured against modelled power", "Where the empirical model is valid", "Fitted power curve"):
        expect(page.get_by_role("heading", name=heading)).to_be_visible()
    assert planner.inaccessible() == []
    planner.button("Data").click()
    expect(page.get_by_role("row", name="Under a set-point")).to_contain_text("720")
    planner.button("Flow field").click()
    expect(page.locator("#map img.leaflet-image-layer").last).to_be_visible()

    assert (
        f"{planner.number('Curtailed energy'):,.1f}"
        in PdfReader(io.BytesIO(planner.download("PDF report"))).pages[0].extract_text()
    )
    planner.unfold("More downloads")
    assert len(pd.read_csv(io.BytesIO(planner.download("Events, CSV")))) == 20
