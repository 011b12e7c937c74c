"""Passwords, kept as Argon2id hashes."""

import secrets
import threading
import unicodedata

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError

from cierzo.errors import InputError

SHORTEST, LONGEST = 10, 200
_hasher = PasswordHasher()
# Each hash takes 64 MB, so a crowd of logins waits its turn.
_turns = threading.Semaphore(2)


def _encoded(password: str) -> bytes:
    # Keyboards differ in how they compose "ñ".
    return unicodedata.normalize("NFKC", password).encode(errors="surrogatepass")


def hashed(password: str) -> str:
    if not SHORTEST <= len(password) <= LONGEST:
        raise InputError(f"A password has from {SHORTEST} to {LONGEST} characters. A few words make a good one.")
    with _turns:
        return _hasher.hash(_encoded(password))


def matches(password: str, known_hash: str | None) -> bool:
    """With no hash it takes just as long, so that the wait does not tell which users exist."""
    with _turns:
        if known_hash is None:
            _hasher.hash(secrets.token_bytes())
            return False
        try:
            return _hasher.verify(known_hash, _encoded(password))
        except VerificationError:
            return False
