"""The screen that writes a request to engineering."""

from collections.abc import Mapping
from datetime import datetime
from pathlib import Path

from textual.app import ComposeResult

from fastener_tui.render.answer_text import Line
from fastener_tui.render.request import request_text, write_request
from fastener_tui.ui.printing import open_to_print
from fastener_tui.ui.screens.base import BACK, BaseScreen, Key
from fastener_tui.ui.widgets.answer_view import AnswerView
from fastener_tui.ui.widgets.form import Field, Form
from fastener_tui.ui.widgets.path_field import path_in
from inspections.logbook.details import place_name
from srm_data.core.answers import Answer
from srm_data.core.questions import Question
from srm_data.errors import InputError, StorageError
from srm_data.files.home import home

_DETAILS = ("aircraft", "location", "by", "work-order", "note")


class RequestScreen(BaseScreen):
    heading = "Request to engineering"
    AUTO_FOCUS = "Input"

    def __init__(self, command: str, question: Question, answer: Answer, place: Mapping[str, str]) -> None:
        super().__init__()
        self._asked = command, question, answer
        self._place = {**place, "location": place_name(place.get("location", ""), place.get("number", ""))}
        self._folder = home() / "requests"
        self.view = AnswerView()
        self.written: Path | None = None

    def body(self) -> ComposeResult:
        blank = "Tab to the next. A blank one is left to fill in by hand."
        name = f"request-{datetime.now():%Y%m%d-%H%M%S}.html"
        self.form = Form(
            [
                *(
                    Field(name, self._place.get(name, ""), help=blank, personal=name == "by")
                    for name in _DETAILS
                ),
                Field("output", name, help=f".html or .txt, in {self._folder} unless you give a folder."),
            ]
        )
        yield self.form
        yield self.view

    def context(self) -> list[str]:
        return [str(self._asked[1].typed.get("part", ""))]

    @property
    def unsaved(self) -> bool:
        return self.written is None and bool(self.form["note"].text)

    def keys(self) -> list[Key]:
        return [Key("enter", "Save and print", "write"), Key("tab", "Field", "app.focus_next"), BACK]

    def help(self) -> str:
        return f"Saved as {self.written}" if self.written else super().help()

    def on_mount(self) -> None:
        self._preview()

    def on_field_changed(self) -> None:
        self.written = None
        self._preview()
        self.refresh_frame()

    def action_write(self) -> None:
        try:
            path = self._folder / path_in({"file": self.form["output"].text}, "file")
            if path.exists() and path != self.written:
                raise InputError(f"{path.name} exists already. Give another name.", "output")
            self._folder.mkdir(parents=True, exist_ok=True)
            write_request(path, *self._asked, self._details())
        except InputError as fault:
            self.form.complain(InputError(str(fault), fault.field if fault.field in _DETAILS else "output"))
        except (StorageError, OSError, RuntimeError, ValueError) as failure:
            self.form.complain(InputError(f"It cannot be written: {failure}", "output"))
        else:
            self.written = path
            self.refresh_frame()
            open_to_print(self.app, path)

    def _details(self) -> dict[str, str]:
        return {name.replace("-", "_"): self.form[name].text for name in _DETAILS}

    def _preview(self) -> None:
        try:
            text = request_text(*self._asked, self._details())
        except InputError as fault:
            self.form.complain(fault)
            return
        self.form.complain(None)
        lines: list[Line] = [[(line, "")] for line in text.splitlines()]
        self.view.show_lines(lambda _width: lines)
