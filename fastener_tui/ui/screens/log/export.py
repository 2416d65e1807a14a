"""The screens that export the log, and that print a report of it."""

import os
from datetime import datetime
from pathlib import Path

from fastener_tui.ui.printing import open_to_print
from fastener_tui.ui.screens.confirm import ConfirmScreen
from fastener_tui.ui.screens.log.filter import FILTERS, read_search, search_fields
from fastener_tui.ui.screens.log.form import LogFormScreen, Typed
from fastener_tui.ui.widgets.path_field import default_folder_help, path_field, read_path
from inspections.logbook import Logbook, Search
from inspections.logbook.reports import SUFFIXES, export
from inspections.logbook.reports.earlier_exports import what_would_be_lost
from inspections.logbook.storage import disk
from srm_data.core.answers import Answer
from srm_data.errors import InputError, StorageError
from srm_data.files.home import home


class _ExistsError(InputError):
    def __init__(self, path: Path, predicate: str) -> None:
        super().__init__(f"{path} {predicate}.\nDo you want to overwrite it?", "file")
        self.path = path


class ExportScreen(LogFormScreen):
    heading = "Export the log"
    submit_label = "Export"
    wait_seconds = 0.5

    def __init__(self, search: Search, suffix: str = ".xlsx") -> None:
        self._folder = self.default_folder()
        name = f"log-{datetime.now():%Y%m%d-%H%M%S}{suffix}"
        help = f"The end of the name sets the format: {', '.join(SUFFIXES)}."
        filters = search_fields(search, (*FILTERS, "open", "unsigned"))
        super().__init__([path_field("file", name, help, *SUFFIXES)], filters)
        self.introduction = (
            "Fill in fields to choose entries. If all are blank, you get every current entry.",
            default_folder_help(self._folder),
        )
        self.saved_path: Path | None = None
        self._path_to_overwrite: Path | None = None
        """The file that the technician has just agreed to overwrite."""

    def default_folder(self) -> Path:
        return Path.cwd()

    def submit(self, book: Logbook, typed: Typed) -> Answer:
        path = self._folder / read_path(typed, "file")
        search = read_search(typed)
        may_overwrite = path == self._path_to_overwrite
        self._path_to_overwrite = None
        if os.path.isfile(path) and not may_overwrite:
            loss = what_would_be_lost(book, path)
            if loss or path != self.saved_path:
                raise _ExistsError(path, loss or "already exists")
        disk.make_folder(self._folder)
        answer = export(book, search, path, overwrite=True)
        self.saved_path = path
        return answer

    def succeeded(self, answer: Answer) -> None:
        self.show(answer)

    def failed(self, error: InputError | StorageError) -> None:
        if isinstance(error, _ExistsError):
            path = error.path
            self.app.push_screen(ConfirmScreen(str(error), "Yes, overwrite", lambda: self._overwrite(path)))
        else:
            super().failed(error)

    def _overwrite(self, path: Path) -> None:
        self._path_to_overwrite = path
        self.action_submit()


class PrintScreen(ExportScreen):
    heading = "Print a report"
    submit_label = "Print"

    def __init__(self, search: Search, at_once: bool = False) -> None:
        super().__init__(search, ".html")
        self._at_once = at_once

    def default_folder(self) -> Path:
        return home().absolute() / "reports"

    def on_mount(self) -> None:
        if self._at_once:
            self.call_later(self.action_submit)

    def succeeded(self, answer: Answer) -> None:
        super().succeeded(answer)
        if self.saved_path:
            open_to_print(self.app, self.saved_path)
