import json
from datetime import date

import numpy as np
import pandas as pd
import pytest

from cierzo.errors import InputError
from cierzo.formats.plant_model import read_model, write_model
from tests.support import plants
from tests.support.needs import shared

RATED_KW = 6 * plants.RATED_KW


def lost_mwh(frame):
    return (frame.free_kw - frame.true_kw).sum() / 6000


@pytest.fixture(scope="module")
def unseen():
    """Other weeks of the same plant, and what the model that was saved makes of them."""
    frame, model = plants.series(60, seed=2), read_model(write_model(plants.fitted_half_year().model))
    return frame, plants.applied(model, {"later.csv": plants.as_csv(frame)})


def test_calibration_recovers_the_power_within_one_percent_of_the_rating(unseen):
    frame, outcome = unseen
    assert np.abs(np.array(outcome.course.theoretical_kw) - frame.true_kw).mean() < 0.01 * RATED_KW


def test_calibration_finds_the_known_parameters():
    found = plants.fitted_half_year().model.calibrations[0].parameters
    for key in ("gamma_atmosphere", "alpha_terrain", "extraction", "station_factor"):
        assert getattr(found, key) == pytest.approx(plants.TRUTH[key], rel=0.12), key


def test_curtailed_energy_is_within_two_percent_in_all_and_in_each_month(unseen):
    frame, outcome = unseen
    settled = outcome.figures.curtailment
    assert settled.curtailed_mwh == pytest.approx(lost_mwh(frame), rel=0.02)
    by_month = {str(month): lost_mwh(own) for month, own in frame.groupby(frame.time.dt.to_period("M"))}
    assert {each.month: each.curtailed_mwh for each in settled.months} == pytest.approx(by_month, rel=0.02)
    assert [(each.start, each.hours) for each in settled.events[:2]] == [
        ("2024-01-03 02:00:00", 6),
        ("2024-01-06 02:00:00", 6),
    ]


def test_the_empirical_model_alone_overestimates_it_because_the_station_leaves_the_wake(unseen):
    frame, outcome = unseen
    frame = frame.assign(empirical_kw=np.array(outcome.course.empirical_kw, dtype=float))
    own = frame[frame.free_kw > frame.true_kw].dropna()
    assert (own.empirical_kw - own.true_kw).sum() / 6000 > 1.15 * lost_mwh(own)


def test_the_short_term_factor_and_availability_scale_what_was_possible():
    frame = plants.series(30, seed=3)
    is_free = frame.setpoint_kw == RATED_KW
    # Iced blades give a tenth less, and one turbine of six is out.
    logged = frame.assign(power_kw=frame.power_kw.where(~is_free, frame.power_kw * 0.9 * 5 / 6), available=5 / 6)
    settled = plants.applied(plants.fitted_half_year().model, {"a.csv": plants.as_csv(logged)}).figures.curtailment
    assert [each.short_term_factor for each in settled.events] == pytest.approx([0.9] * 10, abs=0.025)
    binds = frame.free_kw * 0.75 > frame.setpoint_kw
    assert settled.curtailed_mwh == pytest.approx((frame.free_kw * 0.75 - frame.true_kw)[binds].sum() / 6000, rel=0.04)


def test_hours_with_no_wind_are_named_and_not_settled():
    frame = plants.series(5, seed=3)
    frame.loc[300:311, "speed_ms"] = np.nan
    figures = plants.applied(plants.fitted_half_year().model, {"a.csv": plants.as_csv(frame)}).figures
    assert figures.curtailment.events[0].unknown_hours == 2
    assert figures.curtailment.curtailed_mwh == pytest.approx(lost_mwh(frame[312:]), rel=0.05)
    assert "unsettled" in [each.kind for each in figures.warnings]


@pytest.mark.parametrize(("name", "is_doubtful"), [("WTG0{}", False), ("R807{}0", True)])
def test_a_nacelle_that_is_known_only_by_its_order_and_a_mark_for_a_set_point_are_pointed_out(name, is_doubtful):
    frame = plants.series(20, seed=3)
    logged = frame.assign(power_kw=frame.power_kw / 6, curtailed=1 * (frame.pop("setpoint_kw") < RATED_KW))
    by_turbine = pd.concat(logged.assign(turbine=name.format(n + 1)) for n in range(6))
    figures = plants.fitted({"a.csv": plants.as_csv(by_turbine)}, plants.study(), plants.POINTS[1]).figures
    kinds = [each.kind for each in figures.warnings]
    assert (figures.data.nacelle, "nacelle_by_order" in kinds) == (name.format(2), is_doubtful)
    assert "marked_curtailment" in kinds


def test_a_turbine_with_no_makers_curve_gets_a_fitted_one():
    alone = {"points": np.zeros((1, 2)), "station": np.array([-3000.0, 0]), "factors": [1]}
    frame = plants.series(60, seed=5, truth=plants.TRUTH | {"station_factor": 1, "loss_percent": 0}, **alone)
    bare = plants.study(alone["points"], rated_kw=2500)
    (curve,) = plants.fitted({"a.csv": plants.as_csv(frame)}, bare, alone["station"], loss_percent=0).figures.curves
    assert np.interp(plants.SPEED_MS, curve.speed_ms, curve.power_kw) == pytest.approx(plants.POWER_KW, abs=60)


def test_monthly_fits_roll_over_a_year_and_resume_where_they_stopped():
    files, saved = {"a.csv": plants.as_csv(plants.series(425, seed=6))}, []
    whole = plants.fitted(files, monthly=True, progress=lambda share, done: saved.append((share, list(done))))
    periods = [(each.first_day, each.last_day) for each in whole.model.calibrations]
    assert periods[0] == (date(2024, 1, 1), date(2024, 3, 31))
    assert periods[-1] == (date(2024, 3, 1), date(2025, 2, 28)) and len(periods) == 12
    assert whole.figures.check.held_back == "later_months" and whole.figures.check.theoretical.mean_absolute < 2
    assert [share for share, _ in saved] == sorted(share for share, _ in saved)
    stopped = next(done for _, done in saved if len(done) == 10)
    assert plants.fitted(files, monthly=True, done=stopped) == whole


@pytest.mark.parametrize(
    ("days", "plan", "message"),
    [
        (1, {}, "too few to fit"),
        (40, {"monthly": True}, "more than 3 months"),
        (40, {"station": [90_000, 0]}, "89 km from the nearest turbine"),
    ],
)
def test_what_cannot_be_fitted_is_refused_with_the_cause(days, plan, message):
    with pytest.raises(InputError, match=message):
        plants.fitted({"a.csv": plants.as_csv(plants.half_a_year()[: days * 144])}, **plan)


def test_a_saved_model_is_versioned_json_that_predicts_the_same():
    outcome = plants.fitted_half_year()
    document = json.loads(saved := write_model(outcome.model))
    assert (document["format"], document["version"]) == ("cierzo-plant-model", 1)
    again = plants.applied(read_model(saved), {"a.csv": plants.as_csv(plants.half_a_year())})
    assert again.course == outcome.course
    for change, message in (
        ({"version": 2}, "version 1, not 2"),
        ({"format": "other"}, "not the model of a plant"),
        ({"layout": document["layout"][1:]}, "do not belong together"),
        ({"calibrations": []}, "no calibration"),
    ):
        with pytest.raises(InputError, match=message):
            read_model(json.dumps(document | change).encode())


def test_on_la_haute_borne_both_models_beat_a_binned_curve_on_the_months_held_back():
    path, layout = (shared(f"data/scada/la-haute-borne-{name}") for name in ("2014.csv.gz", "turbines.csv"))
    plant = {"turbines": {"MM82": {"rotor_diameter_m": 82, "rated_kw": 2050}}, "layout": {"file": str(layout)}}
    table = pd.read_csv(path)
    table["Date_time"] = pd.to_datetime(table.Date_time, utc=True)
    wide = table.groupby(["Date_time", "Wind_turbine_name"]).first().unstack()
    wide = wide[wide.P_avg.notna().all(axis=1) & (wide.index.year == 2014)]
    power_kw, speed_ms, is_odd = wide.P_avg.sum(axis=1), wide.Ws_avg.R80711, wide.index.month % 2 == 1
    model = plants.fitted({path.name: path.read_bytes()}, plant, [5.5847, 48.4569])
    assert model.figures.data.nacelle == "R80711"
    check = model.figures.check
    assert check.held_back == "alternate_months" and check.coverage_percent > 90
    assert check.empirical.mean_absolute < check.binned.mean_absolute
    assert check.theoretical.mean_absolute < 1.1 * check.empirical.mean_absolute
    # The yardstick is no straw man: pandas' own binned curve, which knows nothing of outages, does no better.
    curve_kw = power_kw[is_odd].groupby((2 * speed_ms[is_odd]).round() / 2).mean()
    plain_percent = (np.interp(speed_ms, curve_kw.index, curve_kw) - power_kw)[~is_odd].abs().mean() / 82
    assert check.binned.mean_absolute < plain_percent < 1.25 * check.binned.mean_absolute
