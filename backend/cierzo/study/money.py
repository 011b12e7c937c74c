"""The `costs` and `finance` sections. The defaults are round figures of our own, in euros."""

from pydantic import Field

from cierzo.study.section import Money, Section


class Costs(Section):
    turbine_per_kw: Money = Field(1100, description="At 300 W/m² of rotor and a 100 m hub; more for larger ones.")
    foundation_per_kw: Money = 100
    installation_per_kw: Money = Field(100, description="Transport and erection.")
    road_per_m: Money = 150
    substation_fixed: Money = 500_000
    substation_per_mw: Money = 35_000
    grid_line_per_m: Money = Field(200, description="The high-voltage line from a substation to a power line.")
    running_per_kw_year: Money = 45
    running_per_mwh: Money = 0


class Finance(Section):
    currency: str = Field("EUR", pattern=r"^[A-Z]{3}$", description="A label: nothing is converted.")
    price_per_mwh: Money = 70
    price_escalation_percent: float = Field(0, ge=-20, le=50, description="Yearly, from the second year.")
    cost_escalation_percent: float = Field(0, ge=-20, le=50, description="Of running costs, likewise.")
    discount_rate_percent: float = Field(6, ge=0, le=100)
    lifetime_years: int = Field(25, ge=1, le=100)
