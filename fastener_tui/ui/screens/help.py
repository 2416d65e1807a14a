"""The help screen."""

from textual.app import ComposeResult

from fastener_tui.ui.screens.base import BaseScreen, key_name
from fastener_tui.ui.widgets.answer_view import AnswerView
from fastener_tui.ui.widgets.menu_items import ACTIONS
from srm_data.core.answers import Answer
from srm_data.core.publications import publication


class HelpScreen(BaseScreen):
    heading = "Help"

    def body(self) -> ComposeResult:
        yield AnswerView()

    def on_mount(self) -> None:
        everywhere = "; ".join(f"{key_name(each.key)} {each.text.lower()}" for each in ACTIONS if each.key)
        topics = {
            "Start": "Type a part number. Enter opens the menu, where one letter starts any job.",
            "Move": "Tab, ↑ and ↓ go between fields. → takes the suggestion. PgDn scrolls. Esc goes back.",
            "Choices": "Press the number, or type the first letters. Space steps through them.",
            "Readings": ".190, 3/16, 4,8 mm, 63 thou, 60 in-lb or 7 Nm. Put ; between several.",
            "Rows": "After one reading is logged, the next needs only Enter. Its number counts up.",
            "Anywhere": f"{everywhere}. If the terminal swallows a key, use the menu or the mouse.",
            "REFER": "The data cannot settle it. Ask engineering, or see the current SRM.",
            "Tables": f"{publication().origin}. {publication().notice}",
        }
        self.query_one(AnswerView).show(Answer(values=topics))
