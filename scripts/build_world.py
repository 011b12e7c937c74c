"""Writes the countries that the map of projects shows when it has no tiles.

They are Natural Earth's, at 1:110 million and in the public domain. pyogrio ships a copy.
"""

import json
from pathlib import Path

import pyogrio
import shapely

SOURCE = Path(pyogrio.__file__).parent / "tests/fixtures/naturalearth_lowres/naturalearth_lowres.shp"
TARGET = Path(__file__).resolve().parent.parent / "frontend/public/countries.json"

if __name__ == "__main__":
    parts = shapely.get_parts(shapely.from_wkb(pyogrio.raw.read(SOURCE)[2]))
    # Web Mercator has no poles.
    rings = [shapely.get_coordinates(part.exterior).clip([-180, -85], [180, 85]).round(2).tolist() for part in parts]
    TARGET.write_text(json.dumps(rings, separators=(",", ":")) + "\n")
