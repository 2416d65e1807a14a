"""The screen for any question: a form made from its options, and its answer."""

from collections.abc import Mapping
from dataclasses import replace

from textual.app import ComposeResult
from textual.content import Content
from textual.widget import Widget

from fastener_tui import commands
from fastener_tui.render.answer_text import safe
from fastener_tui.ui.completions import completions_for
from fastener_tui.ui.prefill import carried_into, carried_names, carry_back
from fastener_tui.ui.screens.base import BACK, FIND, UNITS, BaseScreen, Key, KeyText, clickable
from fastener_tui.ui.screens.questions.follow_ups import follow_ups
from fastener_tui.ui.state import outlasts
from fastener_tui.ui.widgets.answer_view import AnswerView
from fastener_tui.ui.widgets.form import Field, Form
from srm_data.core.answers import Answer
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.questions import Question
from srm_data.errors import InputError, StorageError
from srm_data.units._display import System, unit_label

_GUIDED = ("select", "plan")
_SELDOM_NEEDED = ("diameter", "head", "oversize")
"""A part's number usually says these."""
_OFFERED = {
    "oversize": ("gage", "edge"),
    "plan": ("width",),
    "select": ("structure", "fluid-tight"),
    "substitute": ("gage", "stack", "edge"),
}
"""Facts that a guided question can do without, but that settle more of its answer."""
_FEW_FIELDS = 6


class QuestionScreen(BaseScreen):
    """A look-up shows all its fields and answers as one types.

    A guided question shows a field only when the answer hangs on it, and answers on Enter alone: half a
    reading must never get a verdict.
    """

    AUTO_FOCUS = ""

    def __init__(self, command: str, given: Mapping[str, str] | None = None) -> None:
        super().__init__()
        self.command, self.model = command, commands.question(command)
        self.heading = f"Check: {self.model.title}" if command.startswith("check") else self.model.title
        self.guided = self.model.loggable or command in _GUIDED
        self.question: Question | None = None
        self.answer: Answer | None = None
        self.shown: Answer | None = None
        """The answer as the technician sees it."""
        self.view, self._prompt = AnswerView(), KeyText(id="prompt")
        self._given = given or {}
        self._asked: dict[str, str] = {}
        """The words in which each fact was asked for."""
        self._all_options = self._covered = False

    def body(self) -> ComposeResult:
        self.opening = carried_into(self.command, self.job) | dict(self._given)
        self._part = self.opening.get("part", "")
        self.of_the_part = carried_names(self.command) & self.opening.keys()
        """The fields that were filled in for an earlier part, should the part now be edited."""
        options = [option for name, option in self.model.options().items() if name != "units"]
        options.sort(key=lambda option: option.field not in self.model.arguments)
        self.form = Form(
            Field(
                option.name,
                self.opening.get(option.name, ""),
                option=option,
                completions=completions_for(option.name, self.ui.settings, self.command),
            )
            for option in options
        )
        self._show_fields()
        yield Widget(Widget(self.form, self._prompt, id="inputs"), self.view, id="ask")

    def context(self) -> list[str]:
        """The screen's own part, which becomes the job's only once it has had an answer."""
        part, *rest = super().context()
        return [self.form["part"].text if "part" in self.form.fields else part, *rest]

    def place(self) -> dict[str, str]:
        """The log's details, for a screen that follows from this answer. A look-up is at no location."""
        return self.job.details | {"location": "", "number": ""}

    def keys(self) -> list[Key]:
        hides = self._all_options or not all(field.display for field in self.form.fields.values())
        options = [Key("ctrl+o", "Options", "options")] if hides else []
        if self.answer and self.focused is self.view:
            return [*self.answer_keys(), BACK, UNITS, *options]
        return [Key("enter", "Next", "submit"), BACK, *options, UNITS, FIND]

    def answer_keys(self) -> list[Key]:
        return [Key(each.key, each.text, f"follow({each.key!r})") for each in follow_ups(self)]

    def help(self) -> str:
        field = self.focused_field
        if field is None:
            return "↑ and ↓ scroll. Shift+Tab goes back to change a field."
        option = field.option
        if option and option.quantity:
            several = " Put ; between several." if option.many else ""
            unit = unit_label(option.quantity.units[self.job.units])
            return f"A bare number is in {'inches' if unit == 'in' else unit}.{several}"
        if field.numbers:
            return "Press the number, or type the word and Enter."
        return "→ takes the suggestion." if field.key in ("part", "candidate", "nut", "material") else ""

    def on_mount(self) -> None:
        blank = [self.form[name] for name in self.model.arguments if not self.form[name].text]
        if blank:
            self._preview()
            blank[0].take_focus()
        else:
            self.action_submit()

    def on_screen_suspend(self) -> None:
        self._covered = True

    def on_screen_resume(self) -> None:
        """The screens above may have taken up another part, or loaded a pack."""
        if self._covered and self.is_active and self.question:
            carry_back(self.command, self.form.typed(), self.job)
            self.answer_anew()

    def answer_anew(self) -> None:
        self.evaluate()

    def on_descendant_focus(self) -> None:
        self._show_fields()
        self._show_prompt()

    def on_field_changed(self, event: Field.Changed) -> None:
        if event.field.parent is not self.form:
            return
        if event.field.key == "part":
            self._forget_the_last_part()
        if event.picked and self.guided:
            self.action_submit()
        else:
            self._preview()

    def units_changed(self, before: System) -> None:
        """A number that was refused may be why the units are switched, so it stays bare."""
        for field in self.form.fields.values():
            if not (field.error and field is self.focused_field):
                field.pin(before)
        if self.answer:
            self.evaluate()
        else:
            self._preview()

    def action_options(self) -> None:
        self._all_options = not self._all_options
        self._show_fields()
        self.refresh_frame()

    def action_pick(self, choice: str) -> None:
        if self.focused_field:
            self.focused_field.pick(choice)

    def action_follow(self, key: str) -> None:
        next(each for each in follow_ups(self) if each.key == key).go()

    def action_submit(self) -> None:
        """Go to whatever is missing or wrong, or else to the answer."""
        fault = self.evaluate()
        field = self.form.fields.get(fault.field or "") if fault else None
        if isinstance(fault, MissingFactError) and field and not field.text:
            self._asked[field.key] = str(fault)
            if not field.display:
                self.form.move_child(field, after=-1)
        elif fault:
            self.form.complain(fault)
        if field:
            field.take_focus()
        elif self.answer or self.focused is None:
            self.set_focus(self.view)
        self._show_prompt()
        self.refresh_frame()

    def evaluate(self, leaving_out: str = "", verdict: bool = True) -> InputError | None:
        """Answer for what is typed, and show the outcome. Returns what stands in the way."""
        self.question = self.answer = self.shown = None
        self.form.complain(None)
        typed = {name: text for name, text in self.form.typed().items() if name != leaving_out}
        try:
            question = self.model.read({**typed, "units": self.job.units})
            answer = question.answer()
        except MissingFactError as missing:
            self._show_limits(missing.so_far)
            return missing
        except InputError as fault:
            self._show_limits(None, "" if fault.field in self.form.fields else str(fault))
            return fault
        except StorageError as damage:
            self.view.show_text(str(damage), role="warning")
            return None
        if verdict:
            self.question, self.answer = question, answer
            carry_back(self.command, typed, self.job)
            self.show_answer(answer)
        else:
            self._show_limits(answer if self.command.startswith("check") else None)
        return None

    def show_answer(self, answer: Answer) -> None:
        self.shown = answer
        self.view.show(answer)

    def prompts_for(self, field: Field) -> bool:
        return field.parent is self.form

    def _forget_the_last_part(self) -> None:
        before, self._part = self._part, self.form["part"].text
        gone = {name for name in self.of_the_part if not outlasts(name, before, self._part)}
        self.of_the_part -= gone
        for name in gone:
            self.form[name].text = ""

    def _preview(self) -> None:
        """Follow an edit. No verdict outlives the facts that it was given for."""
        field = self.focused_field
        observing = self.guided and field is not None and field.key not in self.opening
        fault = self.evaluate(field.key if field and observing else "", verdict=not self.guided)
        if fault and not isinstance(fault, MissingFactError) and not (field and fault.field == field.key):
            self.form.complain(fault)
        self.refresh_frame()

    def _show_limits(self, so_far: Answer | None, fault: str = "") -> None:
        """The limits and the sketch, with no verdict."""
        sketch = tuple(self.model.sketch.splitlines())
        known = so_far if so_far and so_far.values else Answer()
        limits = replace(known, status="ok", next_steps=(), picture=sketch)
        self.view.show(replace(limits, reasons=(fault,) if fault else ()))

    def _show_fields(self) -> None:
        """While an answer is being read, a long form gives up its blank fields to make room."""
        reading = self.focused is self.view and len(self.form.fields) > _FEW_FIELDS and not self.ui.wide
        wanted = (*self.model.arguments, *self._asked, *_OFFERED.get(self.command, ()))
        for name, field in self.form.fields.items():
            in_use = field.text or field.error or name in wanted or field is self.focused_field
            hidden = self.guided or reading or (name in _SELDOM_NEEDED and "part" in self.form.fields)
            field.display = bool(self._all_options or in_use or not hidden)

    def _show_prompt(self) -> None:
        field = self.focused_field
        self._prompt.display = field is not None and self.prompts_for(field)
        if field is None:
            return
        question = self._asked.get(field.key, field.help).removesuffix(f" ({', '.join(field.choices)})")
        digits = {choice: digit for digit, choice in field.numbers.items()}
        choices = Content("   ").join(
            clickable(
                Content.assemble((digits.get(choice, "·"), "bold $text-accent"), f"\u00a0{choice}"),
                f"pick({choice!r})",
            )
            for choice in field.choices
        )
        self._prompt.update(
            Content("\n").join(filter(None, [Content.styled(safe(question), "bold"), choices]))
        )
