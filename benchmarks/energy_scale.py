"""How `annual_energy` grows with the number of turbines, and what a second thread gives.

The peer is the same call with fewer turbines, or on one thread. The farms are synthetic: jittered squares at 6 D,
under a rose of 360 directions.
"""

import math
import sys
from functools import partial

import numpy as np

import cierzo
from benchmarks.timing import alone, median_s
from cierzo.energy.wakes import WAKE_MODELS
from tests.support.samples import box, study

COUNTS = (80, 250, 1000)


def seconds(model: str, count: int) -> list[float]:
    """On one thread and on two, taking turns so that both meet the same load on the machine."""
    side = math.ceil(math.sqrt(count))
    jitter = np.random.default_rng(1).uniform(0, 150, (count, 2))
    points = 600 * np.indices((side, side)).reshape(2, -1).T[:count] + jitter
    given = study(points.tolist(), {"boundary": box(0, 0, 600 * side, 600 * side)}, wake={"model": model})
    cierzo.annual_energy(given)
    calls = [partial(cierzo.annual_energy, given, threads=threads) for threads in (1, 2)]
    rounds = [[median_s(call, 1, warm=False) for call in calls] for _ in range(max(3, 3000 // count))]
    return np.median(rounds, axis=0).tolist()


if __name__ == "__main__":
    for name in sys.argv[1:] or WAKE_MODELS:
        times = [seconds(name, count) for count in COUNTS[:-1]]
        most, peak_mb = alone(seconds, name, COUNTS[-1])
        power = math.log(most[0] / times[-1][0]) / math.log(COUNTS[-1] / COUNTS[-2])
        gains = (f"{one / two:.2f}× with {count}" for (one, two), count in zip([*times, most], COUNTS, strict=True))
        print(
            f"{name:15} {COUNTS[-1]} turbines: {most[0]:.2f} s, {peak_mb:.0f} MB, growing as N^{power:.2f}; "
            f"two threads: {', '.join(gains)}"
        )
