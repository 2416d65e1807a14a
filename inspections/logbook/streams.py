"""Which files hold an aircraft's records.

A stream is the start of a file's name: the registration as it was first typed, and a digest of it. One
aircraft can have several, because terminals spell it in different ways. They are read together, as a group.
"""

import re
from collections.abc import Iterable
from functools import lru_cache
from hashlib import sha256

from inspections.logbook.text import bare, folded

SHOP = "shop"
"""The stream of what belongs to no aircraft: inspectors, calibrations, settings and repairs."""

_LONGEST_LABEL = 20
_GROUP_LETTERS = _LONGEST_LABEL // 2
"""A label that was cut short still has this many letters and digits, however it was spelled."""


@lru_cache(maxsize=256)
def new_stream(aircraft: str) -> str:
    """A name that is valid on any file system, and different for each registration.

    >>> new_stream("sx-tst")[:7], new_stream("../CON")[:4]
    ('SX-TST-', 'CON-')
    """
    key = folded(aircraft)
    label = "-".join(re.findall("[a-z0-9]+", key))[:_LONGEST_LABEL].upper() or "AIRCRAFT"
    return f"{label}-{sha256(key.encode()).hexdigest()[:12]}"


def stream_among(aircraft: str, existing: Iterable[str]) -> str:
    """The stream for the aircraft's next record. Reuse one if possible, so that one chain gives the order."""
    letters = bare(aircraft).upper()
    return min((name for name in existing if _letters(name) == letters), default=new_stream(aircraft))


@lru_cache(maxsize=1024)
def group_of(stream: str) -> str:
    return SHOP if stream == SHOP else _letters(stream)[:_GROUP_LETTERS]


@lru_cache(maxsize=1024)
def group_for(aircraft: str) -> str:
    """Every spelling of an aircraft is in one group. Other aircraft with long or Greek names may share it.

    >>> group_for("SX-TST"), group_for("sx tst"), group_for("SXTST")
    ('SXTST', 'SXTST', 'SXTST')
    """
    return group_of(new_stream(aircraft))


@lru_cache(maxsize=1024)
def _letters(stream: str) -> str:
    return stream.rpartition("-")[0].replace("-", "")
