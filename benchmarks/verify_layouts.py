"""Scores the layouts in `layouts/` by the plain definitions. It needs only numpy, shapely and PyYAML."""

from pathlib import Path

import numpy as np

from benchmarks.plain_scores import IEA37

FOLDER = Path(__file__).with_name("layouts")


def saved_layout(name):
    return np.loadtxt(FOLDER / f"iea37-{name}.csv", delimiter=",", skiprows=1)


if __name__ == "__main__":
    for name, case in IEA37.items():
        points = saved_layout(name)
        mwh, verdict = case.energy_mwh(points), "feasible" if case.is_feasible(points) else "NOT FEASIBLE"
        print(f"{name}: {mwh:,.2f} MWh, {100 * (mwh / case.record_mwh - 1):+.4f} % on the record, {verdict}")
