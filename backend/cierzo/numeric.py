"""Array types, and the decorators that compile the numeric core."""

import functools
import hashlib
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
import numpy.typing as npt
import platformdirs
from numba.core.caching import UserProvidedCacheLocator

Array = npt.NDArray[np.float64]
Indices = npt.NDArray[np.int64]
Function = TypeVar("Function", bound=Callable[..., Any])

_CONFIG: Any = numba.config
# Everything in fastmath except the assumption that no value is NaN or infinite.
_FAST_MATH = {"nsz", "arcp", "contract", "reassoc"}


@functools.cache
def _cache_folder(package: Path) -> str:
    """A cache folder named for the source of a package's kernels.

    numba notices a change to a kernel's own file, but not to the kernels it calls, and would run stale code after an
    update. Kernels therefore call only kernels of their own package.
    """
    sources = (path.read_bytes() for path in sorted(package.rglob("*.py")))
    compiled = b"".join(source for source in sources if b"kernel" in source or b"NamedTuple" in source)
    digest = hashlib.sha256(compiled + Path(__file__).read_bytes()).hexdigest()[:16]
    root = _CONFIG.CACHE_DIR or platformdirs.user_cache_dir("cierzo")
    return str(Path(root, "kernels", f"{package.name}-{digest}-{numba.__version__}"))


class CacheLocator(UserProvidedCacheLocator):
    """numba's own names a folder for the source's path, so every installation of one release would compile again."""

    @classmethod
    def get_suitable_cache_subpath(cls, py_file: str) -> str:
        return Path(py_file).parent.name


def _compile(function: Function, **options: Any) -> Function:
    package = Path(__file__).with_name(function.__module__.split(".")[1])
    folder, previous = _cache_folder(package), (_CONFIG.CACHE_DIR, getattr(_CONFIG, "CACHE_LOCATOR_CLASSES", ""))
    # The others are for a cache folder that cannot be written. An older numba ignores the setting.
    locators = f"{__name__}.CacheLocator,InTreeCacheLocator,UserWideCacheLocator"
    _CONFIG.CACHE_DIR, _CONFIG.CACHE_LOCATOR_CLASSES = folder, locators
    try:
        options |= {"fastmath": _FAST_MATH, "error_model": "numpy", "no_cfunc_wrapper": True}
        compiler = numba.njit(cache=True, nogil=True, **options)
        return cast(Function, compiler(function))
    finally:
        _CONFIG.CACHE_DIR, _CONFIG.CACHE_LOCATOR_CLASSES = previous


def kernel(function: Function) -> Function:
    """Compile a function. It runs serially and releases the GIL: OpenMP would abort forked workers."""
    return _compile(function)


def lean_kernel(function: Function) -> Function:
    """Compile a function that allocates nothing, without reference counting.

    Passing a tuple of arrays otherwise costs two atomic operations per array, which threads then fight over.
    """
    return _compile(function, _nrt=False)


def inner_kernel(function: Function) -> Function:
    """A lean kernel that only kernels may call. The code to call it from Python would take most of its compile time."""
    return _compile(function, _nrt=False, no_cpython_wrapper=True)


def pasted_kernel(function: Function) -> Function:
    """An inner kernel that is always inlined. A call passes every field of every array in its tuples, one by one."""
    return _compile(function, _nrt=False, no_cpython_wrapper=True, forceinline=True)


def template_kernel(function: Function) -> Function:
    """Paste a function into each kernel that calls it, so it can take a kernel as an argument and still be cached."""
    return _compile(function, inline="always")
