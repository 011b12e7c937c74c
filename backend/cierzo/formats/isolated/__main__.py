"""The process that `run_apart` starts."""

import os
import pickle
import sys
from contextlib import suppress
from importlib import import_module

from cierzo.errors import InputError

_OUT_OF_MEMORY = 3


def main(reader: str, seconds: str, memory_bytes: str) -> None:
    # Windows has no such limits, and macOS may refuse one. That on time also ends a reader whose parent was killed.
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_CPU, (int(seconds), int(seconds)))
        resource.setrlimit(resource.RLIMIT_DATA, (int(memory_bytes), int(memory_bytes)))
    # Whatever a library prints must not get into the answer.
    with os.fdopen(os.dup(1), "wb") as answer:
        os.dup2(2, 1)
        try:
            pickle.dump(import_module(f"{__package__}.{reader}").read(*pickle.load(sys.stdin.buffer)), answer)
        except InputError as error:
            pickle.dump(error, answer)
        except MemoryError:
            sys.exit(_OUT_OF_MEMORY)


if __name__ == "__main__":
    main(*sys.argv[1:])
