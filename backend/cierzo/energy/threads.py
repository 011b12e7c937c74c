"""Sharing a few milliseconds of work between cores."""

import os
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import TypeVar

Part = TypeVar("Part")


def share_out(work: Callable[[Part], object], parts: Sequence[Part], threads: int) -> None:
    """Each thread takes the next part when it is free, so a busy core holds nothing up."""
    waiting = iter(parts)
    cores = sorted(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else []

    def take_parts(index: int) -> None:
        # Linux leaves a new thread on its parent's core for longer than most of this work takes.
        if len(cores) >= threads:
            with suppress(OSError):
                os.sched_setaffinity(0, cores[index::threads])
        for part in waiting:
            work(part)

    with ThreadPoolExecutor(threads) as pool:
        list(pool.map(take_parts, range(threads)))
