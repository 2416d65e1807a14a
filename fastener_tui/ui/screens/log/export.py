"""Sheets in, and reports out."""

import os
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import get_args

from fastener_tui import commands
from fastener_tui.ui.printing import open_to_print
from fastener_tui.ui.screens.base import BACK, Key
from fastener_tui.ui.screens.log.filter import FILTERS, search_fields, search_in
from fastener_tui.ui.screens.log.form import LogFormScreen, Typed, one_of
from fastener_tui.ui.screens.picker import ConfirmScreen
from fastener_tui.ui.widgets.form import Field, long
from fastener_tui.ui.widgets.path_field import path_field, path_in
from inspections.logbook import Logbook, Search
from inspections.logbook.dates import DateOrder
from inspections.logbook.importing.importer import ImportOptions, import_spreadsheet
from inspections.logbook.importing.template import write_template
from inspections.logbook.importing.value_reader import DecimalMark
from inspections.logbook.reports import SUFFIXES, export
from inspections.logbook.reports.earlier import what_would_be_lost
from inspections.logbook.storage import disk
from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError, StorageError
from srm_data.files.home import home
from srm_data.files.spreadsheets import SizeLimits
from srm_data.units._display import System

_BAR = 50


class ExportScreen(LogFormScreen):
    heading = "Export the log"
    verb = "Write"
    patience = 0.5

    def __init__(self, search: Search, suffix: str = ".xlsx") -> None:
        self._folder = self.folder()
        name = f"log-{datetime.now():%Y%m%d-%H%M%S}{suffix}"
        file = path_field("file", name, f"The format follows the name: {', '.join(SUFFIXES)}.", *SUFFIXES)
        super().__init__([file], search_fields(search, (*FILTERS, "open", "unsigned")))
        self.about = (
            "The fields choose the entries. With all of them blank, that is every current entry.",
            f"With no folder given, the file goes in {self._folder}.",
        )
        self.written: Path | None = None
        self._agreed: Path | None = None
        """The file that the technician has just agreed to overwrite."""

    def folder(self) -> Path:
        return Path.cwd()

    def act(self, book: Logbook, typed: Typed) -> Answer:
        path, search = self._folder / path_in(typed, "file"), search_in(typed)
        agreed, self._agreed = path == self._agreed, None
        if os.path.isfile(path) and not agreed:
            lost = what_would_be_lost(book, path)
            if lost or path != self.written:
                raise _ExistsError(path, lost or "exists")
        disk.make_folder(self._folder)
        answer = export(book, search, path, overwrite=True)
        self.written = path
        return answer

    def done(self, answer: Answer) -> None:
        self.show(answer)

    def failed(self, fault: InputError | StorageError) -> None:
        def overwrite(path: Path) -> None:
            self._agreed = path
            self.action_submit()

        if isinstance(fault, _ExistsError):
            self.app.push_screen(ConfirmScreen(str(fault), "Yes, overwrite", lambda: overwrite(fault.path)))
        else:
            super().failed(fault)


class _ExistsError(InputError):
    def __init__(self, path: Path, state: str) -> None:
        super().__init__(f"{path} {state}. Overwrite it? (y/n)", "file")
        self.path = path


class PrintScreen(ExportScreen):
    heading = "Print a report"
    verb = "Print"

    def __init__(self, search: Search, at_once: bool = False) -> None:
        super().__init__(search, ".html")
        self._at_once = at_once

    def folder(self) -> Path:
        return home().absolute() / "reports"

    def on_mount(self) -> None:
        if self._at_once:
            self.call_later(self.action_submit)

    def done(self, answer: Answer) -> None:
        super().done(answer)
        if self.written:
            open_to_print(self.app, self.written)


class TemplateScreen(LogFormScreen):
    heading = "A sheet to fill in"
    verb = "Write"

    def __init__(self) -> None:
        file = path_field("file", "inspections.xlsx", "A new name that ends in .xlsx or .csv.")
        checks = Field("check", help="Only the columns of these checks: hole; torque. Blank gives them all.")
        super().__init__([file], [long(checks)])
        self.about = (f"With no folder given, the file goes in {Path.cwd()}.",)

    def act(self, book: Logbook, typed: Typed) -> Answer:
        path = path_in(typed, "file").absolute()
        write_template(path, commands.loggable(), _listed(typed["check"].replace(",", ";")))
        return Answer(reasons=(f"Written to {path}.",))

    def done(self, answer: Answer) -> None:
        self.view.show(answer)


class ImportScreen(LogFormScreen):
    """Enter judges every row and saves nothing. Only then does `y` import them."""

    heading = "Import a sheet"
    verb = "Dry run"
    patience = 0.2
    about = (
        "Its columns are date, aircraft, location, by, check, part and the checks' option names. All rows go "
        "in or none does, and rows that are in the log already add nothing.",
        f"A sheet may have {SizeLimits().rows:,} rows and {SizeLimits().megabytes} MB.",
    )

    def __init__(self) -> None:
        settings = [
            Field("dates", option=one_of(get_args(DateOrder), "How to read 01/02/2026:")),
            Field("decimal", option=one_of(get_args(DecimalMark), "The decimal mark, for 4,826:")),
            Field("encoding", help="Of a CSV file that does not mark its own: cp1253."),
            Field("ignore", help="Columns to leave out, with ; between them."),
        ]
        file = path_field("file", "", "A CSV or XLSX file. → takes the suggestion.", ".csv", ".xlsx")
        super().__init__([file], settings)
        self._checked = self._saving = self._stopped = False
        self._share = 0.0

    def keys(self) -> list[Key]:
        if self.busy:
            return [Key("escape", "Stop", "stop")]
        if self._checked and self.focused is self.view:
            return [Key("y", "Yes, import", "save"), Key("tab", "Field", "app.focus_next"), BACK]
        return super().keys()

    def on_field_changed(self, event: Field.Changed) -> None:
        self._checked = False

    def units_changed(self, before: System) -> None:
        """Bare numbers in the sheet would now be read otherwise than in the dry run."""
        self._checked, self._stopped = False, True

    def on_unmount(self) -> None:
        self._stopped = True

    def action_stop(self) -> None:
        self._stopped = True

    def action_submit(self, saving: bool = False) -> None:
        self._share, self._stopped, self._checked, self._saving = 0, False, False, saving
        super().action_submit()

    def action_save(self) -> None:
        self.action_submit(saving=True)

    def waiting(self) -> None:
        filled = round(self._share * _BAR)
        self.view.show_text(f"Judging  {'█' * filled}{'░' * (_BAR - filled)}  {self._share:.0%}")

    def act(self, book: Logbook, typed: Typed) -> Answer:
        def progress(share: float) -> None:
            self._share = share
            if self._stopped:
                raise InputError("Stopped. Nothing was imported.")

        for name in ("dates", "decimal"):
            if typed[name].strip() not in ("", *self.form[name].choices):
                raise InputError(f"Give {' or '.join(self.form[name].choices)}.", name)
        settings = {name: typed[name].strip() or None for name in ("dates", "decimal", "encoding")}
        reading = ImportOptions(units=self.job.units, ignore=_listed(typed["ignore"]), **settings)  # type: ignore[arg-type]
        path, questions = path_in(typed, "file"), commands.loggable()
        return import_spreadsheet(book, path, questions, reading, dry_run=not self._saving, progress=progress)

    def done(self, answer: Answer) -> None:
        self._checked = bool(answer.values.get("new"))
        again = answer.values["already_logged"]
        said = [
            *(answer.reasons if self._saving else answer.reasons[:1]),
            *[f"{counted(again, 'row')} in the log already."] * bool(again),
            *["Nothing is saved yet. Press y to import."] * self._checked,
        ]
        self.show(replace(answer, reasons=tuple(said)))
        self.set_focus(self.view)

    def failed(self, fault: InputError | StorageError) -> None:
        self.view.show_text()
        super().failed(fault)
        if isinstance(fault, InputError) and fault.field in self.form.fields:
            self.form[fault.field].take_focus()


def _listed(text: str) -> list[str]:
    return [each.strip() for each in text.split(";") if each.strip()]
