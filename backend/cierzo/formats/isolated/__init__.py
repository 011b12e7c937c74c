"""Running a native reader in a process of its own.

A few bytes of a workbook, a drawing or a GeoPackage can make such a reader loop for ever, ask for all the memory there
is, or abort. Apart, that ends only its own process. Each reader here is a script's worth of code that imports nothing
heavy of Cierzo's, so that it starts in a moment.
"""

import os
import pickle
import subprocess
import sys
from collections.abc import Mapping
from typing import Any

from cierzo.errors import InputError

MAX_SECONDS = 120
MAX_MEMORY_BYTES = 3 * 2**30


def run_apart(reader: str, *arguments: object, environment: Mapping[str, str] | None = None) -> Any:
    """`read(*arguments)` of that module of this package. Its `InputError` is raised here."""
    command = [sys.executable, "-P", "-m", __name__, reader, str(MAX_SECONDS), str(MAX_MEMORY_BYTES)]
    # It needs none of the server's passwords, and each of BLAS's threads would reserve memory.
    inherited = {key: value for key, value in os.environ.items() if not key.startswith("CIERZO_")}
    try:
        ended = subprocess.run(
            command,
            input=pickle.dumps(arguments),
            capture_output=True,
            timeout=MAX_SECONDS,
            env={**inherited, "OPENBLAS_NUM_THREADS": "1", **(environment or {})},
        )
    except subprocess.TimeoutExpired:
        ended = None
    if ended is not None and ended.returncode == 1:
        raise RuntimeError(f"The reader {reader} failed:\n{ended.stderr.decode(errors='replace')}")
    if ended is None or ended.returncode:
        raise InputError(f"it is damaged, or takes over {MAX_SECONDS} s or {MAX_MEMORY_BYTES >> 30} GB to read.")
    result = pickle.loads(ended.stdout)
    if isinstance(result, InputError):
        raise result
    return result
