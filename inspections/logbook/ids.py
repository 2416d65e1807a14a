"""Entry ids: 60 bits in letters and digits that are hard to misread, such as K7M2QX-4D9TBA."""

import os

from srm_data.errors import InputError

SHORT = 6
"""Lists show this much of an id, and every command accepts it."""

_ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ"
_MISREAD = str.maketrans("OIL", "011", "- ")


def new_id(seed: bytes | None = None) -> str:
    """It starts with a letter, so that no spreadsheet reads it as a number or a date."""
    first, *others = seed or os.urandom(12)
    letters = _ALPHABET[10 + first % 22] + "".join([_ALPHABET[byte % 32] for byte in others[:11]])
    return f"{letters[:SHORT]}-{letters[SHORT:]}"


def read_id(typed: str, field: str = "id", *, whole: bool = False) -> str:
    """An id, or its start, as it is stored.

    >>> read_id("k7m2qo 4d")
    'K7M2Q0-4D'
    """
    letters = typed.upper().translate(_MISREAD)
    if not (12 if whole else 4) <= len(letters) <= 12 or set(letters) - set(_ALPHABET):
        raise InputError(f"'{typed[:40]}' is not an entry's id. An id looks like K7M2QX-4D9TBA.", field)
    return f"{letters[:SHORT]}-{letters[SHORT:]}".rstrip("-")
