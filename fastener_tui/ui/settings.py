"""What the UI keeps between runs, in `ui.json`. These are conveniences: losing them stops no work."""

import contextlib
import json
from typing import Any

from srm_data.errors import StorageError
from srm_data.files.atomic import replacing
from srm_data.files.home import home

_FORMAT = 1
_MOST_RECENT = 12


class Settings:
    def __init__(self) -> None:
        self._path = home() / "ui.json"
        stored = self._read()
        self._ours = stored.get("format", _FORMAT) == _FORMAT
        stored = stored if self._ours else {}
        self.recent_parts: list[str] = [
            each for each in _list(stored, "recent_parts") if isinstance(each, str)
        ]
        self.light: bool = stored.get("light") is True
        self.timers: list[tuple[str, float]] = [
            (each[0], each[1])
            for each in _list(stored, "timers")
            if isinstance(each, list) and [type(part) for part in each] == [str, float]
        ]
        """Each one's kind, and when it ends in seconds since the epoch."""

    def remember(self, part: str) -> None:
        recent = list(dict.fromkeys([part, *self.recent_parts]))[:_MOST_RECENT]
        if recent != self.recent_parts:
            self.recent_parts = recent
            self.save()

    def save(self) -> None:
        """A later release's file is left as it is."""
        if not self._ours:
            return
        kept = {
            "format": _FORMAT,
            "recent_parts": self.recent_parts,
            "light": self.light,
            "timers": self.timers,
        }
        with contextlib.suppress(OSError, StorageError):
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with replacing(self._path) as file:
                file.write(json.dumps(kept).encode())

    def _read(self) -> dict[str, Any]:
        try:
            stored = json.loads(self._path.read_text(encoding="utf-8-sig"))
        except (OSError, ValueError):
            return {}
        return stored if isinstance(stored, dict) else {}


def _list(stored: dict[str, Any], name: str) -> list[Any]:
    found = stored.get(name)
    return found if isinstance(found, list) else []
