"""A year of Horns Rev 1 (80 turbines × 360 directions × 23 speeds) in Cierzo, PyWake and FLORIS, on one core.

It needs the `peers` extra. The layout, the rose and the turbine are those that PyWake ships. Cierzo's time is that of
the whole `annual_energy` call, from the study; the peers' models are set up beforehand.
"""

import logging
from functools import partial

import numpy as np
from floris import FlorisModel, WindRose
from floris.turbine_library import build_cosine_loss_turbine_dict
from py_wake.deficit_models import BastankhahGaussianDeficit, NOJDeficit
from py_wake.deficit_models.utils import ct2a_mom1d
from py_wake.examples.data.hornsrev1 import V80, Hornsrev1Site, wt_x, wt_y
from py_wake.superposition_models import SquaredSum
from py_wake.wind_farm_models import PropagateDownwind

import cierzo
from benchmarks.timing import median_s, one_core
from tests.support.samples import box, study

DIRECTION_DEG, SPEED_MS = np.arange(360.0), np.arange(3.0, 26)
SITE, MACHINE = Hornsrev1Site(), V80()
PROBABILITY = SITE.local_wind(x=[0], y=[0], h=70, wd=DIRECTION_DEG, ws=SPEED_MS)["P_ilk"][0]
CURVES = {"speed_ms": SPEED_MS, "power_kw": MACHINE.power(SPEED_MS) / 1000, "ct": MACHINE.ct(SPEED_MS)}
GROWTH = {"jensen": 0.04, "gaussian": 0.0324555}


def ours(model: str) -> cierzo.Study:
    cases = {
        "direction_deg": DIRECTION_DEG.tolist(),
        "speed_ms": SPEED_MS.tolist(),
        "probability": PROBABILITY.tolist(),
    }
    turbine = {"rotor_diameter_m": 80, "hub_heights_m": [70]} | {key: each.tolist() for key, each in CURVES.items()}
    return study(
        zip(map(float, wt_x), map(float, wt_y), strict=True),
        {"boundary": box(*map(float, (min(wt_x), min(wt_y), max(wt_x), max(wt_y))))},
        wind={"cases": cases},
        turbines={"V80": turbine},
        wake={"model": model, "k": GROWTH[model]},
    )


def pywake(model: str):
    deficit = {"jensen": NOJDeficit, "gaussian": BastankhahGaussianDeficit}[model](k=GROWTH[model], ct2a=ct2a_mom1d)
    farm = PropagateDownwind(SITE, MACHINE, deficit, superpositionModel=SquaredSum())
    return lambda: float(farm.aep(wt_x, wt_y, wd=DIRECTION_DEG, ws=SPEED_MS))


def floris(model: str):
    """Its own form of each model, at one point of the rotor, with nothing that ours lacks switched on."""
    settings = FlorisModel.get_defaults()
    settings["solver"]["turbine_grid_points"] = 1
    wake = settings["wake"]
    wake |= {key: False for key in wake if key.startswith("enable_")}
    wake["model_strings"] |= {"velocity_model": {"gaussian": "gauss"}.get(model, model), "deflection_model": "none"}
    wake["wake_velocity_parameters"]["jensen"]["we"] = GROWTH["jensen"]
    table = dict(zip(("wind_speed", "power", "thrust_coefficient"), (c.tolist() for c in CURVES.values()), strict=True))
    turbine = build_cosine_loss_turbine_dict(table, "V80", hub_height=70, rotor_diameter=80)
    farm = FlorisModel(settings)
    rose = WindRose(DIRECTION_DEG, SPEED_MS, ti_table=0.1, freq_table=PROBABILITY)
    farm.set(
        layout_x=wt_x, layout_y=wt_y, turbine_type=[turbine], wind_data=rose, reference_wind_height=70, wind_shear=0
    )

    def energy_gwh() -> float:
        farm.run()
        return farm.get_farm_AEP() / 1e9 * PROBABILITY.sum()

    return energy_gwh


if __name__ == "__main__":
    logging.disable(logging.WARNING)
    for name in GROWTH:
        given, theirs = ours(name), pywake(name)
        with one_core():
            # They take turns, so that both meet the same load on the machine.
            own = partial(cierzo.annual_energy, given, threads=1)
            own_s, peer_s = np.median([(median_s(own, 15), median_s(theirs, 1)) for _ in range(7)], axis=0)
            print(f"{name}: Cierzo {1000 * own_s:.1f} ms, {own().waked_gwh:.5f} GWh")
            print(f"  PyWake {peer_s:.2f} s, {peer_s / own_s:.0f} times as long, {theirs():.5f} GWh")
            found, run = [], floris(name)
            peer_s = median_s(lambda run=run, found=found: found.append(run()), 1, warm=False)
            print(f"  FLORIS {peer_s:.1f} s, {peer_s / own_s:.0f} times as long, {found[0]:.5f} GWh")
