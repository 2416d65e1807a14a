"""Backup, restore and merge."""

from collections.abc import Callable
from pathlib import Path

from fastener_tui.ui.screens.log.form import LogFormScreen, Typed
from fastener_tui.ui.widgets.path_field import path_field, path_in
from inspections.logbook import Logbook, exchange
from srm_data.core.answers import Answer

_JOBS: dict[str, tuple[Callable[[Logbook, Path], Answer], str]] = {
    "Back up": (
        exchange.back_up,
        "This brings the backup of the log and the packs up to date. Several terminals may share the "
        "folder, and nothing is ever removed from it.",
    ),
    "Restore": (
        exchange.restore,
        "This mends the log and the packs from a backup. Newer entries stay. Damaged files are set aside.",
    ),
    "Merge": (
        exchange.merge,
        "This brings in another terminal's entries, from its data folder or a backup. Merge in any order, "
        "any number of times.",
    ),
}


class BackupScreen(LogFormScreen):
    patience = 0.5

    def __init__(self, verb: str) -> None:
        hint = "A folder on a USB stick or another disk. → takes the suggestion."
        super().__init__([path_field("folder", Logbook().backups.last_folder(), hint)])
        self._job, about = _JOBS[verb]
        self.heading, self.verb, self.about = verb, verb, (about,)

    def act(self, book: Logbook, typed: Typed) -> Answer:
        return self._job(book, path_in(typed, "folder"))

    def done(self, answer: Answer) -> None:
        self.show(answer)
