"""What each turbine adds at one receptor, and what takes its sound away."""

import numpy as np
from pydantic import BaseModel, Field

from cierzo.assessment.figures import Assessment
from cierzo.assessment.noise import audible, emitted_by_others, schedule_of, scheduled, sources_of
from cierzo.impact.noise import TERMS, attenuations_db, level_dba
from cierzo.notices import node_label
from cierzo.study.noise_limits import Case
from cierzo.study.problem import Problem


class SoundPath(BaseModel):
    """Each term is what it takes from the A-weighted total, when they are applied in this order."""

    source: str = Field(description="T1, T2, …, or the name of another farm and its turbine's number.")
    distance_m: float = Field(description="Horizontal.")
    sound_power_dba: float = Field(description="For Lden or Ldn, with the periods' weights.")
    divergence_db: float
    air_db: float
    ground_db: float
    screening_db: float
    other_db: float = Field(description="Cmet, less the margin, DΩ and a valley's correction; and 2 dB for LA90.")
    level_dba: float
    share_percent: float = Field(description="Of the energy that is heard.")
    bands_dba: list[float] = Field(description="As heard, from 63 Hz to 8 kHz.")


def sound_paths(problem: Problem, assessment: Assessment, index: int) -> list[SoundPath]:
    """In the period and at the wind speed of that receptor's level, the loudest first."""
    receptor, layout, limits = (
        assessment.noise.receptors[index],
        problem.layout_of(assessment.turbines),
        problem.noise_limits,
    )
    sources, case = (
        sources_of(problem, audible(problem, layout)),
        limits.cases.index(Case(receptor.period or "day", receptor.speed_ms)),
    )
    emitted = np.vstack(
        [scheduled(problem, layout, schedule_of(problem, assessment.turbines)), emitted_by_others(problem)]
    )
    power_dba = level_dba(emitted[: len(sources), :, case])
    receiver = np.append(problem.frame.to_metres([receptor.position])[0], problem.land.listeners[index].height_m)
    terms_db = attenuations_db(problem.air, problem.landscape, sources, receiver)
    terms_db[:, -1] -= limits.offset_db[index]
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
