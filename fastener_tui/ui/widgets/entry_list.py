"""The list of log entries. It draws only the rows in view, and never reads their text as markup."""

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
_MAX_WIDTHS = (1, 10, 10, 50, 12, 18, 10, 7, 13)
_LOCATION, _PART, _VERDICT, _STATE = map(_HEADINGS.index, ("Location", "Part", "Verdict", "State"))
_SAMPLE_SIZE = 500
"""How many rows decide the widths of the columns."""


class EntryList(ScrollView, can_focus=True):
    """A click goes to a row, and a second click opens it. A click at the left edge marks it."""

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
        ("pageup", "move_by_screens(-1)"),
        ("pagedown", "move_by_screens(1)"),
        ("home", "move(-1_000_000_000)"),
        ("end", "move(1_000_000_000)"),
    ]

    class Moved(Message):
        """The cursor or the marks changed."""

    class Opened(Message):
        """The current row was clicked again."""

    def __init__(self) -> None:
        super().__init__()
        self.rows: Sequence[Row] = ()
        self.marked: set[str] = set()
        self._cursor = 0
        self._longest = list(map(len, _HEADINGS))

    @property
    def current_row(self) -> Row | None:
        return self.rows[self._cursor] if self.rows else None

    def show(self, rows: Sequence[Row], *, from_top: bool = False) -> None:
        """A cursor that has been moved stays with its entry. If that entry is gone, it keeps its position."""
        position = 0 if from_top else self._cursor
        if position:
            current_id = self.rows[position].id
            position = next((index for index, row in enumerate(rows) if row.id == current_id), position)
        self.rows = rows
        self.virtual_size = Size(0, len(rows) + 1)
        sample = (self._cells(row) for row in rows[:: len(rows) // _SAMPLE_SIZE + 1])
        self._longest = column_widths([_HEADINGS, *sample])
        self._move_to(position)

    def toggle_mark(self) -> None:
        if self.current_row:
            self.marked ^= {self.current_row.id}
            self._move_to(self._cursor)

    def action_move(self, rows: int) -> None:
        self._move_to(self._cursor + rows)

    def action_move_by_screens(self, screens: int) -> None:
        self.action_move(screens * max(self.size.height - 1, 1))

    def on_click(self, event: events.Click) -> None:
        position = event.y - 1 + self.scroll_offset.y
        if not event.y or position >= len(self.rows):
            return
        was_current = position == self._cursor
        self._move_to(position)
        if event.x < 2:
            self.toggle_mark()
        elif was_current:
            self.post_message(self.Opened())

    def render_line(self, y: int) -> Strip:
        if y == 0:
            style = self.get_component_rich_style("list--heading") + Style(reverse=False)
            return self._strip(_HEADINGS, [style] * len(_HEADINGS))
        position = y - 1 + self.scroll_offset.y
        if position >= len(self.rows):
            return Strip.blank(self.size.width, self.rich_style)
        row = self.rows[position]
        is_current = position == self._cursor
        styles = [self.rich_style + Style(reverse=is_current)] * len(_HEADINGS)
        if row.verdict in ("reject", "refer") and not is_current:
            styles[_VERDICT] = self.get_component_rich_style(f"list--{row.verdict}")
        return self._strip(self._cells(row), styles)

    def _strip(self, cells: Sequence[str], styles: Sequence[Style]) -> Strip:
        segments = (
            Segment(f"{one_line_cell(text, width)} ", style)
            for text, width, style in zip(cells, self._widths(self.size.width - 1), styles, strict=True)
            if width
        )
        return Strip(segments).crop_extend(0, self.size.width, self.rich_style)

    def _widths(self, total: int) -> list[int]:
        """If the columns do not fit, the part is left out. If they still do not, the location gets less."""
        widths = [min(longest, limit) for longest, limit in zip(self._longest, _MAX_WIDTHS, strict=True)]
        widths[0] = 1
        widths[_STATE] = max(widths[_STATE], len("superseded"))
        spare = total + 1 - sum(widths) - len(widths)
        if spare < 0:
            spare += widths[_PART] + 1
            widths[_PART] = 0
        widths[_LOCATION] = max(widths[_LOCATION] + min(spare, 0), 8)
        return widths

    def _cells(self, row: Row) -> tuple[str, ...]:
        state = "reopened" if row.reopened else row.state
        if row.signed and row.state != "superseded":
            state = f"{state} signed".strip()
        mark = "*" if row.id in self.marked else ""
        facts = row.day.isoformat(), row.aircraft, row.place, row.check, row.part, row.by
        return mark, *facts, row.verdict.upper(), state

    def _move_to(self, position: int) -> None:
        self._cursor = max(min(position, len(self.rows) - 1), 0)
        line = Region(0, self._cursor + 1, 1, 1)
        self.scroll_to_region(line, spacing=Spacing(1, 0, 0, 0), animate=False, immediate=True)
        self.refresh()
        self.post_message(self.Moved())
