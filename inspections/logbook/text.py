"""Users' text: what may be stored, and when two spellings are the same."""

import re
import unicodedata
from functools import lru_cache

from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError

LONGEST_NAME = 100
LONGEST_NOTE = 2000

_PROSE = ("note", "reason", "text")
_UNSTORABLE = re.compile(r"[\ud800-\udfff\0]")
_LOOKALIKES = str.maketrans(
    {**dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212", "-"), **dict.fromkeys("\u200b\u2060\ufeff\xad")}
)


def cleaned(field: str, typed: str | None, prompt: str = "") -> str:
    """`typed`, trimmed. Only prose keeps its line breaks. With a `prompt`, a blank raises an error."""
    text = (typed or "").strip()
    longest = LONGEST_NOTE if field in _PROSE else LONGEST_NAME
    if len(text) > longest:
        raise InputError(f"That has {len(text):,} characters. The maximum is {longest:,}.", field)
    if _UNSTORABLE.search(text):
        raise InputError("That contains characters that cannot be stored. Type it again.", field)
    if prompt and not folded(text):
        raise MissingFactError(prompt, field)
    return text if field in _PROSE else " ".join(text.split())


def stamp(typed: str | None) -> str:
    return cleaned("by", typed, "Give your stamp, such as TECH-01.")


@lru_cache(maxsize=4096)
def folded(text: str) -> str:
    """A form of `text` for comparison, which ignores letter case, spacing and the kind of dash.

    >>> folded(" sx–tst ") == folded("SX-TST")
    True
    """
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_LOOKALIKES)
    return " ".join(text.casefold().split())


@lru_cache(maxsize=4096)
def bare(name: str) -> str:
    """A name for comparison, with only its letters and digits: TECH-01, tech 01 and Tech01 are equal."""
    return "".join(filter(str.isalnum, folded(name))) or folded(name)
