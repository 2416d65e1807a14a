"""The base of the screens that ask for a file of tables."""

from pathlib import Path

from textual.app import ComposeResult

from fastener_tui.ui.screens.base import BaseScreen
from fastener_tui.ui.widgets.answer_view import AnswerView
from fastener_tui.ui.widgets.form import Field, Form
from fastener_tui.ui.widgets.path_field import path_field, read_path
from srm_data.errors import InputError, StorageError


class FileFormScreen(BaseScreen):
    AUTO_FOCUS = "Input"

    def __init__(self, file_name: str, file_help: str, *other_fields: Field) -> None:
        super().__init__()
        self.form = Form([path_field("file", file_name, file_help, ".csv", ".xlsx"), *other_fields])
        self.view = AnswerView()

    def body(self) -> ComposeResult:
        yield from (self.form, self.view)

    @property
    def path(self) -> Path:
        return read_path(self.form.typed(), "file")

    def show_error(self, error: InputError | StorageError) -> None:
        if invalid := self.form.show_error(error if isinstance(error, InputError) else None):
            self.view.show_text()
            invalid.take_focus()
        else:
            self.view.show_error(error)
