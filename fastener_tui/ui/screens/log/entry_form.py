"""The base of the forms that change one entry. Each needs a stamp and a reason."""

from fastener_tui.ui.screens.log.form import LogFormScreen, stamp_field
from fastener_tui.ui.widgets.form import Field, full_width
from inspections.logbook import Entry
from srm_data.core.answers import Answer


class EntryFormScreen(LogFormScreen):
    def __init__(self, entry: Entry, reason_help: str, *optional: Field) -> None:
        super().__init__([full_width(stamp_field()), full_width(Field("reason", help=reason_help))], optional)
        self.entry = entry
        self._saved = False

    def heading_facts(self) -> list[str]:
        return [self.entry.aircraft, self.entry.place]

    @property
    def has_unsaved_work(self) -> bool:
        return not self._saved and bool(self.form["reason"].text)

    def succeeded(self, answer: Answer) -> None:
        self._saved = True
        super().succeeded(answer)
