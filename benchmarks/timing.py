"""Timing, and peak memory in a process of its own."""

import multiprocessing
import os
import resource
import statistics
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from contextlib import contextmanager
from typing import TypeVar

Found = TypeVar("Found")


def median_s(work: Callable[[], object], repeats: int, warm: bool = True) -> float:
    """A first call that compiles or fills caches is left out, if `warm`."""
    seconds = []
    for _ in range(repeats + warm):
        started = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - started)
    return statistics.median(seconds[warm:])


@contextmanager
def one_core():
    cores = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {min(cores)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, cores)


def _with_peak(work: Callable[..., Found], *arguments: object) -> tuple[Found, float]:
    return work(*arguments), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def alone(work: Callable[..., Found], *arguments: object) -> tuple[Found, float]:
    """What `work` returns in a new process, and that process's peak memory in MB, Python and its imports included."""
    with ProcessPoolExecutor(1, multiprocessing.get_context("forkserver")) as pool:
        return pool.submit(_with_peak, work, *arguments).result()
