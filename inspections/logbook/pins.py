"""PINs. Only their scrypt hash is stored, and the wait grows after wrong ones."""

import hashlib
import hmac
import json
import math
import os
import time
import unicodedata
from pathlib import Path
from typing import Any

from inspections.logbook.records import PinHash
from inspections.logbook.storage import disk
from srm_data.errors import InputError

SHORTEST, LONGEST = 6, 100
FREE_TRIES = 3
FIRST_WAIT, LONGEST_WAIT = 30, 3600
"""Seconds. The wait doubles with each further failure."""

_FORMAT = 1
_COST = {"n": 2**15, "r": 8, "p": 3}


def hash_pin(pin: str) -> PinHash:
    """What is stored in place of a new PIN."""
    if not SHORTEST <= len(pin) <= LONGEST:
        raise InputError(f"A PIN must have {SHORTEST} to {LONGEST} digits or other characters.")
    settings = PinHash(**_COST, salt=os.urandom(16).hex(), key="")
    return settings._replace(key=_derive_key(pin, settings))


def matches(pin: str, stored: PinHash) -> bool:
    return hmac.compare_digest(_derive_key(pin, stored), stored.key)


def _derive_key(pin: str, settings: PinHash) -> str:
    secret = unicodedata.normalize("NFKC", pin).encode(errors="replace")
    salt = bytes.fromhex(settings.salt)
    key = hashlib.scrypt(secret, salt=salt, n=settings.n, r=settings.r, p=settings.p, maxmem=2**27, dklen=32)
    return key.hex()


class Attempts:
    """Each stamp's wrong PINs in a row, kept in a file so that a restart does not reset the count."""

    def __init__(self, path: Path) -> None:
        self._path = path
        try:
            self._failures: dict[str, list[Any]] = dict(json.loads(path.read_bytes())["failures"])
        except (FileNotFoundError, ValueError, LookupError, TypeError):
            self._failures = {}

    def begin(self, stamp: str) -> None:
        """Count a try as failed before it is made, so that stopping the program does not avoid the count."""
        count, last = self._failures.get(stamp, (0, 0))
        now = time.time()
        wait = min(FIRST_WAIT * 2 ** (count - FREE_TRIES), LONGEST_WAIT) if count >= FREE_TRIES else 0
        if last > now:  # The clock was set back.
            last = now
            self._save(stamp, count, now)
        if (left := math.ceil(last + wait - now)) > 0:
            raise InputError(f"The PIN was wrong {count} times. Try again in {left} seconds.")
        self._save(stamp, count + 1, now)

    def succeed(self, stamp: str) -> None:
        self._save(stamp, 0, 0)

    def _save(self, stamp: str, count: int, last: float) -> None:
        self._failures[stamp] = [count, last]
        disk.write_whole(self._path, json.dumps({"format": _FORMAT, "failures": self._failures}).encode())
