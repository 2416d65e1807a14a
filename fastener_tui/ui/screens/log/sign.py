"""Signing entries, and the inspectors who may. A PIN is never shown, and is cleared once it has been used."""

from collections import Counter
from collections.abc import Callable, Sequence

from textual.app import ComposeResult

from fastener_tui.ui.screens.base import BACK, BaseScreen, Key
from fastener_tui.ui.screens.log.export import PrintScreen
from fastener_tui.ui.screens.log.form import LogFormScreen, LogReportScreen, Typed, one_of, stamp_field
from fastener_tui.ui.widgets.entry_list import EntryList
from fastener_tui.ui.widgets.form import Field, long
from inspections.logbook import Entry, Logbook, Search, pins, signatures
from inspections.logbook.index import Row, entries_at
from inspections.logbook.text import bare
from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError, StorageError

MOST_AT_ONCE = 1000
"""More than anyone reviews for one signature."""


def _pin_field(key: str, label: str, help: str) -> Field:
    return Field(key, label=label, help=help, password=True)


class PinFormScreen(LogFormScreen):
    def failed(self, fault: InputError | StorageError) -> None:
        for field in self.form.fields.values():
            if field.entry.password:
                field.text = ""
        about_the_pin = isinstance(fault, InputError) and not fault.field
        super().failed(InputError(str(fault), self.pin_at_fault(fault)) if about_the_pin else fault)

    def pin_at_fault(self, fault: Exception) -> str:
        return "pin"


class SignScreen(PinFormScreen):
    """It lists exactly what the PIN will sign: once the stamp is known, less that inspector's own work."""

    heading = "Sign"
    verb = "Sign"

    def __init__(self, rows: Sequence[Row], then: Callable[[], object] = lambda: None) -> None:
        pin = _pin_field("pin", "PIN", "Your PIN is never shown or stored. ↑ and ↓ scroll the entries.")
        super().__init__([Field("by", help="Your stamp:"), pin])
        self._rows, self._then, self.list = rows, then, EntryList()
        self.view.can_focus, self.list.can_focus, self.view.styles.height = False, False, 4
        self._offered: list[Entry] | None = None
        self._entries: list[Entry] = []
        self._signed = False

    def body(self) -> ComposeResult:
        yield from (self.form, self.view, self.list)

    def keys(self) -> list[Key]:
        moves = {"up": "move(-1)", "down": "move(1)", "pageup": "turn(-1)", "pagedown": "turn(1)"}
        scroll = [Key(key, "", f"list({action!r})") for key, action in moves.items()]
        if self._signed:
            return [Key("p", "Print", "print"), BACK, *scroll]
        if not self.form.display:
            return [Key("e", "Enroll", "enroll")] * bool(self._offered) + [BACK, *scroll]
        return [*super().keys(), *scroll]

    def help(self) -> str:
        return super().help() if self.form.display else ""

    def on_screen_resume(self) -> None:
        def read(book: Logbook) -> tuple[list[Entry], list[str]]:
            stamps = {bare(each.by): each.by for each in signatures.inspectors(book)}
            return entries_at(book, self._rows[:MOST_AT_ONCE]), sorted(stamps.values())

        if not self._signed and not self.form["by"].choices and not self.busy:
            self.work(read, self._was_read, patience=self.patience)

    def on_field_changed(self, event: Field.Changed) -> None:
        if event.field.key == "by":
            self._choose()

    async def action_list(self, action: str) -> None:
        await self.list.run_action(action)

    def action_enroll(self) -> None:
        self.app.push_screen(EnrollScreen())

    def action_print(self) -> None:
        """What was signed: from its first day, and of its aircraft and work order if it has only one."""
        search = {"since": min(entry.day for entry in self._entries).isoformat()}
        for name in ("aircraft", "work_order"):
            if len({bare(getattr(entry, name)) for entry in self._entries}) == 1:
                search[name] = getattr(self._entries[0], name)
        self.app.push_screen(PrintScreen(Search.read(search), at_once=True))

    def act(self, book: Logbook, typed: Typed) -> Answer:
        by = signatures.inspector(book, typed["by"])[0].by
        if not self._entries:
            raise InputError(f"There is nothing here for {by} to sign.", "by")
        count = signatures.sign(book, self._entries, by, typed["pin"])
        return Answer(reasons=(f"{by} signed {counted(count, 'entry')}.",))

    def done(self, answer: Answer) -> None:
        self.form["pin"].text, self.form.display, self._signed = "", False, True
        self.set_focus(None)
        self.list.show([row._replace(signed=True) for row in self.list.rows])
        self._say(*answer.reasons)
        self._then()

    def _was_read(self, found: tuple[list[Entry], list[str]]) -> None:
        self._offered, stamps = found
        self.form["by"].describe(one_of(stamps))
        self._choose()
        self.form.display = bool(self._offered and stamps)
        if self.form.display:
            self.form["by"].take_focus()
        else:
            self.set_focus(None)
            self.view.show_text(
                "No inspector is enrolled yet. Press e to enroll."
                if self._offered
                else "Nothing is unsigned."
            )

    def _choose(self) -> None:
        self._entries = signatures.signable(self._offered or [], self.form["by"].text)
        self.list.show([Row.of(entry) for entry in self._entries])
        verdicts = Counter(entry.verdict.upper() for entry in self._entries)
        tally = ", ".join(f"{count:,} {verdict}" for verdict, count in sorted(verdicts.items()))
        self._say(f"To sign: {counted(len(self._entries), 'entry')}{f', {tally}' * bool(tally)}.")

    def _say(self, first: str) -> None:
        offered = self._offered or []
        older = len(self._rows) - MOST_AT_ONCE
        more = [f"{counted(older, 'older entry')} must wait for another signature."] * (older > 0)
        self.view.show_text(first, *signatures.cautions(offered, self._entries), *more)


class EnrollScreen(PinFormScreen):
    heading = "Enroll an inspector"
    verb = "Enroll"
    about = (
        "Each signature carries the name and the certificate. To change them or the PIN, enroll the same "
        "stamp again, with its present PIN.",
    )

    def __init__(self) -> None:
        needed = [
            stamp_field(),
            Field("name", help="The inspector's name."),
            Field("certificate", help="The certificate number."),
            Field("certificate-kind", label="Its kind", help="The kind of certificate: A&P, Part-66 B1."),
            _pin_field("pin", "New PIN", f"{pins.SHORTEST} or more digits or other characters."),
            _pin_field("again", "New PIN again", "The same once more."),
        ]
        super().__init__(needed, [_pin_field("old", "Present PIN", "Only for a stamp that is enrolled.")])

    def pin_at_fault(self, fault: Exception) -> str:
        return "pin" if str(fault).startswith("A PIN has") else "old"

    def act(self, book: Logbook, typed: Typed) -> Answer:
        if typed["pin"] != typed["again"]:
            raise InputError("The two PINs differ. Type both again.", "pin")
        record = signatures.enroll(
            book,
            typed["by"],
            typed["pin"],
            typed["old"],
            name=typed["name"],
            certificate=typed["certificate"],
            certificate_kind=typed["certificate-kind"],
        )
        return Answer(reasons=(f"{record.by} is enrolled, and can sign.",))


class WithdrawScreen(LogFormScreen):
    heading = "Withdraw an inspector"
    verb = "Withdraw"
    about = ("Their signatures stand. After a forgotten PIN, withdraw and enroll again.",)

    def __init__(self) -> None:
        whose = Field("inspector", help="The stamp of who is to sign no more.")
        super().__init__([whose, stamp_field(), long(Field("reason", help="Why."))])

    def act(self, book: Logbook, typed: Typed) -> Answer:
        signatures.withdraw(book, typed["inspector"], by=typed["by"], reason=typed["reason"])
        return Answer(reasons=(f"{typed['inspector']} can no longer sign.",))


def inspectors_screen() -> BaseScreen:
    screens = {"e": ("Enroll, or change a PIN", EnrollScreen), "w": ("Withdraw", WithdrawScreen)}
    return LogReportScreen("Inspectors", lambda book: book.unless_damaged(signatures.roster(book)), screens)
