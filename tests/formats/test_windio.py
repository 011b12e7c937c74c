import pytest
import windIO

import cierzo
from cierzo.formats.resolve import problem_of
from cierzo.formats.windio_writer import write_windio
from tests.support.needs import shared
from tests.support.samples import box, point, ring, steady_wind, study, turbine

HOLED = {"type": "Polygon", "coordinates": [ring(0, 0, 2000, 2000), ring(900, 900, 1100, 1100)]}
MIXED = {
    "site": {"boundary": HOLED, "zones": [{"geometry": point(1500, 500), "setback_m": 200}]},
    "turbines": {"A": turbine(hub_heights_m=[80, 120]), "B": turbine(rotor_diameter_m=130)},
    "layout": [
        {"position": [x, 100], "turbine": kind, "hub_height_m": hub_m}
        for x, kind, hub_m in ((100, "A", 80), (600, "A", 120), (1100, "B", 100))
    ],
    "wake": {"model": "gaussian", "k": 0.04, "superposition": "linear"},
}
ON_EARTH = {
    "crs": "EPSG:4326",
    "at": [(-2.15, 42.2), (-2.145, 42.2)],
    "site": {"boundary": box(-2.16, 42.19, -2.14, 42.21)},
}


@pytest.mark.parametrize("keys", [MIXED, ON_EARTH, {"at": [(0, 0), (500, 0)], "wind": steady_wind(270, 9)}])
def test_a_written_plant_is_valid_and_reads_back_to_the_same_energy_and_land(tmp_path, keys):
    given, path = study(**keys), tmp_path / "plant.yaml"
    before = cierzo.evaluate(given)
    path.write_bytes(write_windio(problem_of(given), before))
    windIO.validate(path, "plant/wind_energy_system")
    again = cierzo.load_study(path)
    assert cierzo.evaluate(again).energy.waked_gwh == pytest.approx(before.energy.waked_gwh, rel=1e-6)
    assert problem_of(again).land.buildable.area == pytest.approx(problem_of(given).land.buildable.area, rel=1e-4)


@pytest.mark.parametrize(("case", "turbines"), [("1_2", 16), ("3", 25), ("4", 81)])
def test_windios_own_examples_open_as_studies(case, turbines):
    path = shared(f"data/windio/wind_energy_system/IEA37_case_study_{case}_wind_energy_system.yaml")
    energy = cierzo.annual_energy(cierzo.load_study(path))
    assert len(energy.turbine_waked_gwh) == turbines
    # The energy without wakes that IEA Wind Task 37's definitions give.
    assert energy.gross_gwh == pytest.approx({16: 469.536, 25: 1065.04142, 81: 3446.53544}[turbines], rel=2e-4)
