"""The form for where a verdict was found, and by whom."""

import re
from collections.abc import Mapping

from fastener_tui.ui.widgets.form import Field, Form
from fastener_tui.ui.widgets.number_field import NumberField
from inspections.checks.check import Check
from inspections.logbook import Details, Logbook
from inspections.logbook.cures import location_key
from inspections.logbook.details import reading_refused
from inspections.logbook.logbook import Recorded
from inspections.logbook.new_entries import feature_of
from inspections.logbook.numbering import Numbers
from inspections.logbook.text import folded
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.options import options_of
from srm_data.core.questions import Question

_REMEMBERED = ("aircraft", "location", "by", "work-order")
_A_READING = re.compile(r'\s*[+-]?0*\d{0,2}[.,]\d{2,}\s*(in|mm|")?\s*', re.IGNORECASE)


class DetailsForm(Form):
    def __init__(self, last: Mapping[str, str], given: Mapping[str, str], goes_on: bool) -> None:
        """`last` is from the last entry, and `goes_on` says that this is the next fastener of its row."""
        known, options = {**last, **given}, options_of(Details)
        self.number = NumberField(options["number"], last.get("number", ""))
        fields = [
            self.number
            if name == "number"
            else Field(name, known.get(name, ""), option=option, personal=name == "by")
            for name, option in options.items()
        ]
        super().__init__(fields, "details")
        self.display = any(known.get(name) for name in _REMEMBERED)
        self.in_doubt = not goes_on and "location" not in given
        """Whether the location is left over from other work, so that it needs an Enter of its own."""
        if given.get("location") and "number" in given:
            self.number.give(given["number"])
        elif goes_on:
            self.number.count_up()
        self._sound = self.typed()
        self._numbers: Numbers | None = None
        self._numbers_of: tuple[object, ...] = ()
        self._log_as_read: tuple[object, ...] = ()
        self._typed_over: Field | None = None
        """A field whose question was answered with new text, which a gage may have typed."""
        self._asked: Field | None = None
        """The field whose Enter confirms the number that was suggested."""
        self._question = ""

    def is_asking(self, field: Field) -> bool:
        return field is self._asked

    def help_for(self, field: Field) -> str:
        return self._question if self.is_asking(field) else field.help

    def on_field_changed(self, event: Field.Changed) -> None:
        """The last aircraft's work order and location are no guide to another's."""
        field = event.field
        if self.is_asking(field):
            self._typed_over = field
        if field is self.number:
            self.number.was_typed()
        elif field.key in ("aircraft", "location"):
            self.number.forget(at_another_location=True)
            self._asked = None
        if field.key == "location":
            self.in_doubt = False
        elif field.key == "aircraft" and self._sound.get("aircraft"):
            self.in_doubt |= self["location"].text == self._sound.get("location")
            if self["work-order"].text == self._sound.get("work-order"):
                self["work-order"].text = ""

    def doubt_the_fastener(self) -> None:
        """What is being checked has changed, so it may be somewhere else."""
        self.in_doubt, self._asked = True, None
        self.number.forget()

    def confirm(self, field: Field | None) -> None:
        """Enter was pressed in `field`."""
        if field and self.is_asking(field):
            self.in_doubt, self.number.is_sure, self._asked = False, True, None
        elif field is self["location"]:
            self.in_doubt = False

    def refuse_readings(self) -> None:
        """A gage types wherever the cursor is. What its reading replaced is put back."""
        for name, field in self.fields.items():
            if _A_READING.fullmatch(reading := field.text):
                field.text = self._sound.get(name, "")
                if field is self.number:
                    self.number.take_back()
                self._asked = None
                raise reading_refused(reading, name)

    def read(self, book: Logbook, question: Question) -> Details:
        """Raises `MissingFactError` for a blank, and for a place that the technician must confirm."""
        if self["aircraft"].text.strip() and self["location"].text.strip():
            numbers = self._numbers_here(book, question)
            self.number.suggest(numbers, is_a_check=isinstance(question, Check))
            self._sound["number"] = self.number.text
            self._doubt_a_whole_number(numbers, question)
            if self.in_doubt:
                self._ask(self["location"], self._is_it_here(numbers))
        details = Details(**{name.replace("-", "_"): text for name, text in self.typed().items()})
        if not self.number.is_sure:
            self._ask(self.number, self.number.question(self._numbers_here(book, question)))
        return details

    def logged(self, book: Logbook, recorded: Recorded) -> dict[str, str]:
        """Call this after each entry. Returns what the next screen starts from."""
        self.complain(None)
        assert self._numbers, "`read` comes before each entry"
        self.number.logged(recorded.entry, self._numbers)
        self._log_as_read = () if recorded.outcome.closed else book.ends_of(recorded.entry.aircraft)
        self._sound, self._asked = self.typed(), None
        return self.place()

    def place(self) -> dict[str, str]:
        """Where the work is, as far as that is sure."""
        place = {name: self[name].text for name in _REMEMBERED}
        if self.in_doubt:
            return place | {"location": ""}
        is_known = self.number.is_sure or (self.number.text and self._asked is None)
        return place | {"number": self.number.text} if is_known else place

    def move_on(self) -> None:
        """To the next fastener at this location, unless its place has been typed already."""
        if self["location"].text == self._sound.get("location"):
            self.number.count_up()
            if self._numbers:
                self.number.suggest(self._numbers)
        self["note"].text = ""
        self._sound = self.typed()

    def _ask(self, field: Field, question: str) -> None:
        self._asked, self._question = field, question
        raise MissingFactError(question, field.key)

    def _doubt_a_whole_number(self, numbers: Numbers, question: Question) -> None:
        """`refuse_readings` cannot tell a torque from a place, so a whole number is asked about again."""
        field, self._typed_over = self._typed_over, None
        if field is None or not field.text.strip().isdecimal():
            return
        if field is not self.number:
            self.in_doubt = True
        elif question.name() == "torque" or int(field.text) > int(numbers.next_new()):
            self._ask(
                field, f"Is {field.text} the fastener's number? Enter if so. It is NOT TAKEN as a reading."
            )

    def _is_it_here(self, numbers: Numbers) -> str:
        if not self.number.text:
            return "Is this the location? Enter if so, or type the right one."
        again = " again" * (folded(self.number.text) in numbers.logged)
        return f"Is this the location? No. {self.number.text}{again}? Enter if so. ^N changes the number."

    def _numbers_here(self, book: Logbook, question: Question) -> Numbers:
        """The log is read once for a row, and again if something else has been saved on the aircraft."""
        aircraft, location = self["aircraft"].text, self["location"].text
        subject = location_key(aircraft, location), feature_of(question), question.typed.get("part")
        log = book.ends_of(aircraft)
        if self._numbers is None or (subject, log) != (self._numbers_of, self._log_as_read):
            self._numbers = Numbers(book.location(aircraft, location), question)
            self._numbers_of, self._log_as_read = subject, log
            self.number.doubt_the_count()
        return self._numbers
