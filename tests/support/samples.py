"""Small synthetic files and studies."""

import itertools
import math
from datetime import datetime, timedelta

import numpy as np

from cierzo.assessment.assess import assess_study
from cierzo.formats import sources
from cierzo.formats.files import Files
from cierzo.formats.resolve import problem_of
from cierzo.formats.summary import summarise
from cierzo.study.document import Study, parse

TAB_FREQUENCY = [4, 4, 5, 6, 6, 6, 8, 11, 14, 18, 12, 6]
TAB_A_MS = [7, 7, 7.5, 8, 8, 8, 8.5, 9, 9.5, 10, 9, 8]
TAB_K = 2.2
SPEED_MS = [3, 4, 6, 8, 10, 12, 14, 25]
POWER_KW = [0, 120, 560, 1400, 2500, 2980, 3000, 3000]
CT = [0.85, 0.82, 0.8, 0.8, 0.68, 0.4, 0.24, 0.05]


def tab_text():
    """Exact Weibull histograms at 80 m."""
    lines = [
        "Synthetic mast",
        "42.20 -2.10 80.0",
        "12 1.00 0.00",
        "      " + " ".join(f"{f:6.2f}" for f in TAB_FREQUENCY),
    ]
    for top in range(1, 31):
        shares = [math.exp(-(((top - 1) / a) ** TAB_K)) - math.exp(-((top / a) ** TAB_K)) for a in TAB_A_MS]
        lines.append(f"{top:5.1f} " + " ".join(f"{1000 * share:6.2f}" for share in shares))
    return "\n".join(lines) + "\n"


def wtg_text(densities=(1.225,), cut_out=25):
    """A 3 MW turbine with a 112 m rotor. Below rated, each table's power is in proportion to its density."""
    tables = ""
    for density in densities:
        points = "".join(
            f'<DataPoint WindSpeed="{u}" PowerOutput="{1000 * (p if p == 3000 else p * density / 1.225):.1f}" '
            f'ThrustCoEfficient="{ct}"/>\n'
            for u, p, ct in zip(SPEED_MS, POWER_KW, CT, strict=True)
        )
        tables += (
            f'<PerformanceTable AirDensity="{density}" MaximumNoiseLevel="105.0">\n'
            f'<StartStopStrategy LowSpeedCutIn="3.0" HighSpeedCutOut="{cut_out}"/>\n'
            f"<DataTable>\n{points}</DataTable>\n</PerformanceTable>\n"
        )
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n'
        '<WindTurbineGenerator FormatVersion="1.01" Description="Synthetic 3 MW" RotorDiameter="112">\n'
        f"<SuggestedHeights><Height>94.0</Height></SuggestedHeights>\n{tables}</WindTurbineGenerator>\n"
    )


def ring(west, south, east, north):
    return [[west, south], [east, south], [east, north], [west, north], [west, south]]


def box(*bounds):
    return {"type": "Polygon", "coordinates": [ring(*bounds)]}


def point(x, y):
    return {"type": "Point", "coordinates": [x, y]}


def line(*points):
    return {"type": "LineString", "coordinates": [list(each) for each in points]}


def turbine(**keys):
    curves = {"speed_ms": SPEED_MS, "power_kw": POWER_KW, "ct": CT}
    return {"rotor_diameter_m": 100, "hub_heights_m": [100], "sound_power_dba": [105], **curves, **keys}


def rose():
    return {"frequency": TAB_FREQUENCY, "weibull_a_ms": TAB_A_MS, "weibull_k": [TAB_K] * 12}


def steady_wind(direction_deg, speed_ms):
    return {"cases": {"direction_deg": [direction_deg], "speed_ms": [speed_ms], "probability": [[1]]}}


def document(at=(), site=(), **keys):
    """A study on a 2 km square in local metres, with turbines `at` some points."""
    return {
        "crs": "local",
        "site": {"boundary": box(0, 0, 2000, 2000), **dict(site)},
        "wind": {"height_m": 100, "shear": {"exponent": 0.2}, "sectors": rose()},
        "turbines": {"A": turbine()},
        "layout": [{"position": list(position)} for position in at],
        **keys,
    }


def study(*arguments, **keys):
    return parse(Study, document(*arguments, **keys))


def positions(result):
    return np.array([each.position for each in result.turbines])


def assessed(*arguments, **keys):
    return assess_study(problem_of(study(*arguments, **keys)))


def with_files(given, contents):
    encoded = {name: each.encode() if isinstance(each, str) else each for name, each in contents.items()}
    return sources.with_files(given, Files.in_memory(encoded))


def summary(content, name="file.csv", **options):
    return summarise(
        name, Files.in_memory({name: content.encode() if isinstance(content, str) else content}), **options
    )


def wrg_text(a_ms, height_m=100, nodes=9, step_m=250, origin=(0, 0)):
    """A grid in WAsP's fixed columns, with the sample frequencies, k = 2.2 and `a_ms(x, y)` in every sector."""
    lines = [f"{nodes} {nodes} {origin[0]} {origin[1]} {step_m}"]
    for y, x in itertools.product(range(0, nodes * step_m, step_m), repeat=2):
        head = f"GridPoint {x + origin[0]:10.1f}{y + origin[1]:10.1f}"
        head += f"{0:8.1f}{height_m:5.0f}{a_ms(x, y):5.2f}{2.2:6.3f}{0:15.1f} 12"
        lines.append(head + "".join(f"{10 * share:4d}{round(10 * a_ms(x, y)):4d}{220:5d}" for share in TAB_FREQUENCY))
    return "\n".join(lines) + "\n"


def asc_text(elevation_m, cells=50, cell_m=50, origin=(-250, -250)):
    centres = [cell_m * (index + 0.5) for index in range(cells)]
    rows = [" ".join(f"{elevation_m(origin[0] + x, origin[1] + y):g}" for x in centres) for y in centres[::-1]]
    head = f"ncols {cells}\nnrows {cells}\nxllcorner {origin[0]}\nyllcorner {origin[1]}\ncellsize {cell_m}\n"
    return f"{head}NODATA_value -9999\n" + "\n".join(rows) + "\n"


def mast_rows(count=2000, start=datetime(2023, 1, 10), step_minutes=10):
    """Time, speeds at 80 and 40 m (shear 0.2), deviation (12 %) and direction."""
    random = np.random.default_rng(1)
    speed_ms, direction_deg = (8 * random.weibull(2, count) + 0.6).round(2), random.normal(250, 60, count).round() % 360
    return [
        [start + timedelta(minutes=step_minutes * row), u, round(u * 0.5**0.2, 3), round(0.12 * u, 4), direction]
        for row, (u, direction) in enumerate(zip(speed_ms.tolist(), direction_deg.tolist(), strict=True))
    ]


def mast_text(rows=None, headings="Time,Speed 80m,Speed 40m,Speed 80m SD,Direction 78m", stamp="%Y-%m-%d %H:%M"):
    lines = [",".join([time.strftime(stamp), *map(str, values)]) for time, *values in rows or mast_rows()]
    return "\n".join([headings, *lines]) + "\n"
