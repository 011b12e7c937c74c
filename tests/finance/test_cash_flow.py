import numpy as np
import numpy_financial as npf
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cierzo import InputError
from cierzo.finance.cash_flow import Plant, cash_flow
from cierzo.finance.loan import debt_of
from cierzo.finance.tariffs import prices_per_mwh
from cierzo.study.money import Costs, Finance, Loan
from tests.support.samples import assessed, box, line, steady_wind, study, turbine

NO_REMOVAL = {"decommissioning_per_kw": 0}


@given(st.floats(40, 120), st.floats(0, 12), st.floats(0, 4), st.integers(10, 35))
def test_npv_irr_and_lcoe_match_numpy_financial(price, rate, rise, years):
    terms = Finance(
        price_per_mwh=price, discount_rate_percent=rate, price_escalation_percent=rise, lifetime_years=years
    )
    flow = cash_flow(Plant(15e6, 10_000, 3, 30_000), Costs(running_per_kw_year=40, **NO_REMOVAL), terms)
    net = [-15e6, *(30_000 * price * (1 + rise / 100) ** np.arange(years) - 400_000)]
    lcoe = npf.npv(rate / 100, [15e6] + [400_000] * years) / npf.npv(rate / 100, [0] + [30_000] * years)
    assert (flow.npv, flow.irr, flow.lcoe_per_mwh) == pytest.approx((npf.npv(rate / 100, net), npf.irr(net), lcoe))


@given(st.just(0) | st.floats(0.01, 20), st.integers(1, 20), st.integers(0, 4))
def test_a_loan_matches_numpy_financial(percent, years, grace):
    debt = debt_of(
        1e6, Loan(share_percent=80, interest_percent=percent, years=years, grace_years=grace, fee_percent=2), 25
    )
    terms, rest = (percent / 100, np.arange(1, years + 1), years, -816_000), [0] * (25 - years - grace)
    assert debt.interest == pytest.approx([0, *[8160 * percent] * grace, *npf.ipmt(*terms), *rest], abs=1e-3)
    assert debt.principal == pytest.approx([0, *[0] * grace, *npf.ppmt(*terms), *rest], abs=1e-3)


def test_a_case_with_loan_tax_and_vat_is_that_worked_by_hand():
    """1,000 is invested, and 500 of it borrowed at 10 %: a year of grace, then two instalments of 288.095.

    year  revenue  costs  interest  depreciation   profit  taxed   tax  principal  VAT  cash flow
       0                                                                          −200   −700
       1      400    100    50          500       −250       0       0      0       60    310
       2      700    100    50          500         50       0       0    238.095  120    431.905
       3      700    100    26.190        0        573.810  373.810 93.452 261.905  20    238.452
       4      700    140     0            0        560      560    140      0        0    420
    """
    terms = Finance(
        yearly_prices_per_mwh=[40, 70],
        lifetime_years=4,
        discount_rate_percent=10,
        loan=Loan(share_percent=50, interest_percent=10, years=2, grace_years=1),
        depreciation_years=2,
        tax_percent=25,
        vat_percent=20,
    )
    flow = cash_flow(Plant(1000, 1, 1, 10), Costs(running_per_kw_year=100, decommissioning_per_kw=40), terms)
    net = [-700, 310, 431.905, 238.452, 420]
    assert flow.tax == pytest.approx([0, 0, 0, 93.452, 140], abs=1e-3)
    assert flow.vat == pytest.approx([-200, 60, 120, 20, 0])
    assert flow.net == pytest.approx(net, abs=1e-3)
    assert (flow.npv, flow.irr) == pytest.approx((npf.npv(0.1, net), npf.irr(net)), rel=1e-5)
    assert flow.payback_years == pytest.approx(1 + 390 / 431.905)
    assert flow.lcoe_per_mwh == pytest.approx(npf.npv(0.1, [1000, 100, 100, 100, 140]) / npf.npv(0.1, [0] + [10] * 4))


@pytest.mark.parametrize(
    ("terms", "prices"),
    [
        ({}, [50, 55, 60.5, 66.55, 73.205]),
        ({"yearly_prices_per_mwh": [80, 60, 70]}, [80, 60, 70, 77, 84.7]),
        ({"premium": {"per_mwh": 20, "floor_per_mwh": 72, "cap_per_mwh": 78, "years": 4}}, [72, 75, 78, 78, 73.205]),
        ({"regulated": {"tariff_per_mwh": 100, "years": 2, "later_per_mwh": 50}}, [100, 110, 60.5, 66.55, 73.205]),
    ],
)
def test_the_four_kinds_of_price(terms, prices):
    assert prices_per_mwh(
        Finance(price_per_mwh=50, price_escalation_percent=10, lifetime_years=5, **terms)
    ) == pytest.approx(prices)


def test_every_kind_of_running_cost_adds_up_and_all_but_the_share_of_revenue_rise():
    shares = {"running_investment_percent": 1, "running_revenue_percent": 5}
    costs = Costs(running_per_kw_year=1, running_per_mwh=2, running_per_turbine_year=30, running_fixed_year=7, **shares)
    flow = cash_flow(Plant(1e5, 100, 2, 300), costs, Finance(price_per_mwh=10, cost_escalation_percent=10))
    assert flow.running_cost[:3] == pytest.approx([0, 1767 + 150, 1.1 * 1767 + 150])


def test_a_farm_that_loses_money_every_year_has_no_irr_and_no_payback():
    flow = cash_flow(Plant(1e6, 1000, 1, 100), Costs(), Finance())
    assert (flow.irr, flow.payback_years) == (None, None)


def test_owners_who_put_nothing_in_have_no_irr():
    flow = cash_flow(Plant(1e6, 1000, 1, 3000), Costs(), Finance(loan=Loan(share_percent=100)))
    assert (flow.irr, flow.payback_years) == (None, 0)


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (
            {"finance": {"lifetime_years": 10, "loan": {}}},
            "the loan runs for 15 years, longer than the farm's life of 10",
        ),
        ({"finance": {"premium": {"per_mwh": 1}, "yearly_prices_per_mwh": [1]}}, "give one kind of price"),
        ({"finance": {"premium": {"per_mwh": 1, "floor_per_mwh": 9, "cap_per_mwh": 8}}}, "below the floor"),
        (
            {"costs": {"towers": [{"hub_height_m": 90, "cost_per_kw": 1}] * 2}},
            "costs.towers: two rows are for the same",
        ),
    ],
)
def test_terms_that_contradict_each_other_are_named(keys, message):
    with pytest.raises(InputError, match=message):
        study(**keys)


def one_turbine(soils=(), **keys):
    site = {
        "substations": [{"position": [1000, 0]}],
        "roads": [{"geometry": line((-500, -200), (2000, -200)), "delivery_cost": 20_000}],
        "power_lines": [{"geometry": line((1500, -900), (1500, 900))}],
        "soils": list(soils),
    }
    return assessed([(0, 0)], site, wind=steady_wind(0, 8), losses={"electrical_percent": 2}, **keys).finance


def test_one_turbines_investment_and_sensitivity_are_those_of_a_hand_calculation():
    towers = [{"hub_height_m": 80, "cost_per_kw": 100}, {"hub_height_m": 90, "cost_per_kw": 120}]
    finance = one_turbine(
        [{"geometry": box(-10, -10, 10, 10), "foundation": "piles", "foundation_factor": 1.5}],
        costs={"towers": towers, "masts": 50_000},
        electrical={"fibre_cost_per_m": 2, "line_cost": 3000},
    )
    items = {
        "turbines": 1100 * (0.55 * 3000 + 0.30 * 0.3 * np.pi * 50**2),
        "towers": 3000 * 140,
        "foundations": 3000 * 160 * 1.5,
        "installation": 3000 * 100,
        "delivery": 20_000,
        "roads": 2 * 200 * 150,
        "cables": 1000 * (40 + 30 + 2) + 3000 + 50_000,
        "substations": 500_000 + 3 * 35_000,
        "grid_lines": 500 * 200,
        "masts": 50_000,
    }
    built, revenue = sum(items.values()), 1.4 * 8760 * 0.97 * 0.98 * 0.99 * 70
    extras = {"safety": 0.005 * built, "project": 0.03 * built, "all_in": 0}
    assert finance.investment_items.model_dump() == pytest.approx(items | extras)

    def npv(price=1, energy=1, investment=1, running_cost=1, discount_rate=1):
        net = np.array([-1.035 * built * investment] + [revenue * price * energy - 135_000 * running_cost] * 25)
        return npf.npv(0.06 * discount_rate, net - 120_000 * (np.arange(26) == 25))

    assert finance.npv == pytest.approx(npv())
    assert [each.input for each in finance.sensitivity] == [
        "price",
        "energy",
        "investment",
        "discount_rate",
        "running_cost",
    ]
    for each in finance.sensitivity:
        assert (each.npv_lower, each.npv_higher) == pytest.approx((npv(**{each.input: 0.9}), npv(**{each.input: 1.1})))


def test_a_turbines_own_price_covers_its_tower_and_one_figure_covers_everything():
    items = one_turbine(turbines={"A": turbine(price=3e6)}).investment_items
    assert items.turbines + items.towers == pytest.approx(3e6)
    assert one_turbine(costs={"total_per_mw": 1.5e6}).investment == 4.5e6


def test_the_loan_table_ends_with_nothing_owed():
    finance = one_turbine(costs={"total_per_mw": 1e6}, finance={"loan": {"share_percent": 50, "years": 10}})
    instalment, first = npf.pmt(0.05, 10, -1.5e6), finance.cash_flow[1]
    assert [each.instalment for each in finance.loan] == pytest.approx([instalment] * 10)
    assert (finance.equity, finance.loan[-1].balance) == (1.5e6, 0)
    assert finance.loan[0].cover == pytest.approx((first.revenue - 135_000) / instalment)


@pytest.mark.parametrize("price", [15, 70])
def test_vat_that_sales_never_bring_back_is_a_warning(price):
    warnings = assessed([(0, 0)], finance={"vat_percent": 21, "price_per_mwh": price}).warnings
    assert ("vat_left" in [each.kind for each in warnings]) == (price == 15)
