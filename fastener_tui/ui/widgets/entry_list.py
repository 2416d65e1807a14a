"""The list of entries. It draws only the rows in view, and only as text."""

from collections.abc import Sequence
from typing import ClassVar

from rich.segment import Segment
from rich.style import Style
from textual import events
from textual.binding import BindingType
from textual.geometry import Region, Size, Spacing
from textual.message import Message
from textual.scroll_view import ScrollView
from textual.strip import Strip

from fastener_tui.render.text_table import column_widths, one_line_cell
from inspections.logbook.index import Row

_HEADINGS = ("", "Date", "Aircraft", "Location", "Check", "Part", "By", "Verdict", "State")
_WIDEST = (1, 10, 10, 50, 12, 18, 10, 7, 13)
_LOCATION, _PART, _VERDICT, _STATE = map(_HEADINGS.index, ("Location", "Part", "Verdict", "State"))
_SAMPLE = 500
"""How many rows decide the widths of the columns."""


class EntryList(ScrollView, can_focus=True):
    """A click chooses a row, and a second opens it. One at the left edge marks it."""

    COMPONENT_CLASSES: ClassVar[set[str]] = {"list--heading", "list--reject", "list--refer"}
    DEFAULT_CSS = """
    EntryList {
        height: 1fr;
        overflow-x: hidden;
        overflow-y: auto;
        scrollbar-size-vertical: 1;
        background: $background;
        & > .list--heading { color: $foreground 70%; text-style: underline; }
        & > .list--reject { color: $text-error; text-style: bold; }
        & > .list--refer { color: $text-warning; text-style: bold; }
    }
    """
    BINDINGS: ClassVar[list[BindingType]] = [
        ("up", "move(-1)"),
        ("down", "move(1)"),
        ("pageup", "turn(-1)"),
        ("pagedown", "turn(1)"),
        ("home", "move(-1_000_000_000)"),
        ("end", "move(1_000_000_000)"),
    ]

    class Moved(Message):
        """The cursor or the marks changed."""

    class Opened(Message):
        pass

    def __init__(self) -> None:
        super().__init__()
        self.rows: Sequence[Row] = ()
        self.marked: set[str] = set()
        self._cursor = 0
        self._longest = list(map(len, _HEADINGS))

    @property
    def chosen(self) -> Row | None:
        return self.rows[self._cursor] if self.rows else None

    def show(self, rows: Sequence[Row], *, from_the_top: bool = False) -> None:
        """A cursor that has been moved stays with its entry, or else in its place."""
        place = 0 if from_the_top else self._cursor
        if place:
            kept = self.rows[place].id
            place = next((number for number, row in enumerate(rows) if row.id == kept), place)
        self.rows, self.virtual_size = rows, Size(0, len(rows) + 1)
        sample = (self._cells(row) for row in rows[:: len(rows) // _SAMPLE + 1])
        self._longest = column_widths([_HEADINGS, *sample])
        self._go(place)

    def mark(self) -> None:
        if self.chosen:
            self.marked ^= {self.chosen.id}
            self._go(self._cursor)

    def action_move(self, rows: int) -> None:
        self._go(self._cursor + rows)

    def action_turn(self, pages: int) -> None:
        self.action_move(pages * max(self.size.height - 1, 1))

    def on_click(self, event: events.Click) -> None:
        place = event.y - 1 + self.scroll_offset.y
        if not event.y or place >= len(self.rows):
            return
        again = place == self._cursor
        self._go(place)
        if event.x < 2:
            self.mark()
        elif again:
            self.post_message(self.Opened())

    def render_line(self, y: int) -> Strip:
        place, style, width = y - 1 + self.scroll_offset.y, self.rich_style, self.size.width - 1
        if y and place >= len(self.rows):
            return Strip.blank(self.size.width, style)
        cells = self._cells(self.rows[place]) if y else _HEADINGS
        if not y:
            style = self.get_component_rich_style("list--heading")
        styles = [style + Style(reverse=bool(y) and place == self._cursor)] * len(cells)
        if (verdict := cells[_VERDICT].lower()) in ("reject", "refer") and place != self._cursor:
            styles[_VERDICT] = self.get_component_rich_style(f"list--{verdict}")
        segments = (
            Segment(f"{one_line_cell(text, room)} ", each)
            for text, room, each in zip(cells, self._widths(width), styles, strict=True)
            if room
        )
        return Strip(segments).crop_extend(0, self.size.width, self.rich_style)

    def _widths(self, width: int) -> list[int]:
        """The location takes what is left, and the part gets a column only if that leaves enough."""
        widths = [min(longest, most) for longest, most in zip(self._longest, _WIDEST, strict=True)]
        widths[0], widths[_STATE] = 1, max(widths[_STATE], len("superseded"))
        spare = width + 1 - sum(widths) - len(widths)
        if spare < 0:
            spare, widths[_PART] = spare + widths[_PART] + 1, 0
        widths[_LOCATION] = max(widths[_LOCATION] + min(spare, 0), 8)
        return widths

    def _cells(self, row: Row) -> tuple[str, ...]:
        standing = "reopened" if row.reopened else row.state
        state = " ".join(filter(None, (standing, "signed" * (row.signed and row.state != "superseded"))))
        mark = "*" if row.id in self.marked else ""
        facts = row.day.isoformat(), row.aircraft, row.place, row.check, row.part, row.by
        return mark, *facts, row.verdict.upper(), state

    def _go(self, place: int) -> None:
        self._cursor = max(min(place, len(self.rows) - 1), 0)
        line = Region(0, self._cursor + 1, 1, 1)
        self.scroll_to_region(line, spacing=Spacing(1, 0, 0, 0), animate=False, immediate=True)
        self.refresh()
        self.post_message(self.Moved())
