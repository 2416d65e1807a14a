"""The screen that asks before something is lost."""

from collections.abc import Callable

from textual.app import ComposeResult

from fastener_tui.ui.screens.base import BaseScreen
from fastener_tui.ui.widgets.answer_view import AnswerView
from fastener_tui.ui.widgets.keys import BACK, Key


class ConfirmScreen(BaseScreen):
    """Only `y` confirms. Enter does not, because a gage sends it after each reading."""

    heading = "Are you sure?"
    ignores_stray_keys = True

    def __init__(self, question: str, yes_label: str, on_yes: Callable[[], object]) -> None:
        super().__init__()
        self._question = question
        self._yes_label = yes_label
        self._on_yes = on_yes

    def body(self) -> ComposeResult:
        yield AnswerView()

    def keys(self) -> list[Key]:
        return [Key("y", self._yes_label, "yes"), Key("n", "No, go back", "app.back"), BACK]

    def on_mount(self) -> None:
        lines = ("", *self._question.split("\n"), "", "Press y for yes, or n for no.")
        self.query_one(AnswerView).show_text(*lines, role="value")

    def action_yes(self) -> None:
        self.app.pop_screen()
        self._on_yes()
