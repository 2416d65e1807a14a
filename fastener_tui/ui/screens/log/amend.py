"""Amending an entry, and closing an open item."""

from collections.abc import Callable
from dataclasses import replace

from textual.app import ComposeResult

from fastener_tui import commands
from fastener_tui.render.answer_text import safe
from fastener_tui.ui.screens.base import BACK, Key
from fastener_tui.ui.screens.log.form import LogFormScreen, Typed, stamp_field
from fastener_tui.ui.widgets.form import Field, long
from inspections.logbook import Entry, Logbook
from inspections.logbook.corrections import amend, close, model_of
from inspections.logbook.dates import shown
from inspections.logbook.wording import as_cell
from srm_data.core.answers import Answer
from srm_data.errors import InputError, StorageError


class EntryFormScreen(LogFormScreen):
    def __init__(self, entry: Entry, why: str, *optional: Field) -> None:
        super().__init__([long(stamp_field()), long(Field("reason", help=why))], optional)
        self.entry, self._saved = entry, False

    def context(self) -> list[str]:
        return [self.entry.aircraft, self.entry.place]

    @property
    def unsaved(self) -> bool:
        return not self._saved and bool(self.form["reason"].text)

    def done(self, answer: Answer) -> None:
        self._saved = True
        super().done(answer)


class CloseItemScreen(EntryFormScreen):
    verb = "Close the item"

    def __init__(
        self,
        entry: Entry,
        cure: Entry | None = None,
        by: str = "",
        then: Callable[[Entry], object] = lambda _closed: None,
    ) -> None:
        """`cure` is the ACCEPT that shows the repair, if there is one."""
        super().__init__(entry, "What was done about it, and on what authority.")
        self.heading, self._cure, self._by, self._then = f"Close {entry.short_id}", cure, by, then
        self.about = (
            f"{entry.verdict.upper()}, {entry.check} {entry.part}".strip()
            + f". {' '.join(entry.answer.reasons)}",
            *([f"Note: {entry.note}"] if entry.note else []),
            "",
            "Close it only if it was repaired or replaced, or if engineering has accepted it.",
        )

    def body(self) -> ComposeResult:
        self.form["by"].text = self._by
        yield from super().body()

    def act(self, book: Logbook, typed: Typed) -> Answer:
        cure = self._cure.id if self._cure else ""
        self.entry = close(book, self.entry.id, by=typed["by"], reason=typed["reason"], cure=cure)
        return Answer(reasons=(f"The item at {self.entry.aircraft}, {self.entry.place} is closed.",))

    def done(self, answer: Answer) -> None:
        self._then(self.entry)
        super().done(answer)


class AmendScreen(EntryFormScreen):
    """Enter shows the new verdict. Only then does `y` save it, as nothing in the log can be taken back."""

    verb = "Judge anew"
    about = ("Give your stamp and the reason, and Tab to what is wrong. The original stays readable.",)

    def __init__(self, entry: Entry) -> None:
        inputs, options = entry.detail.inputs, model_of(entry, commands.question).options()
        self._options = [
            Field(name, safe(as_cell(inputs.get(name, ""))), option=option)
            for name, option in sorted(options.items(), key=lambda each: each[0] != "measured")
            if name != "units"
        ]
        facts = {"aircraft": entry.aircraft, "location": entry.location, "number": entry.number}
        facts |= {
            "date": shown(entry.when)[:16],
            "work-order": entry.work_order,
            "tool": entry.tool,
            "note": entry.note,
        }
        self._facts = {name: safe(text) for name, text in facts.items()}
        details = (Field(name, text) for name, text in self._facts.items())
        super().__init__(entry, "Why it is corrected.", *self._options, *details)
        self.heading = f"Amend {entry.short_id}"
        if entry.rivals:
            self.about = (f"Saving settles the conflict: it supersedes {', '.join(entry.rivals)} too.",)
        self._judged: Answer | None = None
        self._saving = False

    def keys(self) -> list[Key]:
        if self._judged and self.focused is self.view and not self.busy:
            return [Key("y", "Yes, save it", "save"), Key("tab", "Field", "app.focus_next"), BACK]
        return [*super().keys(), Key("ctrl+o", "Options", "options")]

    def on_mount(self) -> None:
        for field in self._options:
            field.display = bool(field.text)
            if self.entry.answer.units != self.job.units:
                field.pin(self.entry.answer.units)

    def on_field_changed(self, event: Field.Changed) -> None:
        self._unjudge()

    def on_screen_suspend(self) -> None:
        """A pack may be loaded meanwhile."""
        self._unjudge()

    def _unjudge(self) -> None:
        """No verdict outlives the facts that it was given for."""
        self._judged = None
        self.view.show_text(*self.about, role="quiet")

    def action_options(self) -> None:
        for field in self._options:
            field.display = True

    def action_save(self) -> None:
        self._saving = True
        self.action_submit()

    def act(self, book: Logbook, typed: Typed) -> Answer:
        changes = {name: text for name, text in typed.items() if text != self._facts.get(name)}
        by, reason = changes.pop("by"), changes.pop("reason")
        corrected = amend(
            book,
            self.entry.id,
            changes,
            commands.question,
            by=by,
            reason=reason,
            units=self.job.units,
            dry_run=not self._saving,
        )
        if not self._saving:
            return replace(corrected.answer, picture=(), values={})
        entry = corrected.entry
        said = f"Corrected as {entry.short_id}: {entry.verdict.upper()}. It needs a new signature."
        return Answer(reasons=(said,), warnings=corrected.outcome.added_to(Answer()).reasons)

    def done(self, answer: Answer) -> None:
        if self._saving:
            super().done(answer)
            return
        self._judged = answer
        was = f"It was {self.entry.verdict.upper()}. Press y to save the correction."
        self.view.show(replace(answer, next_steps=(), values={"not saved yet": was}))
        self.set_focus(self.view)

    def failed(self, fault: InputError | StorageError) -> None:
        self._saving, self._judged = False, None
        super().failed(fault)
