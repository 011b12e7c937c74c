"""The views for a desktop GIS, read by a role that is made as the manual says."""

import re

import psycopg
import pytest
import shapely
from psycopg.rows import namedtuple_row

from cierzo.jobs.execution import Executor
from cierzo.store.columns import now
from cierzo.store.database import Database
from cierzo.store.tables import Project
from tests.support.needs import ROOT
from tests.support.samples import box, study
from tests.support.stored import new_run, read_run

MANUAL = (ROOT / "docs/deployment.md").read_text(encoding="utf-8")
WEST, SOUTH = 600_000, 4_700_000
SITE = {"boundary": box(WEST, SOUTH, WEST + 2000, SOUTH + 2000), "substations": [{"position": [WEST, SOUTH + 500]}]}
ROW = [(WEST + east_m, SOUTH + 500) for east_m in (500, 1100, 1800)]


def evaluated(database, given, **columns):
    Executor(database, None).execute(run_id := new_run(database, given, kind="evaluate", **columns))
    return read_run(database, run_id)


def test_a_reader_sees_each_projects_boundary_and_latest_layout_and_nothing_else(team_settings):
    database = Database(team_settings.database_url)
    database.migrate()
    project = evaluated(database, study(ROW[:1], SITE, crs="EPSG:25830", name="Loma")).project_id
    latest = evaluated(database, study(ROW, SITE, crs="EPSG:25830"), project_id=project, name="Three")
    new_run(database, project_id=project)
    evaluated(database, study([(0, 0)], name="On no map"))
    deleted = evaluated(database, study(ROW[:1], SITE, crs="EPSG:25830")).project_id
    with database.transaction() as session:
        session.get(Project, deleted).deleted_at = now()
    url = team_settings.database_url.replace("+psycopg", "")
    with psycopg.connect(url) as owner:
        owner.execute(re.search(r"```sql\n(.*?)```", MANUAL, re.DOTALL)[1])
    database.close()

    with psycopg.connect(url, user="gis", autocommit=True, row_factory=namedtuple_row) as reader:

        def features(view):
            answer = reader.execute(f"SELECT *, ST_AsText(ST_Transform(geom, 25830), 1) FROM cierzo_gis.{view}")
            assert all(f"`{column.name}`" in MANUAL for column in answer.description[:-1])
            rows = answer.fetchall()
            assert len({row.fid for row in rows}) == len(rows)
            assert {(row.project_id, row.project) for row in rows} == {(project, "Loma")}
            return rows, [shapely.from_wkt(row[-1]) for row in rows]

        assert sorted(reader.execute("SELECT f_table_name, type, srid FROM geometry_columns")) == [
            ("boundaries", "MULTIPOLYGON", 4326),
            ("cables", "LINESTRING", 4326),
            ("turbines", "POINT", 4326),
        ]
        assert [shape.area for shape in features("boundaries")[1]] == pytest.approx([4e6], rel=1e-4)
        turbines, points = features("turbines")
        assert [(point.x, point.y) for point in points] == ROW
        assert [(each.run, each.number, each.rated_kw) for each in turbines] == [("Three", n, 3000) for n in (1, 2, 3)]
        assert sum(each.net_gwh for each in turbines) == pytest.approx(latest.headline["net_gwh"])
        cables, lines = features("cables")
        assert {(each.from_number, each.to_number, each.load_kw) for each in cables} == {
            (1, None, 9000),
            (2, 1, 6000),
            (3, 2, 3000),
        }
        assert sorted(line.length for line in lines) == pytest.approx([500, 600, 700], abs=1)
        for refused in ("SELECT * FROM users", "SELECT * FROM runs", "UPDATE cierzo_gis.boundaries SET project = ''"):
            with pytest.raises((psycopg.errors.InsufficientPrivilege, psycopg.errors.ObjectNotInPrerequisiteState)):
                reader.execute(refused)
