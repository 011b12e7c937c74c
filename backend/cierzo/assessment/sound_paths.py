"""What each turbine adds at one receptor, and what takes its sound away."""

import numpy as np
from pydantic import BaseModel, Field

from cierzo.assessment.figures import ReceptorLevel
from cierzo.assessment.noise import audible, sources_of
from cierzo.impact.noise import TERMS, attenuations_db, level_dba
from cierzo.notices import node_label
from cierzo.study.problem import Layout, Problem


class SoundPath(BaseModel):
    """Each term is what it takes from the A-weighted total, when they are applied in this order."""

    source: str = Field(description="T1, T2, …, or the name of another farm and its turbine's number.")
    distance_m: float = Field(description="Horizontal.")
    sound_power_dba: float
    divergence_db: float
    air_db: float
    ground_db: float
    screening_db: float
    other_db: float = Field(description="Cmet, less the margin, DΩ and a valley's correction; and 2 dB for LA90.")
    level_dba: float
    share_percent: float = Field(description="Of the energy that is heard.")
    bands_dba: list[float] = Field(description="As heard, from 63 Hz to 8 kHz.")


def sound_paths(problem: Problem, layout: Layout, index: int, receptor: ReceptorLevel) -> list[SoundPath]:
    """The loudest first."""
    sources, power_dba = sources_of(problem, audible(problem, layout))
    receiver = np.append(problem.frame.to_metres([receptor.position])[0], problem.land.listeners[index].height_m)
    terms_db = attenuations_db(problem.air, problem.landscape, sources, receiver)
    left_dba = np.concatenate([power_dba[:, None], power_dba[:, None] - terms_db.cumsum(axis=1)], axis=1)
    totals = (10 ** (left_dba / 10)).sum(axis=2)
    totals_dba, names = level_dba(totals), list(map(node_label, range(len(layout))))
    names += [f"{farm} {number + 1}" for farm, points in problem.land.neighbours for number in range(len(points))]
    return [
        SoundPath(
            source=names[source],
            distance_m=np.hypot(*(sources[source, :2] - receiver[:2])),
            sound_power_dba=totals_dba[source, 0],
            **{f"{term}_db": lost for term, lost in zip(TERMS, -np.diff(totals_dba[source]) + 0.0, strict=True)},
            level_dba=totals_dba[source, -1],
            share_percent=100 * totals[source, -1] / max(totals[:, -1].sum(), 1e-300),
            bands_dba=left_dba[source, -1].tolist(),
        )
        for source in np.argsort(-totals[:, -1], kind="stable")
    ]
