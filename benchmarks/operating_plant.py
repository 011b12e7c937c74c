"""A synthetic year of a 50-turbine plant: fitting it and predicting it, reading included, each in a new process.

No open tool has this model. The peers are pandas only parsing the file, and the tests' plain numpy march, which is
given the free wind and takes all the steps of one direction at once.
"""

import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.timing import alone, median_s
from cierzo.formats.files import Files
from cierzo.operating import apply_model, fit_plant
from cierzo.operations import usable_cores
from cierzo.plant.plan import PlantPlan
from cierzo.study.document import StudyDraft
from tests.support import plants

RANDOM = np.random.default_rng(1)
POINTS = np.mgrid[:10, :5].reshape(2, -1).T * [500, 600] + RANDOM.uniform(-80, 80, (50, 2))
PLANT = {"points": POINTS, "station": np.array([4850.0, 1200]), "factors": RANDOM.uniform(0.93, 1.07, 50)}


def by_turbine(frame: pd.DataFrame) -> pd.DataFrame:
    """A row for each turbine and step, with the plant's power shared out."""
    logged = frame.drop(columns=["true_kw", "free_kw"])
    shared = logged.assign(power_kw=(logged.power_kw / 50).round(1), setpoint_kw=logged.setpoint_kw / 50)
    return pd.concat(shared.assign(turbine=f"T{n + 1}") for n in range(50))


def ours(path: Path, monthly: bool) -> tuple[float, float, list[float | None]]:
    nacelle = "T1" if "turbines" in path.name else None
    plan = PlantPlan(series=[path.name], station=PLANT["station"].tolist(), monthly=monthly, nacelle=nacelle)
    started, cores = time.perf_counter(), usable_cores()
    model = fit_plant(StudyDraft(**plants.study(POINTS)), plan, Files.in_folder(path.parent), cores, lambda *_: 0).model
    fitted = time.perf_counter()
    course = apply_model(model, plan, Files.in_folder(path.parent), cores).course
    return fitted - started, time.perf_counter() - fitted, course.theoretical_kw


if __name__ == "__main__":
    plants.fitted_half_year()  # which compiles
    year = plants.series(365, seed=1, **PLANT)
    cases = (
        year.direction_deg.round().to_numpy(),
        0.6125 * year.speed_ms.to_numpy() ** 3,
        np.full(len(year), 1.225),
        year.setpoint_kw.to_numpy(),
    )
    plain_s = median_s(lambda: plants.simulate(*cases, **PLANT), 1, warm=False)
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "plant.csv").write_bytes(plants.as_csv(year))
        by_turbine(year).to_csv(Path(scratch, "turbines.csv"), index=False)
        for name, is_monthly in (("plant.csv", False), ("plant.csv", True), ("turbines.csv", False)):
            file = Path(scratch, name)
            (fit_s, predict_s, found_kw), peak_mb = alone(ours, file, is_monthly)
            peer_s = plain_s + median_s(lambda file=file: pd.read_csv(file, parse_dates=["time"]), 1, warm=False)
            error = np.abs(np.array(found_kw, dtype=float) - year.true_kw).mean() / (50 * plants.RATED_KW)
            print(
                f"{name} ({file.stat().st_size >> 20} MB), {'monthly' if is_monthly else 'once'}: fit {fit_s:.1f} s, "
                f"predict {predict_s:.1f} s, {peak_mb:.0f} MB, error {error:.2%} of the rating; "
                f"peers {peer_s:.1f} s; ratio {predict_s / peer_s:.2f}"
            )
