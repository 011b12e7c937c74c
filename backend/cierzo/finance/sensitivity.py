"""How a farm's worth answers to its inputs."""

from collections.abc import Callable
from dataclasses import replace
from typing import Literal

from cierzo.finance.cash_flow import CashFlow, Plant, cash_flow
from cierzo.study.money import Costs, Finance

Driver = Literal["price", "energy", "investment", "running_cost", "discount_rate", "interest"]
_NUDGE = 0.01


def scaled_npvs(plant: Plant, costs: Costs, finance: Finance, factor: float) -> dict[Driver, float]:
    """The NPV with each input in turn multiplied by a factor."""
    base = cash_flow(plant, costs, finance)
    prices = {"yearly_prices_per_mwh": (factor * base.price_per_mwh[1:]).tolist()}

    def with_terms(**terms: object) -> CashFlow:
        return cash_flow(plant, costs, finance.model_copy(update=terms))

    flows: dict[Driver, CashFlow] = {
        "price": with_terms(**prices),
        "energy": cash_flow(plant._replace(net_mwh=factor * plant.net_mwh), costs, finance),
        "investment": cash_flow(plant._replace(investment=factor * plant.investment), costs, finance),
        "running_cost": replace(base, running_items={"all": factor * base.running_cost}),
        "discount_rate": with_terms(discount_rate_percent=factor * finance.discount_rate_percent),
    }
    if loan := finance.loan:
        flows["interest"] = with_terms(
            loan=loan.model_copy(update={"interest_percent": factor * loan.interest_percent})
        )
    return {driver: flow.npv for driver, flow in flows.items()}


def worth_in_investment(plant: Plant, costs: Costs, finance: Finance, lcoe_per_mwh: float | None = None) -> Plant:
    """What one more of each of a plant's quantities is worth, as the investment that it would pay for.

    The worth is the NPV. Given an LCOE, it is the energy at that price less the present cost: Dinkelbach's method, by
    which a change that is worth something lowers the LCOE.
    """
    worth: Callable[[CashFlow], float] = (
        (lambda flow: flow.npv) if lcoe_per_mwh is None else (lambda f: lcoe_per_mwh * f.present_mwh - f.present_cost)
    )
    base, slopes = worth(cash_flow(plant, costs, finance)), []
    for key, value in plant._asdict().items():
        step = _NUDGE * max(value, 1.0)
        slopes.append((worth(cash_flow(plant._replace(**{key: value + step}), costs, finance)) - base) / step)
    # With all of it borrowed at no interest, or written off against a tax of 100 %, investment costs next to nothing.
    return Plant(*(slope / max(-slopes[0], 0.05) for slope in slopes))
