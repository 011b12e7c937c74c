"""What a test needs from the machine, and what happens when it is not there."""

import os
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"


def need(condition, reason):
    """Skip where a system package is missing, saying how to get it. In CI nothing may be skipped."""
    if not condition:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(reason)


def shared(name):
    """A file of third-party data or peers' results, which are kept beside the checkout and not in it."""
    if not (SHARED / name).exists():
        pytest.skip(f"needs the third-party file {name} in a folder named shared beside the checkout")
    return SHARED / name
