import gzip
import json

import numpy as np
import pytest

from cierzo.errors import InputError
from cierzo.formats.archive import zipped
from cierzo.formats.files import Files
from cierzo.formats.summary import summarise
from tests.support.samples import assessed

SECTORS = 360
NODE = "GridPoint 0 0 0 100 8 2 500 360" + " 3 80 200" * SECTORS + "\n"
ALIASES = "a{0}: &a{0} [" + "*a{1}, " * 9 + "]\n"
TOO_LARGE = {
    "wide.csv": (lambda: "\n".join(",".join(["1.5"] * 1001) for _ in range(5)), "1,000 columns"),
    "dense.wrg": (lambda: NODE + "1\n" * (30_000_000 // SECTORS), "limit of 30,000,000"),
    "fine.geojson": (
        lambda: json.dumps({"type": "LineString", "coordinates": [[n % 2, 40] for n in range(500_001)]}),
        "500,001 vertices, over the limit of 500,000",
    ),
    "many.zip": (lambda: zipped({f"{n}.txt": b"" for n in range(1001)}), "over 1000 files"),
    "swelling.csv.gz": (lambda: gzip.compress(bytes(2**20)) * 513, "unpacks to over 512 MB"),
    "deep.yaml": (lambda: "name: " + "[" * 5000, "nested over 30 deep"),
    "deep.json": (lambda: '{"name": ' * 5000, "nested over 30 deep"),
    "aliases.yaml": (lambda: "a0: &a0 1\n" + "".join(ALIASES.format(n + 1, n) for n in range(12)), "5,000,000 values"),
    "itself.yaml": (lambda: "site: &a [*a]", "nested over 30 deep"),
    "includes.yaml": (lambda: "site: !include includes.yaml", "at most 5 deep"),
}


@pytest.mark.parametrize("name", TOO_LARGE)
def test_a_file_over_a_limit_is_refused_and_the_limit_is_named(name):
    make, message = TOO_LARGE[name]
    content = make()
    with pytest.raises(InputError, match=f"{name}.*{message}"):
        summarise(name, Files.in_memory({name: content.encode() if isinstance(content, str) else content}))


def test_a_scribble_is_refused_before_it_is_mended():
    corners = np.random.default_rng(0).uniform(0, 2000, (3000, 2)).tolist()
    with pytest.raises(InputError, match="crosses itself over 10,000 times"):
        assessed(site={"boundary": {"type": "Polygon", "coordinates": [[*corners, corners[0]]]}})
