"""Opening the database, and bringing its tables up to date."""

from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.util import CommandError
from sqlalchemy import create_engine, event
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.orm import Session, sessionmaker

from cierzo.errors import InputError

_MIGRATION_LOCK = 0x4349_4552


def _prepare_sqlite(connection: Any, record: object) -> None:
    # With a write-ahead log, following a run does not block the worker that writes it.
    connection.execute("PRAGMA busy_timeout = 30000")
    connection.execute("PRAGMA journal_mode = WAL")
    connection.execute("PRAGMA foreign_keys = ON")


class Database:
    def __init__(self, url: str) -> None:
        try:
            self.engine = create_engine(url, pool_pre_ping=True, pool_size=10, max_overflow=40)
        except (ArgumentError, ImportError, TypeError, ValueError):
            raise InputError("CIERZO_DATABASE_URL should look like postgresql://user:password@host/database.") from None
        if self.engine.dialect.name == "sqlite":
            event.listen(self.engine, "connect", _prepare_sqlite)
        self._sessions = sessionmaker(self.engine, expire_on_commit=False)

    def transaction(self) -> AbstractContextManager[Session]:
        return self._sessions.begin()

    def migrate(self) -> None:
        """Apply the migrations that are missing, in one transaction. Processes that start together take turns."""
        config = Config()
        config.set_main_option("script_location", str(Path(__file__).with_name("migrations")).replace("%", "%%"))
        is_sqlite = self.engine.dialect.name == "sqlite"
        try:
            with self.engine.begin() as connection:
                connection.exec_driver_sql(
                    "BEGIN IMMEDIATE" if is_sqlite else f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"
                )
                config.attributes["connection"] = connection
                command.upgrade(config, "head")
        except DBAPIError as error:
            raise InputError(
                f"The database {self.engine.url} cannot be used: {str(error.orig).splitlines()[0]}"
            ) from None
        except CommandError:
            raise InputError(
                f"The database {self.engine.url} was written by a newer Cierzo. Upgrade this one."
            ) from None
