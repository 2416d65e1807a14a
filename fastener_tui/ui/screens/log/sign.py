"""The screen where an inspector signs entries."""

from collections import Counter
from collections.abc import Callable, Sequence

from textual.app import ComposeResult

from fastener_tui.ui.screens.log.export import PrintScreen
from fastener_tui.ui.screens.log.form import Typed, one_of
from fastener_tui.ui.screens.log.inspectors import EnrollScreen
from fastener_tui.ui.screens.log.pin_form import PinFormScreen, pin_field
from fastener_tui.ui.widgets.entry_list import EntryList
from fastener_tui.ui.widgets.form import Field
from fastener_tui.ui.widgets.keys import BACK, Key
from inspections.logbook import Entry, Logbook, Search, signatures
from inspections.logbook.index import Row, entries_at
from inspections.logbook.text import bare
from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError

MAX_ENTRIES_TO_SIGN = 1000
"""This is more than anyone reviews for one signature."""

_LIST_ACTIONS = {
    "up": "move(-1)",
    "down": "move(1)",
    "pageup": "move_by_screens(-1)",
    "pagedown": "move_by_screens(1)",
}


class SignScreen(PinFormScreen):
    """Lists exactly what the PIN will sign. The chosen inspector's own work is left out."""

    heading = "Sign"
    submit_label = "Sign"

    def __init__(self, rows: Sequence[Row], after_signing: Callable[[], object] = lambda: None) -> None:
        pin = pin_field(
            "pin", "PIN", "Your PIN is never shown or stored. Press ↑ or ↓ to scroll the entries."
        )
        super().__init__([Field("by", help="Choose your stamp:"), pin])
        self._rows = rows
        self._after_signing = after_signing
        self.list = EntryList()
        self.list.can_focus = False
        self.view.can_focus = False
        self.view.styles.height = 4
        self._offered: list[Entry] = []
        self._to_sign: list[Entry] = []
        self._signed = False

    def body(self) -> ComposeResult:
        yield from (self.form, self.view, self.list)

    def keys(self) -> list[Key]:
        scroll = [Key(key, "", f"list({action!r})") for key, action in _LIST_ACTIONS.items()]
        if self._signed:
            return [Key("p", "Print", "print"), BACK, *scroll]
        if self.form.display:
            return [*super().keys(), *scroll]
        if self._offered:
            return [Key("e", "Enroll", "enroll"), BACK, *scroll]
        return [BACK, *scroll]

    def help(self) -> str:
        return super().help() if self.form.display else ""

    def on_screen_resume(self) -> None:
        def read(book: Logbook) -> tuple[list[Entry], list[str]]:
            stamps = {bare(inspector.by): inspector.by for inspector in signatures.inspectors(book)}
            return entries_at(book, self._rows[:MAX_ENTRIES_TO_SIGN]), sorted(stamps.values())

        if not self._signed and not self.form["by"].choices and not self.busy:
            self.use_log(read, self._offer, self.wait_seconds)

    def on_field_changed(self, event: Field.Changed) -> None:
        if event.field.key == "by":
            self._list_signable()

    async def action_list(self, action: str) -> None:
        await self.list.run_action(action)

    def action_enroll(self) -> None:
        self.app.push_screen(EnrollScreen())

    def action_print(self) -> None:
        """Print from the first signed day. If all have one aircraft or work order, print only that one."""
        search = {"since": min(entry.day for entry in self._to_sign).isoformat()}
        for name in ("aircraft", "work_order"):
            if len({bare(getattr(entry, name)) for entry in self._to_sign}) == 1:
                search[name] = getattr(self._to_sign[0], name)
        self.app.push_screen(PrintScreen(Search.read(search), at_once=True))

    def submit(self, book: Logbook, typed: Typed) -> Answer:
        by = signatures.inspector(book, typed["by"])[0].by
        if not self._to_sign:
            raise InputError(f"There is nothing here for {by} to sign.", "by")
        count = signatures.sign(book, self._to_sign, by, typed["pin"])
        return Answer(reasons=(f"{by} signed {counted(count, 'entry')}.",))

    def succeeded(self, answer: Answer) -> None:
        self.form["pin"].text = ""
        self.form.display = False
        self._signed = True
        self.set_focus(None)
        self.list.show([row._replace(signed=True) for row in self.list.rows])
        self._show_summary(*answer.reasons)
        self._after_signing()

    def _offer(self, entries_and_stamps: tuple[list[Entry], list[str]]) -> None:
        self._offered, stamps = entries_and_stamps
        self.form["by"].set_option(one_of(stamps))
        self._list_signable()
        self.form.display = bool(self._offered and stamps)
        if self.form.display:
            self.form["by"].take_focus()
            return
        self.set_focus(None)
        if self._offered:
            self.view.show_text("No inspector is enrolled yet. Press e to enroll.")
        else:
            self.view.show_text("There are no entries to sign.")

    def _list_signable(self) -> None:
        self._to_sign = signatures.signable(self._offered, self.form["by"].text)
        self.list.show([Row.of(entry) for entry in self._to_sign])
        verdicts = Counter(entry.verdict.upper() for entry in self._to_sign)
        counts = [f"{count:,} {verdict}" for verdict, count in sorted(verdicts.items())]
        self._show_summary(f"To sign: {', '.join([counted(len(self._to_sign), 'entry'), *counts])}.")

    def _show_summary(self, first_line: str) -> None:
        lines = [first_line, *signatures.cautions(self._offered, self._to_sign)]
        left_over = len(self._rows) - MAX_ENTRIES_TO_SIGN
        if left_over > 0:
            lines.append(f"{counted(left_over, 'older entry')} must wait for another signature.")
        self.view.show_text(*lines)
