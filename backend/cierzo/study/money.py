"""The `costs` and `finance` sections. The defaults are round figures of our own, in euros."""

from itertools import pairwise
from typing import Annotated, Any, Self

from pydantic import AfterValidator, Field, model_validator

from cierzo.study.section import Money, Section

Percent = Annotated[float, Field(ge=0, le=100)]
Years = Annotated[int, Field(ge=1, le=100)]
Capacity = Annotated[float, Field(gt=0, le=100_000)]


def _by_size(rows: list[Any]) -> list[Any]:
    """The rows of a cost table in the order of their first column."""

    def size(row: Any) -> float:
        return float(next(iter(row))[1])

    rows = sorted(rows, key=size)
    for row, following in pairwise(rows):
        if size(row) == size(following):
            raise ValueError(f"two rows are for the same size, {size(row):g}")
    return rows


class TowerCost(Section):
    hub_height_m: float = Field(ge=5, le=400)
    cost_per_kw: Money


class SubstationCost(Section):
    capacity_mw: Capacity
    cost: Money


class GridLineCost(Section):
    capacity_mw: Capacity
    cost_per_m: Money


class VolumeDiscount(Section):
    """N turbines are cheaper by percent × (1 − exp(−(N / turbines)²)), as in Mosetti's cost model."""

    percent: float = Field(ge=0, le=50, description="For a very large order.")
    turbines: float = Field(24, ge=1, le=2000, description="An order of this size gets 63 % of that.")


class Costs(Section):
    """A cost table is read linearly between its rows. Below its first row, that row's price holds."""

    total_per_mw: Money | None = Field(None, description="For a quick study: replaces every item of the investment.")
    turbine_per_kw: Money = Field(1100, description="With its tower, at 300 W/m² of rotor and a 100 m hub.")
    towers: Annotated[list[TowerCost], AfterValidator(_by_size)] = Field(
        [], max_length=30, description="Replaces the tower's share of a turbine's price. It runs on past its last row."
    )
    volume_discount: VolumeDiscount | None = Field(None, description="On machines and towers, or on `total_per_mw`.")
    foundation_per_kw: Money = Field(100, description="Of a footing.")
    piles_per_kw: Money = Field(160, description="Of a foundation on a soil that needs piles.")
    installation_per_kw: Money = Field(100, description="Transport and erection.")
    road_per_m: Money = Field(150, description="On level ground. With 0 and no existing road, none is planned.")
    road_slope_percent: float = Field(3, ge=0, le=50, description="Added to a road's price by each 1 % of slope.")
    trench_slope_percent: float = Field(1, ge=0, le=50, description="Likewise for a trench.")
    substation_fixed: Money = 500_000
    substation_per_mw: Money = 35_000
    substations: Annotated[list[SubstationCost], AfterValidator(_by_size)] = Field(
        [], max_length=30, description="Replaces the two keys before. None is built larger than its last row."
    )
    grid_line_per_m: Money = Field(200, description="The high-voltage line from a substation to a power line.")
    grid_lines: Annotated[list[GridLineCost], AfterValidator(_by_size)] = Field(
        [], max_length=30, description="Replaces the key before. No line carries more than its last row."
    )
    masts: Money = Field(0, description="Of all measuring masts.")
    safety_percent: Percent = Field(0.5, description="Health and safety, of all the items before.")
    project_percent: Percent = Field(3, description="Project and permits, of the same items.")
    decommissioning_per_kw: Money = Field(40, description="Paid in the last year, and escalated like running costs.")
    running_per_kw_year: Money = 45
    running_per_mwh: Money = 0
    running_per_turbine_year: Money = 0
    running_fixed_year: Money = 0
    running_investment_percent: Percent = Field(0, description="Of the investment each year, such as insurance.")
    running_revenue_percent: Percent = Field(0, description="Of each year's revenue, such as land rent.")


class Premium(Section):
    """Paid on top of the market price, `price_per_mwh`. Only the market price escalates."""

    per_mwh: Money
    floor_per_mwh: Money = Field(0, description="Of the market price and the premium together, as is the cap.")
    cap_per_mwh: Money | None = None
    years: Years | None = Field(None, description="After them, the market price alone. If left out: the whole life.")

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.cap_per_mwh is not None and self.cap_per_mwh < self.floor_per_mwh:
            raise ValueError(f"the cap ({self.cap_per_mwh:g}) is below the floor ({self.floor_per_mwh:g})")
        return self


class Regulated(Section):
    """A tariff that steps down. Both levels are in the first year's money, and escalate."""

    tariff_per_mwh: Money
    years: Years
    later_per_mwh: Money


class Loan(Section):
    share_percent: Percent = Field(70, description="Of the investment.")
    interest_percent: Percent = 5
    years: Years = Field(15, description="Of equal instalments, after the years of grace.")
    grace_years: int = Field(0, ge=0, le=99, description="In which only interest is paid.")
    fee_percent: Percent = Field(0, description="Of the sum lent. It is added to the debt.")


class Finance(Section):
    currency: str = Field("EUR", pattern=r"^[A-Z]{3}$", description="A label: nothing is converted.")
    price_per_mwh: Money = 70
    price_escalation_percent: float = Field(0, ge=-20, le=50, description="Yearly, from the second year.")
    yearly_prices_per_mwh: list[Money] | None = Field(
        None, min_length=1, max_length=100, description="From the first year. After the last, that price escalates."
    )
    premium: Premium | None = None
    regulated: Regulated | None = None
    cost_escalation_percent: float = Field(0, ge=-20, le=50, description="Of running costs, from the second year.")
    discount_rate_percent: Percent = 6
    lifetime_years: Years = 25
    loan: Loan | None = None
    depreciation_years: Years = Field(15, description="In a straight line; at most over the farm's life.")
    tax_percent: Percent = Field(0, description="Of the profit. Losses are carried forward.")
    vat_percent: Percent = Field(0, description="Paid on the investment, and recovered from the VAT on net sales.")
    sensitivity_percent: float = Field(10, gt=0, le=90, description="How far the tornado chart moves each input.")

    @model_validator(mode="after")
    def _check(self) -> Self:
        given = [key for key in ("yearly_prices_per_mwh", "premium", "regulated") if getattr(self, key) is not None]
        if len(given) > 1:
            raise ValueError(f"give one kind of price, not {' and '.join(given)}")
        if self.loan and (years := self.loan.grace_years + self.loan.years) > self.lifetime_years:
            raise ValueError(f"the loan runs for {years} years, longer than the farm's life of {self.lifetime_years}")
        return self
