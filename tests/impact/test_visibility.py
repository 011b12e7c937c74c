import numpy as np
import pytest

import cierzo
from cierzo.assessment.assess import study_layout
from cierzo.assessment.visibility import visibility_map
from cierzo.formats.resolve import problem_of
from tests.support.samples import asc_text, assessed, line, point, steady_wind, study, with_files

# A ridge 42 m high runs north along x = 525, with flanks 150 m wide.
RIDGE = asc_text(lambda x, y: 200 + 42 * max(0, 1 - abs(x - 525) / 150))


def behind_ridge(at, cap=None, **keys):
    site = {
        "terrain": {"file": "a.asc"},
        "viewpoints": [{"geometry": point(125, 1000), "height_m": 2, "max_turbines": cap}],
    }
    return with_files(study(at, site, wind=steady_wind(0, 9), **keys), {"a.asc": RIDGE})


@pytest.mark.parametrize(("part", "seen"), [("tip", [0, 1, 2]), ("hub", [0])])
def test_a_ridge_hides_what_lies_under_the_line_over_its_crest(part, seen):
    """That line climbs 40 m in 400 m: it passes 100 m at x = 1,105 and 150 m at x = 1,605."""
    at = [(1090, 1000), (1120, 1400), (1590, 1000), (1620, 600)]
    (view,) = cierzo.evaluate(behind_ridge(at, visibility={"part": part})).viewpoints
    assert (view.turbines, view.nearest_m) == (seen, pytest.approx(965))


def test_at_sea_a_turbine_sinks_below_the_horizon():
    """With refraction the horizon lies 3,827·√h metres away: 12.1 km from 10 m, and 46.9 km from a tip at 150 m."""
    viewpoints = [{"geometry": point(-distance_m, 0), "height_m": 10} for distance_m in (58_800, 59_150)]
    result = assessed([(0, 0)], {"viewpoints": viewpoints})
    assert [view.turbines for view in result.viewpoints] == [[0], []]
    assert "flat_view" in [each.kind for each in result.warnings]


def test_the_map_counts_the_turbines_seen_on_each_side_of_the_ridge():
    problem = problem_of(behind_ridge([(1090, 1000), (1900, 1000)]))
    counts = visibility_map(problem, study_layout(problem)).at(
        np.array([(1500, 500), (400, 1000), (125, 1000), (9000, 0)])
    )
    assert counts == pytest.approx([2, 0, 1, np.nan], nan_ok=True)


def test_a_cap_binds_the_search_and_is_a_named_violation():
    search = {"objective": "energy", "min_turbines": 8, "max_turbines": 8}
    result = cierzo.optimise(behind_ridge([], cap=2, search=search), generations=2, seed=1)
    assert sum(each.position[0] < 1600 for each in result.turbines) == len(result.viewpoints[0].turbines) <= 2
    (violation,) = cierzo.evaluate(behind_ridge([(900, 0), (900, 900)], cap=1)).violations
    assert violation.message == 'The number of turbines seen from "Viewpoint 1" is 2, over its limit of 1.'


def test_the_terrain_is_kept_as_far_as_a_distant_viewpoint():
    wall = asc_text(lambda x, y: 200 + 300 * (-12_000 < x < -11_000), cells=80, cell_m=250, origin=(-17_000, -9000))
    site = {"terrain": {"file": "a.asc"}, "viewpoints": [{"geometry": point(x, 0)} for x in (-14_000, -9000)]}
    result = cierzo.evaluate(with_files(study([(0, 0)], site), {"a.asc": wall}))
    assert [view.turbines for view in result.viewpoints] == [[], [0]]


def test_a_viewpoint_must_be_a_point():
    with pytest.raises(cierzo.InputError, match='"Path": a viewpoint is one point'):
        assessed([(0, 0)], {"viewpoints": [{"name": "Path", "geometry": line((0, 0), (5, 5))}]})
