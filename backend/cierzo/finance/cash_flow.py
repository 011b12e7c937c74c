"""A project's cash flow, before tax and without a loan: the investment in year 0, then each year's takings."""

from dataclasses import dataclass

import numpy as np

from cierzo.numeric import Array
from cierzo.study.money import Costs, Finance


@dataclass(frozen=True)
class CashFlow:
    """Arrays by year, from year 0."""

    investment: float
    energy_mwh: Array
    revenue: Array
    running_cost: Array
    discount: Array  # 1 / (1 + r)^year

    @property
    def net(self) -> Array:
        net = self.revenue - self.running_cost
        net[0] -= self.investment
        return net

    @property
    def npv(self) -> float:
        return float(self.net @ self.discount)

    @property
    def present_cost(self) -> float:
        return self.investment + float(self.running_cost @ self.discount)

    @property
    def lcoe_per_mwh(self) -> float | None:
        present_mwh = float(self.energy_mwh @ self.discount)
        return self.present_cost / present_mwh if present_mwh > 0 else None

    @property
    def irr(self) -> float | None:
        """The rate at which the NPV is 0. Of several, the one nearest to 0."""
        roots = np.roots(self.net[::-1])
        rates = 1 / roots.real[(np.abs(roots.imag) < 1e-12) & (roots.real > 0)] - 1
        return float(rates[np.abs(rates).argmin()]) if len(rates) else None

    @property
    def payback_years(self) -> float | None:
        """When the undiscounted total last rises through 0, takings being even over each year."""
        total = np.cumsum(self.net)
        if total[-1] < 0 or self.investment == 0:
            return None
        year = int(np.flatnonzero(total < 0)[-1])
        return year - float(total[year] / self.net[year + 1])


def cash_flow(investment: float, capacity_kw: float, net_mwh: float, costs: Costs, finance: Finance) -> CashFlow:
    year = np.arange(finance.lifetime_years + 1.0)

    def escalated(first: float, percent: float) -> Array:
        return np.where(year > 0, first * (1 + percent / 100) ** (year - 1), 0.0)

    running = costs.running_per_kw_year * capacity_kw + costs.running_per_mwh * net_mwh
    return CashFlow(
        investment,
        energy_mwh=escalated(net_mwh, 0),
        revenue=escalated(net_mwh * finance.price_per_mwh, finance.price_escalation_percent),
        running_cost=escalated(running, finance.cost_escalation_percent),
        discount=(1 + finance.discount_rate_percent / 100) ** -year,
    )
