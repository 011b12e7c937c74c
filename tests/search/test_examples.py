"""Each small example shows what its description says."""

import numpy as np
import pytest
import yaml

import cierzo
from cierzo.examples import example_files
from cierzo.study.document import Study, parse
from tests.support.samples import with_files


def found(name, limit_dba=None, generations=2, **noise):
    contents = example_files(name)
    document = yaml.safe_load(contents["study.yaml"])
    document["noise"] |= noise
    for receptor in document["noise"]["receptors"] if limit_dba else []:
        receptor |= {"limit_dba": limit_dba, "rule": None}
    result = cierzo.optimise(with_files(parse(Study, document), contents), generations=generations, seed=0)
    return result, np.array([each.position for each in result.turbines])


def test_turbines_line_the_road_out_of_each_others_wakes_and_a_strict_limit_pushes_them_away():
    (free, at), (_, pushed) = found("roadside"), found("roadside", 35)
    assert len(at) == 8
    assert np.median(np.abs(at[:, 1] - 1500)) < 120
    assert free.energy.wake_loss_percent < 0.1
    assert np.hypot(*(pushed - [1500, 1800]).T).min() > max(np.hypot(*(at - [1500, 1800]).T).min(), 900)


def test_a_village_at_35_db_costs_npv_against_one_at_60_and_says_what_a_db_is_worth():
    (tight, _), (eased, _), (loose, _) = found("village", None, 6), found("village", 36, 6), found("village", 60)
    (village,) = tight.noise.receptors
    assert 0 < tight.finance.npv < 0.8 * loose.finance.npv
    assert village.binds and not loose.noise.receptors[0].binds
    assert village.npv_per_db == pytest.approx(eased.finance.npv - tight.finance.npv, rel=0.25)


def test_a_windy_corner_draws_the_turbines_until_noise_limits_it():
    (free, drawn), (limited, kept_out) = found("corner", 70), found("corner")
    drawn_m, kept_m = (np.hypot(*(at - 3000).T) for at in (drawn, kept_out))
    assert drawn_m.min() < 100 and drawn_m.mean() < 1200
    assert kept_m.min() > 700
    assert limited.finance.npv < free.finance.npv


def test_with_a_grid_line_night_limits_cut_the_turbines_and_quiet_modes_raise_the_npv():
    free, cut, quiet = (
        found("connection", *limit, **keys)[0] for limit, keys in (([70], {}), ([], {"allow_modes": False}), ([], {}))
    )
    assert free.substations[0].grid_length_m > 1900
    assert len(cut.turbines) < len(free.turbines)
    assert 1.02 * cut.finance.npv < quiet.finance.npv < free.finance.npv
    assert {each.modes[0] for each in quiet.turbines} == {None}
