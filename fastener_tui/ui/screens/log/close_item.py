"""The screen that closes an open item."""

from collections.abc import Callable

from textual.app import ComposeResult

from fastener_tui.ui.screens.log.entry_form import EntryFormScreen
from fastener_tui.ui.screens.log.form import Typed
from inspections.logbook import Entry, Logbook
from inspections.logbook.corrections import close
from srm_data.core.answers import Answer


class CloseItemScreen(EntryFormScreen):
    submit_label = "Close the item"

    def __init__(
        self,
        entry: Entry,
        cure: Entry | None = None,
        stamp: str = "",
        after_closing: Callable[[Entry], object] = lambda _item: None,
    ) -> None:
        """`cure` is the ACCEPT that shows the repair, if there is one."""
        super().__init__(entry, "Say what was done about the item, and who or what approved it.")
        self.heading = f"Close {entry.short_id}"
        self._cure = cure
        self._stamp = stamp
        self._after_closing = after_closing
        subject = f"{entry.verdict.upper()}, {entry.check} {entry.part}".strip()
        note = [f"Note: {entry.note}"] if entry.note else []
        self.introduction = (
            f"{subject}. {' '.join(entry.answer.reasons)}",
            *note,
            "",
            "Close the item only after a repair or a replacement, or if engineering has accepted it.",
        )

    def body(self) -> ComposeResult:
        self.form["by"].text = self._stamp
        yield from super().body()

    def submit(self, book: Logbook, typed: Typed) -> Answer:
        cure = self._cure.id if self._cure else ""
        self.entry = close(book, self.entry.id, by=typed["by"], reason=typed["reason"], cure=cure)
        return Answer(reasons=(f"The item at {self.entry.aircraft}, {self.entry.place} is closed.",))

    def succeeded(self, answer: Answer) -> None:
        self._after_closing(self.entry)
        super().succeeded(answer)
