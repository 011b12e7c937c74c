"""What a study says, in three hashes. They tell whether it has really changed, whatever was edited and undone."""

import hashlib
import json
from typing import Any, NamedTuple

from cierzo.study.document import StudyDraft


def _hash(value: Any) -> str:
    # A default of 3 comes back from the page as 3.0.
    floats = json.loads(json.dumps(value), parse_int=float)
    return hashlib.sha256(json.dumps(floats, sort_keys=True).encode()).hexdigest()[:16]


class Fingerprint(NamedTuple):
    settings: str  # all that bears on the figures, but for the next two
    substations: str
    layout: str

    @classmethod
    def of(cls, study: StudyDraft) -> "Fingerprint":
        """Of a study whose geometry is inline."""
        said = study.model_dump(exclude={"name", "description", "pattern", "network"})
        substations, layout = said["site"].pop("substations"), said.pop("layout")
        return cls(_hash([said, list(study.turbines)]), _hash(substations), _hash(layout))

    @classmethod
    def read(cls, stored: str | None, revision: int) -> "Fingerprint":
        """A row from before there were any has only its revision to go by."""
        return cls(*stored.split()) if stored else cls(str(revision), "", "")

    def __str__(self) -> str:
        return " ".join(self)
