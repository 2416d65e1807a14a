"""What each manual says of itself, in the `manual.toml` of its folder."""

import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

DEFAULT_MANUAL = "boeing-737-400"

_MANUALS = Path(__file__).parents[1] / "manuals"


class Timer(NamedTuple):
    """A time that the manual sets, and what the UI shows for it."""

    minutes: int
    running: str
    ended: str
    alarm: str


class Publication(NamedTuple):
    name: str
    """What a user types to choose the manual."""
    title: str
    """How a sentence names the manual."""
    origin: str
    """Where our copy comes from."""
    notice: str
    """What every answer that rests on our copy must say."""
    current_edition: str
    """Where to look when our copy cannot answer a question."""
    catalog_tables: tuple[str, ...] = ()
    """The tables outside the manual's folder that were copied from it."""
    tables_of_minimums: tuple[str, ...] = ()
    """How the names start of the tables that hold minimums, with no "min" in their headings."""
    timers: Mapping[str, Timer] = {}

    @property
    def refer_step(self) -> str:
        return f"ask engineering, or look it up in {self.current_edition}."


def folder_of(manual: str) -> Path:
    """
    >>> folder_of("faa-ac-43.13-1b").name
    'faa_ac_43_13_1b'
    """
    return _MANUALS / re.sub(r"[^a-z0-9]", "_", manual)


@cache
def publication(manual: str = DEFAULT_MANUAL) -> Publication:
    return _read(folder_of(manual) / "manual.toml")


@cache
def manual_names() -> tuple[str, ...]:
    return tuple(sorted(_read(path).name for path in _MANUALS.glob("*/manual.toml")))


def _read(path: Path) -> Publication:
    import tomllib

    written = tomllib.loads(path.read_text(encoding="utf-8"))
    lines: dict[str, Any] = {
        name: tuple(value) if isinstance(value, list) else value for name, value in written.items()
    }
    lines["timers"] = {name: Timer(**timer) for name, timer in written.get("timers", {}).items()}
    return Publication(**lines)
