"""The page's Spanish dictionary. That every phrase in use has a translation is checked by tsc."""

import re
from pathlib import Path

SOURCE = Path(__file__).parent.parent / "frontend/src"
DICTIONARY = SOURCE / "language/es"
TEXT = r""""(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'"""
ENTRY = re.compile(rf"^  ({TEXT}|\w+):\s+({TEXT}),$", re.MULTILINE)


def entries():
    found = [entry for path in DICTIONARY.glob("*.ts") for entry in ENTRY.findall(path.read_text("utf-8"))]
    return [(english if english[0] in "\"'" else f'"{english}"', spanish) for english, spanish in found]


def test_the_dictionary_is_read():
    assert ('"NPV"', '"VAN"') in entries()
    assert ('"Net present value"', '"Valor actual neto"') in entries()


def test_every_phrase_is_used():
    code = "".join(path.read_text("utf-8") for path in SOURCE.rglob("*.ts*") if path.parent != DICTIONARY)
    assert [english for english, _ in entries() if english not in code] == []


def test_a_translation_has_the_placeholders_of_its_phrase():
    def placeholders(text):
        return set(re.findall(r"\{\w+\}", text))

    assert [english for english, spanish in entries() if placeholders(english) != placeholders(spanish)] == []


def test_no_file_overrides_the_translation_of_another():
    last = dict(entries())
    assert [english for english, spanish in entries() if last[english] != spanish] == []
