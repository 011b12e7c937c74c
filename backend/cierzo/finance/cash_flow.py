"""The owners' cash flow: the investment in year 0, then each year's takings after the loan, tax and VAT."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cierzo.finance.loan import Debt, debt_of
from cierzo.finance.tariffs import prices_per_mwh
from cierzo.numeric import Array
from cierzo.study.money import Costs, Finance


class Plant(NamedTuple):
    """All that the cash flow needs to know of a farm."""

    investment: float
    capacity_kw: float
    turbines: float
    net_mwh: float


def _steps(start: float, total: Array) -> Array:
    return total - np.concatenate(([start], total[:-1]))


@dataclass(frozen=True)
class CashFlow:
    """Arrays by year, from year 0."""

    investment: float
    debt: Debt
    energy_mwh: Array
    price_per_mwh: Array
    running_items: dict[str, Array]
    decommissioning: Array
    depreciation: Array
    tax_rate: float
    vat_rate: float
    discount: Array  # 1 / (1 + r)^year

    @cached_property
    def revenue(self) -> Array:
        return self.energy_mwh * self.price_per_mwh

    @cached_property
    def running_cost(self) -> Array:
        return np.asarray(np.sum(list(self.running_items.values()), axis=0))

    @cached_property
    def profit(self) -> Array:
        """Before tax."""
        return self.revenue - self.running_cost - self.decommissioning - self.debt.interest - self.depreciation

    @cached_property
    def tax(self) -> Array:
        """With losses carried forward, tax falls due only when the total profit reaches a new height."""
        return self.tax_rate * _steps(0, np.maximum.accumulate(self.profit.cumsum()))

    @property
    def vat(self) -> Array:
        """Paid in year 0, so negative, and then recovered."""
        paid = self.vat_rate * self.investment
        on_sales = self.vat_rate * np.maximum(self.revenue - self.running_cost, 0)
        return _steps(paid, np.minimum(on_sales.cumsum(), paid))

    @property
    def net(self) -> Array:
        net = self.profit - self.tax - self.debt.principal + self.depreciation + self.vat
        net[0] -= self.investment - self.debt.lent
        return net

    @property
    def npv(self) -> float:
        return float(self.net @ self.discount)

    @property
    def present_cost(self) -> float:
        """Of the project itself, before the loan, tax and VAT."""
        return self.investment + float((self.running_cost + self.decommissioning) @ self.discount)

    @property
    def present_mwh(self) -> float:
        return float(self.energy_mwh @ self.discount)

    @property
    def lcoe_per_mwh(self) -> float | None:
        return self.present_cost / self.present_mwh if self.present_mwh > 0 else None

    @property
    def irr(self) -> float | None:
        """The rate at which the NPV is 0. Of several, the one nearest to 0. With nothing put in, there is none."""
        net = self.net
        if net[0] >= 0:
            return None
        roots = np.roots(net[::-1])
        rates = 1 / roots.real[(np.abs(roots.imag) < 1e-12) & (roots.real > 0)] - 1
        return float(rates[np.abs(rates).argmin()]) if len(rates) else None

    @property
    def payback_years(self) -> float | None:
        """When the undiscounted total last rises through 0, takings being even over each year."""
        net = self.net
        total = np.cumsum(net)
        if total[-1] < 0 or self.investment == 0:
            return None
        if total.min() >= 0:
            return 0.0
        year = int(np.flatnonzero(total < 0)[-1])
        return year - float(total[year] / net[year + 1])


def cash_flow(plant: Plant, costs: Costs, finance: Finance) -> CashFlow:
    life = finance.lifetime_years
    year = np.arange(life + 1.0)
    energy_mwh, price_per_mwh = np.where(year > 0, plant.net_mwh, 0.0), np.append(0, prices_per_mwh(finance))
    rise = (year > 0) * (1 + finance.cost_escalation_percent / 100) ** (year - 1)
    debt, written_off_years = debt_of(plant.investment, finance.loan, life), min(finance.depreciation_years, life)
    return CashFlow(
        plant.investment,
        debt,
        energy_mwh,
        price_per_mwh,
        running_items={
            "capacity": costs.running_per_kw_year * plant.capacity_kw * rise,
            "energy": costs.running_per_mwh * plant.net_mwh * rise,
            "turbines": costs.running_per_turbine_year * plant.turbines * rise,
            "fixed": costs.running_fixed_year * rise,
            "investment": costs.running_investment_percent / 100 * plant.investment * rise,
            "revenue": costs.running_revenue_percent / 100 * energy_mwh * price_per_mwh,
        },
        decommissioning=costs.decommissioning_per_kw * plant.capacity_kw * rise * (year == life),
        depreciation=(plant.investment + debt.fee) / written_off_years * (year > 0) * (year <= written_off_years),
        tax_rate=finance.tax_percent / 100,
        vat_rate=finance.vat_percent / 100,
        discount=(1 + finance.discount_rate_percent / 100) ** -year,
    )
