import pytest

from cierzo.errors import InputError
from tests.support.samples import mast_rows, mast_text, summary


def test_headings_in_capitals_still_tell_a_deviation_and_a_gust_from_the_speed():
    found = summary(mast_text(headings="TIME,SPD80MN,SPD80MNMAX,SPD80MNSTD,DIR78MS"))
    assert [column.role for column in found.columns] == ["speed", "other", "speed_sd", "direction"]
    assert found.figures["turbulence_intensity"] == pytest.approx(0.12)


def test_a_first_row_with_one_bad_cell_is_counted_as_missing():
    rows = mast_rows(300)
    rows[0][1] = "about 6"
    figures = summary(mast_text(rows)).figures
    assert (figures["rows"], figures["missing_rows"]) == (300, 1)


def test_a_row_of_totals_is_not_a_turbine():
    text = "Name,X,Y\nA,500100,4600000\nB,500700,4600300\nTotal,1000800,9200300\n"
    assert summary(text).figures["features"] == 2


@pytest.mark.parametrize("written", ["(4.5)", "4.5-", "−4.5"])
def test_an_accountants_negative_is_negative(written):
    rows = [[time, speed, written, direction] for time, speed, *_, direction in mast_rows(50)]
    rows[0][2] = "-4.5"
    assert summary(mast_text(rows, "Time,Speed,Temperature,Direction")).columns[1].sum == -225


def test_an_infinite_coordinate_is_refused():
    with pytest.raises(InputError, match="infinite"):
        summary('{"type": "Point", "coordinates": [Infinity, 3]}', "a.geojson")
