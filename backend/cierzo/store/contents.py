"""All rows of all tables, as JSON values that are the same on SQLite and on PostgreSQL.

The tables are those that the migrations make up to a revision, so this also serves a database of an earlier release.
"""

import base64
import itertools
from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, datetime
from typing import Any, NamedTuple

import sqlalchemy as sa

from cierzo.store.columns import UtcTime
from cierzo.store.database import revision_of, upgrade

Row = list[Any]
_BATCH = 20


def tables_at(revision: str) -> list[sa.Table]:
    """Each after those that it refers to. Whatever else a database holds, such as PostGIS's own, is not among them."""
    engine, found = sa.create_engine("sqlite://"), sa.MetaData()
    with engine.begin() as connection:
        upgrade(connection, revision)
        found.reflect(connection, only=lambda name, _: name != "alembic_version")
    engine.dispose()
    return found.sorted_tables


def _same(value: Any) -> Any:
    return value


class _Passage(NamedTuple):
    """How a column's values pass out of the database and back in."""

    read: sa.ColumnElement[Any]
    write: sa.ColumnElement[Any]
    encode: Callable[[Any], Any] = _same
    decode: Callable[[Any], Any] = _same


def _passage(column: sa.Column[Any], is_postgis: bool, is_shape: bool) -> _Passage:
    def plain(kind: sa.types.TypeEngine[Any]) -> tuple[sa.ColumnElement[Any], sa.ColumnElement[Any]]:
        return sa.column(column.name, kind), sa.bindparam(f"given_{column.name}", type_=kind)

    if isinstance(column.type, sa.JSON):
        # As text, which keeps the order of keys and every digit.
        read, write = plain(sa.Text())
        return _Passage(sa.cast(read, sa.Text), sa.cast(write, sa.JSON) if is_postgis else write)
    if isinstance(column.type, sa.DateTime):
        return _Passage(
            *plain(UtcTime()), datetime.isoformat, lambda text: datetime.fromisoformat(text).astimezone(UTC)
        )
    if isinstance(column.type, sa.LargeBinary):
        read, write = plain(sa.LargeBinary())
        if is_shape:
            read, write = sa.func.ST_AsBinary(read, type_=sa.LargeBinary), sa.func.ST_GeomFromWKB(write, 4326)
        return _Passage(read, write, lambda held: base64.b64encode(held).decode(), base64.b64decode)
    return _Passage(*plain(column.type.as_generic()))


def _passages(connection: sa.Connection, table: sa.Table) -> list[_Passage]:
    is_postgis = connection.dialect.name == "postgresql"
    query = "SELECT attname FROM pg_attribute WHERE attrelid = to_regclass(:name) AND atttypid = 'geometry'::regtype"
    shapes = set(connection.scalars(sa.text(query), {"name": table.name})) if is_postgis else set()
    return [_passage(column, is_postgis, column.name in shapes) for column in table.columns]


def _batch_of(table: sa.Table) -> int:
    """One row may be a whole file."""
    return 1 if any(isinstance(column.type, sa.LargeBinary) for column in table.columns) else _BATCH


def rows_of(connection: sa.Connection, table: sa.Table) -> Iterator[Row]:
    passages = _passages(connection, table)
    query = sa.select(*(each.read for each in passages)).select_from(sa.table(table.name))
    with connection.execute(query.execution_options(yield_per=_batch_of(table))) as rows:
        for row in rows:
            yield [None if value is None else each.encode(value) for each, value in zip(passages, row, strict=True)]


def load(connection: sa.Connection, table: sa.Table, rows: Iterable[Row]) -> None:
    passages, rest = dict(zip(table.columns.keys(), _passages(connection, table), strict=True)), iter(rows)
    target = sa.table(table.name, *map(sa.column, passages))
    insert = target.insert().values({name: each.write for name, each in passages.items()})

    def given(row: Row) -> dict[str, Any]:
        both = zip(passages.items(), row, strict=True)
        return {f"given_{name}": None if value is None else each.decode(value) for (name, each), value in both}

    while batch := [given(row) for row in itertools.islice(rest, _batch_of(table))]:
        connection.execute(insert, batch)
    if connection.dialect.name == "postgresql" and (counted := table.autoincrement_column) is not None:
        sequence = sa.func.pg_get_serial_sequence(table.name, counted.name)
        connection.execute(sa.select(sa.func.setval(sequence, sa.func.max(target.c[counted.name]))))


def make_empty_at(connection: sa.Connection, revision: str) -> bool:
    """Give a database with no rows the tables of a revision. False, with nothing done, if it has rows."""
    current = revision_of(connection)
    tables = tables_at(current) if current else []
    if tables and connection.dialect.name == "postgresql":
        # Or what a running server writes after the next check would be dropped.
        connection.exec_driver_sql(f"LOCK TABLE {', '.join(table.name for table in tables)}")
    if any(connection.scalar(sa.select(1).select_from(table).limit(1)) for table in tables):
        return False
    if current not in (None, revision):
        for table in reversed(tables):
            table.drop(connection)
        connection.exec_driver_sql("DROP TABLE alembic_version")
    upgrade(connection, revision)
    return True
