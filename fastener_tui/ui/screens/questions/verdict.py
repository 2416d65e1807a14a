"""The screen for a question whose verdict can go in the log, one at a time or a row of them."""

from collections.abc import Mapping
from dataclasses import replace

from textual.app import ComposeResult

from fastener_tui.ui.prefill import is_an_observation
from fastener_tui.ui.screens.base import BACK, Key
from fastener_tui.ui.screens.picker import PickerScreen
from fastener_tui.ui.screens.questions.question import QuestionScreen
from fastener_tui.ui.widgets.details_form import DetailsForm
from fastener_tui.ui.widgets.form import Field
from inspections.logbook import Entry, Logbook
from inspections.logbook.logbook import Recorded
from srm_data.core.answers import Answer
from srm_data.core.missing_facts import MissingFactError
from srm_data.errors import InputError, StorageError
from srm_data.units._display import System

_STARTS_A_READING = "0123456789.,+-"


class VerdictScreen(QuestionScreen):
    """Once a measured check has been logged it is a row: each further Enter judges, logs and moves on."""

    ignores_stray_keys = True

    def __init__(self, command: str, given: Mapping[str, str] | None = None) -> None:
        super().__init__(command, given)
        self.entries: list[Entry] = []
        self._saved: Recorded | None = None
        self._notices: tuple[str, ...] = ()
        self._in_row = self._just_measured = False

    def body(self) -> ComposeResult:
        yield from super().body()
        last = self.job.details | {"tool": self.job.tools.get(self.command, "")}
        self.details = DetailsForm(last, self._given, goes_on=self.job.last_passed == self._work())
        yield self.details

    @property
    def unsaved(self) -> bool:
        """A substitution holds no reading: it can be asked again without going back to the aircraft."""
        observed = any(field.text for field in self._observations())
        return self._saved is None and observed and self.command != "substitute"

    def place(self) -> dict[str, str]:
        if self._saved is None:
            return self.details.place()
        entry = self._saved.entry
        return self.details.place() | {
            "aircraft": entry.aircraft,
            "location": entry.location,
            "number": entry.number,
        }

    def keys(self) -> list[Key]:
        keys = super().keys()
        if self._in_details():
            keys[0] = Key("enter", "Log" if self._to_log() else "Next", "log")
        elif self._in_row and self.focused_field and not self.focused_field.choices:
            keys[0] = Key("enter", "Judge and log", "submit")
        if self.details.display:
            keys.insert(keys.index(BACK) + 1, Key("ctrl+n", "No.", "number"))
        return [*keys, Key("ctrl+s", "", "log")]

    def answer_keys(self) -> list[Key]:
        follow = super().answer_keys()
        if self._to_log():
            return [Key("enter", "Log", "log"), *follow, Key("l", "", "log")]
        again = (
            [Key("n", "Next fastener", "next")] if self._saved and self.command.startswith("check") else []
        )
        close = [Key("x", "Close the item", "close_item")] if self._items_to_close() else []
        return [*close, *again, *follow]

    def help(self) -> str:
        field = self.focused_field
        if field and self._in_details():
            return self.details.help_for(field)
        if self._to_log():
            return "Not logged yet. ↑ and ↓ scroll. Shift+Tab goes back to change a field."
        if self._items_to_close():
            keys = "Enter, then x" if field else "x"
            return f"An item here is still open. If it was repaired, close it: {keys}."
        if self._in_row:
            verdicts = [entry.verdict for entry in self.entries]
            tally = ", ".join(f"{verdicts.count(each)} {each.upper()}" for each in dict.fromkeys(verdicts))
            more = " Enter alone: more to do." * bool(field and self._saved)
            following = f" Next is no. {self.details.number.text}." * bool(self.details.number.text)
            return f"Row: {tally}.{following}{more}"
        return super().help()

    def on_field_changed(self, event: Field.Changed) -> None:
        """What was seen on a fastener that is logged is not judged again for another."""
        field = event.field
        if field.parent is not self.form:
            if field.key == "tool" and self._to_log():
                self.evaluate()
            return
        observations = self._observations()
        if field.key == "part" or (self._saved and not self._in_row):
            self.details.doubt_the_fastener()
        if self._saved and field in observations:
            for other in observations:
                if other is not field:
                    other.text = ""
        self._saved = None

    def take_typing(self, text: str) -> bool:
        """A gage does not look at the screen. Its reading must not leave an older verdict standing."""
        field = self.form.fields.get("measured")
        if not (field and field.option and text[0] in _STARTS_A_READING):
            return False
        next_in_row = self._in_row and self._saved
        one_more = self._just_measured and field.option.many and self._to_log() and not self._in_row
        if not (next_in_row or one_more):
            return False
        field.type(f"{field.text}; {text}" if field.text else text)
        field.take_focus(selecting=False)
        return True

    def forget_the_person(self) -> None:
        super().forget_the_person()
        self.details.in_doubt = True

    def units_changed(self, before: System) -> None:
        """What was logged stays as it was logged: its words and its picture cannot be converted."""
        if self._saved is None:
            super().units_changed(before)
            return
        for field in self.form.fields.values():
            field.pin(before)

    def answer_anew(self) -> None:
        if self._saved is None:
            super().answer_anew()

    def show_answer(self, answer: Answer) -> None:
        """The verdict as it would be logged: a tool out of calibration cannot accept."""
        try:
            tool = self.details["tool"].text.strip()
            super().show_answer(Logbook().tools().judged(answer, tool) if tool else answer)
        except (InputError, StorageError) as fault:
            self.view.show_text(f"The tool's calibration cannot be read. {fault}", role="warning")

    def prompts_for(self, field: Field) -> bool:
        """Along a row the reading needs no prompt, and the last verdict needs the room."""
        return super().prompts_for(field) and not (self._in_row and field.key == "measured")

    def action_submit(self) -> None:
        """A row logs nothing on a digit that picks a choice: it may be the start of a gage's next reading."""
        if self._saved:
            self.set_focus(self.view)
            return
        field = self.focused_field
        self._just_measured = field is not None and field.key == "measured"
        super().action_submit()
        if self._in_row and self._to_log() and not (field and field.choices):
            self.action_log()
        elif self._in_row and self._just_measured:
            self.app.bell()

    def action_log(self) -> None:
        try:
            self.details.refuse_readings()
            self.details.confirm(self.focused_field)
            if self._to_log():
                self._log()
            else:
                self.details.complain(None)
                self._back_to_the_reading()
        except InputError as fault:
            self._ask_for_a_detail(fault)
        except StorageError as failure:
            self._not_logged(str(failure))

    def action_number(self) -> None:
        self.details.number.take_focus()

    def action_next(self) -> None:
        if self._saved and not self._in_row:
            self._move_on()
        self._back_to_the_reading()

    def action_close_item(self) -> None:
        from fastener_tui.ui.screens.log.amend import CloseItemScreen

        recorded, items = self._saved, {item.short_id: item for item in self._items_to_close()}
        if recorded is None:
            return

        def closed(item: Entry) -> None:
            if item.closed_by:
                recorded.outcome.close(items[item.short_id], item.closed_by)
            self._show_saved(recorded)

        def open_the_form(short_id: str) -> None:
            self.app.push_screen(
                CloseItemScreen(items[short_id], recorded.entry, self.details["by"].text, closed)
            )

        if len(items) == 1:
            open_the_form(*items)
        else:
            choices = {
                name: f"{item.check}: {item.note or item.answer.reasons[0]}" for name, item in items.items()
            }
            self.app.push_screen(PickerScreen("Which item was repaired?", choices, open_the_form))

    def _items_to_close(self) -> list[Entry]:
        return self._saved.outcome.for_a_person_to_close(self._saved.entry) if self._saved else []

    def _log(self) -> None:
        self.details.display = True
        seen, book = self.answer, Logbook()
        self.evaluate()
        if not (self.question and self.answer and self.answer == seen):
            self._not_logged("The tables have changed since the verdict was shown. Read it again.")
            return
        details = self.details.read(book, self.question)
        recorded = book.record(self.command, self.question, self.answer, details)
        self.job.details = self.details.logged(book, recorded)
        self._notices = book.notices()
        self._logged(recorded)

    def _not_logged(self, why: str) -> None:
        self.app.bell()
        self.notify(f"NOT LOGGED. {why}", severity="error", markup=False, timeout=15)

    def _logged(self, recorded: Recorded) -> None:
        entry = recorded.entry
        self._saved, self.shown = recorded, entry.answer
        self.entries.append(entry)
        self.job.tools[self.command] = self.details["tool"].text
        self.job.last_passed = self._work() if entry.verdict == "accept" else None
        self.of_the_part = set(self.form.fields) - {"of", "under", "from"}
        self._show_saved(recorded)
        if entry.verdict in ("reject", "refer") or self._items_to_close():
            self.app.bell()
        self._in_row = self.command.startswith("check") and "measured" in self.form.typed()
        if self._in_row:
            self._move_on()
            self.form["measured"].take_focus()
        else:
            self.set_focus(self.view)
        self.refresh_frame()

    def _show_saved(self, recorded: Recorded) -> None:
        entry, answer = recorded.entry, recorded.answer
        logged = f"{entry.aircraft}, {entry.place}, by {entry.by} as {entry.short_id}"
        values, warnings = {"logged": logged, **answer.values}, (*answer.warnings, *self._notices)
        self.view.show(replace(answer, values=values, warnings=warnings))

    def _move_on(self) -> None:
        for field in self._observations():
            field.text = ""
        self.details.move_on()

    def _back_to_the_reading(self) -> None:
        if self._in_row:
            self.form["measured"].take_focus()
        elif self._saved and any(field.text for field in self._observations()):
            self.set_focus(self.view)
        else:
            self._saved = None
            super().action_submit()

    def _ask_for_a_detail(self, fault: InputError) -> None:
        """A first request for a detail is no complaint."""
        field = self.details.fields.get(fault.field or "", self.details["note"])
        first_request = isinstance(fault, MissingFactError) or not field.text
        wrong = not self.details.is_asking(field) and (field is self.focused_field or not first_request)
        self.details.complain(fault if wrong else None)
        if wrong or self._in_row:
            self.app.bell()
        field.take_focus()
        self.refresh_frame()

    def _work(self) -> tuple[str, str]:
        return self.command, self.form.typed().get("part", "").strip().upper()

    def _to_log(self) -> bool:
        return self.answer is not None and self._saved is None and "candidates" not in self.answer.values

    def _in_details(self) -> bool:
        return self.focused_field is not None and self.focused_field.parent is self.details

    def _observations(self) -> list[Field]:
        fields = self.form.fields.values()
        return [field for field in fields if field.option and is_an_observation(self.command, field.option)]
