import json
import os
import pty
import signal
import subprocess
from datetime import datetime

import pytest
import yaml
from pypdf import PdfReader

import cierzo
from cierzo.cli.main import main
from cierzo.settings import Settings
from cierzo.store import projects
from cierzo.store.database import Database
from tests.support.samples import document, mast_rows, mast_text, point, study, tab_text
from tests.support.servers import CIERZO


@pytest.fixture
def run(capsys):
    def command(*arguments):
        status = main([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return command


@pytest.fixture
def saved(tmp_path):
    def save(*arguments, **keys):
        (tmp_path / "given.yaml").write_text(yaml.safe_dump(document(*arguments, **keys)))
        return tmp_path / "given.yaml"

    return save


def test_sierra_is_the_first_example(run):
    assert run("example")[1].startswith("sierra ")


def test_an_example_does_not_overwrite_a_planners_study(run, tmp_path):
    (tmp_path / "study.yaml").write_text("mine")
    status, _, error = run("example", "sierra", tmp_path)
    assert (status, (tmp_path / "study.yaml").read_text()) == (2, "mine")
    assert "would be overwritten" in error


def test_what_optimise_writes_evaluates_to_the_same_figures(run, tmp_path):
    run("example", "sierra", tmp_path)
    out = tmp_path / "out"
    status, output, progress = run("optimise", tmp_path / "study.yaml", "--seconds", 1, "--json", "--out", out)
    result = json.loads(output)
    assert status == 0 and result["feasible"]
    assert "generation 1:" in progress
    assert (out / "report.pdf").read_bytes().startswith(b"%PDF")
    assert len((out / "turbines.csv").read_text().splitlines()) == len(result["turbines"]) + 1
    (tmp_path / "terrain.tif").unlink()
    assert json.loads(run("evaluate", out / "study.yaml", "--json")[1]) == result


def test_the_json_has_the_keys_that_programs_rely_on(run, saved):
    noise = {"receptors": [{"geometry": point(3000, 0)}]}
    result = json.loads(run("evaluate", saved([(0, 0), (500, 0)], noise=noise), "--json")[1])
    assert {"feasible", "violations"} <= set(result)
    assert {"gross_gwh", "waked_gwh", "net_gwh"} <= set(result["energy"])
    assert {"position", "turbine", "hub_height_m", "waked_gwh"} <= set(result["turbines"][0])
    assert {"name", "level_dba", "limit_dba"} <= set(result["noise"]["receptors"][0])
    assert {"length_m", "cost"} <= set(result["cables"]) & set(result["roads"])
    assert {"from", "to", "cable", "path"} <= set(result["cables"]["lines"][0])
    assert {"npv", "irr", "lcoe_per_mwh", "payback_years", "investment"} <= set(result["finance"])


def test_evaluate_exits_0_for_a_layout_that_breaks_limits_and_lists_them(run, saved):
    status, output, _ = run("evaluate", saved([(0, 0), (100, 0)], name="[red]Mine"))
    assert status == 0
    assert "[red]Mine: the layout breaks limits" in output
    assert "T1 and T2 are 100 m apart" in output


def test_bad_input_exits_2_and_no_compliant_layout_exits_3(run, saved, tmp_path):
    assert run("evaluate", tmp_path / "none.yaml")[0] == 2
    assert run("optimise", saved(), "--seconds", -1)[0] == 2
    status, output, error = run("optimise", saved(search={"min_turbines": 500}), "--json")
    assert (status, json.loads(output)["violations"][0]["kind"]) == (3, "spacing")
    assert "The spacing blocks it" in error


def test_inspect_gives_a_files_key_figures(run, tmp_path):
    (tmp_path / "mast.tab").write_text(tab_text())
    summary = json.loads(run("inspect", tmp_path / "mast.tab", "--json")[1])
    assert (summary["kind"], summary["figures"]["height_m"], summary["figures"]["sectors"]) == ("wind", 80, 12)


def test_inspect_asks_about_ambiguous_dates_and_takes_the_answer(run, tmp_path):
    rows = mast_rows(100, start=datetime(2023, 3, 4))
    (tmp_path / "mast.csv").write_text(mast_text(rows, stamp="%d/%m/%Y %H:%M"))
    status, _, error = run("inspect", tmp_path / "mast.csv")
    assert status == 2 and "--dates" in error
    found = json.loads(run("inspect", tmp_path / "mast.csv", "--dates", "day_first", "--sectors", 8, "--json")[1])
    assert (found["figures"]["start"], len(found["sectors"])) == ("2023-03-04 00:00:00", 8)


def test_the_catalogue_is_searched_by_words_and_marks_its_estimates(run):
    (found,) = json.loads(run("catalogue", "6.6", "generic", "--json")[1])
    assert (found["rated_kw"], found["rotor_diameter_m"], found["estimated"]) == (6600, 170, ["power", "ct", "sound"])


def test_a_terminal_gets_a_progress_bar_and_ctrl_c_keeps_the_best(saved):
    terminal, side = pty.openpty()
    command = [*CIERZO, "optimise", saved(search={"max_turbines": 5}), "--seconds", "3600", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=side, env=os.environ | {"TERM": "xterm"}) as process:
        os.close(side)
        shown = b""
        while b"generation 2" not in shown:
            shown += os.read(terminal, 4096)
        process.send_signal(signal.SIGINT)
        output, _ = process.communicate(timeout=60)
    os.close(terminal)
    assert "━" in shown.decode(errors="ignore")
    assert process.returncode == 0
    assert json.loads(output)["feasible"]


def test_every_public_name_can_be_imported():
    assert {"load_study", "evaluate", "optimise", "annual_energy"} <= set(cierzo.__all__)
    assert all(getattr(cierzo, name).__name__ == name for name in cierzo.__all__)


def test_trade_offs_are_printed_reported_and_written_as_studies(run, saved, tmp_path):
    given = saved(search={"max_turbines": 2})
    status, printed, _ = run(
        "optimise", given, "--generations", 1, "--trade-offs", "--out", tmp_path / "out", "--language", "es"
    )
    assert (status, "4 turbines" in printed) == (0, True)
    assert len(json.loads(run("evaluate", tmp_path / "out/turbines-3.yaml", "--json")[1])["turbines"]) == 3
    assert any("Se pidió" in page.extract_text() for page in PdfReader(tmp_path / "out/report.pdf").pages[-2:])


def test_the_integer_programme_says_what_its_bound_holds_for(run, saved, tmp_path):
    given = saved(search={"max_turbines": 3, "milp": {"sites": 8}})
    _, printed, _ = run("optimise", given, "--generations", 5, "--method", "milp", "--json", "--out", tmp_path / "out")
    assert json.loads(printed)["proof"]["is_proven"]
    text = " ".join(" ".join(page.extract_text() for page in PdfReader(tmp_path / "out/report.pdf").pages[-2:]).split())
    assert "no bound on other layouts" in text


def test_a_sweep_prints_its_points_and_reports_on_them(run, saved, tmp_path):
    given = saved([(800, 1000), (1200, 1000)])
    status, out, _ = run("sweep", given, "--over", "spacing", "--values", "5,2", "--json", "--out", tmp_path / "out")
    assert (status, [(n["value"], n["summary"]["feasible"]) for n in json.loads(out)["points"]]) == (
        0,
        [(2, False), (5, True)],
    )
    assert any(
        "The layout was stretched" in page.extract_text() for page in PdfReader(tmp_path / "out/report.pdf").pages
    )
    assert "broken" in run("sweep", given, "--over", "spacing", "--values", "2")[1]
    assert run("sweep", given, "--over", "hub_height", "--values", "tall")[0] == 2


def test_studies_are_compared(run, saved, tmp_path):
    one = saved([(0, 0)]).rename(tmp_path / "one.yaml")
    status, out, _ = run("compare", one, saved([(0, 0), (900, 0)]), "--json", "--out", tmp_path)
    assert (status, [each["summary"]["turbines"] for each in json.loads(out)]) == (0, [1, 2])
    assert "2 (+1)" in PdfReader(tmp_path / "comparison.pdf").pages[0].extract_text()


def test_a_project_moves_from_one_data_folder_to_another(run, tmp_path):
    database = Database(Settings.from_environment(tmp_path / "here").database_url)
    database.migrate()
    with database.transaction() as session:
        projects.create(session, study(name="Moved"))
    assert run("project", "export", "Moved", tmp_path / "p.zip", "--data", tmp_path / "here")[0] == 0
    made = run("project", "import", tmp_path / "p.zip", "--data", tmp_path / "there")[1].strip()
    assert json.loads(run("project", "list", "--json", "--data", tmp_path / "there")[1]) == [
        {"id": made, "name": "Moved"}
    ]
    assert run("project", "export", "Other", tmp_path / "p.zip", "--data", tmp_path / "here")[0] == 2
