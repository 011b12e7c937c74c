import io
import json

import pytest
from sqlalchemy import select

from cierzo.cli.main import main
from cierzo.store.database import Database
from cierzo.store.tables import User
from tests.support.samples import document
from tests.support.team import PASSWORD, new_project, serving


@pytest.fixture
def team(tmp_path):
    with serving(f"sqlite:///{tmp_path}/cierzo.sqlite") as server:
        yield server.with_users("admin", "ana", "ben", "eva")


@pytest.fixture
def cierzo(tmp_path, monkeypatch, capsys):
    monkeypatch.delenv("CIERZO_DATABASE_URL", raising=False)

    def run(*words, typed="", terminal=False):
        monkeypatch.setattr("sys.stdin", io.StringIO(typed))
        monkeypatch.setattr("sys.stdin.isatty", lambda: terminal)
        where = [] if "--server" in words else ["--data", str(tmp_path)]
        return main([*map(str, words), *where]), "".join(capsys.readouterr())

    return run


def test_the_command_line_keeps_an_argon2id_hash_of_what_standard_input_gives(cierzo, tmp_path):
    assert cierzo("user", "add", "ana", typed="short\n")[0] == 2
    assert cierzo("user", "add", "ana", typed=f"{PASSWORD}\n")[0] == 0
    assert cierzo("user", "list") == (0, "ana  administrator\n")
    url = f"sqlite:///{tmp_path}/cierzo.sqlite"
    with Database(url).transaction() as session:
        # RFC 9106's second recommendation.
        assert session.scalar(select(User.password_hash)).startswith("$argon2id$v=19$m=65536,t=3,p=4$")
    with serving(url) as server:
        server.client("ana")


def test_the_command_line_restores_imports_resets_and_removes(cierzo, team, tmp_path):
    ana = team.client("ana")
    project = new_project(ana)
    ana.delete(f"/projects/{project}")
    assert project in cierzo("project", "list", "--deleted")[1]
    assert cierzo("project", "restore", project)[0] == 0
    assert "No deleted projects" in cierzo("project", "restore", project)[1]
    cierzo("project", "export", project, tmp_path / "p.zip")
    for name, words in (("admin", []), ("ben", ["--owner", "ben"])):
        made = cierzo("project", "import", tmp_path / "p.zip", *words)[1].strip()
        assert team.client(name).get(f"/projects/{made}").json()["owner"] == name
    assert cierzo("user", "password", "ana", typed="a fresh start")[0] == 0
    assert ana.get("/session").status_code == 401
    assert "no administrator" in cierzo("user", "remove", "admin")[1]
    assert [cierzo("user", "remove", name)[0] for name in ("ana", "ben", "eva", "admin")] == [0] * 4
    assert team.client().get("/projects").status_code == 401
    with serving(str(team.database.engine.url)) as restarted:
        assert len(restarted.client().get("/projects").json()) == 3


def test_a_password_is_asked_for_twice_at_a_terminal(cierzo, monkeypatch):
    def add(*typed):
        answers = iter(typed)
        monkeypatch.setattr("getpass.getpass", lambda prompt: next(answers))
        return cierzo("user", "add", "ana", terminal=True)

    assert add(PASSWORD, "another password") == (2, "cierzo: The two passwords differ. Nothing was changed.\n")
    assert add(PASSWORD, PASSWORD)[0] == 0
    assert "already a user" in add()[1]
    assert json.loads(cierzo("user", "list", "--json")[1]) == [{"name": "ana", "is_admin": True}]


def test_with_a_token_the_project_commands_reach_a_server_as_its_user(cierzo, team, tmp_path, monkeypatch):
    def project(*words, server=team.url):
        return cierzo("project", *words, "--server", server)

    monkeypatch.setenv("no_proxy", "*")
    ana, ben = team.client("ana"), team.client("ben")
    shared, private = new_project(ana, document(name="Shared"), ben="viewer"), new_project(ana)
    for token, why in (("", "needs an API token"), ("cierzo_old", "does not know the token"), ("a\nb", "not hold")):
        monkeypatch.setenv("CIERZO_TOKEN", token)
        status, said = project("list")
        assert status == 2 and why in said
    monkeypatch.setenv("CIERZO_TOKEN", ben.post("/tokens", json={"name": "shell"}).json()["token"])
    assert project("list") == (0, f"{shared}  Shared\n")
    assert "No projects are called" in project("export", private, tmp_path / "p.zip")[1]
    assert project("export", "Shared", tmp_path / "p.zip")[0] == 0
    made = project("import", tmp_path / "p.zip")[1].strip()
    assert ben.get(f"/projects/{made}/archive").content == (tmp_path / "p.zip").read_bytes()
    ben.delete(f"/projects/{made}").raise_for_status()
    assert project("restore", "Shared")[0] == 0
    assert ben.get(f"/projects/{made}").json()["owner"] == "ben"

    (tmp_path / "p.zip").write_text("no archive")
    assert project("import", tmp_path / "p.zip")[0] == 2
    assert "no --data or --owner" in project("import", tmp_path / "p.zip", "--owner", "ana")[1]
    assert "the address of the page" in project("list", server="wind")[1]
    assert project("list", server=f"{team.url}/projects/{made}")[0] == 2
    with serving(str(team.database.engine.url)) as ended:
        pass
    assert "cannot be reached" in project("list", server=ended.url)[1]
