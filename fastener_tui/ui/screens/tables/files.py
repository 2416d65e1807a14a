"""The screens that write tables to a file, and that load a pack from one."""

import os
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from textual.app import ComposeResult

from fastener_tui.ui.screens.base import BACK, BaseScreen, Key
from fastener_tui.ui.screens.picker import ConfirmScreen
from fastener_tui.ui.screens.tables.report import show_fault
from fastener_tui.ui.widgets.answer_view import AnswerView
from fastener_tui.ui.widgets.form import Field, Form
from fastener_tui.ui.widgets.path_field import path_field, path_in
from srm_data import packs as shop_packs
from srm_data.core.answers import Answer
from srm_data.errors import InputError, StorageError

_PACK_FIELDS = {
    "name": "What answers and log entries will call the pack, such as SRM-737.",
    "revision": "The revision of the manual that it follows.",
    "date": "The date of that revision, year first: 2025-07-10.",
}


class _FileScreen(BaseScreen):
    AUTO_FOCUS = "Input"

    def __init__(self, name: str, hint: str, *more: Field) -> None:
        super().__init__()
        file = path_field("file", name, hint, ".csv", ".xlsx")
        self.form, self.view = Form([file, *more]), AnswerView()

    def body(self) -> ComposeResult:
        yield from (self.form, self.view)

    @property
    def path(self) -> Path:
        return path_in(self.form.typed(), "file")

    def blank_field(self) -> Field | None:
        return next((field for field in self.form.fields.values() if not field.text.strip()), None)

    def complain(self, fault: InputError | StorageError) -> None:
        if wrong := self.form.complain(fault if isinstance(fault, InputError) else None):
            self.view.show_text()
            wrong.take_focus()
        else:
            show_fault(self.view, fault)


class ExportScreen(_FileScreen):
    heading = "Export"

    def __init__(self, name: str, export: Callable[..., Answer]) -> None:
        """`export` takes the path, and `overwrite`."""
        super().__init__(f"{name}.xlsx", "A name that ends in .xlsx or .csv, or a folder.")
        self._export = export

    def keys(self) -> list[Key]:
        return [Key("enter", "Write", "write"), BACK]

    def on_mount(self) -> None:
        self.view.show_text(f"With no folder given, the file goes in {os.path.abspath('')}.", role="quiet")

    def action_write(self, overwrite: bool = False) -> None:
        try:
            answer = self._export(self.path.absolute(), overwrite=overwrite)
        except (InputError, StorageError) as fault:
            if isinstance(fault, InputError) and fault.field == "overwrite":
                self.app.push_screen(
                    ConfirmScreen(f"{fault} (y/n)", "Yes, overwrite", lambda: self.action_write(True))
                )
            else:
                self.complain(fault)
        else:
            self.form.complain(None)
            self.view.show(answer)


class LoadPackScreen(_FileScreen):
    """Enter checks the pack and lists its changes. Only then does `y` load it."""

    heading = "Load a pack"

    def __init__(self) -> None:
        fields = (Field(name, help=text) for name, text in _PACK_FIELDS.items())
        super().__init__("", "A CSV or XLSX file, or a folder of them. → takes the suggestion.", *fields)
        self._checked: Answer | None = None

    def keys(self) -> list[Key]:
        if self._checked and self.focused is self.view:
            return [Key("y", "Yes, load it", "load"), Key("tab", "Field", "app.focus_next"), BACK]
        return [Key("enter", "Next" if self.blank_field() else "Check", "check"), BACK]

    def on_mount(self) -> None:
        self.view.show_text(
            "Export a table from its screen, correct it in a spreadsheet, and name the file here.",
            "Nothing changes until you have seen the list of changes.",
            role="quiet",
        )

    def on_field_changed(self) -> None:
        self._checked = None
        self.refresh_frame()

    def action_check(self) -> None:
        if blank := self.blank_field():
            blank.take_focus()
        elif answer := self._run(dry_run=True):
            self._checked = answer
            self.view.show(
                replace(answer, reasons=("The pack is sound. Press y to load it.", *answer.reasons[1:]))
            )
            self.set_focus(self.view)
        self.refresh_frame()

    def action_load(self) -> None:
        """The file may have been saved again since it was checked, and what was not seen is not loaded."""
        seen = self._checked
        self.action_check()
        if seen and self._checked == seen and (answer := self._run(dry_run=False)):
            self._checked = None
            self.view.show(answer)
        self.refresh_frame()

    def _run(self, *, dry_run: bool) -> Answer | None:
        name, revision, date = (self.form[each].text for each in _PACK_FIELDS)
        self.form.complain(None)
        try:
            return shop_packs.load_pack([self.path], name, revision, date, dry_run=dry_run)
        except (InputError, StorageError) as fault:
            self._checked = None
            self.complain(fault)
            return None
