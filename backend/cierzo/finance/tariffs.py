"""The price of energy in each year."""

import numpy as np

from cierzo.numeric import Array
from cierzo.study.money import Finance


def prices_per_mwh(finance: Finance) -> Array:
    """From the first year of operation."""
    age = np.arange(finance.lifetime_years)
    growth = 1 + finance.price_escalation_percent / 100
    if table := finance.yearly_prices_per_mwh:
        listed = np.minimum(age, len(table) - 1)
        return np.asarray(np.array(table, dtype=float)[listed] * growth ** (age - listed))
    if tariff := finance.regulated:
        return np.where(age < tariff.years, tariff.tariff_per_mwh, tariff.later_per_mwh) * growth**age
    market: Array = finance.price_per_mwh * growth**age
    if premium := finance.premium:
        supported = np.clip(market + premium.per_mwh, premium.floor_per_mwh, premium.cap_per_mwh)
        return np.where(age < (premium.years or len(age)), supported, market)
    return market
