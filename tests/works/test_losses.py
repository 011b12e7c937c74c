import numpy as np
import pytest

from tests.support.networks import KW_PER_AMPERE, cable, turbines_carried
from tests.support.samples import CT, POWER_KW, SPEED_MS, assessed, line

SITE = {"substations": [{"position": [1500, 0]}], "power_lines": [{"geometry": line((4500, -900), (4500, 900))}]}
PROBABILITY = np.array([[0.3, 0.2, 0.05], [0.1, 0.25, 0.1]])
WIND = {"cases": {"direction_deg": [270, 0], "speed_ms": [6, 9, 20], "probability": PROBABILITY.tolist()}}
ELECTRICAL = {"cables": [cable(300, resistance_ohm_km=0.4)]}


def test_losses_are_summed_over_every_wind_with_the_waked_powers():
    result = assessed([(0, 0), (500, 0)], SITE, wind=WIND, electrical=ELECTRICAL, wake={"k": 0.05})
    free_ms = np.array([6.0, 9, 20])
    waked_ms = free_ms * (1 - (1 - np.sqrt(1 - np.interp(free_ms, SPEED_MS, CT))) / 1.5**2)
    power_kw = np.interp([[free_ms, free_ms], [waked_ms, free_ms]], SPEED_MS, POWER_KW)  # [turbine, direction, speed]

    def yearly_mwh(lost_kw):
        return 8.76 * (lost_kw * PROBABILITY).sum(axis=(-1, -2))

    line_kw = np.tensordot(turbines_carried([each.to for each in result.cables.lines]), power_kw, 1)
    cables = yearly_mwh(3 * (line_kw / KW_PER_AMPERE) ** 2 * 0.4 / 1000) * [0.5, 1.0]
    expected = {
        "cables_mwh": cables.sum(),
        "turbine_transformers_mwh": yearly_mwh(3 + 24 * (power_kw / 3000) ** 2).sum(),
        "substation_transformers_mwh": yearly_mwh(2.4 + 21 * (power_kw.sum(axis=0) / 6000) ** 2),
        "grid_lines_mwh": yearly_mwh(3 * (power_kw.sum(axis=0) / (4 * KW_PER_AMPERE)) ** 2 * 0.12 * 3 / 1000),
    }
    assert [each.loss_mwh for each in result.cables.lines] == pytest.approx(cables)
    assert result.electrical_losses.model_dump() == pytest.approx(expected)
    assert 1000 * result.energy.net_gwh == pytest.approx(
        (yearly_mwh(power_kw).sum() - sum(expected.values())) * 0.97 * 0.99
    )


def test_a_stated_electrical_loss_is_used_and_then_buys_no_thicker_conductor():
    at = [(0, y) for y in range(0, 2000, 400)]
    priced, stated = (assessed(at, SITE, losses=losses) for losses in ({}, {"electrical_percent": 4}))
    assert stated.energy.net_gwh == pytest.approx(stated.energy.waked_gwh * 0.97 * 0.96 * 0.99)
    assert {each.cable for each in stated.cables.lines} == {"Al120"}
    assert priced.electrical_losses.cables_mwh < 0.8 * stated.electrical_losses.cables_mwh


def test_a_farm_that_makes_nothing_has_no_negative_energy():
    calm = {"cases": {"direction_deg": [0], "speed_ms": [3.001], "probability": [[1]]}}
    assert assessed([(0, 0)], wind=calm).energy.net_gwh == 0
