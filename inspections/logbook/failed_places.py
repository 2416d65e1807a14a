"""Whether a location has ever had a REJECT or a REFER, without reading the aircraft's entries.

This is checked at each save of an ACCEPT. Only the new end of a file is searched, so a save stays quick.
"""

import json
import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from inspections.logbook.text import bare

_FAILED = re.compile(rb',"verdict":"re(?:ject|fer)"')
_LOCATION = re.compile(rb',"location":("(?:[^"\\]|\\.)*")')
_SEAL = 80
"""The last bytes of a line have its hash, which also depends on every line above."""


class _Searched(NamedTuple):
    inode: int = 0
    size: int = 0
    seal: bytes = b""
    locations: frozenset[str] = frozenset()


_searched: dict[Path, _Searched] = {}


def has_failed(location: str, files: Iterable[Path]) -> bool:
    return any(bare(location) in _failed_in(path) for path in files if path.is_file())


def _failed_in(path: Path) -> frozenset[str]:
    known = _searched.get(path, _Searched())
    with open(path, "rb") as file:
        inode = os.fstat(file.fileno()).st_ino
        file.seek(known.size - len(known.seal))
        if inode != known.inode or file.read(len(known.seal)) != known.seal:
            known = _Searched()
            file.seek(0)
        added = file.read()
    new_locations = set(_failed_locations(added))
    locations = known.locations | new_locations if new_locations else known.locations
    if added.endswith(b"\n"):
        _searched[path] = _Searched(inode, known.size + len(added), added[-_SEAL:], locations)
    return locations


def _failed_locations(lines: bytes) -> Iterator[str]:
    for failed in _FAILED.finditer(lines):
        start = lines.rfind(b"\n", 0, failed.start()) + 1
        if location := _LOCATION.search(lines, start, failed.start()):
            try:
                yield bare(json.loads(location[1]))
            except ValueError:
                continue  # The line is damaged, and reading the chain reports that.
