"""A screen that only shows something, and the one way in which these screens show a failure."""

from collections.abc import Callable
from dataclasses import replace

from textual.app import ComposeResult

from fastener_tui.ui.screens.base import BaseScreen
from fastener_tui.ui.widgets.answer_view import AnswerView
from srm_data.core.answers import Answer
from srm_data.errors import InputError, StorageError
from srm_data.units._display import System


class ReportScreen(BaseScreen):
    def __init__(self, heading: str, report: Callable[[], Answer]) -> None:
        super().__init__()
        self.heading, self._report = heading, report
        self.view = AnswerView()

    def body(self) -> ComposeResult:
        yield self.view

    def help(self) -> str:
        return "↑, ↓, PgUp and PgDn scroll."

    def on_mount(self) -> None:
        try:
            answer = self._report()
        except (InputError, StorageError) as fault:
            show_fault(self.view, fault)
        else:
            self.view.show(replace(answer, values={}) if answer.picture else answer)

    def units_changed(self, before: System) -> None:
        self.on_mount()


def show_fault(view: AnswerView, fault: Exception) -> None:
    view.show_text(*str(fault).split("\n"), role="warning")
