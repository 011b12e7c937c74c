"""Where the app keeps its data: a folder by default, or a team's PostGIS and Redis."""

import os
import re
from dataclasses import dataclass, field
from pathlib import Path

import platformdirs

from cierzo.errors import InputError

# Not a setting: by this variable, a server tells a worker of its own what to sign its claims with.
WORKER_NAME = "_CIERZO_WORKER"


@dataclass(frozen=True)
class Settings:
    database_url: str = field(repr=False)
    broker_url: str = field(repr=False)

    @classmethod
    def from_environment(cls, data: Path | None = None) -> "Settings":
        database_url, broker_url = os.environ.get("CIERZO_DATABASE_URL"), os.environ.get("CIERZO_BROKER_URL")
        if not (database_url and broker_url):
            data = (data or Path(os.environ.get("CIERZO_DATA") or platformdirs.user_data_dir("cierzo"))).resolve()
            try:
                data.mkdir(mode=0o700, parents=True, exist_ok=True)
            except OSError as error:
                raise InputError(f"The data folder {data} cannot be made: {error.strerror}.") from None
            database_url = database_url or f"sqlite:///{data / 'cierzo.sqlite'}"
            broker_url = broker_url or f"sqla+sqlite:///{data / 'queue.sqlite'}"
        return cls(re.sub(r"^postgres(ql)?://", "postgresql+psycopg://", database_url), broker_url)

    def environment(self) -> dict[str, str]:
        """What gives another process these same settings."""
        return {"CIERZO_DATABASE_URL": self.database_url, "CIERZO_BROKER_URL": self.broker_url}
