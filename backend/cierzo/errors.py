"""The errors that users are meant to see."""

import errno
from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """A study or a file cannot be used. The message says what, where and how to mend it."""


class NoCompliantLayoutError(Exception):
    """The search found no layout within every limit. `limit` names the kind of limit that blocks it."""

    def __init__(self, limit: str, reason: str) -> None:
        super().__init__(f"No compliant layout was found. {reason}")
        self.limit = limit


class QuestionError(InputError):
    """A file can be read in more than one way. `key` is the key beside `file` that settles it."""

    def __init__(self, message: str, key: str) -> None:
        super().__init__(message)
        self.key = key


@contextmanager
def concerning(subject: str) -> Iterator[None]:
    """Puts the name of a file or key before the message of any `InputError`."""
    try:
        yield
    except InputError as error:
        error.args = (f"{subject}: {error}",)
        raise


def is_out_of_room(error: BaseException) -> bool:
    return isinstance(error, OSError) and error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
