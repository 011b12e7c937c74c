"""An assessment's investment and returns."""

from typing import Literal

from pydantic import BaseModel, Field


class InvestmentItems(BaseModel):
    turbines: float = Field(0, description="Without their towers.")
    towers: float = 0
    foundations: float = 0
    installation: float = 0
    delivery: float = 0
    roads: float = 0
    cables: float = 0
    substations: float = 0
    grid_lines: float = 0
    masts: float = 0
    safety: float = 0
    project: float = 0
    all_in: float = Field(0, description="From `costs.total_per_mw`, which leaves the others at 0.")


class RunningItems(BaseModel):
    """The first year's running costs, by what they are charged on."""

    capacity: float
    energy: float
    turbines: float
    fixed: float
    investment: float
    revenue: float


class CashYear(BaseModel):
    year: int = Field(description="0 is the year of the investment.")
    equity: float = Field(description="What the owners put in.")
    price_per_mwh: float
    revenue: float
    running_cost: float
    decommissioning: float
    interest: float
    principal: float
    depreciation: float
    tax: float
    vat: float = Field(description="Negative when it is paid, and positive as it is recovered.")
    net: float = Field(description="To the owners.")
    cumulative: float
    cumulative_discounted: float


class LoanYear(BaseModel):
    year: int
    instalment: float
    interest: float
    principal: float
    balance: float = Field(description="Owed at the year's end.")
    cover: float | None = Field(description="Revenue less running costs and tax, over the instalment: the DSCR.")


class Swing(BaseModel):
    """The NPV with one input lower and higher by `finance.sensitivity_percent`."""

    input: Literal["price", "energy", "investment", "running_cost", "discount_rate", "interest"]
    npv_lower: float
    npv_higher: float


class Returns(BaseModel):
    currency: str
    npv: float = Field(description="Of the owners' cash flow, as are the IRR and the payback.")
    irr: float | None = Field(description="A fraction: 0.08 is 8 %. Null when no such rate exists.")
    lcoe_per_mwh: float | None = Field(description="Before the loan, tax and VAT. Null when there is no energy.")
    payback_years: float | None = Field(description="Undiscounted. Null when the farm never pays back.")
    investment: float
    equity: float = Field(description="The part of the investment that is not borrowed.")
    debt: float = Field(description="The loan with its fee.")
    investment_items: InvestmentItems
    running_items: RunningItems
    cash_flow: list[CashYear]
    loan: list[LoanYear]
    sensitivity_percent: float
    sensitivity: list[Swing] = Field(description="The widest first.")
