import io
import json

import pandas as pd
import pytest
import yaml
from pypdf import PdfReader

from cierzo.cli.main import main
from cierzo.formats.archive import zipped
from tests.support import plants


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda line: (main(line.split()), *capsys.readouterr())


def test_a_plant_is_fitted_predicted_and_settled(run, tmp_path):
    frame, moved = plants.series(60, seed=2), plants.study(plants.POINTS - 2000) | {"name": "<b>Mine</b> & [red]"}
    (tmp_path / "study.zip").write_bytes(zipped({"study.yaml": yaml.safe_dump(moved).encode()}))
    (tmp_path / "a.csv").write_bytes(plants.as_csv(frame))
    (tmp_path / "wind.csv").write_bytes(plants.as_csv(frame[:200].drop(columns=["power_kw", "setpoint_kw"])))

    status, output, _ = run("plant fit study.zip a.csv --station -650,-1660 --out new/model.json")
    assert status == 0 and "<b>Mine</b> & [red]" in output and "Error when held back" in output
    assert json.loads(run("inspect new/model.json --json")[1])["figures"]["turbines"] == 6

    predicted = pd.read_csv(io.StringIO(run("plant predict new/model.json wind.csv")[1]), parse_dates=["time"])
    assert list(predicted) == ["time", "empirical_kw", "theoretical_kw"]
    assert predicted.time.tolist() == frame.time[:200].tolist()
    assert (predicted.theoretical_kw - frame.true_kw[:200]).abs().mean() < 150
    assert 0 < predicted.empirical_kw.isna().sum() < 200

    settled = json.loads(run("plant curtailment new/model.json a.csv --json --out out --language es")[1])["curtailment"]
    assert settled["curtailed_mwh"] == pytest.approx((frame.free_kw - frame.true_kw).sum() / 6000, rel=0.02)
    for name, rows in (("events", 20), ("months", 2)):
        table = pd.read_csv(tmp_path / f"out/{name}.csv")
        assert len(table) == rows and table.curtailed_mwh.sum() == pytest.approx(settled["curtailed_mwh"], abs=0.1)
    first_page = PdfReader(tmp_path / "out/operation.pdf").pages[0].extract_text()
    assert "<b>Mine</b> & [red]" in first_page and f"{settled['curtailed_mwh']:.1f}".replace(".", ",") in first_page


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("fit study.yaml a.csv --station north --out m", "--station is X,Y"),
        ("fit study.yaml missing.csv --station 0,0 --out m", "missing.csv"),
        ("fit study.yaml a.csv --station 0,0 --out m --column powr=P", 'Did you mean "power"'),
        ("predict study.yaml a.csv", "not the model of a plant"),
    ],
)
def test_bad_input_names_its_cause_and_writes_no_model(run, tmp_path, line, message):
    (tmp_path / "study.yaml").write_text(yaml.safe_dump(plants.study()))
    (tmp_path / "a.csv").write_bytes(plants.as_csv(plants.half_a_year()[:100]))
    status, output, error = run(f"plant {line}")
    assert (status, output) == (2, "") and message in error
    assert not (tmp_path / "m").exists()
