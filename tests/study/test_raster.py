import numpy as np
import pytest

from cierzo.study.raster import Raster


def test_data_reaches_to_the_edge_of_its_last_cell_at_a_gap_and_at_the_rim():
    x = y = np.arange(0.0, 400, 100)
    raster = Raster(x, y, np.tile([10, 20, 30, np.nan], (4, 1)))
    points = np.array([[east, 130.0] for east in (-60, -40, 50, 200, 240, 260, 400)])
    assert raster.at(points) == pytest.approx([np.nan, 10, 15, 30, 30, np.nan, np.nan], nan_ok=True)
