"""The key figures of a turbine's file."""

import numpy as np

from cierzo.formats.files import Files
from cierzo.formats.resolve import turbine_file_keys
from cierzo.formats.summary.figures import Figures, FileSummary
from cierzo.formats.turbine_xml import read_turbine_xml
from cierzo.study.turbines import Turbine
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3


def of_turbine(name: str, files: Files, label: str) -> FileSummary:
    keys, _ = turbine_file_keys(Turbine(file=name), STANDARD_DENSITY_KGM3, files)
    speed_ms, power_kw, sound_dba = np.array(keys["speed_ms"]), np.array(keys["power_kw"]), keys.get("sound_power_dba")
    figures: Figures = {
        "rated_kw": round(float(power_kw.max()), 1),
        "rotor_diameter_m": keys.get("rotor_diameter_m"),
        "hub_height_m": (keys.get("hub_heights_m") or [None])[0],
        "rows": len(speed_ms),
        "cut_in_ms": round(float(speed_ms[power_kw > 0].min(initial=99)), 1),
        "cut_out_ms": round(float(speed_ms[power_kw > 0].max(initial=0)), 1),
        "power_at_8_ms_kw": round(float(np.interp(8, np.sort(speed_ms), power_kw[speed_ms.argsort()])), 1),
        "ct_at_8_ms": keys.get("ct")
        and round(float(np.interp(8, np.sort(speed_ms), np.array(keys["ct"])[speed_ms.argsort()])), 4),
        "sound_power_dba": sound_dba and round(float(10 * np.log10(np.sum(10 ** (np.array(sound_dba) / 10)))), 1),
    }
    return FileSummary(kind="turbine", format=label, figures=figures)


def of_turbine_xml(name: str, files: Files) -> FileSummary:
    turbine = files.read(name, read_turbine_xml)
    summary = of_turbine(name, files, turbine.format)
    summary.name, summary.figures["tables"] = turbine.name or None, len(turbine.tables)
    return summary
