"""Telling a fault of the machine from a fault of the work."""

from sqlalchemy.exc import DBAPIError

from cierzo.errors import is_out_of_room


def _code(error: DBAPIError) -> str:
    return getattr(error.orig, "sqlite_errorname", None) or getattr(error.orig, "sqlstate", None) or ""


def is_disk_full(error: BaseException) -> bool:
    if isinstance(error, DBAPIError):
        # SQLite reports an exceeded quota, and no room for its shared index, as errors of input and output.
        return _code(error) in ("SQLITE_FULL", "SQLITE_IOERR_WRITE", "SQLITE_IOERR_SHMSIZE", "53100")
    return is_out_of_room(error)


def is_outage(error: BaseException) -> bool:
    """Whether the database is away or busy, so that the same work may succeed later."""
    if not isinstance(error, DBAPIError):
        return False
    # PostgreSQL's codes for a lost connection, a deadlock, too many connections, and a shutdown.
    passing = _code(error).startswith(("08", "40", "53300", "57P", "SQLITE_BUSY"))
    could_not_connect = error.statement is None and not _code(error)
    return passing or could_not_connect or error.connection_invalidated
