"""WAsP .wtg and WindFarmer .trbx: XML with a table of power and thrust for each air density.

The two share their names. WAsP keeps a value in an attribute, and WindFarmer in an element.
"""

import re
from dataclasses import dataclass
from typing import Any
from xml.etree.ElementTree import Element, ParseError

import numpy as np
from defusedxml import DefusedXmlException, ElementTree

from cierzo.errors import InputError
from cierzo.formats.archive import unpacked
from cierzo.formats.text import decode, number, one_line
from cierzo.numeric import Array
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3


@dataclass(frozen=True)
class PerformanceTable:
    air_density_kgm3: float
    speed_ms: Array
    power_kw: Array
    ct: Array
    sound_power_dba: float | None


@dataclass(frozen=True)
class TurbineFile:
    name: str
    rotor_diameter_m: float
    hub_heights_m: list[float]
    tables: list[PerformanceTable]
    format: str = "WAsP turbine"
    sound_power_dba: list[float] | None = None
    turbulence_class: str | None = None

    def table_for(self, air_density_kgm3: float) -> PerformanceTable:
        """The table nearest in density. Of several, such as noise modes, the first."""
        return min(self.tables, key=lambda table: abs(table.air_density_kgm3 - air_density_kgm3))

    def study_keys(self, air_density_kgm3: float) -> dict[str, Any]:
        """The turbine as the keys of a study's `turbines` entry."""
        table = self.table_for(air_density_kgm3)
        sound_dba = table.sound_power_dba or next((t.sound_power_dba for t in self.tables if t.sound_power_dba), None)
        return {
            "rotor_diameter_m": self.rotor_diameter_m,
            "hub_heights_m": self.hub_heights_m or None,
            "speed_ms": table.speed_ms.tolist(),
            "power_kw": table.power_kw.tolist(),
            "ct": table.ct.tolist() if table.ct.any() else None,
            "air_density_kgm3": table.air_density_kgm3,
            "sound_power_dba": self.sound_power_dba or ([sound_dba] if sound_dba else None),
            "turbulence_class": self.turbulence_class,
        }


def _text(element: Element, key: str) -> str:
    return element.get(key.lower()) or element.findtext(f".//{key.lower()}") or ""


def _value(element: Element, key: str | None, default: float | None = None) -> float:
    """A named value, or else the element's own text, as a number."""
    word = (element.text or "") if key is None else _text(element, key)
    if not word.strip() and default is not None:
        return default
    try:
        return number(word)
    except ValueError:
        raise InputError(f'{key or element.tag} should be a number, but is "{word[:30]}".') from None


def _sound_power_dba(table: Element) -> float | None:
    """Makers give the level in an attribute, or leave that at 0 and give it in the comment."""
    remark = re.search(r"noise level\D{0,5}(\d+[.,]?\d*)\s*dB", table.findtext("comments") or "", re.IGNORECASE)
    levels = [_value(table, "MaximumNoiseLevel", 0), number(remark[1]) if remark else 0]
    return next((level for level in levels if 70 <= level <= 130), None)


def _table(table: Element) -> PerformanceTable:
    rows = {
        _value(point, "WindSpeed"): (_value(point, "PowerOutput") / 1000, _value(point, "ThrustCoEfficient", 0))
        for point in table.iter("datapoint")
    }
    if len(rows) < 2:
        raise InputError("a PerformanceTable has fewer than two DataPoints.")
    speed_ms = np.array(sorted(rows))
    power_kw, ct = np.array([rows[speed] for speed in speed_ms]).T
    # The turbine runs only between its cut-in and cut-out speeds, wherever the table starts and ends.
    strategy = next(table.iter("startstopstrategy"), table)
    lowest_ms = max(_value(strategy, "LowSpeedCutIn", 0), speed_ms[0])
    highest_ms = min(_value(strategy, "HighSpeedCutOut", 0) or np.inf, speed_ms[-1])
    running_ms = np.unique(np.clip(speed_ms, lowest_ms, highest_ms))
    return PerformanceTable(
        _value(table, "AirDensity", STANDARD_DENSITY_KGM3),
        running_ms,
        np.interp(running_ms, speed_ms, power_kw),
        np.interp(running_ms, speed_ms, ct),
        _sound_power_dba(table),
    )


def _spectrum_dba(generator: Element) -> list[float] | None:
    noise = generator.find(".//turbinenoise")
    if noise is None:
        return None
    bands = [_value(noise, f"DB{band}", 0) for band in ("63", "125", "250", "500", "1K", "2K", "4K", "8K")]
    has_bands = _text(noise, "IsNoiseSpecifiedInOctaveBands").strip() != "false" and max(bands) > 0
    total = _value(noise, "ReferenceNoiseLevel", 0)
    return bands if has_bands else [total] if total else None


def read_turbine_xml(content: bytes) -> TurbineFile:
    try:
        root = ElementTree.fromstring(decode(unpacked(content)).strip())
    except (ParseError, DefusedXmlException) as error:
        raise InputError(f"this is not a .wtg or .trbx file, which is XML: {error}.") from None
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2].lower()
        element.attrib = {key.lower(): value for key, value in element.attrib.items()}
    generator = next(root.iter("windturbinegenerator"), None)
    tables = [_table(table) for table in root.iter("performancetable")]
    if generator is None or not tables:
        raise InputError("this is not a .wtg or .trbx file: it has no WindTurbineGenerator with a PerformanceTable.")
    heights_m = [_value(height, None, 0) for height in generator.iterfind("suggestedheights/*")]
    subclass = _text(generator, "TurbineSubClass").strip().removeprefix("SubClass")
    return TurbineFile(
        one_line(generator.get("description") or generator.findtext("name") or ""),
        _value(generator, "RotorDiameter"),
        [height for height in heights_m or [_value(generator, "SelectedHeight", 0)] if height > 0],
        tables,
        "WAsP turbine" if generator.attrib.get("rotordiameter") else "WindFarmer turbine",
        _spectrum_dba(generator),
        subclass if subclass in ("A", "B", "C") else None,
    )
