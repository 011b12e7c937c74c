"""Small synthetic files and studies."""

import math

from cierzo.assessment.assess import assess_study
from cierzo.formats.resolve import problem_of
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


def assessed(*arguments, **keys):
    return assess_study(problem_of(study(*arguments, **keys)))
