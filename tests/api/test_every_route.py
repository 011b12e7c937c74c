"""Every route that the app has, now or later, as each kind of person."""

import re

from fastapi.routing import iter_route_contexts
from sqlalchemy import select

from cierzo.store.tables import Table
from tests.support.samples import document
from tests.support.team import log_in, new_project

API = "/api/v1"
OPEN = {"GET /health", "GET /ready", "GET /messages/{language}", "POST /session"}
# They change nothing in the project.
ALSO_FOR_VIEWERS = {"POST /projects/{project_id}/copy", "POST /projects/{project_id}/preview"}
FOR_ADMINISTRATORS = {"POST /users", "PATCH /users/{name}", "DELETE /users/{name}"}


def choices(schema):
    own = schema.get("enum", [schema["const"]] if "const" in schema else [])
    return own + [choice for each in schema.get("anyOf", []) for choice in choices(each)]


def requests_to(app, known):
    """Each route, with each choice of file where its path has one."""
    described = app.openapi()["paths"]
    for route in iter_route_contexts(app.routes):
        if not route.path.startswith(API):
            # The page, which can reach neither the database nor the queue.
            assert route.methods == {"GET"} and not route.dependant.dependencies, route.path
            continue
        path = re.sub(r":\w+\}", "}", route.path)
        for method in route.methods:
            parameters = described.get(path, {}).get(method.lower(), {}).get("parameters", [])
            needed = [each for each in parameters if each["required"]]
            query = {each["name"]: known.get(each["name"], 1) for each in needed if each["in"] == "query"}
            urls = [path.removeprefix(API)]
            for name in re.findall(r"\{(\w+)\}", path):
                schema = next((each["schema"] for each in needed if each["name"] == name), {})
                values = choices(schema) or [0 if schema.get("type") == "integer" else known.get(name, "x")]
                urls = [url.replace(f"{{{name}}}", str(value)) for url in urls for value in values]
            is_private = bool({"project_id", "run_id", "run"} & {*query, *re.findall(r"\{(\w+)\}", path)})
            for url in urls:
                sent = {"method": method, "url": url, "params": query, "json": None if method == "GET" else {}}
                yield f"{method} {path.removeprefix(API)}", is_private, sent


def everything_in(database):
    kept = [table for table in Table.metadata.sorted_tables if table.name != "credentials"]
    with database.engine.connect() as connection:
        return [connection.execute(select(table)).all() for table in kept]


def test_nobody_gets_more_than_their_due_from_any_route(team):
    owner, viewer = team.client("ana"), team.client("ben")
    project = new_project(owner, document(name="Secret ridge"), ben="viewer")
    run = team.add_run(project)
    owner.post(f"/projects/{project}/files", files={"files": ("ana", "x,y\n1,2\n")}).raise_for_status()
    known = {"project_id": project, "run_id": run, "run": run, "name": "ana"}
    walk = list(requests_to(team.app, known))
    strangers = {name: team.client(name) for name in ("eva", "admin")}
    anonymous, before, read = team.client(), everything_in(team.database), set()

    for route, is_private, sent in walk:
        answer = anonymous.request(**sent)
        assert (answer.status_code == 401) == (route not in OPEN), route
        if route in OPEN:
            continue
        assert answer.json() == {"detail": "Log in to use this server."}, route

        # A stranger, even one who is an administrator, gets what a project that does not exist would give.
        for name in ("eva", "admin") if is_private else ("eva",):
            answer = strangers[name].request(**sent)
            if route == "DELETE /session":
                log_in(strangers[name], name)
            assert not any(secret in answer.text for secret in ("Secret ridge", project, run)), route
            if is_private:
                assert answer.status_code == 404, route
                assert answer.json()["detail"] in ("There is no such project.", "There is no such run."), route
            elif route in FOR_ADMINISTRATORS:
                assert answer.status_code == 403, route
        if not is_private:
            continue

        answer = viewer.request(**sent)
        if sent["method"] == "GET" or route in ALSO_FOR_VIEWERS:
            assert answer.status_code == owner.request(**sent).status_code, route
            assert answer.status_code in (200, 404, 409, 422), route
            read |= {sent["url"].rpartition("/")[2]} if answer.is_success else set()
        else:
            assert answer.status_code == 403, route

    assert {"study", "events", "study.zip", "archive", "members"} <= read
    after = everything_in(team.database)
    # The stranger has made a project of her own on the way.
    assert all(row in rows for old, rows in zip(before, after, strict=True) for row in old)
    assert [[row for row in rows if project in row] for rows in after] == [
        [row for row in rows if project in row] for rows in before
    ]
