"""Choosing one of a list, and confirming."""

from collections.abc import Callable, Mapping

from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from fastener_tui.render.terminal_text import pad, safe, text_width
from fastener_tui.ui.screens.base import BACK, BaseScreen, Key
from fastener_tui.ui.widgets.answer_view import AnswerView
from fastener_tui.ui.widgets.form import Field, Form

_WIDEST_NAME = 27


class PickerScreen(BaseScreen):
    """Lists `choices`, each with its description; typing narrows them. Closes, then calls `then` with one."""

    def __init__(self, heading: str, choices: Mapping[str, str], then: Callable[[str], object]) -> None:
        super().__init__()
        self.heading, self._choices, self._then = heading, choices, then
        self._list = OptionList(compact=True)
        self._list.can_focus = False

    def body(self) -> ComposeResult:
        yield Form([Field("find", help="Type to narrow the list. ↑ and ↓ move in it.")])
        yield self._list

    def keys(self) -> list[Key]:
        moves = {"up": "cursor_up", "down": "cursor_down", "pageup": "page_up", "pagedown": "page_down"}
        unseen = (Key(key, "", f"list('{action}')") for key, action in moves.items())
        return [Key("enter", "Choose", "list('select')"), BACK, *unseen]

    def on_mount(self) -> None:
        self._fill("")

    def on_field_changed(self, event: Field.Changed) -> None:
        self._fill(event.field.text)

    async def action_list(self, action: str) -> None:
        await self._list.run_action(action)

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        if self.is_current:
            self.app.pop_screen()
            self._then(event.option_id or "")

    def _fill(self, typed: str) -> None:
        words, width = (
            typed.lower().split(),
            min(max(map(text_width, self._choices), default=0), _WIDEST_NAME),
        )
        found = [
            (name, text)
            for name, text in self._choices.items()
            if all(word in f"{name} {text}".lower() for word in words)
        ]
        found.sort(key=lambda pair: _rank(pair[0].lower(), words))
        self._list.set_options(
            Option(Content.assemble((pad(safe(name), width), "bold"), f"  {safe(text)}"), name)
            for name, text in found
        )
        self._list.highlighted = 0 if found else None


def _rank(name: str, words: list[str]) -> tuple[bool, bool]:
    """Names that hold the words come first, and of them those that start so."""
    return not all(word in name for word in words), not name.startswith(" ".join(words))


class ConfirmScreen(BaseScreen):
    """Asks before something is lost. Only `y` goes on: a stray Enter must not."""

    heading = "Are you sure?"
    ignores_stray_keys = True

    def __init__(self, question: str, yes: str, then: Callable[[], object]) -> None:
        super().__init__()
        self._question, self._yes, self._then = question, yes, then

    def body(self) -> ComposeResult:
        yield AnswerView()

    def keys(self) -> list[Key]:
        return [Key("y", self._yes, "yes"), Key("n", "No, go back", "app.back"), BACK]

    def on_mount(self) -> None:
        self.query_one(AnswerView).show_text("", self._question, role="value")

    def action_yes(self) -> None:
        self.app.pop_screen()
        self._then()
