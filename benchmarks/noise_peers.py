"""A noise map against PyWake's, what quiet modes gain, and what many dwellings cost the search."""

import numpy as np
import yaml
from py_wake.noise_models.iso import ISONoiseModel

import cierzo
from benchmarks.timing import median_s
from cierzo.assessment.assess import study_layout
from cierzo.assessment.noise_maps import noise_map
from cierzo.examples import example_files
from cierzo.formats.resolve import problem_of
from cierzo.impact.air import MID_BAND_HZ
from tests.support.samples import box, point, study

AXIS_M = np.linspace(-2000, 6000, 300)


def maps() -> None:
    problem = problem_of(study([(400 * (n % 10), 800 * (n // 10)) for n in range(50)]))
    layout, (x, y) = study_layout(problem), np.meshgrid(AXIS_M, AXIS_M)
    power_dba = np.tile(problem.types[0].sound_power_dba, (50, 1, 1, 1))
    peer = ISONoiseModel(*layout.points.T, layout.hub_height_m, MID_BAND_HZ, power_dba)
    theirs_s = median_s(lambda: peer(x.ravel(), y.ravel(), 4, patm=101_325, Temp=10, RHum=70, ground_type=0.5), 3)
    ours_s = median_s(lambda: noise_map(problem, layout, AXIS_M, AXIS_M), 9)
    print(f"300 × 300 places, 50 turbines: {1000 * ours_s:.0f} ms; PyWake takes {theirs_s / ours_s:.0f} times as long")


def search_s(dwellings: int) -> float:
    """Of a fixed amount of work, with the dwellings in a ring round the site."""
    random = np.random.default_rng(0)
    angle, radius_m = random.uniform(0, 2 * np.pi, dwellings), random.uniform(3000, 5000, dwellings)
    noise = {
        "receptors": [{"geometry": point(r * np.cos(a), r * np.sin(a))} for a, r in zip(angle, radius_m, strict=True)]
    }
    search = {"min_turbines": 30, "max_turbines": 30}
    farm = study(
        [], {"boundary": box(-2000, -2000, 2000, 2000)}, noise=noise, search=search, flicker={"latitude_deg": 45}
    )
    return median_s(lambda: cierzo.optimise(farm, generations=10, seed=0), 1)


def modes() -> None:
    """On the example `connection`, whose night limits bind."""
    document = yaml.safe_load(example_files("connection")["study.yaml"])
    for allowed in (False, True):
        document["noise"]["allow_modes"] = allowed
        results = [cierzo.optimise(cierzo.Study.model_validate(document), seconds=6, seed=seed) for seed in range(3)]
        print(
            f"modes allowed: {allowed}:",
            *(f"{n.finance.npv / 1e6:.2f} million, {len(n.turbines)} turbines;" for n in results),
        )


if __name__ == "__main__":
    maps()
    modes()
    none_s, many_s = search_s(0), search_s(2000)
    print(f"ten generations of 30 turbines: {none_s:.1f} s; with 2,000 dwellings {many_s / none_s:.2f} times as long")
