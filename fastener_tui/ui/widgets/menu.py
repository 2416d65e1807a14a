"""The job card's menu, where one letter starts a task. The palette and the help list the same items."""

from typing import NamedTuple

from textual import events
from textual.app import ComposeResult
from textual.content import Content
from textual.widget import Widget

from fastener_tui.ui.widgets.keys import KEY_STYLE, KeyText, clickable


class MenuItem(NamedTuple):
    letter: str
    """The item's key in the menu."""
    label: str
    action: str
    """An action of the app."""
    shortcut: str = ""
    """A key that works on every screen."""


_COLUMNS = {
    "Check": (
        MenuItem("h", "Hole", "ask('check hole')"),
        MenuItem("e", "Edge margin", "ask('check edge')"),
        MenuItem("t", "Torque", "ask('check torque')"),
        MenuItem("c", "Crack", "ask('check crack')"),
        MenuItem("g", "Gap", "ask('check gap')"),
        MenuItem("d", "Driven head", "ask('check driven-head')"),
        MenuItem("k", "All checks", "choose('check')"),
    ),
    "Look up": (
        MenuItem("w", "Wrench adapter", "ask('wrench')"),
        MenuItem("p", "Procedures", "ask('procedure')"),
        MenuItem("r", "Length or grip", "ask('grip')"),
        MenuItem("a", "Allowable load", "ask('allowable')"),
        MenuItem("m", "All look-ups", "choose('')"),
        MenuItem("j", "Joint strength", "choose('strength')"),
        MenuItem("b", "Tables and packs", "tables"),
    ),
    "Plan and record": (
        MenuItem("f", "Choose a fastener", "ask('select')"),
        MenuItem("s", "Substitute", "ask('substitute')"),
        MenuItem("o", "Oversize a hole", "ask('oversize')"),
        MenuItem("n", "Plan a joint", "ask('plan')"),
        MenuItem("l", "Log", "log", "ctrl+l"),
        MenuItem("i", "Pick a part", "pick_part", "ctrl+r"),
        MenuItem("v", "Light or dark", "light"),
    ),
    "More": (
        MenuItem("1", "Ice-box timer", "timer('ice-box')"),
        MenuItem("2", "Re-torque timer", "timer('re-torque')"),
        MenuItem("0", "Clear timers", "clear_timers"),
        MenuItem("u", "Inches or mm", "units", "ctrl+t"),
        MenuItem("/", "Find anything", "command_palette", "ctrl+p"),
        MenuItem("?", "Help", "help", "f1"),
        MenuItem("q", "Quit", "quit", "ctrl+q"),
    ),
}
MENU_ITEMS = [item for column in _COLUMNS.values() for item in column]


class Menu(Widget, can_focus=True):
    def compose(self) -> ComposeResult:
        for heading, items in _COLUMNS.items():
            yield KeyText(Content("\n").join([Content.styled(heading, "bold"), *map(_line, items)]))

    async def on_key(self, event: events.Key) -> None:
        for item in MENU_ITEMS:
            if item.letter == (event.character or "").lower():
                event.stop()
                await self.app.run_action(item.action)


def _line(item: MenuItem) -> Content:
    return clickable(Content.assemble((item.letter, KEY_STYLE), f" {item.label}"), f"app.{item.action}")
