"""Column types that read the same on SQLite and on PostgreSQL."""

from datetime import UTC, datetime
from typing import Any

import shapely
from geoalchemy2 import Geometry, WKBElement
from sqlalchemy import DateTime, Dialect, LargeBinary, TypeDecorator
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.functions import FunctionElement
from sqlalchemy.types import TypeEngine


class LonLatShape(TypeDecorator[shapely.Geometry]):
    """A shapely geometry in EPSG:4326: a PostGIS geometry, or plain WKB on SQLite, as no wheel ships SpatiaLite."""

    impl = LargeBinary
    cache_ok = True

    def load_dialect_impl(self, dialect: Dialect) -> TypeEngine[Any]:
        is_postgis = dialect is not None and dialect.name == "postgresql"
        return Geometry(srid=4326, spatial_index=False) if is_postgis else LargeBinary()

    def process_bind_param(self, value: shapely.Geometry | None, dialect: Dialect) -> str | bytes | None:
        if value is None:
            return None
        return f"SRID=4326;{value.wkt}" if dialect.name == "postgresql" else bytes(value.wkb)

    def process_result_value(self, value: Any, dialect: Dialect) -> shapely.Geometry | None:
        stored = value.data if isinstance(value, WKBElement) else value
        return shapely.from_wkb(bytes(stored) if isinstance(stored, memoryview) else stored)


class UtcTime(TypeDecorator[datetime]):
    """SQLite drops the time zone."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and (value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC))


def now() -> datetime:
    return datetime.now(UTC)


class DatabaseNow(FunctionElement[datetime]):
    """The time by the database's clock, the only one that all machines share. It is the same throughout a statement."""

    type = UtcTime()
    inherit_cache = True


@compiles(DatabaseNow)
def _now_on_postgresql(*details: Any, **options: Any) -> str:
    return "statement_timestamp()"


@compiles(DatabaseNow, "sqlite")
def _now_on_sqlite(*details: Any, **options: Any) -> str:
    return "strftime('%Y-%m-%d %H:%M:%f000', 'now')"
