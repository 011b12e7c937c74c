"""Putting a run in the queue, within each user's limit."""

from collections.abc import Callable
from typing import Annotated

from fastapi import Depends, HTTPException
from sqlalchemy import func, select, update
from sqlalchemy.orm import Session

from cierzo.api.access import UseProject, UseServices, UseSession
from cierzo.api.caller import current_caller
from cierzo.api.schemas import RunPublic
from cierzo.store import users
from cierzo.store.tables import Run, User

MOST_JOBS = 20
MOST_JOBS_ALONE = 200  # with no accounts there is nobody else to keep waiting


def _check_room(session: Session, adding: int) -> None:
    user_id = current_caller().user_id
    most = MOST_JOBS_ALONE if user_id is None else MOST_JOBS
    active = select(func.count()).where(Run.started_by == user_id, Run.status.in_(["queued", "running"]))
    if session.execute(active).scalar_one() + adding > most:
        raise HTTPException(
            429, f"You have {most} runs waiting or running, which is the limit. Stop one, or wait for one to end."
        )


def count_job(session: Session, run_id: str) -> None:
    """Makes a run the caller's, in the transaction that has queued it. Over the limit, that is rolled back."""
    user_id = current_caller().user_id
    users.lock(session, User.id == user_id)
    session.execute(update(Run).where(Run.id == run_id).values(started_by=user_id))
    _check_room(session, 0)


def _launcher(project: UseProject, session: UseSession, services: UseServices) -> Callable[[Run], RunPublic]:
    # Once already here, to refuse before the study is read.
    _check_room(session, 1)

    def launch(run: Run) -> RunPublic:
        run.project_id, run.revision, run.fingerprint = project.id, project.revision, project.fingerprint
        # Committed first, or a quick worker would not find it.
        with services.database.transaction() as own:
            own.add(run)
            own.flush()
            count_job(own, run.id)
        services.queue.send(run.id)
        return RunPublic.of(run, project)

    return launch


Launch = Annotated[Callable[[Run], RunPublic], Depends(_launcher)]
