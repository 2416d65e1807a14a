"""Home: the job card, which fills in as one types."""

from collections.abc import Mapping
from dataclasses import replace

from textual.app import ComposeResult
from textual.widget import Widget

from fastener_tui import commands
from fastener_tui.ui.completions import completions_for
from fastener_tui.ui.screens.base import FIND, UNITS, BaseScreen, Key
from fastener_tui.ui.settings import Settings
from fastener_tui.ui.state import OF_THE_PLACE, outlasts
from fastener_tui.ui.widgets.answer_view import AnswerView
from fastener_tui.ui.widgets.form import Field, Form
from fastener_tui.ui.widgets.menu import Menu
from srm_data.core.answers import Answer
from srm_data.core.publications import publication
from srm_data.errors import InputError, StorageError
from srm_data.units._display import System

_FIRST = ("part", "structure", "gage", "nut")
_SAID_IN_WORDS = ("family", "head", "diameter", "length", "grip", "oversize", "alloy")
_TALL = 40
"""From this many rows on, the installation steps stand under the card."""
_WELCOME = (
    "",
    "Type a part number, such as BACB30MY6K5 or MS20470AD4-6.",
    "",
    "No number? Press ↑ to pick a recent part, or a family and a size.",
    "Press Enter for the checks, the look-ups, planning and the log.",
    "",
    publication().notice,
)


class JobCardScreen(BaseScreen):
    """Its first frame needs no question and no table: those load just after, or at the first key."""

    heading = "Job card"
    AUTO_FOCUS = "Input"

    def __init__(self, settings: Settings) -> None:
        super().__init__()
        self.form = Form(Field(name, completions=completions_for(name, settings)) for name in _FIRST)
        self.form["part"].help = "The number on the bag. → takes the suggestion."
        self.view, self.menu = AnswerView(), Menu()
        self.view.can_focus = False
        self.answer: Answer | None = None
        self._all_options = False

    def body(self) -> ComposeResult:
        yield self.form
        yield Widget(self.view, self.menu, id="card")

    def context(self) -> list[str]:
        return [self.job.details.get("aircraft", ""), self.job.details.get("by", "")]

    def keys(self) -> list[Key]:
        if self.focused is self.menu:
            return [Key("escape", "Back to the card", "leave_menu"), Key("enter", "", "leave_menu"), FIND]
        on_part = self.focused_field is self.form["part"]
        return [
            Key("enter", "Menu", "menu"),
            Key("tab", "Field", "app.focus_next"),
            Key("up" if on_part else "ctrl+r", "Pick", "app.pick_part"),
            Key("ctrl+o", "Options", "options"),
            UNITS,
            FIND,
            Key("f1", "Help", "app.help"),
            Key("escape", "", "leave_menu"),
        ]

    def help(self) -> str:
        field = self.focused_field
        if field and len(field.choices) > 2:
            return ", ".join(field.choices)
        return "Press a letter, or click." if self.focused is self.menu else super().help()

    def on_mount(self) -> None:
        self.view.show_text(*_WELCOME)

    def on_screen_resume(self) -> None:
        if self.job.facts:
            self.load()
            self._fill(self.job.facts)
        self.action_leave_menu()

    def on_resize(self) -> None:
        if self.form["part"].text:
            self._update()

    def on_descendant_focus(self) -> None:
        self.menu.set_class(self.focused is self.menu, "-open")
        if self.form["part"].text:
            self._update()

    def on_field_changed(self, event: Field.Changed) -> None:
        self.load()
        if event.field.key == "part":
            self._forget_the_last_part()
        self._update()

    def units_changed(self, before: System) -> None:
        self.load()
        self._fill(self.job.facts)
        super().units_changed(before)
        self._update()

    def load(self) -> None:
        """Give the fields their options, and add the rest of the card's fields, hidden."""
        if len(self.form.fields) > len(_FIRST):
            return
        for name, option in commands.question("card").options().items():
            if name in _FIRST:
                self.form[name].describe(option)
            elif name != "units":
                self.form.add(Field(name, option=option))

    def show(self, facts: Mapping[str, str]) -> None:
        """Put another part on the card."""
        self.load()
        self._fill(
            {name: text for name, text in self.job.facts.items() if name in OF_THE_PLACE} | dict(facts)
        )

    def action_menu(self) -> None:
        wrong = self._update(insist=True)
        if wrong:
            wrong.take_focus()
            return
        if self.answer:
            self.ui.settings.remember(self.form["part"].text.strip().upper())
        self.menu.add_class("-open")
        self.set_focus(self.menu)

    def action_leave_menu(self) -> None:
        self.form["part"].take_focus()

    def action_options(self) -> None:
        self.load()
        self._all_options = not self._all_options
        self._update()

    def _fill(self, facts: Mapping[str, str]) -> None:
        for name, field in self.form.fields.items():
            field.text = facts.get(name, "")
        self._update()

    def _forget_the_last_part(self) -> None:
        before, part = self.job.facts.get("part", ""), self.form["part"].text
        for name, field in self.form.fields.items():
            if field.text and not outlasts(name, before, part):
                field.text = ""

    def _update(self, insist: bool = False) -> Field | None:
        """Show the card for what is typed. Returns the field at fault, if one is."""
        typed = self.form.typed()
        elsewhere = {name: text for name, text in self.job.facts.items() if name not in self.form.fields}
        self.job.facts = elsewhere | typed
        self.answer, fault = None, None
        try:
            if "part" in typed:
                fault = self._show_card(typed)
            else:
                self.view.show_text(*_WELCOME)
        except StorageError as damage:
            self.view.show_text("", str(damage), role="warning")
        at_fault = self.form.fields.get(fault.field or "") if fault else None
        for name, field in self.form.fields.items():
            field.display = (
                self._all_options or name in (*_FIRST, *typed) or field in (at_fault, self.focused_field)
            )
        # Half a word is no fault while it is being typed.
        unfinished = at_fault is self.focused_field and not insist
        self.form.complain(None if unfinished else fault)
        if fault and not unfinished and fault.field == "part":
            self.view.show_text()
        return at_fault

    def _show_card(self, typed: dict[str, str]) -> InputError | None:
        try:
            self.answer = commands.question("card").read({**typed, "units": self.job.units}).answer()
        except InputError as fault:
            if fault.field in ("gage", "nut") and fault.field in typed:
                return (
                    self._show_card({name: text for name, text in typed.items() if name != fault.field})
                    or fault
                )
            self._show_matches(typed["part"], fault)
            return fault
        steps = self._installation(typed) if self.app.size.height >= _TALL else ()
        self.view.show(_compact(self.answer), *steps)
        return None

    def _installation(self, typed: dict[str, str]) -> tuple[Answer, ...]:
        procedure = commands.question("procedure")
        facts = {name: text for name, text in typed.items() if name in procedure.options()}
        try:
            steps = procedure.read({**facts, "task": "install", "units": self.job.units}).answer()
        except InputError:
            return ()
        return (replace(steps, reasons=()) if steps.status == "ok" else steps,)

    def _show_matches(self, start: str, fault: InputError) -> None:
        from fastener_tui.ui.screens.part_picker import described

        names = completions_for("part", self.ui.settings)(start)
        if names and fault.field in ("part", "diameter"):
            self.view.show(Answer(values=described(names[: self.view.size.height])))
        else:
            self.view.show_text("", str(fault) if fault.field == "part" else "", role="quiet")


def _compact(card: Answer) -> Answer:
    """The card without the values that its first sentence has said, so that its limits fit the screen."""
    return replace(
        card, values={name: each for name, each in card.values.items() if name not in _SAID_IN_WORDS}
    )
