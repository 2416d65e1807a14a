"""What the UI keeps between runs, in `ui.json`. If the file is lost or damaged, work goes on without it."""

import contextlib
import json
from typing import Any

from srm_data.errors import StorageError
from srm_data.files.atomic import replacing
from srm_data.files.home import home

_FORMAT = 1
_MAX_RECENT_PARTS = 12


class Settings:
    def __init__(self) -> None:
        self._path = home() / "ui.json"
        stored = self._read()
        self._format_is_known = stored.get("format", _FORMAT) == _FORMAT
        if not self._format_is_known:
            stored = {}
        self.recent_parts = [part for part in _list(stored, "recent_parts") if isinstance(part, str)]
        self.light: bool = stored.get("light") is True
        self.timers: list[tuple[str, float]] = [
            (timer[0], timer[1]) for timer in _list(stored, "timers") if _is_timer(timer)
        ]
        """Each timer's kind, and its end in seconds since the epoch."""

    def add_recent_part(self, part: str) -> None:
        recent = list(dict.fromkeys([part, *self.recent_parts]))[:_MAX_RECENT_PARTS]
        if recent != self.recent_parts:
            self.recent_parts = recent
            self.save()

    def save(self) -> None:
        """A file from a later release is not overwritten."""
        if not self._format_is_known:
            return
        stored = {
            "format": _FORMAT,
            "recent_parts": self.recent_parts,
            "light": self.light,
            "timers": self.timers,
        }
        with contextlib.suppress(OSError, StorageError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(self._path) as file:
                file.write(json.dumps(stored).encode())

    def _read(self) -> dict[str, Any]:
        try:
            stored = json.loads(self._path.read_text(encoding="utf-8-sig"))
        except (OSError, ValueError):
            return {}
        return stored if isinstance(stored, dict) else {}


def _list(stored: dict[str, Any], name: str) -> list[Any]:
    value = stored.get(name)
    return value if isinstance(value, list) else []


def _is_timer(value: object) -> bool:
    return isinstance(value, list) and [type(item) for item in value] == [str, float]
