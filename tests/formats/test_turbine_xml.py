import re

import numpy as np
import pytest

from cierzo import InputError
from cierzo.formats.turbine_xml import read_turbine_xml
from tests.support.needs import shared
from tests.support.samples import CT, POWER_KW, SPEED_MS, wtg_text


@pytest.mark.parametrize(
    "saved",
    [
        wtg_text().encode(),
        wtg_text().replace("\n", "\r\n").encode("utf-16"),
        re.sub(r'(?<!version=)"(\d+)\.(\d+)"', r'"\1,\2"', wtg_text()).encode("utf-8-sig"),
    ],
)
def test_curves_rotor_height_and_sound_are_read(saved):
    keys = read_turbine_xml(saved).study_keys(1.225)
    assert (keys["speed_ms"], keys["power_kw"], keys["ct"]) == (SPEED_MS, POWER_KW, CT)
    assert (keys["rotor_diameter_m"], keys["hub_heights_m"], keys["sound_power_dba"]) == (112, [94], [105])


def test_the_table_for_the_sites_density_is_used():
    keys = read_turbine_xml(wtg_text(densities=(1.225, 1.1, 1.0)).encode()).study_keys(1.1)
    assert keys["power_kw"][3] == pytest.approx(1400 * 1.1 / 1.225, abs=0.01)


def test_the_turbine_stops_at_its_cut_out_speed_wherever_the_table_ends():
    assert read_turbine_xml(wtg_text(cut_out=20).encode()).study_keys(1.225)["speed_ms"][-1] == 20


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (wtg_text()[:400], "not a .wtg or .trbx file"),
        ("<html/>", "no WindTurbineGenerator"),
        (wtg_text().replace('"112"', '"big"'), 'RotorDiameter should be a number, but is "big"'),
        ('<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', "not a .wtg or .trbx file"),
    ],
)
def test_a_damaged_file_names_the_cause(text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read_turbine_xml(text.encode())


@pytest.mark.parametrize(
    ("name", "diameter_m", "tables", "rated_kw", "at_8_ms"),
    [
        ("NEG-Micon-2750", 92, 1, 2750, (941, 0.833)),
        ("Nordex_N90_2.5MW_HS", 90, 16, 2500, (735, 0.796)),
        ("Vestas_V112-3.0_MW", 112, 14, 3075, (1375, 0.794)),
        ("Vestas_V80_2.0MW", 80, 9, 2000, (690, 0.806)),
    ],
)
def test_real_files_give_their_known_values(name, diameter_m, tables, rated_kw, at_8_ms):
    turbine = read_turbine_xml(shared(f"data/turbines/{name}.wtg").read_bytes())
    first = turbine.tables[0]
    assert (turbine.rotor_diameter_m, len(turbine.tables), first.power_kw.max()) == (diameter_m, tables, rated_kw)
    assert [np.interp(8, first.speed_ms, c) for c in (first.power_kw, first.ct)] == pytest.approx(at_8_ms, rel=1e-3)


def test_a_windfarmer_file_gives_its_octave_bands():
    keys = read_turbine_xml(shared("data/turbines/hawaii-2.0MW.trbx").read_bytes()).study_keys(1.225)
    assert (keys["rotor_diameter_m"], max(keys["power_kw"])) == (80, 2001)
    assert keys["sound_power_dba"] == pytest.approx(
        [83.46, 92.87, 98.12, 101.62, 97.24, 95.82, 94.51, 85.65], abs=0.005
    )
