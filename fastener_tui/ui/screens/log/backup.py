"""The screen that backs up, restores or merges the log."""

from collections.abc import Callable
from pathlib import Path

from fastener_tui.ui.screens.log.form import LogFormScreen, Typed
from fastener_tui.ui.widgets.form import SUGGESTION_HELP
from fastener_tui.ui.widgets.path_field import path_field, read_path
from inspections.logbook import Logbook, exchange
from srm_data.core.answers import Answer

_OPERATIONS: dict[str, tuple[Callable[[Logbook, Path], Answer], str]] = {
    "Back up": (
        exchange.back_up,
        "This updates the backup of the log and the packs. Several terminals can use the same folder. "
        "Nothing is ever removed from it.",
    ),
    "Restore": (
        exchange.restore,
        "This repairs the log and the packs from a backup. Newer entries stay in the log. "
        "Damaged files are kept in a separate folder.",
    ),
    "Merge": (
        exchange.merge,
        "This adds the entries of another terminal, from its data folder or from a backup. "
        "You can merge in any order, and any number of times.",
    ),
}


class BackupScreen(LogFormScreen):
    wait_seconds = 0.5

    def __init__(self, operation: str) -> None:
        help = f"Type a folder on a USB stick or another disk. {SUGGESTION_HELP}"
        super().__init__([path_field("folder", Logbook().backups.last_folder(), help)])
        self._operation, introduction = _OPERATIONS[operation]
        self.heading = operation
        self.submit_label = operation
        self.introduction = (introduction,)

    def submit(self, book: Logbook, typed: Typed) -> Answer:
        return self._operation(book, read_path(typed, "folder"))

    def succeeded(self, answer: Answer) -> None:
        self.show(answer)
