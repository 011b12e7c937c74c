import io
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from sqlalchemy import select, update

from cierzo.cli.main import main
from cierzo.store.columns import now
from cierzo.store.database import Database
from cierzo.store.tables import Credential, LoginAttempt, User
from tests.support.samples import turbine
from tests.support.team import PASSWORD, log_in, new_project, serving


def attempt(client, name, password="a wrong password", address="192.0.2.1"):
    """uvicorn believes a proxy on loopback about the address."""
    return client.post("/session", json={"name": name, "password": password}, headers={"X-Forwarded-For": address})


def with_token(team, client):
    made = client.post("/tokens", json={"name": "script"}).json()
    return made, team.client(headers={"Authorization": f"Bearer {made['token']}"})


def age(team, table, time):
    with team.database.transaction() as session:
        session.execute(update(table).values(created_at=now() - time))


def test_with_no_accounts_only_this_machines_own_page_is_answered(alone):
    client = alone.client()
    own = [{}, {"Origin": alone.url}, {"Host": "localhost:9000"}, {"Host": "[::1]:8000", "Origin": "http://[::1]:8000"}]
    vite = {"Origin": "http://localhost:5173", "Sec-Fetch-Site": "same-origin"}
    for headers in [*own, vite]:
        assert client.post("/projects", json={}, headers=headers).status_code == 201, headers
    for headers in [
        {"Host": "rebound.example"},
        {"Host": "127.0.0.1.rebound.example:8000"},
        {"Host": "rebound.example", "Origin": "http://rebound.example", "Sec-Fetch-Site": "same-origin"},
        {"Origin": "https://other.example"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1", "Sec-Fetch-Site": "same-site"},
        {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Mode": "no-cors"},
        {"X-Forwarded-For": "192.0.2.1"},
    ]:
        assert client.post("/projects", json={}, headers=headers).status_code == 403, headers
        assert client.get("/projects", headers=headers).status_code == 403, headers
    assert len(client.get("/projects").json()) == 5
    assert client.get("/session").json() == {"user": None}
    assert "cierzo user add" in client.post("/users", json={"name": "ana", "password": PASSWORD}).json()["detail"]


def test_the_first_account_closes_a_running_server_and_owns_what_was_there(on_each_back_end):
    server, client = on_each_back_end, on_each_back_end.client()
    project = new_project(client)
    client.put("/catalogue/Mine", json=turbine()).raise_for_status()
    server.with_users("ana", "ben")
    assert client.get("/projects").status_code == 401
    ana, ben = server.client("ana"), server.client("ben")
    assert [(each["id"], each["role"], each["owner"]) for each in ana.get("/projects").json()] == [
        (project, "owner", "ana")
    ]
    assert [len(each.get("/catalogue?search=Mine").json()) for each in (ana, ben)] == [1, 0]
    assert ben.get("/projects").json() == []
    assert ben.delete("/catalogue/Mine").status_code == 404


def test_a_session_needs_its_csrf_token_and_ends_with_logout_or_time(team):
    ana, other = team.client("ana"), team.client(" ANA ")
    for token in ("", other.headers["X-CSRF-Token"]):
        assert ana.post("/projects", json={}, headers={"X-CSRF-Token": token}).status_code == 403
    assert ana.post("/projects", json={}, headers={"Origin": "https://other.example"}).status_code == 403
    assert ana.get("/projects").headers["Cache-Control"] == "no-store"
    kept = team.client(cookies={"cierzo_session": ana.cookies["cierzo_session"]})
    assert kept.get("/session").json() == {"user": {"name": "ana", "is_admin": False}}
    ana.delete("/session").raise_for_status()
    assert (kept.get("/session").status_code, other.get("/session").status_code) == (401, 200)
    age(team, Credential, timedelta(days=15))
    assert other.get("/session").status_code == 401


def test_cookies_are_secure_behind_an_https_proxy(team):
    def flags(**headers):
        answer = team.client().post("/session", json={"name": "ana", "password": PASSWORD}, headers=headers)
        return set(answer.raise_for_status().headers.get_list("set-cookie")[0].lower().split("; "))

    assert {"httponly", "samesite=lax"} <= flags() and "secure" not in flags()
    assert "secure" in flags(Host="wind.example", Origin="https://wind.example")
    assert "secure" in flags(**{"X-Forwarded-Proto": "https"})


def test_a_token_is_stored_hashed_and_works_until_it_is_revoked(team):
    ana = team.client("ana")
    made, script = with_token(team, ana)
    with team.database.engine.connect() as connection:
        stored = str(connection.execute(select(Credential.__table__)).all())
    assert made["token"] not in stored + ana.get("/tokens").text and ana.cookies["cierzo_session"] not in stored
    age(team, Credential, timedelta(days=400))
    assert script.post("/projects", json={}).json()["owner"] == "ana"
    assert script.post("/tokens", json={"name": "another"}).status_code == 403
    assert team.client("ben").delete(f"/tokens/{made['id']}").status_code == 404
    team.client("ana").delete(f"/tokens/{made['id']}").raise_for_status()
    assert script.get("/projects").status_code == 401


def test_wrong_passwords_are_limited_alike_for_any_name_and_across_restarts(team):
    client = team.client()
    known, unknown = ([attempt(client, name) for _ in range(6)] for name in ("ana", "nobody"))
    assert [each.status_code for each in known] == [401] * 5 + [429]
    assert [each.text for each in known] == [each.text for each in unknown]
    assert 0 < int(known[-1].headers["Retry-After"]) <= 900
    with serving(str(team.database.engine.url)) as restarted:
        assert attempt(restarted.client(), "Ana", PASSWORD).status_code == 429
    assert attempt(client, "ana", PASSWORD, "192.0.2.2").status_code == 200
    spread = [attempt(client, "ana", address=f"192.0.2.{number}").status_code for number in range(10, 31)]
    assert spread == [401] * 20 + [429]
    age(team, LoginAttempt, timedelta(minutes=16))
    assert attempt(client, "ana", PASSWORD).status_code == 200


def test_guesses_sent_together_are_limited_too(on_each_back_end):
    client = on_each_back_end.with_users("ana").client()
    with ThreadPoolExecutor(12) as pool:
        statuses = list(pool.map(lambda _: attempt(client, "ana").status_code, range(12)))
    assert statuses.count(401) <= 5 and set(statuses) <= {401, 429}


def test_a_new_password_ends_other_sessions_and_a_reset_ends_tokens_too(team):
    ana, elsewhere = team.client("ana"), team.client("ana")
    _, script = with_token(team, ana)
    assert ana.put("/password", json={"current": "not this one", "new": "battery staple"}).status_code == 403
    assert "from 10 to 200" in ana.put("/password", json={"current": PASSWORD, "new": "short"}).json()["detail"]
    ana.put("/password", json={"current": PASSWORD, "new": "battery staple"}).raise_for_status()
    assert [each.get("/session").status_code for each in (ana, elsewhere, script)] == [200, 401, 200]
    team.client("admin").patch("/users/ana", json={"password": "a fresh start"}).raise_for_status()
    assert [each.get("/session").status_code for each in (ana, script)] == [401, 401]
    log_in(ana, "ana", "a fresh start")


def test_an_administrator_manages_users_and_inherits_from_one_who_is_removed(on_each_back_end):
    team = on_each_back_end.with_users("admin")
    admin = team.client("admin")
    assert admin.post("/users", json={"name": "Ana", "password": PASSWORD}).json() == {"name": "ana", "is_admin": False}
    for name in ("ANA", "аna", "", "a/b"):
        assert admin.post("/users", json={"name": name, "password": PASSWORD}).status_code == 422
    assert "no administrator" in admin.patch("/users/admin", json={"is_admin": False}).json()["detail"]
    assert admin.delete("/users/admin").status_code == 403
    ana = team.client("ana")
    project = new_project(ana, admin="viewer")
    for each in (ana, admin):
        each.put("/catalogue/Mine", json=turbine()).raise_for_status()
    admin.delete("/users/ana").raise_for_status()
    assert ana.get("/session").status_code == 401
    assert admin.get(f"/projects/{project}/members").json() == [{"name": "admin", "role": "owner"}]
    assert len(admin.get("/catalogue?search=Mine").json()) == 2


@pytest.fixture
def cierzo(tmp_path, monkeypatch, capsys):
    monkeypatch.delenv("CIERZO_DATABASE_URL", raising=False)

    def run(*words, typed=""):
        monkeypatch.setattr("sys.stdin", io.StringIO(typed))
        return main([*map(str, words), "--data", str(tmp_path)]), "".join(capsys.readouterr())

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
