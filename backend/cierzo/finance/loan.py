"""A loan that is repaid in equal yearly instalments."""

from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array
from cierzo.study.money import Loan


class Debt(NamedTuple):
    """Arrays by year, from year 0."""

    lent: float  # towards the investment
    fee: float
    interest: Array
    principal: Array
    balance: Array  # at the year's end


def debt_of(investment: float, loan: Loan | None, lifetime_years: int) -> Debt:
    year = np.arange(lifetime_years + 1.0)
    if loan is None:
        return Debt(0.0, 0.0, 0 * year, 0 * year, 0 * year)
    lent, rate = investment * loan.share_percent / 100, loan.interest_percent / 100
    fee, to_pay = lent * loan.fee_percent / 100, np.clip(loan.grace_years + loan.years - year, 0, loan.years)
    # What is owed is the present value of the instalments that are left.
    annuity = -np.expm1(-to_pay * np.log1p(rate)) if rate > 1e-12 else to_pay
    balance = (lent + fee) * annuity / annuity[0]
    return Debt(lent, fee, np.append(0, rate * balance[:-1]), np.append(0, balance[:-1] - balance[1:]), balance)
