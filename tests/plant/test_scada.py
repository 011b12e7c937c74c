import gzip
import io

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cierzo.errors import InputError
from cierzo.formats.files import Files
from cierzo.formats.scada import read_log
from cierzo.plant.joining import Joined
from cierzo.plant.model import Air
from cierzo.plant.plan import PlantSeries
from tests.support import plants

STEPS, NAMES = 300, ["WTG1", "WTG2", "WTG10"]
RANDOM = np.random.default_rng(1)
TIME = pd.date_range("2024-03-13", periods=STEPS, freq="10min")
SPEED_MS, DIRECTION_DEG = RANDOM.uniform(6, 12, STEPS).round(1), RANDOM.uniform(0, 359, STEPS).round()
POWER_KW = RANDOM.uniform(500, 2000, (3, STEPS)).round()


def records(*contents, **reading):
    files = {f"{n}.csv": c if isinstance(c, bytes) else c.to_csv(index=False).encode() for n, c in enumerate(contents)}
    source, rated_kw = PlantSeries(series=list(files), **reading), np.full(3, 2000.0)
    joined = Joined(read_log(source, Files.in_memory(files), rated_kw), source.nacelle, rated_kw)
    return joined.records(Air(), joined.limit_kw())


def mast(**more):
    return pd.DataFrame({"Time": TIME, "Wind speed": SPEED_MS, "Wind direction": DIRECTION_DEG} | more)


def plant(**more):
    return mast(**{"Power (kW)": POWER_KW.sum(axis=0)} | more)


def wide(power_kw=POWER_KW, **more):
    return mast(**{f"{name}_ActivePower": own for name, own in zip(NAMES, power_kw, strict=True)} | more)


def long():
    return pd.concat(mast(Turbine=name, P_avg=own) for name, own in zip(NAMES, POWER_KW, strict=True))


def workbook(frame):
    frame.to_excel(buffer := io.BytesIO(), index=False)
    return buffer.getvalue()


SHAPES = {
    "plant": lambda: records(plant()),
    "wide": lambda: records(wide()),
    "long": lambda: records(long(), nacelle="WTG2"),
    "shuffled": lambda: records(long().sample(frac=1, random_state=1), nacelle="WTG10"),
    "tags": lambda: records(wide().melt("Time", var_name="Tag", value_name="Value")),
    "mast and meter": lambda: records(mast(), pd.DataFrame({"Time": TIME, "Energy kWh": POWER_KW.sum(axis=0) / 6})),
    "two periods": lambda: records(plant()[140:], plant()[:160]),
    "MW and km/h": lambda: records(
        mast(Power=POWER_KW.sum(axis=0) / 1000, **{"Wind speed": 3.6 * SPEED_MS}), units={"speed": "km/h"}
    ),
    "Spanish": lambda: records(
        plant()
        .set_axis(["Fecha", "Velocidad del viento", "Dirección", "Potencia activa"], axis=1)
        .to_csv(index=False, sep=";", decimal=",", date_format="%d/%m/%Y %H:%M")
        .encode("cp1252")
    ),
    "named columns": lambda: records(
        plant().set_axis(list("abcd"), axis=1), columns={"time": "a", "speed": "b", "direction": "3", "power": "D"}
    ),
    "packed": lambda: records(gzip.compress(plant().to_csv(index=False).encode("utf-16"))),
    "Excel": lambda: records(workbook(plant())),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_the_same_plant_reads_the_same_however_it_was_logged(shape):
    read = SHAPES[shape]()
    assert list(pd.to_datetime(read.time_s, unit="s")) == list(TIME)
    assert read.power_kw == pytest.approx(POWER_KW.sum(axis=0))
    assert read.speed_ms == pytest.approx(SPEED_MS)
    assert read.direction_deg == pytest.approx(DIRECTION_DEG, abs=1e-3)
    assert read.is_free.all() and (read.available == 1).all()


def test_a_log_on_change_gives_time_weighted_means_and_directions_as_vectors():
    read = records(
        b"time,power_kw,speed,direction,setpoint_kw\n2024-01-01 00:00:00,1000,6,350,6000\n"
        b"2024-01-01 00:02:30,3000,,,\n2024-01-01 00:05:00,,8,10,\n2024-01-01 00:19:00,2000,,,2000\n"
        b"2024-01-01 00:23:17,,,,6000\n2024-01-01 00:39:59,2000,8,10,\n"
    )
    assert read.power_kw.tolist() == [2500, 2900, 2000, 2000]
    assert read.speed_ms.tolist() == [7, 8, 8, 8]
    assert read.direction_deg == pytest.approx([0, 10, 10, 10])
    assert read.is_curtailed.tolist() == [False, True, True, False]


@given(st.integers(0, 10_000))
def test_a_log_on_change_equals_the_means_of_its_every_second(seed):
    random = np.random.default_rng(seed)
    seconds = np.unique([0, *random.integers(0, 7200, 40), 7199])
    time = pd.Timestamp("2024-05-01") + pd.to_timedelta(seconds, "s")
    table = pd.DataFrame({"Power kW": random.uniform(0, 6000, len(time)).round(), "Speed": 7, "Direction": 90}, time)
    expected_kw = table["Power kW"].resample("s").ffill().resample("10min").mean()
    assert records(table.reset_index(names="Time")).power_kw == pytest.approx(expected_kw.to_numpy())


def test_availability_comes_from_turbines_that_stand_still_in_a_wind_or_say_nothing():
    power_kw, speed_ms, setpoint_kw = POWER_KW.copy(), SPEED_MS.copy(), np.full(STEPS, 6000)
    power_kw[0, 10], power_kw[1, 20] = -5, np.nan
    power_kw[:, 30], speed_ms[30] = 0, 2  # a calm
    power_kw[1:, 40], setpoint_kw[40] = 0, 1000  # an order
    power_kw[1:, 50] = 0
    read = records(wide(power_kw, **{"Wind speed": speed_ms, "Set-point kW": setpoint_kw}))
    assert read.available[[0, 10, 20, 30, 40, 50]] == pytest.approx([1, 2 / 3, 2 / 3, 1, 1, 1 / 3])
    assert np.flatnonzero(~read.is_free).tolist() == [40, 50]


@pytest.mark.parametrize(("heading", "whole"), [("fd", 1), ("Availability (%)", 100), ("Available turbines", 3)])
def test_a_stated_availability_is_a_fraction_a_percentage_or_a_count(heading, whole):
    share = np.where(np.arange(STEPS) % 5, 1, 2 / 3)
    assert records(plant(**{heading: whole * share})).available == pytest.approx(share, abs=1e-4)


@pytest.mark.parametrize(
    ("heading", "free", "held"),
    [
        ("Setpoint", 6000, 1500),
        ("Limit (MW)", 6, 1.5),
        ("Consigna %", 100, 25),
        ("CGM", np.nan, 1500),
        ("Cap kW", 5400, 1500),
    ],
)
def test_a_set_point_is_read_in_any_unit_and_the_usual_limit_is_no_curtailment(heading, free, held):
    is_held = np.arange(STEPS) // 20 == 3
    read = records(plant(**{heading: np.where(is_held, held, free)}))
    assert read.setpoint_kw.tolist() == np.where(is_held, 1500, np.inf).tolist()


def test_what_is_dropped_is_counted_by_its_reason():
    frame = plants.series(5, seed=4).astype({"time": str})
    frame.loc[10:12, "power_kw"], frame.loc[20:23, "speed_ms"] = -9999, 999
    frame.loc[100:159, "direction_deg"], frame.loc[100:159, "speed_ms"] = 123, np.linspace(5, 9, 60)
    frame.loc[200, "time"] = "never"
    frame = pd.concat([frame.drop(range(500, 510)), frame[600:602]])
    data = plants.applied(plants.fitted_half_year().model, {"a.csv": plants.as_csv(frame)}).figures.data
    assert (data.rows, data.untimed_rows, data.repeated_rows, data.impossible_values) == (712, 1, 2, 7)
    assert data.dropped == {"not_logged": 11, "no_power": 3, "no_wind": 4, "stuck": 60, "curtailed": 36}
    assert (data.steps, data.free_steps) == (720, 606)


@pytest.mark.parametrize(
    ("table", "reading", "message"),
    [
        (long(), {}, "no mast. Say which turbine's nacelle stands in for one: WTG1, WTG2, WTG10"),
        (long(), {"nacelle": "WTG3"}, 'no turbine "WTG3"'),
        (wide().drop(columns="WTG2_ActivePower"), {}, "holds 2 turbines, and the layout has 3"),
        (plant().drop(columns="Wind direction"), {}, "speed and direction were not both found"),
        (plant().drop(columns="Time"), {}, "a column of dates and times"),
        (plant(), {"columns": {"setpoint": "CGM"}}, 'numbers in a column "CGM"'),
        (plant(), {"units": {"power": "MW"}}, "where the layout allows 6,000 kW"),
        (
            pd.concat([plant(), plant()[:1].assign(Time=pd.Timestamp("2099-01-01"))]),
            {},
            "to 2099-01-01, which is too long",
        ),
    ],
)
def test_a_series_that_cannot_be_used_is_refused_with_the_cause(table, reading, message):
    with pytest.raises(InputError, match=message):
        records(table, **reading)
