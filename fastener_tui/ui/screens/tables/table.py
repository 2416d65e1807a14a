"""One table, with a cursor that tells what is known of each cell."""

from functools import partial

from rich.text import Text
from textual.app import ComposeResult
from textual.widgets import DataTable

from fastener_tui.render import tables as browsing
from fastener_tui.render.tables.grid import GridCell, grid_of
from fastener_tui.render.tables.table_text import note_lines, notes_by_heading
from fastener_tui.render.terminal_text import safe, wrap
from fastener_tui.ui.screens.base import BACK, UNITS, BaseScreen, Key
from fastener_tui.ui.screens.tables.files import ExportScreen
from fastener_tui.ui.screens.tables.report import ReportScreen
from fastener_tui.ui.widgets.answer_view import AnswerView
from srm_data import packs as shop_packs
from srm_data.core.answers import Answer
from srm_data.core.publications import publication
from srm_data.errors import InputError, StorageError
from srm_data.tables import Table
from srm_data.units._display import System, shown_in

_MARGINS = 5
"""The columns that the margins and the scroll bar take."""


def table_screen(name: str) -> BaseScreen:
    try:
        return TableScreen(browsing.tables_called(name)[0])
    except (InputError, StorageError):
        return ReportScreen(name, lambda: browsing.show(browsing.tables_called(name)))


class TableScreen(BaseScreen):
    """The headings stay in view. A wide table turns a block of columns at a time, so no number is cut off."""

    DEFAULT_CSS = """
    TableScreen DataTable { height: 1fr; margin: 0 1; scrollbar-size-vertical: 1; background: $background; }
    TableScreen DataTable > .datatable--cursor { text-style: reverse; }
    """

    def __init__(self, table: Table) -> None:
        super().__init__()
        self.heading, self.table = safe(table.figure), table
        self.cells: DataTable[Text] = DataTable()
        self.title_view, self.view = AnswerView(), AnswerView()
        for view, height in ((self.title_view, 2), (self.view, 5)):
            view.can_focus = False
            view.styles.height, view.styles.margin = height, (0, 0, 0, 1)
        self.grid = grid_of(table)
        self._blocks: list[dict[int, int]] = []
        self._block: dict[int, int] = {}

    @property
    def cursor(self) -> tuple[int, int]:
        """The row and column in the whole grid."""
        row, column = self.cells.cursor_coordinate
        return row, list(self._block)[column] if self._block else self.grid.key_count

    def body(self) -> ComposeResult:
        yield from (self.title_view, self.cells, self.view)

    def context(self) -> list[str]:
        return [self.table.name]

    def keys(self) -> list[Key]:
        keys = [Key("m", "Next marked", "marked")] if self._marked() else []
        keys += [Key("tab", "More columns", "turn")] if len(self._blocks) > 1 else []
        keys += [Key("n", "Notes", "notes"), Key("e", "Export", "export"), BACK, UNITS]
        return [*keys, Key("left", "", "step(-1)"), Key("right", "", "step(1)")]

    def help(self) -> str:
        count = len(self._blocks)
        part = f"Part {self._blocks.index(self._block) + 1} of {count}.   " if count > 1 else ""
        return part + (self.grid.legend or "The arrow keys move about the table.")

    def on_mount(self) -> None:
        self._lay_out()

    def on_resize(self) -> None:
        self._lay_out()

    def units_changed(self, before: System) -> None:
        self._lay_out()

    def on_data_table_cell_highlighted(self) -> None:
        self._explain()

    def action_step(self, by: int) -> None:
        row, column = self.cursor
        self._go(row, min(max(column + by, self.grid.key_count), len(self.grid.headings) - 1))

    def action_turn(self) -> None:
        following = max(self._block) + 1
        self._go(self.cursor[0], following if following < len(self.grid.headings) else self.grid.key_count)

    def action_marked(self) -> None:
        marked = self._marked()
        self._go(*next((each for each in marked if each > self.cursor), marked[0]))

    def action_notes(self) -> None:
        notes = Answer(picture=tuple(note_lines(self.table))[1:], citations=(self.table.source,))
        self.app.push_screen(ReportScreen(f"Notes to {self.heading}", lambda: notes))

    def action_export(self) -> None:
        self.app.push_screen(ExportScreen(self.table.name, partial(shop_packs.export_tables, [self.table])))

    def _marked(self) -> list[tuple[int, int]]:
        rows = enumerate(self.grid.rows)
        return [(row, column) for row, entries in rows for column, each in enumerate(entries) if each.marks]

    def _lay_out(self) -> None:
        cursor = self.cursor
        with shown_in(self.job.units):
            self.grid = grid_of(self.table)
        self._blocks, self._block = self.grid.blocks(self.app.size.width - _MARGINS), {}
        self.title_view.show_text(f"{self.table.title}. {self.grid.units}", role="value")
        self._go(*cursor)

    def _go(self, row: int, column: int) -> None:
        if column not in self._block:
            self._fill(next(block for block in self._blocks if column in block))
        self.cells.move_cursor(row=row, column=list(self._block).index(column))
        self._explain()
        self.refresh_frame()

    def _fill(self, block: dict[int, int]) -> None:
        self._block = block
        self.cells.clear(columns=True)
        headings = [_text(GridCell(self.grid.headings[place]), width) for place, width in block.items()]
        self.cells.header_height = _height(headings)
        for heading, width in zip(headings, block.values(), strict=True):
            self.cells.add_column(heading, width=width)
        for row in self.grid.rows:
            texts = [_text(row[place], width) for place, width in block.items()]
            self.cells.add_row(*texts, height=_height(texts))

    def _explain(self) -> None:
        row, column = self.cursor
        entry = self.grid.rows[row][column] if self.grid.rows else GridCell("")
        if entry.marks:
            self.view.show_text(*entry.explanations, role="warning" if entry.marks.strip("*") else "")
            return
        sources = "; ".join(dict.fromkeys(str(cell.source) for cell in entry.cells)) or str(self.table.source)
        notes = "The table has notes: press n." if notes_by_heading(self.table) else ""
        self.view.show_text("", f"Source: {sources}.", publication().notice, notes, role="quiet")


def _height(texts: list[Text]) -> int:
    return max(text.plain.count("\n") for text in texts) + 1


def _text(entry: GridCell, width: int) -> Text:
    """The mark is a character as well as a style, so that it shows without color."""
    style = "bold underline" if entry.marks.strip("*") else "bold italic" if entry.marks else ""
    return Text("\n".join(wrap(entry.text, width)), style)
