"""Writes the catalogue's reference turbines from the turbine-models package, which must be installed to run this.

The numbers are kept in Cierzo, so that a name in a stored study always means the same curves. Only reference designs
are taken: a maker's curves come with the maker's own terms.
"""

import csv
import json
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import yaml

TARGET = Path(__file__).resolve().parent.parent / "backend/cierzo/turbines/reference_turbines.json"


def entry(spec: dict[str, Any], data: Path) -> dict[str, Any]:
    with (data / spec["power_curve_file"]).open(encoding="utf-8-sig") as table:
        rows = [row for row in csv.DictReader(table) if row["Wind Speed [m/s]"] and float(row["Power [kW]"]) > 0]
    by_speed = {round(float(row["Wind Speed [m/s]"]), 3): row for row in rows}
    hubs = spec["hub_height"]
    keys = {
        "rotor_diameter_m": spec["rotor_diameter"],
        "hub_heights_m": hubs if isinstance(hubs, list) else [hubs],
        "speed_ms": list(by_speed),
        "power_kw": [round(float(row["Power [kW]"]), 1) for row in by_speed.values()],
    }
    if all(row.get("Ct [-]") for row in rows):
        keys["ct"] = [round(float(row["Ct [-]"]), 4) for row in by_speed.values()]
    return keys


if __name__ == "__main__":
    package = Path(str(distribution("turbine-models").locate_file("turbine_models")))
    specs = [yaml.safe_load(path.read_text()) for path in sorted(package.glob("specs/O*/*.yaml"))]
    chosen = {
        Path(spec["power_curve_file"]).stem.replace("_", " "): entry(spec, package / "data")
        for spec in specs
        if spec["origin"] == "reference model" and spec["rotor_diameter"] and spec["hub_height"]
    }
    lines = ",\n".join(
        f"{json.dumps(name)}: {json.dumps(keys, separators=(',', ':'))}" for name, keys in chosen.items()
    )
    TARGET.write_text(f"{{\n{lines}\n}}\n")
