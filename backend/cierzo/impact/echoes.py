"""What each source gives at some receivers, remembered, so that moving one turbine costs one turbine's paths."""

import numpy as np

from cierzo.impact.noise import Propagation, intensity_at
from cierzo.impact.sound_path import Landscape
from cierzo.numeric import Array

_MOST_VALUES = 3_000_000


class Echoes:
    """For one air and one landscape."""

    def __init__(self) -> None:
        self._known: dict[tuple[int, bytes], Array] = {}
        self._values = 0

    def intensity_at(
        self, air: Propagation, land: Landscape, sources: Array, emitted: Array, receivers: Array
    ) -> Array:
        total, where = np.zeros((len(receivers), emitted.shape[2])), hash(receivers.tobytes())
        if self._values > _MOST_VALUES:
            self._known, self._values = {}, 0
        for source, sound in zip(sources[:, None], emitted[:, None], strict=True):
            if (own := self._known.get(key := (where, source.tobytes() + sound.tobytes()))) is None:
                own = self._known[key] = intensity_at(air, land, source, sound, receivers)
                self._values += own.size + 50
            total += own
        return total
