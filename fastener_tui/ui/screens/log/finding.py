"""Handing over a defect or unfinished work in words."""

from fastener_tui.ui.screens.log.form import LogFormScreen, Typed, stamp_field
from fastener_tui.ui.widgets.form import Field, long
from inspections.logbook import Details, Logbook
from inspections.logbook.findings import FINDING, Finding, words_of
from srm_data.core.answers import Answer


class FindingScreen(LogFormScreen):
    heading = "Hand over a finding"
    verb = "Log it"
    about = (
        "Write down a defect, or work that is not finished. It is an open item until someone closes it.",
    )

    def __init__(self) -> None:
        needed = [
            Field("aircraft", help="The registration."),
            Field("location", help="Where on the aircraft: STA 540 S-14L."),
            long(Field("text", label="Finding", help="What is wrong: not yet torqued, collar missing.")),
            stamp_field(),
        ]
        optional = [
            Field(
                "number", label="Fastener no.", help="Which fastener at that location, if it is about one."
            ),
            Field("part", help="The part number, if it is about one."),
            Field("work-order", help="The work order."),
        ]
        super().__init__(needed, optional)
        self._saved = False

    @property
    def unsaved(self) -> bool:
        return not self._saved and bool(self.form["text"].text)

    def act(self, book: Logbook, typed: Typed) -> Answer:
        place = {name.replace("-", "_"): text for name, text in typed.items() if name not in ("text", "part")}
        question = Finding.read({"part": typed["part"]})
        details = Details(**place, note=words_of(typed["text"]))
        entry = book.record(FINDING, question, question.answer(), details).entry
        said = f"Item {entry.short_id} is now open at {entry.aircraft}, {entry.place}."
        return book.with_notices(Answer(reasons=(said,)))

    def done(self, answer: Answer) -> None:
        self._saved = True
        super().done(answer)
