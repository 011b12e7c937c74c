"""Putting a new run in the queue."""

from collections.abc import Callable
from typing import Annotated

from fastapi import Depends

from cierzo.api.access import UseProject, UseServices
from cierzo.api.schemas import RunPublic
from cierzo.store.tables import Run


def _launcher(project: UseProject, services: UseServices) -> Callable[[Run], RunPublic]:
    def launch(run: Run) -> RunPublic:
        run.project_id, run.revision, run.fingerprint = project.id, project.revision, project.fingerprint
        # Committed first, or a quick worker would not find it.
        with services.database.transaction() as session:
            session.add(run)
        services.queue.send(run.id)
        return RunPublic.of(run, project)

    return launch


Launch = Annotated[Callable[[Run], RunPublic], Depends(_launcher)]
