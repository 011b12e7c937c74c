"""A run on an operating plant. Each calibration that it finishes is a checkpoint."""

import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from cierzo.formats.plant_model import read_model
from cierzo.formats.sources import with_files
from cierzo.operating import apply_model, fit_plant
from cierzo.operations import usable_cores
from cierzo.plant.model import Calibration
from cierzo.plant.outcome import Checkpoint
from cierzo.plant.plan import PlantPlan
from cierzo.plant.theoretical import Theory
from cierzo.store import runs, uploads
from cierzo.store.database import Database
from cierzo.store.tables import Run
from cierzo.study.document import StudyDraft, parse

# Of the progress: reading comes before the fit, and settling after it.
_READ, _FITTED = 0.1, 0.9


class _StoppedError(Exception):
    pass


def work_on_plant(database: Database, run_id: str, token: str, should_stop: Callable[[], bool]) -> None:
    with database.transaction() as session:
        run = session.get_one(Run, run_id)
        if run.done_share == 1:
            return
        plan, study = PlantPlan.model_validate(run.plant), parse(StudyDraft, run.study)
        done = Checkpoint.model_validate(run.outcome).calibrations if run.outcome else []
    files = uploads.files_of(database, run.project_id)
    started, saved = time.monotonic() - run.elapsed_s, len(done)

    def note(share: float, **values: Any) -> None:
        with database.transaction() as session:
            runs.note(session, token, done_share=share, elapsed_s=time.monotonic() - started, **values)

    def progress(share: float, calibrations: list[Calibration]) -> None:
        nonlocal saved
        is_new, saved = len(calibrations) > saved, len(calibrations)
        checkpoint = {"outcome": Checkpoint(calibrations=calibrations).model_dump(mode="json")} if is_new else {}
        note(_READ + (_FITTED - _READ) * share, **checkpoint)
        if should_stop():
            raise _StoppedError

    with suppress(_StoppedError):
        if plan.model is None:
            outcome = fit_plant(with_files(study, files), plan, files, usable_cores(), progress, done)
        else:
            outcome = apply_model(files.read(plan.model, read_model), plan, files, usable_cores())
        # The map's kernels are compiled here, so that a server with the same cache has them at hand.
        Theory(outcome.model).flow(outcome.model.calibrations[-1].parameters, 0, 8, 0)
        note(1, outcome=outcome.model_dump(mode="json"))
