import numpy as np
import numpy_financial as npf
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cierzo.finance.cash_flow import cash_flow
from cierzo.study.money import Costs, Finance
from tests.support.samples import assessed, line, steady_wind, turbine


@given(st.floats(40, 120), st.floats(0, 12), st.floats(0, 4), st.integers(10, 35))
def test_npv_irr_and_lcoe_match_numpy_financial(price, rate, rise, years):
    terms = Finance(
        price_per_mwh=price, discount_rate_percent=rate, price_escalation_percent=rise, lifetime_years=years
    )
    flow = cash_flow(15e6, 10_000, 30_000, Costs(running_per_kw_year=40), terms)
    net = [-15e6, *(30_000 * price * (1 + rise / 100) ** np.arange(years) - 400_000)]
    lcoe = npf.npv(rate / 100, [15e6] + [400_000] * years) / npf.npv(rate / 100, [0] + [30_000] * years)
    assert (flow.npv, flow.irr, flow.lcoe_per_mwh) == pytest.approx((npf.npv(rate / 100, net), npf.irr(net), lcoe))


def test_payback_falls_part_of_the_way_through_a_year():
    assert cash_flow(250, 0, 1, Costs(), Finance(price_per_mwh=100)).payback_years == pytest.approx(2.5)


def test_a_farm_that_loses_money_every_year_has_no_irr_and_no_payback():
    flow = cash_flow(1e6, 1000, 100, Costs(), Finance())
    assert (flow.irr, flow.payback_years) == (None, None)


def test_one_turbines_investment_is_that_of_a_hand_calculation():
    site = {
        "substations": [{"position": [1000, 0]}],
        "roads": [{"geometry": line((-500, -200), (2000, -200))}],
        "power_lines": [{"geometry": line((1500, -900), (1500, 900))}],
    }
    finance = assessed([(0, 0)], site, turbines={"A": turbine(price=3e6)}, wind=steady_wind(0, 8)).finance
    assert finance.investment_items.model_dump() == pytest.approx(
        {
            "turbines": 3e6,
            "foundations": 3000 * 100,
            "installation": 3000 * 100,
            "roads": 2 * 200 * 150,
            "cables": 1000 * (40 + 30) + 50_000,
            "substations": 500_000 + 3 * 35_000,
            "grid_lines": 500 * 200,
        }
    )
    yearly = 1.4 * 8760 * 0.97 * 0.98 * 0.99 * 70 - 45 * 3000
    assert finance.npv == pytest.approx(npf.npv(0.06, [-4_485_000] + [yearly] * 25))
