"""The integer programme against enumeration."""

import itertools

import numpy as np
import pytest

import cierzo
from benchmarks.cases import grid_of_sites
from cierzo.assessment.energy import layout_energy
from cierzo.energy.interactions import interactions
from cierzo.formats.resolve import problem_of
from cierzo.highs import Programme, solution_of
from cierzo.search.wake_terms import add_wake_terms
from cierzo.study.problem import Layout
from tests.support.samples import point, positions, study, turbine

EVERY_CHOICE = (np.arange(2**15)[:, None] >> np.arange(15) & 1).astype(bool)
COLD = {"warm_start": False, "gap_percent": 0}


def layout_of(points):
    return Layout(np.array(points, dtype=float), np.zeros(len(points), dtype=np.int64), np.full(len(points), 100.0))


def terms_of(problem, points, together):
    farm, inflow = problem.farm(layout_of(points))
    return interactions(farm, problem.all_types, inflow, problem.wake, together, 1000, lambda: False)


def modelled_kw(wakes, chosen):
    """[choice], straight from the model's definition."""
    total = chosen @ wakes.alone_kw
    for first, second in itertools.combinations(range(chosen.shape[1]), 2):
        lost = wakes.lost_kw[first, second]
        relief = np.zeros(len(chosen))
        for triple, by_pair in zip(wakes.triples.tolist(), wakes.relief_kw, strict=True):
            if first in triple and second in triple:
                (third,) = set(triple) - {first, second}
                relief += chosen[:, third] * by_pair[triple.index(third)]
        total -= (chosen[:, first] & chosen[:, second]) * (np.maximum(max(lost, 0) - relief, 0) + min(lost, 0))
    return total


@pytest.mark.parametrize(("seed", "superposition"), [(0, "squared"), (1, "chained"), (2, "linear")])
def test_on_15_sites_the_programme_finds_the_best_of_every_choice(seed, superposition):
    problem = problem_of(grid_of_sites(5, 3, wake={"superposition": superposition}))
    points = problem.land.candidates + np.random.default_rng(seed).normal(0, 25, (15, 2))
    together = np.linalg.norm(points[:, None] - points, axis=2) > 260
    wakes, programme = terms_of(problem, points, together), Programme()
    cost_kw = 0.8 * wakes.alone_kw.mean()
    x = programme.add_columns(cost_kw - wakes.alone_kw, whole=True)
    programme.add_rows(x[np.argwhere(np.triu(~together, 1))], 1, most=1)
    assert add_wake_terms(programme, x, wakes, together, 1.0) == len(wakes.triples) > 20
    solver = programme.solver(mip_rel_gap=0)
    solver.run()
    allowed = EVERY_CHOICE[~((EVERY_CHOICE @ np.triu(~together, 1)) & EVERY_CHOICE).any(axis=1)]
    worth_kw = modelled_kw(wakes, allowed) - cost_kw * allowed.sum(axis=1)
    assert -solver.getInfo().objective_function_value == pytest.approx(worth_kw.max())
    assert (solution_of(solver)[x].round() == allowed[worth_kw.argmax()]).all()


@pytest.mark.parametrize("wake", [{}, {"superposition": "chained"}, {"model": "gaussian"}])
def test_the_terms_give_the_exact_energy_of_any_three_turbines(wake):
    problem = problem_of(study(wake=wake))
    points = [(0, 0), (350, 30), (800, -20), (300, 400)]
    wakes = terms_of(problem, points, ~np.eye(4, dtype=bool))
    for chosen in ~np.eye(4, dtype=bool):
        exact_gwh = layout_energy(problem, layout_of(np.array(points)[chosen])).waked_gwh
        assert modelled_kw(wakes, chosen[None])[0] * 8760 / 1e6 == pytest.approx(exact_gwh, rel=1e-5)


def test_on_15_sites_a_whole_run_is_proven_and_equals_enumeration_by_the_exact_model():
    given = grid_of_sites(5, 3, objective="energy", max_turbines=7, milp=COLD)
    problem, result = problem_of(given), cierzo.optimise(given, generations=20, seed=0)
    choices = EVERY_CHOICE[EVERY_CHOICE.sum(axis=1) == 7]
    best_gwh = max(layout_energy(problem, layout_of(problem.land.candidates[each])).waked_gwh for each in choices)
    assert result.energy.waked_gwh == pytest.approx(best_gwh, rel=1e-9)
    assert (result.proof.is_proven, result.proof.candidates) == (True, 15)
    assert result.proof.bound == pytest.approx(best_gwh)


def test_the_triples_change_the_answer_for_the_better():
    pairs, triples = (
        cierzo.optimise(grid_of_sites(5, 3, 70, milp=COLD | {"triples": on}), generations=20, seed=0)
        for on in (False, True)
    )
    assert (pairs.proof.is_proven, pairs.proof.triples, triples.proof.is_proven) == (True, 0, True)
    assert len(triples.turbines) != len(pairs.turbines)
    assert triples.finance.npv > pairs.finance.npv


def test_noise_rows_choose_sites_and_modes_as_enumeration_does():
    given = grid_of_sites(3, 2, objective="energy", milp=COLD)
    keys = {"noise": {"receptors": [{"geometry": point(-350, 100), "limit_dba": 38}]}}
    keys["turbines"] = {"A": turbine(modes=[{"name": "Quiet", "sound_power_dba": 100, "max_power_kw": 2000}])}
    document = given.document() | keys
    result, sites = (
        cierzo.optimise(cierzo.Study.model_validate(document), generations=20, seed=0),
        problem_of(given).land.candidates,
    )
    tried = [
        cierzo.evaluate(
            cierzo.Study.model_validate(document | {"layout": [{"position": at} for at in sites[each].tolist()]})
        )
        for each in EVERY_CHOICE[1:64, :6]
        if each.sum() > 2
    ]
    best = max((each for each in tried if each.feasible), key=lambda each: each.energy.net_gwh)
    assert any(each.modes[0] for each in result.turbines)
    assert sorted(positions(result).tolist()) == sorted(positions(best).tolist())


def test_a_run_by_time_reports_its_bound_and_can_be_stopped():
    seen = []
    result = cierzo.optimise(
        grid_of_sites(8, 5, 70, {"superposition": "chained"}, milp=COLD),
        seconds=3600,
        on_generation=lambda progress, best: seen.append(progress),
        should_stop=lambda: any(each.bound for each in seen),
    )
    assert result.proof.bound >= result.finance.npv * (1 - 1e-9)


def test_too_many_sites_are_refused():
    with pytest.raises(cierzo.InputError, match="at most 200 sites"):
        cierzo.optimise(grid_of_sites(15, 15), generations=1)
