"""Lines of sight over the terrain, on a curved earth."""

import math

import numpy as np

from cierzo.impact.relief import Relief, ground_m
from cierzo.numeric import Array, inner_kernel, kernel

# The air bends light down, as if the earth were larger: the usual coefficient of refraction is 0.13.
_DROP_PER_M2 = (1 - 0.13) / (2 * 6_371_000)


@inner_kernel
def _rise_m(relief: Relief, eye: Array, east_m: float, north_m: float, share: float) -> float:
    """The ground at a share of the way to a target, lowered by the earth's curve."""
    drop_m = _DROP_PER_M2 * share**2 * (east_m**2 + north_m**2)
    return ground_m(relief, eye[0] + share * east_m, eye[1] + share * north_m) - drop_m


@kernel
def hidden_m(relief: Relief, eyes: Array, targets: Array, stride: int) -> Array:
    """[eye, target]: up to what height above its ground a place is hidden. Eyes are (x, y, height above the ground).

    Crests lie on the grid's lines, so the ground is read where the line of sight crosses one in every `stride`.
    """
    hidden, step_m = np.zeros((len(eyes), len(targets))), stride * relief.cell_m
    for index in range(len(eyes)):
        eye = eyes[index]
        eye_m = ground_m(relief, eye[0], eye[1]) + eye[2]
        for target in range(len(targets)):
            east_m, north_m = targets[target, 0] - eye[0], targets[target, 1] - eye[1]
            steepest = foot_m = _rise_m(relief, eye, east_m, north_m, 1.0) - eye_m
            for start_m, way_m in ((eye[0] - relief.west, east_m), (eye[1] - relief.south, north_m)):
                first, last = min(start_m, start_m + way_m) / step_m, max(start_m, start_m + way_m) / step_m
                for line in range(math.floor(first + 1e-9) + 1, math.ceil(last - 1e-9)):
                    share = (line * step_m - start_m) / way_m
                    steepest = max(steepest, (_rise_m(relief, eye, east_m, north_m, share) - eye_m) / share)
            hidden[index, target] = steepest - foot_m
    return hidden
