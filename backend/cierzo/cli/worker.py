"""`cierzo worker`."""

import logging
import os
import sys
from argparse import Namespace

from cierzo.cli.log_formats import JsonLines, Readable
from cierzo.errors import InputError
from cierzo.formats.sources import close_working_folder
from cierzo.jobs.worker import run_worker
from cierzo.settings import Settings


def start_logging() -> None:
    """To standard error: text for a terminal, and JSON for whatever else collects it."""
    wanted = os.environ.get("CIERZO_LOG_FORMAT", "").strip().lower() or ("text" if sys.stderr.isatty() else "json")
    if wanted not in ("json", "text"):
        raise InputError('CIERZO_LOG_FORMAT should be "json" or "text".')
    handler = logging.StreamHandler()
    handler.setFormatter(JsonLines() if wanted == "json" else Readable())
    logging.basicConfig(handlers=[handler], level=logging.WARNING)
    logging.captureWarnings(True)
    logging.getLogger("cierzo").setLevel(logging.INFO)
    # At a terminal, a line for each movement of a turbine would bury everything else.
    logging.getLogger("cierzo.requests").setLevel(logging.INFO if wanted == "json" else logging.WARNING)


def worker(arguments: Namespace) -> int:
    start_logging()
    close_working_folder()
    return run_worker(Settings.from_environment(arguments.data), arguments.supervised)
