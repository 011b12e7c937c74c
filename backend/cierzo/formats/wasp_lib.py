"""WAsP generalised wind climates (.lib), as the Global Wind Atlas gives them.

After a title come the numbers of roughnesses, heights and sectors, then those roughnesses and heights. Each roughness
has a row of sector frequencies, then for each height a row of Weibull A and one of k.
"""

import re

import numpy as np

from cierzo.errors import InputError
from cierzo.formats.archive import unpacked
from cierzo.formats.text import decode, number_rows, numbers_on, one_line
from cierzo.wind.atlas import Atlas


def read_lib(content: bytes) -> Atlas:
    text = decode(unpacked(content))
    rows = number_rows(text)
    first = next((n for n, (_, w) in enumerate(rows[:10]) if len(w) == 3 and all(map(str.isdecimal, w))), None)
    if first is None:
        raise InputError("this is not a WAsP .lib file: no line gives its numbers of roughnesses, heights and sectors.")
    classes, heights, sectors = map(int, rows[first][1])
    values = np.array([value for line, words in rows[first + 1 :] for value in numbers_on(line, words)])
    needed = classes + heights + classes * sectors * (1 + 2 * heights)
    if len(values) != needed or not (classes and heights and 0 < sectors <= 360):
        raise InputError(
            f"{classes} roughnesses, {heights} heights and {sectors} sectors need {needed} numbers, "
            f"but it has {len(values)}. Is it cut short?"
        )
    roughness_m, height_m = values[:classes], values[classes : classes + heights]
    blocks = values[classes + heights :].reshape(classes, 1 + 2 * heights, sectors)
    if values.min() < 0 or height_m[0] <= 0 or min(np.diff(v).min(initial=1) for v in (roughness_m, height_m)) <= 0:
        raise InputError("its roughnesses and heights must each rise, and no number may be negative.")
    if not blocks[:, 0].sum(axis=1).all():
        raise InputError("every frequency of a roughness is 0.")
    title = " ".join(text.split("\n")[: rows[first][0] - 1])
    place = re.search(r"<coordinates>\s*([-+]?\d+\.?\d*)\s*,\s*([-+]?\d+\.?\d*)", title)
    return Atlas(
        one_line(re.sub(r"<coordinates>.*", "", title)),
        (float(place[1]), float(place[2])) if place else None,
        roughness_m,
        height_m,
        blocks[:, 0],
        blocks[:, 1:].reshape(classes, heights, 2, sectors),
    )
