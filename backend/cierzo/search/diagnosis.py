"""Saying which limit blocks every layout."""

import numpy as np

from cierzo.assessment.figures import Assessment
from cierzo.errors import NoCompliantLayoutError
from cierzo.search.model import Model
from cierzo.search.noise_moves import add_sound
from cierzo.search.scoring import Scorer
from cierzo.study.problem import Problem

# The spots that are tried lie some way apart, and a little may be gained between them.
_HOPELESS_EXCESS = 10 ** (0.5 / 10)
_LASTING = (
    *("boundary", "zone", "setback", "slope", "spacing", "neighbour_spacing", "too_many_turbines", "capacity"),
    *("mixed_types", "noise", "noise_margin", "visibility", "flicker_hours", "flicker_minutes"),
)


def noise_bars_all_land(model: Model) -> bool:
    """Whether even one turbine, of any option, in its quietest mode and anywhere, is clearly over a limit."""
    load = np.empty(len(model.ears.x))
    for voice in range(model.lost.shape[1] - 1, model.lost.size, model.lost.shape[1]):
        for x, y in model.ground.spots[::-1].tolist():
            load[:] = 0
            add_sound(model.ears, x, y, voice, 1.0, load)
            if load.max(initial=0) < _HOPELESS_EXCESS:
                return False
    return True


def check_pinned(scorer: Scorer) -> None:
    """No search can mend what the pinned turbines break among themselves."""
    if scorer.model.pinned:
        for broken in scorer.child(scorer.pinned).assessment.violations:
            if broken.kind in _LASTING:
                raise NoCompliantLayoutError(
                    "pinned", f"The pinned turbines alone, numbered from T1, break a limit. {broken.message}"
                )


def blocked_by(problem: Problem, nearest: Assessment) -> NoCompliantLayoutError:
    """The error that explains the layout which came nearest to complying."""
    search, count = problem.study.search, len(nearest.turbines)
    kinds = [violation.kind for violation in nearest.violations]
    if "noise_taken" in kinds:
        reason = nearest.violations[kinds.index("noise_taken")].message
        return NoCompliantLayoutError("noise", f"The noise limits block it. {reason}")
    if search.mode == "network":
        return NoCompliantLayoutError(
            kinds[0], f"In network mode, no turbine may move or go. {nearest.violations[0].message}"
        )
    if "too_few_turbines" in kinds:
        return NoCompliantLayoutError(
            "spacing",
            f"The spacing blocks it: room was found for {count} of the {search.min_turbines} turbines asked for, at "
            f"{search.min_spacing_diameters:g} rotor diameters. Lower the minimum number or the spacing, or add land.",
        )
    if "noise" in kinds:
        over = sorted((r for r in nearest.noise.receptors if (r.margin_db or 0) < 0), key=lambda r: r.margin_db or 0)
        levels = ", ".join(f'{r.level_dba:.1f} dB(A) at "{r.name}" (limit {r.limit_dba:g})' for r in over[:3])
        fewer = ", ask for fewer turbines" if search.min_turbines > 1 else ""
        return NoCompliantLayoutError(
            "noise",
            f"The noise limits block it: the quietest layout found, with {count} turbine{'s' * (count > 1)}, gives "
            f"{levels}. Check those limits, choose a quieter turbine{fewer}, or add land further from the dwellings.",
        )
    if "turbulence" in kinds:
        reason = f"The turbulence blocks it. {nearest.violations[kinds.index('turbulence')].message}"
        return NoCompliantLayoutError("turbulence", f"{reason} Ask for fewer turbines, or a type of a higher class.")
    return NoCompliantLayoutError(kinds[0], f"The nearest layout breaks this limit: {nearest.violations[0].message}")
