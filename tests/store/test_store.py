"""Each test runs on SQLite and on PostGIS."""

import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import text

from cierzo import InputError
from cierzo.assessment.search_figures import Step
from cierzo.store import columns, projects, runs, uploads
from cierzo.store.database import Database
from cierzo.store.tables import Project, Run, Table
from cierzo.store.turns import Line
from tests.support.samples import box, study, turbine
from tests.support.stored import new_project, new_run, read_run

LONG_AGO, SOON = datetime(2000, 1, 1, tzinfo=UTC), datetime.now(UTC) + timedelta(days=1)


def test_the_migrations_make_the_tables_that_the_code_describes(database):
    def is_ours(name, kind, parents):
        return name not in ("spatial_ref_sys", "ix_projects_boundary")

    with database.engine.connect() as connection:
        context = MigrationContext.configure(connection, opts={"include_name": is_ours, "compare_type": False})
        assert compare_metadata(context, Table.metadata) == []


def test_processes_that_start_together_migrate_once(back_end):
    with ThreadPoolExecutor(4) as pool:
        opened = [Database(back_end.database_url) for _ in range(4)]
        list(pool.map(Database.migrate, opened))
    assert new_project(opened[0])


def test_a_database_from_a_newer_cierzo_is_refused(database):
    with database.transaction() as session:
        session.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(InputError, match="written by a newer Cierzo"):
        database.migrate()


def test_a_study_comes_back_whole_and_in_order(database):
    given = study(
        site={"boundary": box(-2.11, 42.2, -2.09, 42.22)},
        crs="EPSG:4326",
        name="Robert'); DROP TABLE projects;-- ñ 風",
        turbines={"zeta": turbine(), "al": turbine()},
    )
    with database.transaction() as session:
        project = session.get(Project, new_project(database, given))
        assert projects.study_of(database, project).document() == given.document()
        assert list(project.study["turbines"]) == ["zeta", "al"]
        assert project.boundary.bounds == (-2.11, 42.2, -2.09, 42.22)
        assert project.updated_at.utcoffset() == timedelta(0)


def test_postgis_holds_the_boundary_as_a_geometry(team_settings):
    database = Database(team_settings.database_url)
    database.migrate()
    new_project(database, study(site={"boundary": box(-2.11, 42.2, -2.09, 42.22)}, crs="EPSG:4326"))
    with database.transaction() as session:
        assert session.scalar(text("SELECT ST_Contains(boundary, ST_Point(-2.1, 42.21, 4326)) FROM projects"))


def test_saving_over_a_revision_that_was_not_read_is_refused(database):
    project_id = new_project(database)
    with database.transaction() as session:
        project = session.get(Project, project_id)
        assert projects.save(session, project, study(name="first"), revision=1)
        assert not projects.save(session, project, study(name="second"), revision=1)
    with database.transaction() as session:
        assert [(each.name, each.revision) for each in projects.listed(session)] == [("first", 2)]


def test_of_many_who_save_over_one_revision_at_once_exactly_one_succeeds(database):
    project_id, together = new_project(database), threading.Barrier(8)

    def save(name):
        with database.transaction() as session:
            project = session.get(Project, project_id)
            together.wait()
            return projects.save(session, project, study(name=name), revision=1)

    with ThreadPoolExecutor(8) as pool:
        (winner,) = [name for name, is_saved in zip("abcdefgh", pool.map(save, "abcdefgh"), strict=True) if is_saved]
    with database.transaction() as session:
        project = session.get(Project, project_id)
        assert (project.name, project.study["name"], project.revision) == (winner, winner, 2)


def test_an_upload_is_never_replaced(database):
    project_id = new_project(database)
    sent = [{"a.shp": b"1", "a.prj": b"p"}, {"a.shp": b"1", "a.prj": b"p"}, {"a.shp": b"2", "a.prj": b"p"}]
    with database.transaction() as session:
        names = [[upload.name for upload in uploads.add(session, project_id, files)] for files in sent]
    assert names == [["a.shp", "a.prj"], ["a.shp", "a.prj"], ["a-2.shp", "a-2.prj"]]
    assert uploads.files_of(database, project_id).parts("a.shp") == {".shp": b"1", ".prj": b"p"}


def claim(database, run_id):
    with database.transaction() as session:
        return runs.claim(session, run_id)


def test_of_many_workers_exactly_one_claims_a_run(database):
    run_id = new_run(database)
    with ThreadPoolExecutor(8) as pool:
        tokens = list(pool.map(lambda _: claim(database, run_id), range(8)))
    assert sum(token is not None for token in tokens) == 1


def test_a_worker_that_lost_its_run_can_no_longer_write(database):
    run_id = new_run(database)
    old = claim(database, run_id)
    with database.transaction() as session:
        runs.recover(session, datetime.now(UTC) - timedelta(minutes=1), LONG_AGO)
        assert Line(session).waiting == []
        runs.recover(session, SOON, LONG_AGO)
        assert Line(session).waiting == [run_id]
    claim(database, run_id)
    with database.transaction() as session:
        assert not runs.heartbeat(session, old)
        runs.record(session, old, Step(generation=1, elapsed_s=1, best=1, mean=1), None)
        runs.finish(session, old)
        assert runs.progress_of(session, run_id) == []
    assert read_run(database, run_id).status == "running"


def test_a_run_that_keeps_crashing_fails_with_the_reason(database):
    run_id = new_run(database)
    for _ in range(3):
        assert claim(database, run_id)
        with database.transaction() as session:
            runs.recover(session, SOON, LONG_AGO)
    run = read_run(database, run_id)
    assert run.status == "failed"
    assert "ended 3 times" in run.error


def test_a_run_that_fell_silent_before_anyone_watched_has_not_crashed(database):
    run_id = new_run(database)
    for _ in range(4):
        assert claim(database, run_id)
        with database.transaction() as session:
            runs.recover(session, SOON, watched_since=SOON)
    run = read_run(database, run_id)
    assert (run.status, run.crashes) == ("queued", 0)


def test_a_worker_whose_clock_is_years_behind_is_not_taken_for_silent(database, monkeypatch):
    class Behind(datetime):
        now = staticmethod(lambda zone: LONG_AGO)

    run_id = new_run(database)
    monkeypatch.setattr(columns, "datetime", Behind)
    token = claim(database, run_id)
    for _ in range(2):
        with database.transaction() as session:
            runs.recover(session, datetime.now(UTC) - timedelta(minutes=5), LONG_AGO)
            assert runs.heartbeat(session, token)


def test_a_queued_run_that_is_stopped_is_never_started(database):
    run_id = new_run(database)
    with database.transaction() as session:
        runs.request_stop(session, Run.id == run_id)
    assert claim(database, run_id) is None
    assert read_run(database, run_id).status == "stopped"
