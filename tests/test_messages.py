"""The catalogue in api/messages keeps step with the messages that the source makes."""

import ast
import functools
import re
from collections import Counter
from collections.abc import Iterator

import pytest
import yaml
from fastapi.testclient import TestClient

from cierzo.api.app import create_app
from cierzo.api.translations import list_messages, subjects
from cierzo.examples import EXAMPLES
from cierzo.notices import WORDING
from cierzo.study.noise_rules import PRESETS
from tests.support.needs import ROOT

SOURCE = ROOT / "backend/cierzo"
# The page never sees what the command line, the Python API or a server that cannot start says.
UNSEEN = ("cli/", "operations.py", "settings.py", "jobs/queue.py", "store/database.py")
# Which argument is the message.
ERRORS = {"InputError": 0, "QuestionError": 0, "ValueError": 0, "NoCompliantLayoutError": 1, "HTTPException": 1}
PLACEHOLDER = re.compile(r"\{([#+@]?)(\w+)\}")


def shape(template: str) -> str:
    return PLACEHOLDER.sub("{}", template)


def templates_of(node: ast.AST) -> list[str]:
    """The templates of a literal, an f-string or a choice of them, with numbered placeholders."""
    if isinstance(node, ast.IfExp):
        return templates_of(node.body) + templates_of(node.orelse)
    if isinstance(node, ast.JoinedStr):
        holes = (part for part in node.values if isinstance(part, ast.FormattedValue))
        names = {part: f"{{{'#' * bool(part.format_spec)}{number}}}" for number, part in enumerate(holes)}
        return ["".join(names.get(part) or part.value for part in node.values)]
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


def messages_in(nodes: list[ast.AST]) -> Iterator[str]:
    for call in nodes:
        if isinstance(call, ast.Call) and (place := ERRORS.get(getattr(call.func, "id", ""))) is not None:
            keywords = [each.value for each in call.keywords if each.arg in ("message", "reason", "detail")]
            for given in call.args[place : place + 1] + keywords:
                yield from templates_of(given)
                if isinstance(given, ast.Name):
                    for each in nodes:
                        if isinstance(each, ast.Assign) and getattr(each.targets[0], "id", "") == given.id:
                            yield from templates_of(each.value)


@functools.cache
def source() -> tuple[list[str], set[str]]:
    """The messages of errors, and the shapes of all strings."""
    messages, strings = [], set()
    for path in sorted(SOURCE.rglob("*.py")):
        if not path.relative_to(SOURCE).as_posix().startswith(UNSEEN):
            nodes = list(ast.walk(ast.parse(path.read_bytes())))
            messages += messages_in(nodes)
            strings |= {shape(each) for node in nodes for each in templates_of(node)}
    return messages, strings


def entries(*left_out: str) -> list[dict[str, str]]:
    return [entry for subject, listed in subjects().items() if subject not in left_out for entry in listed]


def test_every_error_that_the_page_can_show_has_an_entry():
    known = {shape(entry["en"]) for entry in entries()}
    made = dict.fromkeys(source()[0])
    assert "There is no such project." in made
    missing = [each for each in made if shape(each) not in known and re.search("[a-z]", shape(each))]
    if missing:
        ready = [{"en": each, "es": PLACEHOLDER.sub(r"{\2}", each)} for each in missing]
        pytest.fail(
            "Add these to a file in backend/cierzo/api/messages, translate each `es`, and mark the placeholders as "
            f"api/translations.py says:\n\n{yaml.safe_dump(ready, allow_unicode=True, width=108)}",
            pytrace=False,
        )


def test_no_entry_is_stale():
    examples = [yaml.safe_load(path.read_bytes()) for path in SOURCE.glob("examples/*.yaml")]
    written = source()[1] | {example["description"] for example in examples}
    # A default name is a noun, to which other code adds a number.
    written |= {f"{each} {{}}" for each in written}
    assert [entry["en"] for entry in entries("libraries", "composed") if shape(entry["en"]) not in written] == []


def test_no_message_has_two_entries():
    counts = Counter(map(shape, [*WORDING.values(), *(entry["en"] for entry in entries())]))
    assert [message for message, count in counts.items() if count > 1] == []


def test_a_translation_has_the_placeholders_of_its_english_without_their_marks():
    for english, spanish in list_messages("es").templates.items():
        names = [name for _, name in PLACEHOLDER.findall(english)]
        assert set(PLACEHOLDER.findall(spanish)) == {("", name) for name in names if name[0] != "_"}, english
        assert "{}{}" not in shape(english), f"nothing says where a placeholder ends in {english}"


def test_the_examples_and_the_noise_presets_have_entries():
    spanish = list_messages("es")
    assert {each.description.removeprefix("Synthetic. ") for each in EXAMPLES.values()} <= spanish.templates.keys()
    assert PRESETS.keys() <= spanish.names.keys()


def test_the_route_gives_errors_notices_and_names_in_spanish_and_nothing_in_english():
    client = TestClient(create_app(None))
    spanish = client.get("/api/v1/messages/es").json()
    assert spanish["templates"]["the file is empty."] == "el archivo está vacío."
    zone = '{+turbine} stands in the forbidden zone "{@name}".'
    assert spanish["templates"][zone] == "{turbine} está en la zona excluida «{name}»."
    assert spanish["names"]["Dwelling {#number}"] == "Vivienda {number}"
    assert client.get("/api/v1/messages/en").json() == {"templates": {}, "names": {}}
    assert client.get("/api/v1/messages/fr").status_code == 422
