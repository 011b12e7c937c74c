"""`cierzo worker`."""

import logging
from argparse import Namespace

from cierzo.jobs.worker import run_worker
from cierzo.settings import Settings


def start_logging() -> None:
    logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%H:%M:%S", level=logging.WARNING)
    logging.getLogger("cierzo").setLevel(logging.INFO)


def worker(arguments: Namespace) -> int:
    start_logging()
    return run_worker(Settings.from_environment(arguments.data), arguments.supervised)
