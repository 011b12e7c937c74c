"""Opening the database, and bringing its tables up to date."""

import functools
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from alembic.util import CommandError
from sqlalchemy import Connection, Engine, create_engine, event, make_url
from sqlalchemy.exc import ArgumentError, DBAPIError
from sqlalchemy.orm import Session, sessionmaker

from cierzo.errors import InputError

_MIGRATIONS = str(Path(__file__).with_name("migrations"))
_MIGRATION_LOCK = 0x4349_4552
# By default, either end waits for hours on a machine that has vanished, and the server keeps its locks meanwhile.
_CLIENT_PATIENCE = {"connect_timeout": "5", "keepalives_idle": "10", "tcp_user_timeout": "25000"}
_SERVER_PATIENCE = "SET tcp_keepalives_idle = 10; SET tcp_keepalives_interval = 5; SET tcp_keepalives_count = 3"


def _prepare_sqlite(connection: Any, record: object) -> None:
    # With a write-ahead log, following a run does not block the worker that writes it.
    connection.execute("PRAGMA busy_timeout = 30000")
    connection.execute("PRAGMA journal_mode = WAL")
    connection.execute("PRAGMA foreign_keys = ON")


def _prepare_postgresql(connection: Any, record: object) -> None:
    connection.execute(_SERVER_PATIENCE)
    connection.commit()


def revision_of(connection: Connection) -> str | None:
    return MigrationContext.configure(connection).get_current_revision()


@functools.cache
def latest_revision() -> str | None:
    return ScriptDirectory(_MIGRATIONS).get_current_head()


def upgrade(connection: Connection, revision: str = "head") -> None:
    config = Config()
    config.set_main_option("script_location", _MIGRATIONS.replace("%", "%%"))
    config.attributes["connection"] = connection
    command.upgrade(config, revision)


def _engine(url: str, **options: Any) -> Engine:
    try:
        address = make_url(url)
        is_embedded = address.get_backend_name() == "sqlite"
        patience = {key: value for key, value in _CLIENT_PATIENCE.items() if key not in address.query}
        # With its parameters, an error would put users' studies in the log.
        engine = create_engine(address, connect_args={} if is_embedded else patience, hide_parameters=True, **options)
    except (ArgumentError, ImportError, TypeError, ValueError):
        raise InputError("CIERZO_DATABASE_URL should look like postgresql://user:password@host/database.") from None
    event.listen(engine, "connect", _prepare_sqlite if is_embedded else _prepare_postgresql)
    return engine


class Database:
    def __init__(self, url: str) -> None:
        self.engine = _engine(url, pool_pre_ping=True, pool_size=10, max_overflow=35)
        self._reader = _engine(url, isolation_level="AUTOCOMMIT", pool_size=25, max_overflow=0)
        self.is_embedded = self.engine.dialect.name == "sqlite"
        self._sessions = sessionmaker(self.engine, expire_on_commit=False)

    def transaction(self) -> AbstractContextManager[Session]:
        return self._sessions.begin()

    def reading(self) -> Session:
        """A session for queries alone. With no ping, BEGIN or COMMIT, it makes a third as many trips to the database.

        Its first query after the database has restarted fails, and has all such sessions connect anew.
        """
        return Session(self._reader, autoflush=False)

    def close(self) -> None:
        self.engine.dispose()
        self._reader.dispose()

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except DBAPIError as error:
            raise InputError(
                f"The database {self.engine.url} cannot be used: {str(error.orig).splitlines()[0]}"
            ) from None
        except CommandError:
            raise InputError(
                f"The database {self.engine.url} was written by a newer Cierzo. Upgrade this one."
            ) from None

    @contextmanager
    def alteration(self) -> Iterator[Connection]:
        """One transaction that may also change the tables. Processes that start together take turns."""
        with self._explained(), self.engine.begin() as connection:
            connection.exec_driver_sql(
                "BEGIN IMMEDIATE" if self.is_embedded else f"SELECT pg_advisory_xact_lock({_MIGRATION_LOCK})"
            )
            yield connection

    @contextmanager
    def snapshot(self) -> Iterator[Connection]:
        """Everything as it is at the first query, while others go on writing."""
        with self._explained(), self.engine.connect() as connection:
            connection.exec_driver_sql(
                "BEGIN" if self.is_embedded else "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY"
            )
            yield connection

    def migrate(self) -> None:
        """Apply the migrations that are missing."""
        with self.alteration() as connection:
            upgrade(connection)
