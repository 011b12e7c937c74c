"""The built-in turbines: generic machines whose curves are estimated from rating and diameter."""

from typing import NamedTuple

import numpy as np

from cierzo.turbines.estimates import estimate_power_kw


class GenericTurbine(NamedTuple):
    rated_kw: float
    rotor_diameter_m: float
    hub_heights_m: tuple[float, ...]

    def study_keys(self) -> dict[str, object]:
        """The turbine as the keys of a study's `turbines` entry."""
        speed_ms = np.arange(3, 25.25, 0.5)
        return {
            "rotor_diameter_m": self.rotor_diameter_m,
            "hub_heights_m": list(self.hub_heights_m),
            "speed_ms": speed_ms.tolist(),
            "power_kw": estimate_power_kw(speed_ms, self.rated_kw, self.rotor_diameter_m).round(1).tolist(),
        }


CATALOGUE = {
    "Generic 2.0 MW 90 m": GenericTurbine(2000, 90, (80, 95)),
    "Generic 3.4 MW 130 m": GenericTurbine(3400, 130, (90, 110)),
    "Generic 4.5 MW 150 m": GenericTurbine(4500, 150, (105, 125)),
    "Generic 6.0 MW 165 m": GenericTurbine(6000, 165, (115, 135)),
    "Generic 7.0 MW 175 m": GenericTurbine(7000, 175, (120, 145)),
}
