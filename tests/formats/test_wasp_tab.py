import re

import pytest

from cierzo import InputError
from cierzo.assessment.wind import wind_sectors
from cierzo.formats.wasp_tab import read_tab
from tests.support.needs import shared
from tests.support.samples import TAB_A_MS, TAB_FREQUENCY, TAB_K, tab_text


def test_the_weibulls_behind_a_histogram_are_recovered():
    climate = read_tab(tab_text().encode())
    sectors = vars(climate.rose())
    assert climate.height_m == 80
    assert sectors["frequency"] == pytest.approx([share / 100 for share in TAB_FREQUENCY])
    assert sectors["weibull_a_ms"] == pytest.approx(TAB_A_MS, rel=0.005)
    assert sectors["weibull_k"] == pytest.approx([TAB_K] * 12, rel=0.02)


@pytest.mark.parametrize(
    "saved",
    [
        tab_text().replace("\n", "\r\n").encode("utf-16"),
        tab_text().replace(".", ",").encode(),
        re.sub(" +", "\t", tab_text()).encode("utf-8-sig"),
        re.sub(" +", ",", tab_text()).encode(),
        re.sub(" +", ";", tab_text()).replace(".", ",").encode(),
        tab_text().replace("Synthetic mast", "Mástil 1 2 3").replace("\n", "\n\n").encode("cp1252"),
    ],
)
def test_a_file_saved_another_way_reads_the_same(saved):
    assert wind_sectors(read_tab(saved).rose()) == wind_sectors(read_tab(tab_text().encode()).rose())


def test_the_speed_factor_and_direction_offset_apply():
    climate = read_tab(tab_text().replace("12 1.00 0.00", "12 0.50 15.0").encode())
    assert climate.rose().overall_speed_ms == pytest.approx(read_tab(tab_text().encode()).rose().overall_speed_ms / 2)
    assert climate.rose().direction_deg[0] == 15


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("hello\nworld", "not a WAsP .tab file"),
        ("\n".join(tab_text().split("\n")[:13]), "cut short"),
        (tab_text().replace("  3.0 ", "  3.0 x "), 'line 7: "x" is not a number'),
        (tab_text().replace("  3.0 ", "  3.0 1 "), "line 7 has 14 numbers, and needs 13"),
    ],
)
def test_a_damaged_file_names_the_cause(text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read_tab(text.encode())


@pytest.mark.parametrize(
    ("name", "height_m", "bins", "mean_ms", "west_percent"),
    [("hawaii-M2_60m", 60, 50, 6.324, 23.5), ("baltic-newa-100m", 100, 35, 9.355, 18.2)],
)
def test_real_files_give_their_known_values(name, height_m, bins, mean_ms, west_percent):
    climate = read_tab(shared(f"data/wasp/{name}.tab").read_bytes())
    assert (climate.height_m, climate.histogram.share.shape[1]) == (height_m, bins)
    assert climate.rose().overall_speed_ms == pytest.approx(mean_ms, abs=0.001)
    assert 100 * climate.rose().frequency[9] == pytest.approx(west_percent, abs=0.01)
