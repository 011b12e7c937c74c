import json
from pathlib import Path

import shapely
from alembic import command
from alembic.config import Config
from sqlalchemy import event, text

import cierzo.store
from cierzo.store.database import Database
from tests.support.samples import box, turbine
from tests.support.team import new_project, serving

TRIANGLE = {"type": "Polygon", "coordinates": [[[-2, 42], [-1.9, 42], [-2, 42.1], [-2, 42]]]}
SITES = {
    "triangle": (TRIANGLE, "EPSG:4326"),
    "metres": (box(499_000, 4_500_000, 501_000, 4_502_000), "EPSG:25830"),  # on 3° W, at 40.65° N
    "jumps": (box(179.98, -16.8, -179.98, -16.78), "EPSG:4326"),
    "runs on": (box(180.1, -17.8, 180.12, -17.78), "EPSG:4326"),
    "local": (box(0, 0, 1000, 1000), "local"),
    "blank": (None, "EPSG:4326"),
}
FOUND = {
    "-180,-90,180,90": {"triangle", "metres", "jumps", "runs on"},
    "-3.001,40.65,-2.999,40.66": {"metres"},
    "-1.99,42.01,-1.98,42.02": {"triangle"},
    "-1.93,42.07,-1.8,42.2": set(),  # within the triangle's bounds, but beyond its long side
    "-1.9,41,0,42": {"triangle"},  # one corner
    "170,-20,-170,-10": {"jumps", "runs on"},
    "179,-20,179.99,-10": {"jumps"},
    "-179.99,-20,-179.95,-10": {"jumps"},
    "180,-20,-179.95,-10": {"jumps"},
    "-179.95,-20,-179,-10": {"runs on"},
    "-170,-20,170,10": set(),
}


def test_an_area_gives_the_projects_that_one_may_see_whose_boundary_meets_it(on_each_back_end):
    team = on_each_back_end.with_users("ana", "ben")
    ana = team.client("ana")
    for name, (boundary, crs) in SITES.items():
        new_project(ana, {"name": name, "crs": crs, "site": {"boundary": boundary}})
    new_project(team.client("ben"), {"name": "private", "site": {"boundary": TRIANGLE}})
    ana.delete(f"/projects/{new_project(ana, {'name': 'deleted', 'site': {'boundary': TRIANGLE}})}")
    assert {area: {each["name"] for each in ana.get(f"/projects?bbox={area}").json()} for area in FOUND} == FOUND
    for area in ("", "1,2,3", "a,b,c,d", "nan,0,1,1", "0,5,1,4", "0,0,181,1", "1,0,1,1"):
        assert ana.get(f"/projects?bbox={area}").json()["detail"].startswith("bbox: ")


def test_postgis_answers_from_its_spatial_index_and_a_list_takes_few_queries(team_settings):
    with serving(team_settings.database_url) as server:
        client, engine, sent = server.client(), server.database.reading().get_bind(), []
        with engine.begin() as connection:
            connection.exec_driver_sql(
                "INSERT INTO projects (id, name, study, revision, created_at, updated_at, boundary) "
                "SELECT n, n, '{}', 1, now(), now(), ST_MakeEnvelope(n / 10.0, 40, n / 10.0 + 0.05, 41, 4326) "
                "FROM generate_series(1, 1000) n; ANALYZE projects"
            )
        event.listen(engine, "before_cursor_execute", lambda _, cursor, *query: sent.append(query[:2]))
        assert len(client.get("/projects?bbox=0,39,5.07,42").json()) == 50
        assert len(sent) <= 4
        query, values = next(each for each in sent if "ST_Intersects" in each[0])
        with engine.connect() as connection:
            assert "ix_projects_boundary" in str(connection.exec_driver_sql(f"EXPLAIN {query}", values).all())


def test_a_database_from_before_accounts_keeps_its_outlines_and_turbines(back_end):
    database, config = Database(back_end.database_url), Config()
    config.set_main_option("script_location", str(Path(cierzo.store.__file__).with_name("migrations")))
    shape = shapely.geometry.shape(TRIANGLE)
    boundary = shape.wkb if database.engine.dialect.name == "sqlite" else f"SRID=4326;{shape.wkt}"
    with database.engine.begin() as connection:
        config.attributes["connection"] = connection
        command.upgrade(config, "0005")
        for name, study, stored in (("a", "{}", boundary), ("b", '{"crs": "local"}', boundary), ("c", "{}", None)):
            insert = (
                "INSERT INTO projects (id, name, study, revision, created_at, updated_at, boundary) "
                "VALUES (:name, :name, :study, 1, '2026-01-01 00:00:00', '2026-01-01 00:00:00', :stored)"
            )
            connection.execute(text(insert), {"name": name, "study": study, "stored": stored})
        connection.execute(text("INSERT INTO own_turbines VALUES ('Mine', :keys)"), {"keys": json.dumps(turbine())})
    database.close()
    with serving(back_end.database_url) as server:
        client = server.client()
        assert [(each["id"], each["outline"]) for each in client.get("/projects?bbox=-3,41,0,43").json()] == [
            ("a", TRIANGLE)
        ]
        assert len(client.get("/projects").json()) == 3
        assert client.get("/catalogue?search=Mine").json()[0]["own"]
