import numpy as np
import pytest
from scipy.special import expit

import cierzo
from cierzo import InputError
from cierzo.formats.resolve import problem_of
from cierzo.turbines.catalogue import CATALOGUE
from tests.support.samples import CT, POWER_KW, SPEED_MS, study, with_files

ROWS = list(zip(SPEED_MS, POWER_KW, CT, strict=True))


def given(text, **keys):
    return with_files(
        study([(0, 0)], turbines={"A": {"file": "a.csv", "rotor_diameter_m": 112, **keys}}), {"a.csv": text}
    )


@pytest.mark.parametrize(
    "text",
    [
        "Wind Speed [m/s],Power [kW],Cp [-],Ct [-]\n" + "\n".join(f"{u},{p},0.4,{ct}" for u, p, ct in ROWS),
        "Velocidad;Ct;Potencia (MW)\n" + "\n".join(f"{u};{ct};{p / 1000}".replace(".", ",") for u, p, ct in ROWS[::-1]),
        "\n".join(f"{u} {1000 * p} {ct}" for u, p, ct in ROWS),
        "v;P;Ct\n" + "\n".join(f"{u};{p:_};{ct}".replace(".", ",").replace("_", ".") for u, p, ct in ROWS),
    ],
)
def test_a_table_gives_power_and_thrust_however_it_is_written(text):
    (kind,) = problem_of(given(text)).types
    assert np.array([kind.speed_ms, kind.power_kw, kind.ct]) == pytest.approx(np.array([SPEED_MS, POWER_KW, CT]))


def test_a_table_asks_for_the_rotor_and_what_it_lacks_is_marked_as_an_estimate():
    text = "speed,power\n" + "\n".join(f"{u},{p}" for u, p, _ in ROWS)
    with pytest.raises(InputError, match="Set rotor_diameter_m"):
        problem_of(given(text, rotor_diameter_m=None))
    assert {"ct_estimated", "sound_estimated"} <= {warning.kind for warning in cierzo.evaluate(given(text)).warnings}


def test_a_logistic_fit_sees_through_stops_and_curtailment():
    random = np.random.default_rng(2)
    speed_ms = 9 * random.weibull(2, 8000)
    power_kw = 3000 * expit((speed_ms - 8.5) / 1.3) + random.normal(0, 25, 8000)
    power_kw[:800], power_kw[800:2400] = 0, np.minimum(power_kw[800:2400], 1200)
    text = "Ws,P\n" + "\n".join(f"{u:.2f},{p:.1f}" for u, p in zip(speed_ms, power_kw, strict=True))
    at_ms = np.arange(4.0, 20)
    assert problem_of(given(text)).types[0].power_at(at_ms) == pytest.approx(3000 * expit((at_ms - 8.5) / 1.3), abs=30)


def test_a_generic_turbine_is_near_the_reference_design_of_its_size():
    def gwh(kind):
        return cierzo.annual_energy(study([(0, 0)], turbines={"A": kind | {"hub_heights_m": 110}})).gross_gwh

    (name,) = (name for name in CATALOGUE if name.startswith("IEA") and "3.4" in name)
    assert gwh({"rated_kw": 3370, "rotor_diameter_m": 130}) == pytest.approx(gwh({"catalogue": name}), rel=0.03)


@pytest.mark.parametrize("name", CATALOGUE)
def test_every_catalogue_entry_is_a_believable_turbine(name):
    (kind,) = problem_of(study(turbines={"A": {"catalogue": name}})).types
    assert 0.3 < max(map(kind.efficiency_at, (6, 7, 8))) < 16 / 27
    assert 0.5 < kind.ct_at(7) <= 1.05
