"""`cierzo backup` and `cierzo restore`, as commands, between SQLite and PostGIS."""

import gzip
import json
import resource
import signal
import subprocess
from datetime import UTC, datetime
from pathlib import Path
from types import SimpleNamespace

import pytest
import shapely
import sqlalchemy as sa

from cierzo.cli.main import main
from cierzo.jobs.execution import Executor
from cierzo.store import contents, uploads
from cierzo.store.database import Database, revision_of, upgrade
from cierzo.store.tables import Project, Table
from tests.support import servers, team
from tests.support.needs import ROOT
from tests.support.samples import box, document, tab_text, turbine

FROZEN = ROOT / "tests/releases/version-1/cierzo.backup"
NAME = 'Peña "Ñ"\\ 風 %s'
SITE = {"boundary": box(600_000, 4_700_000, 602_000, 4_702_000)}
BYTES = bytes(range(256))


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """An embedded app that is serving, with something in every table."""
    url = f"sqlite:///{tmp_path_factory.mktemp('source')}/cierzo.sqlite"
    with team.serving(url) as server:
        ana = server.with_users("ana", "ben").client("ana")
        study = document([(600_300, 4_700_300), (601_200, 4_700_900)], SITE, crs="EPSG:25830", name=NAME)
        study["turbines"] |= {"0": turbine()}
        study["layout"] = [each | {"turbine": "A"} for each in study["layout"]]
        project = team.new_project(ana, study, ben="viewer")
        with server.database.transaction() as session:
            uploads.add(session, project, {"mast.tab": tab_text().encode(), "bytes.tif": BYTES})
        ana.delete(f"/projects/{team.new_project(ana, {'name': 'Deleted'})}").raise_for_status()
        ana.put("/catalogue/Own", json=turbine()).raise_for_status()
        run = ana.post(f"/projects/{project}/runs", json={"kind": "evaluate"}).raise_for_status().json()["id"]
        Executor(server.database, None).execute(run)
        token = ana.post("/tokens", json={"name": "script"}).raise_for_status().json()["token"]
        server.client().post("/session", json={"name": "ben", "password": "forgotten"})
        yield SimpleNamespace(url=url, ana=ana, project=project, run=run, token=token)


@pytest.fixture
def cierzo(monkeypatch, capsys):
    def command(action, file, url):
        monkeypatch.setenv("CIERZO_DATABASE_URL", url)
        monkeypatch.setenv("CIERZO_BROKER_URL", "not needed")
        return main([action, str(file)]), capsys.readouterr().err

    before = signal.getsignal(signal.SIGTERM)
    yield command
    signal.signal(signal.SIGTERM, before)


def everything(url):
    """As the app reads it. `repr` also tells the order of keys."""
    database = Database(url)
    with database.transaction() as session:
        found = {
            table.name: [repr([getattr(value, "wkb", value) for value in row]) for row in session.execute(rows)]
            for table in Table.metadata.sorted_tables
            for rows in [sa.select(table).order_by(*table.primary_key)]
        }
    database.close()
    return found


def test_a_move_from_embedded_to_postgis_and_back_keeps_every_value(source, cierzo, team_settings, tmp_path):
    postgis, back, file = team_settings.database_url, f"sqlite:///{tmp_path}/back.sqlite", tmp_path / "backup"
    before = everything(source.url)
    assert [name for name, rows in before.items() if not rows] == []
    for old, new in ((source.url, postgis), (postgis, back)):
        for action, url in (("backup", old), ("restore", new)):
            status, said = cierzo(action, file, url)
            assert (status, "2 projects and 1 run" in said) == (0, True), said
        assert everything(new) == before
    assert file.stat().st_mode & 0o077 == 0
    with team.serving(postgis) as server:
        script = server.client(headers={"Authorization": f"Bearer {source.token}"})
        for route in ("/projects?bbox=-2,42,-1.5,43", f"/projects/{source.project}/study", f"/runs/{source.run}"):
            assert script.get(route).raise_for_status().json() == source.ana.get(route).json() != []


def test_an_older_database_is_backed_up_untouched_and_brought_up_to_date_by_a_restore(cierzo, database, tmp_path):
    url, then = f"sqlite:///{tmp_path}/old.sqlite", datetime(2024, 5, 6, 7, 8, 9, tzinfo=UTC)
    row = {"id": "p", "name": "Old", "study": {"crs": "local"}, "revision": 4, "boundary": shapely.box(0, 0, 1, 1).wkb}
    with Database(url).alteration() as connection:
        upgrade(connection, "0001")
        projects = sa.Table("projects", sa.MetaData(), autoload_with=connection)
        connection.execute(projects.insert(), row | {"created_at": then, "updated_at": then})
    assert cierzo("backup", tmp_path / "backup", url)[0] == 0
    with Database(url).snapshot() as connection:
        assert revision_of(connection) == "0001"
    assert cierzo("restore", tmp_path / "backup", str(database.engine.url))[0] == 0
    with database.transaction() as session:
        project = session.get(Project, "p")
        assert (project.revision, project.is_local, project.updated_at, project.boundary.area) == (4, True, then, 1)


def test_a_backup_is_of_one_moment_while_others_write(database):
    with database.snapshot() as connection:
        tables = {each.name: each for each in contents.tables_at(revision_of(connection))}
        with database.transaction() as session:
            session.add(Project(name="Later", study={}))
        assert list(contents.rows_of(connection, tables["projects"])) == []


def edited(change):
    lines = [json.loads(line) for line in gzip.decompress(FROZEN.read_bytes()).splitlines()]
    return gzip.compress("".join(f"{json.dumps(line)}\n" for line in change(lines)).encode())


def test_a_restore_that_is_refused_changes_nothing(cierzo, database, tmp_path):
    url, file, whole = str(database.engine.url), tmp_path / "backup", FROZEN.read_bytes()
    for content, reason in [
        (b"PK, an archive", "is not a backup"),
        (whole[:-9], "damaged or cut short"),
        (whole[:-8] + bytes(4) + whole[-4:], "damaged or cut short"),
        (edited(lambda lines: lines[:3] + lines[4:]), "damaged or cut short"),
        (edited(lambda lines: [lines[0] | {"version": 1000}, *lines[1:]]), "newer Cierzo"),
        (edited(lambda lines: [lines[0] | {"revision": "9999"}, *lines[1:]]), "newer Cierzo"),
        (edited(lambda lines: [*lines[:-2], lines[-3], lines[-1]]), "is refused"),
    ]:
        file.write_bytes(content)
        status, said = cierzo("restore", file, url)
        assert (status, reason in said) == (2, True), said
    assert not any(everything(url).values())
    with database.transaction() as session:
        session.add(Project(name="Mine", study={}))
    before = everything(url)
    status, said = cierzo("restore", FROZEN, url)
    assert (status, "is not empty" in said, everything(url)) == (2, True, before)


def test_a_backup_replaces_no_other_file_and_is_never_of_a_mistyped_folder(source, cierzo, tmp_path):
    (letter := tmp_path / "letter").write_text("Dear colleague")
    for file, url, reason in [
        (letter, source.url, "is not a backup, so it is not replaced"),
        (tmp_path / "no/folder", source.url, "cannot be written"),
        (tmp_path / "backup", f"sqlite:///{tmp_path}/typo.sqlite", "has kept nothing there"),
    ]:
        status, said = cierzo("backup", file, url)
        assert (status, reason in said) == (2, True), said
    assert [(each, each.read_text()) for each in tmp_path.iterdir()] == [(letter, "Dear colleague")]


def test_a_full_disk_leaves_the_last_backup_whole(source, tmp_path):
    (file := tmp_path / "backup").write_bytes(FROZEN.read_bytes())
    done = subprocess.run(
        [*servers.CIERZO, "backup", file, "--data", Path(sa.make_url(source.url).database).parent],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1000, 1000)),
        env=servers.clean_environment(),
        capture_output=True,
        text=True,
    )
    assert (done.returncode, "it cannot be written: File too large" in done.stderr) == (2, True), done.stderr
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [FROZEN.read_bytes()]
