"""What this terminal remembers of its backups."""

import os
import time
from contextlib import suppress
from pathlib import Path

BACKUP_HOURS = 24


class BackupState:
    def __init__(self, log_folder: Path) -> None:
        self._new_work = log_folder / "not-backed-up"
        self._last_folder = log_folder / "last-backup"

    def reminder(self) -> str | None:
        """A sentence, if new work has had no backup for a day. This only reads the date of one file."""
        try:
            hours = (time.time() - self._new_work.stat().st_mtime) / 3600
        except OSError:
            return None
        if hours < BACKUP_HOURS:
            return None
        age = f"{hours:.0f} hours" if hours < 48 else f"{hours // 24:.0f} days"
        return f"The log has been without a backup for {age}."

    def note_new_work(self) -> None:
        with suppress(OSError):
            self._new_work.touch(exist_ok=False)

    def note_complete_backup(self, folder: Path) -> None:
        with suppress(OSError):
            self._new_work.unlink(missing_ok=True)
            self._last_folder.write_bytes(os.fsencode(folder.absolute()))

    def last_folder(self) -> str:
        """The folder of the last backup, or a blank."""
        with suppress(OSError, ValueError):
            return os.fsdecode(self._last_folder.read_bytes())
        return ""
