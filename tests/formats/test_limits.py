import json

import pytest

from cierzo.errors import InputError
from cierzo.formats.archive import zipped
from cierzo.formats.files import Files
from cierzo.formats.summary import summarise

SECTORS = 360
NODE = "GridPoint 0 0 0 100 8 2 500 360" + " 3 80 200" * SECTORS + "\n"
TOO_LARGE = {
    "wide.csv": (lambda: "\n".join(",".join(["1.5"] * 1001) for _ in range(5)), "1,000 columns"),
    "dense.wrg": (lambda: NODE + "1\n" * (30_000_000 // SECTORS), "limit of 30,000,000"),
    "fine.geojson": (
        lambda: json.dumps({"type": "LineString", "coordinates": [[n % 2, 40] for n in range(500_001)]}),
        "500,001 vertices, over the limit of 500,000",
    ),
    "many.zip": (lambda: zipped({f"{n}.txt": b"" for n in range(1001)}), "over 1000 files"),
}


@pytest.mark.parametrize("name", TOO_LARGE)
def test_a_file_over_a_limit_is_refused_and_the_limit_is_named(name):
    make, message = TOO_LARGE[name]
    content = make()
    with pytest.raises(InputError, match=f"{name}.*{message}"):
        summarise(name, Files.in_memory({name: content.encode() if isinstance(content, str) else content}))
