"""Costs, finance and the networks, as a planner edits and reads them."""

import pytest

from tests.support.browser import expect


def paste(field, text):
    field.evaluate(
        """(input, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }""",
        text,
    )


def test_prices_cost_tables_and_the_loan_are_edited_in_the_page(planner):
    planner.open_example()
    planner.step("Costs")
    planner.field("Kind of price").select_option("table")
    paste(planner.field("Year 1"), "Year\tPrice\n2027\t81,5\n2028\t79\n2029\t77\n2030\t75\n2031\t73\n")
    paste(planner.field("Year 1"), "10\nn/a\n30")
    expect(planner.page.get_by_text("“n/a” is not a price")).to_be_visible()
    planner.field("Lifetime").fill("12")
    expect(planner.page.get_by_text("The loan runs for 15 years")).to_be_visible()
    planner.field("Currency").fill("usd")
    planner.unfold("Substations and grid")
    planner.button("Price substations from a table").click()
    planner.field("Cost of substation 2").fill("4 500 000")
    planner.button("Delete substation 1").click()
    planner.unfold("Loan and tax")
    planner.field("Grace").fill("2")
    saved = planner.saved_study()
    assert saved["finance"]["yearly_prices_per_mwh"] == [81.5, 79, 77, 75, 73]
    assert [saved["finance"][key] for key in ("lifetime_years", "currency")] == [25, "USD"]
    assert saved["finance"]["loan"]["grace_years"] == 2
    assert saved["costs"]["substations"] == [{"capacity_mw": 100, "cost": 4.5e6}, {"capacity_mw": 300, "cost": 11e6}]


def test_the_results_show_the_networks_and_the_money_and_the_networks_can_be_redesigned_alone(planner):
    page = planner.page
    planner.open_example()
    planner.optimise(2)
    planner.wait_until_finished()
    planner.step("Results")
    first = planner.run_state()["best"]["assessment"]
    for conductor in {line["cable"] for line in first["cables"]["lines"]}:
        expect(page.locator(".legend")).to_contain_text(f"Cable {conductor}")
    planner.button("Cable schedule").click()
    expect(page.get_by_role("dialog").locator("tbody tr")).to_have_count(len(first["turbines"]) + 1)
    expect(page.get_by_role("dialog")).to_contain_text(f"{first['cables']['cost']:,.0f}")
    planner.button("Close").click()
    for fold, chart in (("Loan", "Each year's instalment"), ("Sensitivity", "Tornado chart of the NPV")):
        planner.unfold(fold)
        expect(page.get_by_role("img", name=chart).locator("svg")).to_be_visible()

    planner.button("Optimise these alone").click()
    planner.step("Costs")
    planner.field("Electricity price").fill("1")
    planner.optimise(1)
    expect(planner.figure("NPV")).to_contain_text("−")
    planner.wait_until_finished()
    planner.step("Results")
    expect(planner.figure("IRR", "Returns")).to_have_text("None")
    second = planner.run_state()["best"]["assessment"]
    assert second["energy"]["waked_gwh"] == pytest.approx(first["energy"]["waked_gwh"], rel=1e-6)
