"""Reading and analysing a long wind series and a large resource grid, as `cierzo inspect` does.

The peer is pandas, only parsing the same file. Each size runs in a new process. The files are synthetic.
"""

import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from benchmarks.timing import alone, median_s
from cierzo.formats.files import Files
from cierzo.formats.summary import summarise
from tests.support.samples import TAB_FREQUENCY

RANDOM = np.random.default_rng(1)


def write_series(path: Path, years: float) -> None:
    """Ten-minute rows with day-first dates and 16 channels: three heights of speed, two vanes, and the air."""
    rows = round(years * 52_596)
    speed_ms = 8 * RANDOM.weibull(2, rows)
    table = {"Time": pd.date_range("2010-01-01", periods=rows, freq="10min").strftime("%d/%m/%Y %H:%M")}
    for height in (80, 60, 40):
        mean_ms = speed_ms * (height / 80) ** 0.2
        table |= {f"Spd{height}m": mean_ms, f"Spd{height}mStd": 0.12 * mean_ms, f"Spd{height}mMax": 1.3 * mean_ms}
    for height in (78, 38):
        table |= {f"Dir{height}m": RANDOM.normal(250, 70, rows) % 360, f"Dir{height}mStd": RANDOM.uniform(2, 20, rows)}
    table |= {
        "T2m": RANDOM.normal(10, 6, rows),
        "P2m": RANDOM.normal(990, 8, rows),
        "RH2m": RANDOM.uniform(40, 99, rows),
    }
    pd.DataFrame(table).round(3).to_csv(path, index=False)


def write_grid(path: Path, side: int) -> None:
    with path.open("w") as file:
        file.write(f"{side} {side} 500000 4600000 50\n")
        for row, column in np.ndindex(side, side):
            a_ms = 7 + (row + column) / side
            head = f"GridPoint {500_000 + 50 * column:10.1f}{4_600_000 + 50 * row:10.1f}{400:8.1f}{100:5.0f}"
            sectors = "".join(f"{10 * share:4d}{round(10 * a_ms):4d}{220:5d}" for share in TAB_FREQUENCY)
            file.write(f"{head}{a_ms:5.2f}{2.2:6.3f}{350:15.1f} 12{sectors}\n")


def ours(path: Path) -> float:
    return median_s(lambda: summarise(path.name, Files.in_folder(path.parent)), 1, warm=False)


def parsed_by_pandas(path: Path) -> float:
    if path.suffix == ".csv":
        return median_s(partial(pd.read_csv, path, parse_dates=[0], date_format="%d/%m/%Y %H:%M"), 1, warm=False)
    widths = [10, 10, 10, 8, 5, 5, 6, 15, 3, *[4, 4, 5] * 12]
    return median_s(partial(pd.read_fwf, path, widths=widths, skiprows=1, header=None), 1, warm=False)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for name, write, label, sizes in (
            ("mast.csv", write_series, "{} years", (2.5, 10)),
            ("site.wrg", write_grid, "{0} × {0} × 12", (250, 500)),
        ):
            for size in sizes:
                write(written := Path(scratch, name), size)
                (own_s, own_mb), (peer_s, peer_mb) = alone(ours, written), alone(parsed_by_pandas, written)
                print(
                    f"{label.format(size):15} {written.stat().st_size >> 20:3} MB file: {own_s:.2f} s, {own_mb:.0f} MB;"
                    f" pandas {peer_s:.2f} s, {peer_mb:.0f} MB; ratio {own_s / peer_s:.2f}"
                )
