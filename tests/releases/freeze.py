"""`python -m tests.releases.freeze NAME` stores what today's code writes and offers, all of it synthetic.

Run it once for a release that changes a format. A folder that has been released is never written again.
"""

import gzip
import json
import re
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import yaml

from cierzo.api.app import create_app
from cierzo.formats.archive import unzip, zipped
from tests.releases.surface import printed, surface
from tests.support import plants, runs, samples, servers
from tests.support.samples import box, line, point
from tests.support.team import PASSWORD, log_in

X, Y = 600_000, 4_700_000
FILES = {
    "wind.tab": samples.tab_text(),
    "A.wtg": samples.wtg_text(),
    "dem.asc": samples.asc_text(lambda x, y: 300 + (x - X) / 50, 40, 100, (X - 1000, Y - 1000)),
    "homes.csv": f"name,x,y\nPeña,{X + 2600},{Y + 300}\n=Mill,{X - 700},{Y + 1500}\n",
}
STUDY = {
    "name": 'Peña "Ñ"\\ 風 %s',
    "crs": "EPSG:25830",
    "site": {
        "boundary": box(X, Y, X + 2000, Y + 2000),
        "terrain": {"file": "dem.asc", "crs": "EPSG:25830"},
        "zones": [{"geometry": box(X + 900, Y + 900, X + 1100, Y + 1100), "setback_m": 50}],
        "roads": [{"geometry": line((X - 200, Y), (X - 200, Y + 2000))}],
        "substations": [{"position": [X + 100, Y - 200]}],
    },
    "wind": {"file": "wind.tab", "shear": {"exponent": 0.2}},
    "turbines": {"A": {"file": "A.wtg"}, "0": samples.turbine()},
    "noise": {"receptors": [{"file": "homes.csv", "crs": "EPSG:25830"}, {"geometry": point(X, Y + 2800)}]},
    "layout": [{"position": [X + 300, Y + 300], "turbine": "A"}, {"position": [X + 1500, Y + 700], "turbine": "0"}],
    "search": {"max_turbines": 4},
}


def _project(client, study, files):
    sent = {name: text.encode() for name, text in (files | {"study.yaml": yaml.safe_dump(study)}).items()}
    made = client.post("/projects/import", files={"files": ("study.zip", zipped(sent))}).raise_for_status()
    return f"/projects/{made.json()['id']}"


def _fill(client, folder):
    """Something of every kind. Gives the routes that read it."""
    client.post("/users", json={"name": "ben", "password": PASSWORD}).raise_for_status()
    client.put("/catalogue/Own", json=samples.turbine()).raise_for_status()
    client.delete(_project(client, {"name": "Deleted"}, {})).raise_for_status()
    farm, plant = _project(client, STUDY, FILES), _project(client, plants.study(), {})
    client.put(f"{farm}/members/ben", json={"role": "viewer"}).raise_for_status()
    sweep = {"kind": "sweep", "sweep": {"over": "hub_height", "values": [90, 110]}}
    bodies = [{"kind": "evaluate"}, sweep, {"kind": "trade_offs", "seconds": 3}, {"seconds": 1, "name": "Best"}]
    done = [runs.start(client, farm, **body) for body in bodies]
    assert all(runs.ended(client, run)["best"] for run in done)

    scada = plants.series(30, seed=1)
    client.post(f"{plant}/files", files={"files": ("scada.csv", plants.as_csv(scada))}).raise_for_status()
    plan = {"series": ["scada.csv"], "station": plants.STATION.tolist()}
    fit = "/runs/" + client.post(f"{plant}/plant-runs", json=plan).raise_for_status().json()["run"]["id"]
    runs.ended(client, fit)

    (folder / "study").mkdir()
    for name, content in unzip(client.get(f"{done[-1]}/downloads/study.zip").content).items():
        (folder / "study" / name).write_bytes(content)
    (folder / "series.csv").write_bytes(plants.as_csv(scada[250:400]))
    downloads = {"model.json": f"{fit}/plant/downloads/model.json"}
    for name, route in (downloads | {"farm.zip": f"{farm}/archive", "plant.zip": f"{plant}/archive"}).items():
        (folder / name).write_bytes(client.get(route).raise_for_status().content)
    return [
        *("/projects", "/projects?deleted=true", "/projects?bbox=-2,42,-1.5,43", "/users", "/tokens"),
        *(f"{each}/{part}" for each in (farm, plant) for part in ("study", "files", "members", "runs", "plant-runs")),
        *(f"{run}{part}" for run in done for part in ("", "/study", "/replay")),
        *(f"{fit}/plant", f"{fit}/plant/course?steps=50", "/catalogue?search=Own"),
    ]


def _write(path, text):
    path.write_bytes(gzip.compress(text if isinstance(text, bytes) else text.encode(), mtime=0))


def _cierzo(*words, **settings):
    environment = servers.clean_environment(**settings)
    subprocess.run([*servers.CIERZO, *words], input=PASSWORD, text=True, check=True, env=environment)


def freeze(folder, scratch):
    folder.mkdir()
    _cierzo("user", "add", "ana", "--data", scratch / "data")
    with servers.app(scratch) as app, app.client() as client:
        token = log_in(client, "ana").post("/tokens", json={"name": "script"}).json()["token"]
        answers = {route: client.get(route).raise_for_status().json() for route in _fill(client, folder)}
    _write(folder / "answers.json.gz", json.dumps({"token": token, "answers": answers}))
    with closing(sqlite3.connect(scratch / "data/cierzo.sqlite")) as database:
        database.execute("VACUUM INTO ?", [str(scratch / "whole.sqlite")])
    _write(folder / "cierzo.sqlite.gz", (scratch / "whole.sqlite").read_bytes())
    _cierzo("backup", folder / "cierzo.backup", "--data", scratch / "data")
    with servers.postgis() as postgis:
        url = f"{postgis.url}/postgres"
        _cierzo("restore", folder / "cierzo.backup", CIERZO_DATABASE_URL=url, CIERZO_DATA=str(scratch))
        dump = subprocess.check_output(["pg_dump", "--inserts", "--no-owner", url], text=True)
    # Only psql knows the lines with a backslash.
    _write(folder / "postgis.sql.gz", re.sub(r"(?m)^\\(un)?restrict .*$", "", dump))
    _write(folder / "openapi.json.gz", json.dumps(create_app(None).openapi()))
    _write(folder / "assessment.json.gz", printed(folder, "evaluate study/study.yaml --json"))
    _write(folder / "surface.json.gz", json.dumps(surface(folder, scratch / "out")))
    (folder / "predicted.csv").write_text(printed(folder, "plant predict model.json series.csv"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        freeze(Path(__file__).with_name(sys.argv[1]), Path(temporary))
