"""The errors that users are meant to see."""


class InputError(ValueError):
    """A study or a file cannot be used. The message says what, where and how to mend it."""


class NoCompliantLayoutError(Exception):
    """The search found no layout within every limit. `limit` names the kind of limit that blocks it."""

    def __init__(self, limit: str, reason: str) -> None:
        super().__init__(f"No compliant layout was found. {reason}")
        self.limit = limit
