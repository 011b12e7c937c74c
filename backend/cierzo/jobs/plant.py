"""A run on an operating plant."""

from collections.abc import Callable

from cierzo.store.database import Database


def work_on_plant(database: Database, run_id: str, token: str, should_stop: Callable[[], bool]) -> None:
    raise NotImplementedError
