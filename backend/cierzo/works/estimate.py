"""Quick prices, for choices that are made before any network is designed."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cierzo.energy.annual import HOURS_PER_YEAR
from cierzo.energy.production import Production
from cierzo.finance.cash_flow import Plant, cash_flow
from cierzo.finance.investment import overhead_factor, paid_share, turbine_prices
from cierzo.finance.sensitivity import worth_in_investment
from cierzo.numeric import Array
from cierzo.study.problem import Layout, Problem
from cierzo.works.conductors import Conductors, joule_kw

USUAL_LOSS_PERCENT = 2.0
# The works of an ordinary farm add about this share to the price of its turbines.
_WORKS_SHARE = 0.12
# Power goes home along the tree, which is this much further than the straight way.
_WINDING = 1.1


class CableRates(NamedTuple):
    """cost ≈ per_m × length of the spanning tree + Σ kW × (per_kw_m × distance to the substation + per_kw)."""

    per_m: float
    per_kw_m: float
    per_kw: float


@dataclass(frozen=True)
class Outlook:
    """A farm in round figures."""

    problem: Problem
    plant: Plant
    square_share: float  # the mean square power of a group of its turbines, over their rated power squared

    @classmethod
    def rough(cls, problem: Problem, layout: Layout, waked_mwh: float, square_share: float) -> "Outlook":
        costs, capacity_kw = problem.study.costs, float(problem.rated_kw[layout.kind].sum())
        models, counts = np.unique(np.column_stack([layout.kind, layout.hub_height_m]), axis=0, return_counts=True)
        machines = float(counts @ [sum(turbine_prices(problem.types[int(k)], hub_m, costs)) for k, hub_m in models])
        paid = paid_share(costs, len(layout))
        erected = paid * machines + (costs.foundation_per_kw + costs.installation_per_kw) * capacity_kw
        investment = erected * (1 + _WORKS_SHARE) * overhead_factor(costs)
        if costs.total_per_mw is not None:
            investment = paid * costs.total_per_mw * capacity_kw / 1000
        net_mwh = waked_mwh * problem.study.losses.net_share(USUAL_LOSS_PERCENT)
        return cls(problem, Plant(float(investment), capacity_kw, len(layout), net_mwh), square_share)

    @classmethod
    def of(cls, problem: Problem, layout: Layout, production: Production) -> "Outlook":
        square_share = production.products_kw2.sum() / max(problem.rated_kw[layout.kind].sum(), 1.0) ** 2
        return cls.rough(problem, layout, 1000 * production.energy.waked_gwh, float(square_share))

    @cached_property
    def worth(self) -> Plant:
        """See `worth_in_investment`."""
        study = self.problem.study
        lcoe = cash_flow(self.plant, study.costs, study.finance).lcoe_per_mwh
        return worth_in_investment(
            self.plant, study.costs, study.finance, lcoe if study.search.objective == "lcoe" else None
        )

    @cached_property
    def conductors(self) -> Conductors:
        """A stated electrical loss does not depend on the network, so then nothing is spent on lowering it."""
        study = self.problem.study
        per_kw = self.worth.net_mwh * HOURS_PER_YEAR / 1000 * study.losses.net_share(0) / overhead_factor(study.costs)
        return Conductors(study.electrical, max(per_kw, 0) if study.losses.electrical_percent is None else 0.0)

    def lifetime_per_m(self, load_kw: Array) -> Array:
        """[load, conductor]."""
        return self.conductors.lifetime_per_m(load_kw, self.square_share * load_kw**2)

    def grid_loss_per_m(self, load_kw: float) -> float:
        electrical, square_kw2 = self.problem.study.electrical, np.array(self.square_share * load_kw**2)
        ohm_per_m = electrical.grid_resistance_ohm_km / 1000
        lost_kw = joule_kw(square_kw2, ohm_per_m, electrical.grid_voltage_kv, electrical.power_factor)
        return self.conductors.loss_per_kw * float(lost_kw)

    @cached_property
    def cable_rates(self) -> CableRates:
        electrical, plant = self.problem.study.electrical, self.plant
        largest_kw = self.conductors.capacity_kw.max()
        one_kw = min(plant.capacity_kw / max(plant.turbines, 1), largest_kw)
        load_kw = np.linspace(one_kw, min(largest_kw, plant.capacity_kw), 20)
        per_m = self.lifetime_per_m(load_kw).min(axis=1) + electrical.fibre_cost_per_m
        # More power buys thicker conductors on the tree, and sooner or later one more cable beside it.
        own_share = electrical.shared_trench_percent / 100 if electrical.allow_crossings else 1.0
        in_bulk = (per_m + own_share * electrical.trench_cost_per_m) / load_kw
        full = int(in_bulk.argmin())
        thicker = (per_m[full] - per_m[0]) / max(load_kw[full] - one_kw, one_kw)
        per_kw_m = (thicker + in_bulk[full]) / 2
        return CableRates(
            per_m=float(electrical.trench_cost_per_m + max(per_m[0] - per_kw_m * one_kw, 0)),
            per_kw_m=float(_WINDING * per_kw_m),
            per_kw=float(electrical.feeder_cost / load_kw[full] + electrical.line_cost / one_kw),
        )
