"""Projects and runs put straight into a database."""

from cierzo.store import projects, runs
from cierzo.store.tables import Run
from tests.support import samples


def new_project(database, study=None):
    with database.transaction() as session:
        return projects.create(session, study or samples.study()).id


def new_run(database, study=None, seconds=1, **columns):
    study = study or samples.study(search={"max_turbines": 6})
    settings = {
        "kind": "optimise",
        "revision": 1,
        "objective": "npv",
        "seconds": seconds,
        "seed": 0,
    }
    columns["project_id"] = columns.get("project_id") or new_project(database, study)
    run = Run(study=study.document(), **settings | columns)
    with database.transaction() as session:
        session.add(run)
    return run.id


def read_run(database, run_id):
    """The run, with its `result` and `progress`."""
    with database.transaction() as session:
        run = session.get(Run, run_id)
        run.result, run.progress = runs.best_of(run), runs.progress_of(session, run_id)
        return run
