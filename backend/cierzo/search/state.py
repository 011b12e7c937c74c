"""The annealer's working layout, and the change of one turbine that it is trying."""

from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices


class Turbines(NamedTuple):
    """The first `size[0]` entries are in use."""

    x: Array
    y: Array
    option: Indices
    size: Indices  # [1]


class Move(NamedTuple):
    """What `slot` will hold. The slot just past the last turbine adds one, and an `option` of −1 removes one."""

    slot: int
    x: float
    y: float
    option: int


def new_turbines(capacity: int) -> Turbines:
    return Turbines(
        np.zeros(capacity), np.zeros(capacity), np.zeros(capacity, dtype=np.int64), np.zeros(1, dtype=np.int64)
    )
