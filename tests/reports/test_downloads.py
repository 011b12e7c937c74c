import csv
import io
import string

import pypdf
import pyproj
import pytest

from cierzo.assessment.assess import assess
from cierzo.formats.resolve import problem_of
from cierzo.notices import WORDING
from cierzo.reports.blocks import Subject
from cierzo.reports.downloads import DOWNLOAD_NAMES, render
from cierzo.reports.language import Voice, phrases
from tests.support.samples import box, point, steady_wind, study, turbine

AWKWARD = '#read("x") $a_b$ *c* <b>&amp; \\ {0} | ñ'


def rendered(name, of, language="en"):
    problem = problem_of(of)
    result = assess(problem, problem.layout_of(of.layout))
    return render(name, Subject(problem, result, Voice(language))), result


def text_of(pdf):
    return " ".join(" ".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages).split())


def rows_of(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def named_study(name):
    noise = {"receptors": [{"name": name, "geometry": point(150, 0)}]}
    return study([(0, 0), (600, 0)], name=name, turbines={name: turbine()}, noise=noise)


def test_the_pdf_holds_the_figures_the_verdict_and_users_text_as_text():
    pdf, result = rendered("report.pdf", named_study(AWKWARD))
    text = text_of(pdf)
    assert text.count(AWKWARD) > 8
    assert "The layout breaks these limits" in text
    assert f"{result.energy.net_gwh:.2f}" in text
    assert f"{result.noise.receptors[0].level_dba:.2f}" in text
    for chapter in ("Site and layout", "Wind and turbines", "Noise", "Cables and roads", "Methods and assumptions"):
        assert chapter in text
    assert "Shadow flicker Not assessed: the study is in local metres" in text
    assert "Visibility Not assessed: the study has neither terrain nor viewpoints" in text
    first, second = (page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages[:2])
    assert "The farm and its surroundings" in first
    assert "Site and layout" in second


def test_the_spanish_pdf_has_spanish_words_and_numbers():
    pdf, result = rendered("report.pdf", named_study("Parque"), "es")
    assert f"{result.energy.net_gwh:.2f}".replace(".", ",") in text_of(pdf)
    assert "supera su límite de 40 dB(A)" in text_of(pdf)


@pytest.mark.parametrize("count", [0, 1, 400])
def test_every_download_works_for_none_one_and_many_turbines(count):
    farm = study([(400 * (n % 20), 400 * (n // 20)) for n in range(count)], wind=steady_wind(270, 9))
    problem = problem_of(farm)
    result = assess(problem, problem.layout_of(farm.layout))
    made = {name: render(name, Subject(problem, result, Voice("en"))) for name in DOWNLOAD_NAMES}
    assert len(rows_of(made["turbines.csv"])) == len(rows_of(made["cables.csv"])) == count
    assert (f"T{count}" if count else "The layout has no turbines.") in text_of(made["report.pdf"])


@pytest.mark.parametrize("name", ["=1+1", "+34 600", "-x", "@home"])
def test_a_name_is_never_a_formula_in_a_spreadsheet(name):
    assert rows_of(rendered("receptors.csv", named_study(name))[0])[0]["name"] == f"'{name}"


def test_a_study_in_degrees_gets_utm_coordinates_too():
    farm = study([(-2.1, 42.21)], {"boundary": box(-2.11, 42.2, -2.09, 42.22)}, crs="EPSG:4326")
    (row,) = rows_of(rendered("turbines.csv", farm)[0])
    expected = pyproj.Transformer.from_crs(4326, 32630, always_xy=True).transform(-2.1, 42.21)
    assert (row["crs"], row["longitude"], row["latitude"]) == ("EPSG:32630", "-2.1", "42.21")
    assert (float(row["x"]), float(row["y"])) == pytest.approx(expected, abs=0.002)


def test_every_phrase_and_notice_has_spanish_with_the_same_blanks():
    def blanks(phrase):
        return {name for _, name, _, _ in string.Formatter().parse(phrase) if name}

    english = {key: both["en"] for key, both in phrases().items() if not key.startswith("notice.")}
    english |= {f"notice.{kind}": phrase for kind, phrase in WORDING.items()}
    assert {key: blanks(both["es"]) for key, both in phrases().items()} == {k: blanks(v) for k, v in english.items()}
    assert all(set(both) <= {"en", "es"} for both in phrases().values())


def test_numbers_follow_the_language():
    assert (Voice("en").fixed(-12345.67, 1), Voice("es").fixed(-12345.67, 1)) == ("−12,345.7", "−12\u00a0345,7")


def test_the_report_has_the_loan_the_tornado_and_no_irr_where_there_is_none():
    finance = {"regulated": {"tariff_per_mwh": 5, "years": 9, "later_per_mwh": 4}, "loan": {}, "tax_percent": 25}
    costs = {"substations": [{"capacity_mw": 50, "cost": 1_234_567}]}
    farm = study([(0, 0), (600, 0)], finance=finance, costs=costs)
    pdf, result = rendered("report.pdf", farm)
    text = text_of(pdf)
    for phrase in ("steps down after 9 years", "Internal rate of return none", "10 % lower", "Substation of 50 MW"):
        assert phrase in text
    assert f"{result.finance.loan[0].instalment / 1e6:.2f}" in text
    assert len(rows_of(rendered("loan.csv", farm)[0])) == 15


def test_modes_flicker_and_visibility_have_their_chapters_and_tables():
    noise = {"receptors": [{"name": AWKWARD, "geometry": point(400, 100), "rule": "Finland"}]}
    quiet = {"A": turbine(modes=[{"name": "Hush", "sound_power_dba": 100, "max_power_kw": 2000}], sound_power_dba=107)}
    site = {"viewpoints": [{"name": "Tower", "geometry": point(0, 3000), "max_turbines": 0}]}
    farm = study([(0, 0)], site, noise=noise, turbines=quiet, flicker={"latitude_deg": 50, "mode": "shutdown"})
    pdf, result = rendered("report.pdf", farm)
    text, (shaded,) = text_of(pdf), result.flicker.receptors
    for phrase in (
        "Shadow flicker",
        f"{shaded.hours_year:.1f}",
        "Flicker stops",
        "Visibility",
        "V1 Tower",
        "usual Hush",
        "about 2015",
    ):
        assert phrase in text
    assert len(rows_of(rendered("flicker_calendar.csv", farm)[0])) == shaded.days
    assert rows_of(rendered("viewpoints.csv", farm)[0])[0]["turbines"] == "T1"
