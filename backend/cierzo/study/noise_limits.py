"""Every receptor's limits as one table. Each is on a weighted sum of the periods' intensities, at some wind speed."""

from typing import Literal, NamedTuple

import numpy as np

from cierzo.errors import InputError
from cierzo.numeric import Array
from cierzo.study.land import Land
from cierzo.study.noise import Noise, Receptor
from cierzo.study.noise_rules import Rule

Period = Literal["day", "evening", "night", "lden", "ldn"]
PERIODS: tuple[Period, ...] = ("day", "evening", "night")
PERIOD_SHARES = np.array([12, 4, 8]) / 24
# Ldn's night begins at 22 h, in the evening's last hour.
_WEIGHTS = dict(zip(PERIODS, np.eye(3), strict=True)) | {
    "lden": PERIOD_SHARES * [1, 10**0.5, 10],
    "ldn": np.array([12, 3 + 10, 80]) / 24,
}
LA90_DB = -2.0


class Case(NamedTuple):
    period: Period
    speed_ms: float | None  # standardised, at 10 m

    @property
    def weights(self) -> Array:
        return np.asarray(_WEIGHTS[self.period])

    def hub_ms(self, hub_height_m: float) -> float | None:
        """By IEC 61400-11's log law, with its reference roughness of 0.05 m."""
        return self.speed_ms and self.speed_ms * float(np.log(hub_height_m / 0.05) / np.log(10 / 0.05))


class NoiseLimits(NamedTuple):
    cases: list[Case]
    limit_dba: Array  # [receptor, case]: infinite where there is none
    offset_db: Array  # [receptor]: from the calculated level to the one that its limits are on

    @property
    def common_offset_db(self) -> float:
        return float(self.offset_db[0]) if len(set(self.offset_db.tolist())) == 1 else 0.0

    @property
    def allowed(self) -> Array:
        """[receptor, case], as intensities."""
        return 10 ** ((self.limit_dba - self.offset_db[:, None]) / 10)


def _allowance_db(rule: Rule, period: Period) -> float | None:
    return rule.above_night_db if period == "night" and rule.above_night_db is not None else rule.above_day_db


def _background(rule: Rule, receptor: Receptor, period: Period) -> list[float] | None:
    if period not in PERIODS or (_allowance_db(rule, period) is None and not rule.of_total):
        return None
    return (receptor.background_night_dba if period == "night" else None) or receptor.background_day_dba


def background_in(case: Case, rule: Rule, receptor: Receptor) -> float | None:
    levels = _background(rule, receptor, case.period)
    if levels is None or len(levels) == 1:
        return levels[0] if levels else None
    return dict(zip(rule.speeds_ms or [], levels, strict=True)).get(case.speed_ms or 0)


def _period_limit(rule: Rule, receptor: Receptor, period: Period, name: str) -> Array | None:
    """For each of the rule's speeds."""
    speeds, fixed = len(rule.speeds_ms or [0]), getattr(rule, f"{period}_dba") or rule.day_dba
    above_db, background = _allowance_db(rule, period), _background(rule, receptor, period)
    if background is None:
        if fixed is None and above_db is not None:
            raise InputError(f'"{name}": its rule is relative to the background. Give its background level.')
        return None if fixed is None else np.resize(np.array(fixed, dtype=float), speeds)
    if len(background) not in (1, speeds):
        raise InputError(
            f'"{name}": it has {len(background)} background levels, but its rule has {speeds} wind speeds.'
        )
    if fixed is None and above_db is None:
        return None
    background_dba = np.resize(np.array(background, dtype=float), speeds)
    limit_dba: Array = np.maximum(fixed or 0.0, background_dba + (-np.inf if above_db is None else above_db))
    return (
        10 * np.log10(np.maximum(10 ** (limit_dba / 10) - 10 ** (background_dba / 10), 1))
        if rule.of_total
        else limit_dba
    )


def _own_limits(rule: Rule, receptor: Receptor, name: str) -> dict[Case, float]:
    speeds: list[float | None] = [*rule.speeds_ms] if rule.speeds_ms else [None]
    daily = {Case("lden", None): rule.lden_dba, Case("ldn", None): rule.ldn_dba}
    limits = {case: level for case, level in daily.items() if level is not None}
    for period in PERIODS:
        if (levels := _period_limit(rule, receptor, period, name)) is not None:
            limits |= {Case(period, speed): level for speed, level in zip(speeds, levels.tolist(), strict=True)}
    return limits


def noise_limits(noise: Noise, land: Land) -> NoiseLimits:
    plain = [Case(period, None) for period in PERIODS]
    own, offset_db = [dict.fromkeys(plain, each.limit_dba) for each in land.listeners], np.zeros(len(land.listeners))
    for index, receptor in enumerate(noise.receptors):
        if (rule := noise.rule_of(receptor)) is not None:
            own[index] = _own_limits(rule, receptor, land.listeners[index].name)
            # The UK procedure's levels are LA90 already.
            offset_db[index] = LA90_DB * (int(rule.la90) - int(noise.procedure == "uk_good_practice"))
    cases = list(dict.fromkeys(case for limits in own for case in limits)) or plain
    limit_dba = np.array([[limits.get(case, np.inf) for case in cases] for limits in own]).reshape(-1, len(cases))
    return NoiseLimits(cases, limit_dba, offset_db)
