import re

from playwright.sync_api import expect


def test_the_page_is_read_and_filled_in_in_spanish(planner):
    page = planner.page
    planner.button("ES, Español").click()
    planner.button("Abrir el ejemplo sierra").click()
    expect(page.locator("html")).to_have_attribute("lang", "es")
    expect(planner.figure("Superficie", within="Emplazamiento")).to_have_text(re.compile(r"^\d+,\d\d$"))
    page.get_by_role("navigation", name="Pasos").get_by_role("button", name="Costes").click()
    # In English this could also be 1225, which is as valid a price.
    planner.field("Precio de la electricidad").fill("1,225")
    planner.button("EN, English").click()
    expect(planner.field("Electricity price")).to_have_value("1.225")
    assert planner.saved_study()["finance"]["price_per_mwh"] == 1.225
