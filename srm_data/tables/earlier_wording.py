"""The notes and the evidence of errata that earlier releases worded differently.

A shop's pack starts as an export, so it has the wording of the release that exported it. We must
recognize that wording as ours. If we do not, the table shows the old text beside the new one.
"""

from functools import cache
from pathlib import Path

from srm_data.tables.model import Key, key

_FILE = Path(__file__).with_name("earlier-wording.tsv")


def is_earlier_wording(table_name: str, kind: str, text: str) -> bool:
    """Whether a built-in table once had this text. `kind` is "note", or the class of an erratum."""
    return (kind.lower(), key(text)) in _earlier_texts(table_name)


@cache
def _earlier_texts(table_name: str) -> frozenset[tuple[str, Key]]:
    rows = (line.split("\t") for line in _FILE.read_text(encoding="utf-8").splitlines()[1:])
    return frozenset((kind, key(text)) for name, kind, text in rows if name == table_name)
