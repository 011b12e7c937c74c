import gzip
import io
import re
from datetime import datetime, timedelta

import numpy as np
import openpyxl
import pytest

from cierzo import InputError
from cierzo.assessment.assess import assess_study
from cierzo.formats.resolve import problem_of
from tests.support.samples import mast_rows, mast_text, study, summary, with_files

ROWS, TEXT = mast_rows(), mast_text()
SPANISH = "Fecha;Velocidad 80 m (m/s);Velocidad 40 m (m/s);Desviación velocidad 80 m;Dirección (°)"
SAME = ("rows", "start", "end", "height_m", "mean_speed_ms", "shear_exponent", "turbulence_intensity")


def resource(text, files=(), **wind):
    return problem_of(with_files(study(wind={"file": "m.csv", **wind}), {"m.csv": text, **dict(files)})).resource


def workbook():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in [["Mast 7"], [], TEXT.split("\n")[0].split(","), *ROWS]:
        book.active.append(row)
    book.save(saved)
    return saved.getvalue()


def toa5():
    body = re.sub(r"(?m)^([\d :-]+)", r'"\1:00"', TEXT.split("\n", 1)[1])
    head = '"TOA5","7","CR1000"\n"TIMESTAMP","WS_80m_Avg","WS_40m_Avg","WS_80m_Std","WD_78m"\n'
    return f'{head}"TS","m/s","m/s","m/s","Deg"\n"","Avg","Avg","Std","WVc"\n{body}'


def test_a_series_gives_its_period_mean_shear_and_turbulence():
    figures = summary(TEXT).figures
    assert [figures[key] for key in SAME[:4]] == [2000, "2023-01-10 00:00:00", "2023-01-23 21:10:00", 80]
    assert [figures[key] for key in SAME[4:]] == pytest.approx([np.mean([row[1] for row in ROWS]), 0.2, 0.12], abs=2e-4)


@pytest.mark.parametrize(
    "saved",
    [
        lambda: gzip.compress(TEXT.encode()),
        lambda: TEXT.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        lambda: "Site: Sierra, mast 7\nExported 1 May 2024\n\n" + TEXT + "\n\n",
        lambda: (SPANISH + mast_text(headings="", stamp="%d/%m/%Y %H:%M").replace(",", ";").replace(".", ",")).encode(
            "cp1252"
        ),
        lambda: mast_text(stamp="%m/%d/%y %I:%M %p"),
        lambda: mast_text(stamp="%d-%b-%Y %H:%M:%S"),
        lambda: mast_text(stamp="%Y-%m-%dT%H:%M:%SZ"),
        lambda: mast_text(stamp="%Y%m%d%H%M"),
        lambda: mast_text(stamp="%d.%m.%Y,%H:%M").replace("Time", "Date,Time"),
        lambda: mast_text(stamp="%Y,%m,%d,%H,%M").replace("Time", "Year,Month,Day,Hour,Minute"),
        lambda: mast_text(ROWS[::-1]),
        toa5,
        workbook,
    ],
)
def test_a_series_saved_another_way_reads_the_same(saved):
    read, clean = summary(saved()), summary(TEXT)
    assert [read.figures[key] for key in SAME] == [clean.figures[key] for key in SAME]
    assert read.sectors == clean.sectors


@pytest.mark.parametrize("line", ["{u} {d}", "{d:.0f},{u}", "{u};{d}"])
def test_two_bare_columns_are_speed_and_direction(line):
    bare = "\n".join(line.format(u=row[1], d=row[4]) for row in ROWS)
    assert summary(bare, "wind.txt").sectors == summary(TEXT).sectors


def test_a_reanalysis_gives_speed_and_direction_from_its_components():
    lines = [f"{row[0]},{row[1]},-0.01" for row in ROWS]
    read = summary("\n".join(["valid_time,u100,v100", *lines]))
    assert (read.figures["height_m"], read.sectors[9].frequency_percent) == (100, 100)


@pytest.mark.parametrize(("heading", "factor"), [("km/h", 3.6), ("knots", 1 / 0.514444), ("mph", 1 / 0.44704)])
def test_a_unit_in_the_heading_is_converted(heading, factor):
    text = mast_text([[row[0], row[1] * factor, row[4]] for row in ROWS], f"Time,Speed ({heading}),Dir")
    assert summary(text).figures["mean_speed_ms"] == summary(TEXT).figures["mean_speed_ms"]


def test_radians_are_a_question_that_the_study_can_answer():
    text = mast_text([[row[0], row[1], np.radians(row[4])] for row in ROWS], "Time,Speed,Dir78m")
    with pytest.raises(InputError, match=r'm\.csv: column "Dir78m" runs from \S+ to 6.2\d, which looks like radians'):
        resource(text)
    assert resource(text, units={"direction": "rad"}).rose.frequency == pytest.approx(
        resource(TEXT).rose.frequency, abs=0.003
    )


def test_north_is_one_sector_from_345_to_15_degrees():
    rows = [[row[0], row[1], [0, 360, 345, 14.9][n % 4]] for n, row in enumerate(ROWS)]
    assert resource(mast_text(rows, "Time,Speed,Dir")).rose.frequency[0] == 1


def test_calms_logged_as_zero_and_zero_are_not_north_wind():
    rows = [[row[0], *((0, 0) if 500 <= n < 700 else (row[1], 170 + n % 20))] for n, row in enumerate(ROWS)]
    rose = resource(mast_text(rows, "Time,Speed,Dir")).rose
    assert (rose.frequency[0], rose.calm) == (0, 0.1)


def test_codes_and_a_stuck_sensor_are_missing_counted_and_reported():
    rows = [[*row, 10 + n % 5, 1000] for n, row in enumerate(mast_rows())]
    rows[5][1], rows[6][1], rows[7][4], rows[8][5] = 9999, -999, "NaN", -273
    for row in rows[1000:1100]:
        row[1] = 0
    read = resource(mast_text(rows[:1500] + rows[1600:], TEXT.split("\n")[0] + ",Temp,Pressure"))
    assert (read.mast.counts.missing, read.mast.counts.stuck, read.mast.missing_steps) == (3, 100, 100)
    assert read.mast.impossible == {"Speed 80m": 2, "Temp": 1}
    assert read.mast.coverage_percent == pytest.approx(100 * 1797 / 2000)
    assert "3 with no value, 100 of a stuck sensor" in read.notices[0].message


@pytest.mark.parametrize(("days", "kind"), [(100, "short_series"), (400, "no_long_term")])
def test_a_series_of_few_years_is_said_to_need_a_long_term_correction(days, kind):
    read = resource(mast_text(mast_rows(24 * days, step_minutes=60)))
    assert [each.kind for each in read.notices if each.details.get("days") == days] == [kind]


def test_dates_that_could_be_read_either_way_are_a_question():
    text = mast_text(mast_rows(100, datetime(2024, 2, 1)), stamp="%d/%m/%Y %H:%M")
    with pytest.raises(InputError, match=r"01/02/2024 00:00.* is ambiguous"):
        resource(text)
    assert resource(text, dates="day_first").mast.start == "2024-02-01 00:00:00"
    assert resource(text, dates="month_first").mast.start == "2024-01-02 00:00:00"


def test_a_clock_change_keeps_its_repeated_stamps_and_says_so():
    rows = [[time - timedelta(hours=n >= 1000), *rest] for n, (time, *rest) in enumerate(ROWS)]
    read = resource(mast_text(rows))
    assert (read.mast.rows, read.mast.repeated_stamps, read.mast.end) == (2000, 6, "2023-01-23 20:10:00")
    assert "repeated_stamps" in [notice.kind for notice in read.notices]


def test_listed_periods_are_left_out():
    periods = "Sensor,Start,Stop,Reason\nAll,2023-01-11 00:00,2023-01-11 10:00,Icing\nTemp,2023-01-12,2023-01-14,Off\n"
    assert resource(TEXT, {"off.csv": periods}, exclude="off.csv").mast.counts.excluded == 60


def test_a_mast_is_corrected_to_the_long_term_mean_of_its_reference():
    # The reference is half the mast plus 1 m/s, and in a second year half as windy again.
    rows = mast_rows(24 * 60, step_minutes=60)
    reference = [[row[0], row[1] / 2 + 1] for row in rows] + [
        [row[0].replace(year=2021), 0.75 * row[1] + 1] for row in rows
    ]
    files = {"era.csv": mast_text(reference, "time,ws_100m")}
    corrected = resource(mast_text(rows), files, long_term="era.csv")
    assert (corrected.mast.long_term.factor, corrected.mast.long_term.r_squared) == pytest.approx((1.25, 1))
    assert corrected.rose.overall_speed_ms == pytest.approx(1.25 * corrected.mast.mean_speed_ms, rel=1e-3)


@pytest.mark.parametrize("sectors", [1, 7, 36, 360])
def test_any_number_of_sectors_keeps_the_mean_speed(sectors):
    rose = resource(TEXT, sector_count=sectors).rose
    assert (len(rose.frequency), rose.overall_speed_ms) == (
        sectors,
        pytest.approx(np.mean([row[1] for row in ROWS]), rel=1e-3),
    )


def test_fits_that_miss_the_histograms_energy_are_a_warning_and_either_can_be_used():
    rows = [[row[0], 4 + 10 * (n % 2) + n % 3 / 100, row[4]] for n, row in enumerate(ROWS)]
    given = study([(0, 0)], wind={"file": "m.csv", "energy_from": "histogram"})
    problem = problem_of(with_files(given, {"m.csv": mast_text(rows, "Time,Speed,Dir")}))
    assert problem.site_wind.fit_energy_gwh()[1] == pytest.approx((120 + 3000) / 2 * 8760e-6, rel=0.003)
    assert [warning.kind for warning in problem.site_wind.warnings()] == ["fit_differs"]
    assert assess_study(problem).energy.gross_gwh == pytest.approx((120 + 3000) / 2 * 8760e-6)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the file is empty"),
        ("Dear Ana,\nthe data follow soon.", "no table of numbers"),
        (mast_text([row[:2] for row in ROWS], "Time,Speed"), "no column looks like a wind direction"),
        (gzip.compress(TEXT.encode())[:500], "damaged or cut short"),
    ],
    ids=["empty", "letter", "no direction", "cut"],
)
def test_a_file_that_cannot_be_used_names_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        resource(text)


@pytest.mark.parametrize(
    "text",
    [
        "Direction,Frequency (%),Weibull A,Weibull k\n0,10,8,2\n90,20,8,2\n180,30,8,2\n270,40,8,2",
        "Rumbo;Frecuencia;Velocidad media\nN;0,1;7,0898\nE;0,2;7,0898\nS;0,3;7,0898\nO;0,4;7,0898",
    ],
)
def test_a_table_of_sectors_is_a_rose(text):
    rose = resource(text).rose
    assert (list(rose.frequency), list(rose.weibull_a_ms)) == (
        pytest.approx([0.1, 0.2, 0.3, 0.4]),
        pytest.approx([8] * 4, abs=1e-4),
    )
