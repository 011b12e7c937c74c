import json
import pickle
import re

import pytest
import yaml

import cierzo
from cierzo.formats.archive import zipped
from cierzo.formats.documents import read_document
from cierzo.formats.study_file import write_study
from tests.support.samples import document, tab_text, wtg_text

AT = [(0, 0), (500, 100)]


@pytest.fixture
def with_files(tmp_path):
    (tmp_path / "wind").mkdir()
    (tmp_path / "wind/mast.tab").write_text(tab_text())
    (tmp_path / "t.wtg").write_text(wtg_text())
    keys = {"wind": {"file": "wind/mast.tab"}, "turbines": {"T": {"file": "t.wtg", "hub_heights_m": [80]}}}
    (tmp_path / "study.yaml").write_text(yaml.safe_dump(document(AT, **keys)))
    return cierzo.load_study(tmp_path / "study.yaml")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("dump", [lambda d: json.dumps(d, ensure_ascii=False), lambda d: yaml.dump(d, allow_unicode=1)])
def test_a_study_reads_the_same_however_it_was_saved(tmp_path, encoding, dump):
    (tmp_path / "s.yaml").write_bytes(dump(document(AT, name="Viñas")).replace("\n", "\r\n").encode(encoding))
    assert cierzo.load_study(tmp_path / "s.yaml").document() == {"version": 1} | document(AT, name="Viñas")


def test_yaml_holds_no_surprises():
    assert read_document(b"a: no\nb: 2024-01-02\nc: true") == {"a": "no", "b": "2024-01-02", "c": True}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "the file is empty"),
        ("- 1", "this is not a study"),
        ("a: 1\n\tb: 2", "line 2"),
        ("wind: 1\nwind: 2", 'the key "wind" is given twice'),
        ("a: &a [*a]", "nested over 30 deep"),
        (yaml.safe_dump(document(wind={"file": "gone.tab"})), "gone.tab: there is no such file"),
    ],
)
def test_a_file_that_is_no_study_says_why(tmp_path, text, message):
    (tmp_path / "s.yaml").write_text(text)
    with pytest.raises(cierzo.InputError, match=re.escape(message)):
        cierzo.load_study(tmp_path / "s.yaml")


def test_a_written_study_takes_its_files_with_it(with_files, tmp_path):
    (tmp_path / "copy.zip").write_bytes(zipped(write_study(with_files)))
    assert set(write_study(with_files)) == {"study.yaml", "mast.tab", "t.wtg"}
    assert cierzo.evaluate(cierzo.load_study(tmp_path / "copy.zip")) == cierzo.evaluate(with_files)


def test_a_loaded_study_no_longer_needs_its_files_and_can_be_pickled(with_files, tmp_path):
    before = cierzo.evaluate(with_files)
    (tmp_path / "t.wtg").unlink()
    assert cierzo.evaluate(pickle.loads(pickle.dumps(with_files))) == before


def test_keys_beside_a_file_override_it(with_files):
    assert {turbine.hub_height_m for turbine in cierzo.evaluate(with_files).turbines} == {80}
