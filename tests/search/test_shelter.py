import numpy as np

from cierzo.search.shelter import parted_cells


def test_a_round_shadow_is_mapped_to_a_tenth_of_a_cell_and_never_claims_lit_ground():
    def radius(points):
        return np.hypot(*(points - [10.3, 9.6]).T)

    cells = parted_cells(lambda points: np.where(radius(points) < 7, 0.3, 1.0), np.ones((21, 22), dtype=bool))
    points = np.random.default_rng(0).uniform(0, 20, (20_000, 2))
    before, beyond, offset, east, north = cells[points[:, 1].astype(int), points[:, 0].astype(int)].T
    held = np.where(offset + east * (points[:, 0] % 1) + north * (points[:, 1] % 1) > 0, beyond, before)
    assert np.allclose(held[radius(points) < 6.88], 0.7)
    assert np.allclose(held[radius(points) > 7], 0)
