"""What is worked out from a saved study, once for all who ask while it stays as it is."""

import threading
from collections.abc import Callable, Hashable
from typing import TypeVar, cast

from cachetools import LRUCache, cached
from sqlalchemy.orm import Session

from cierzo.api.review import review_of
from cierzo.api.schemas import Review
from cierzo.store import projects, uploads
from cierzo.store.database import Database
from cierzo.store.tables import Project

Worked = TypeVar("Worked")


@cached(LRUCache(24), key=lambda key, work: key, condition=threading.Condition())
def _remembered(key: Hashable, work: Callable[[], object]) -> object:
    return work()


def once_a_revision(project: Project, session: Session, what: str, work: Callable[[], Worked]) -> Worked:
    # A later upload, such as a shapefile's .prj, can change what the same study means.
    key = project.id, project.revision, uploads.count(session, project.id), what
    return cast(Worked, _remembered(key, work))


def saved_review(project: Project, session: Session, database: Database) -> Review:
    return once_a_revision(
        project, session, "review", lambda: review_of(projects.study_of(database, project), project.revision)
    )
