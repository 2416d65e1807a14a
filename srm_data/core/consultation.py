"""One answer's use of the tables. It sees one manual and one set of packs, and notes what it read."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from srm_data.core.citations import Citation, packs_in
from srm_data.core.publications import DEFAULT_MANUAL


class Consultation:
    def __init__(self, manual: str, shelf: Any) -> None:
        self.manual = manual
        self.shelf = shelf
        """The tables in force. `srm_data.tables` sets this when the first table is read."""
        self.from_packs: set[Citation] = set()
        """The source of each value that was read and that a pack changed or confirmed."""
        self.withdrawn: set[str] = set()
        """A message for each value that was read and that a pack has withdrawn."""

    def uncited(self, cited: Iterable[Citation]) -> list[Citation]:
        """The sources read that rest on a pack which `cited` does not name."""
        named = set(packs_in(cited))
        return [source for source in sorted(self.from_packs, key=str) if not named.issuperset(source.packs)]


_current: ContextVar[Consultation | None] = ContextVar("consultation", default=None)


def current_consultation() -> Consultation | None:
    return _current.get()


def manual_in_force() -> str:
    current = _current.get()
    return current.manual if current else DEFAULT_MANUAL


@contextmanager
def consulting(shelf: Any = None, *, manual: str = DEFAULT_MANUAL) -> Iterator[Consultation]:
    """Use one set of tables inside this block: `shelf`, or those in force when the first is read."""
    outer = _current.get()
    if shelf is None and outer and outer.manual == manual:
        shelf = outer.shelf
    inner = Consultation(manual, shelf)
    token = _current.set(inner)
    try:
        yield inner
    finally:
        _current.reset(token)
        if outer:
            outer.from_packs |= inner.from_packs
            outer.withdrawn |= inner.withdrawn
