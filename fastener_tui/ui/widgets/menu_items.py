"""The one table of what the technician can start. The menu, the palette and the help all read it."""

from typing import NamedTuple


class Action(NamedTuple):
    letter: str
    """Its key in the job card's menu."""
    text: str
    action: str
    """The app's action."""
    key: str = ""
    """A key that works on every screen."""


MENU = {
    "Check": (
        Action("h", "Hole", "ask('check hole')"),
        Action("e", "Edge margin", "ask('check edge')"),
        Action("t", "Torque", "ask('check torque')"),
        Action("c", "Crack", "ask('check crack')"),
        Action("g", "Gap", "ask('check gap')"),
        Action("d", "Driven head", "ask('check driven-head')"),
        Action("k", "All checks", "choose('check')"),
    ),
    "Look up": (
        Action("w", "Wrench adapter", "ask('wrench')"),
        Action("p", "Procedures", "ask('procedure')"),
        Action("r", "Length or grip", "ask('grip')"),
        Action("a", "Allowable load", "ask('allowable')"),
        Action("m", "All look-ups", "choose('')"),
        Action("j", "Joint strength", "choose('strength')"),
        Action("b", "Tables and packs", "tables"),
    ),
    "Plan and record": (
        Action("f", "Which fastener?", "ask('select')"),
        Action("s", "Substitute", "ask('substitute')"),
        Action("o", "Oversize a hole", "ask('oversize')"),
        Action("n", "How many, where?", "ask('plan')"),
        Action("l", "Log", "log", "ctrl+l"),
        Action("i", "Pick a part", "pick_part", "ctrl+r"),
        Action("v", "Light or dark", "light"),
    ),
    "More": (
        Action("1", "Ice-box timer", "timer('ice-box')"),
        Action("2", "Re-torque timer", "timer('re-torque')"),
        Action("0", "Clear timers", "clear_timers"),
        Action("u", "Inches or mm", "units", "ctrl+t"),
        Action("/", "Find anything", "command_palette", "ctrl+p"),
        Action("?", "Help", "help", "f1"),
        Action("q", "Quit", "quit", "ctrl+q"),
    ),
}
ACTIONS = [action for column in MENU.values() for action in column]
