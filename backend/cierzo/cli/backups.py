"""`cierzo backup` and `cierzo restore`."""

import itertools
import signal
import sys
from argparse import Namespace
from collections import Counter
from operator import itemgetter
from pathlib import Path

from alembic.util import CommandError
from sqlalchemy import Table, func, select
from sqlalchemy.exc import DataError, IntegrityError

from cierzo.cli import backup_file
from cierzo.errors import InputError
from cierzo.settings import Settings
from cierzo.store import contents
from cierzo.store.database import Database, revision_of, upgrade


def _open(arguments: Namespace) -> tuple[Database, str]:
    """With its name, as the environment may have chosen it."""
    database = Database(Settings.from_environment(arguments.data).database_url)
    address = database.engine.url
    return database, str(address.database if database.is_embedded else address.set(drivername="postgresql", query={}))


def _columns(tables: list[Table]) -> dict[str, list[str]]:
    return {table.name: table.columns.keys() for table in tables}


def _summary(projects: int, runs: int) -> str:
    return f"{projects} project{'s' * (projects != 1)} and {runs} run{'s' * (runs != 1)}"


def backup(arguments: Namespace) -> None:
    # So that a partial file is removed then too.
    signal.signal(signal.SIGTERM, lambda number, frame: sys.exit(128 + number))
    database, name = _open(arguments)
    missing = InputError(f"{name}: Cierzo has kept nothing there. Check --data and CIERZO_DATABASE_URL.")
    if database.is_embedded and not Path(name).exists():
        raise missing
    # It is not migrated, so a backup can be the step before an upgrade.
    with database.snapshot() as connection:
        if (revision := revision_of(connection)) is None:
            raise missing
        tables = contents.tables_at(revision)
        rows = ([table.name, *row] for table in tables for row in contents.rows_of(connection, table))
        backup_file.write(arguments.file, backup_file.Heading(revision, _columns(tables)), rows)
        counts = {table.name: connection.execute(select(func.count()).select_from(table)).one()[0] for table in tables}
    print(f"Wrote {_summary(counts['projects'], counts['runs'])} from {name} to {arguments.file}", file=sys.stderr)


def restore(arguments: Namespace) -> None:
    # The whole file is read once before the database is touched.
    heading, rows = backup_file.read(arguments.file)
    counts = Counter(row[0] for row in rows)
    try:
        tables = {table.name: table for table in contents.tables_at(heading.revision)}
    except CommandError:
        raise InputError(f"{arguments.file}: this backup was made by a newer Cierzo. Upgrade this one.") from None
    if heading.tables != _columns(list(tables.values())):
        raise backup_file.damaged(arguments.file)
    database, name = _open(arguments)
    with database.alteration() as connection:
        if not contents.make_empty_at(connection, heading.revision):
            raise InputError(f"{name} is not empty, so nothing was restored. Choose a new data folder or database.")
        for table, own in itertools.groupby(backup_file.read(arguments.file)[1], itemgetter(0)):
            try:
                contents.load(connection, tables[table], (row[1:] for row in own))
            except (DataError, IntegrityError, TypeError, ValueError) as error:
                reason = str(getattr(error, "orig", error)).splitlines()[0]
                raise InputError(f"{arguments.file}: a row of {table} is refused: {reason}") from None
        upgrade(connection)
    print(f"Restored {_summary(counts['projects'], counts['runs'])} to {name}", file=sys.stderr)
