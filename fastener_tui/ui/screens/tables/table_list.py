"""The list of tables, narrowed as one types."""

from textual.content import Content
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from fastener_tui.render import tables as browsing
from fastener_tui.render.answer_text import safe
from fastener_tui.ui.screens.picker import PickerScreen
from fastener_tui.ui.screens.tables.packs import PacksScreen
from fastener_tui.ui.screens.tables.report import ReportScreen
from fastener_tui.ui.screens.tables.table import table_screen
from fastener_tui.ui.widgets.form import Field
from srm_data.errors import StorageError

_PACKS, _AUDIT = "(packs)", "(audit)"
_OTHERS = {
    _PACKS: ("Packs", "Load your own manual's values over ours"),
    _AUDIT: ("Audit", "Every suspect cell, with its evidence"),
}
_FIGURE_WIDTH = 20


class TableListScreen(PickerScreen):
    """Unlike other pickers it stays open, so that Esc comes back to it."""

    DEFAULT_CSS = "TableListScreen OptionList { text-wrap: nowrap; text-overflow: ellipsis; }"

    def __init__(self) -> None:
        super().__init__("Tables and packs", {}, self._open)
        self._titles: dict[str | None, str] = {}

    def help(self) -> str:
        chosen = self._list.highlighted_option
        return self._titles.get(
            chosen.id if chosen else None, "Type a figure (22d), words of a title, or a part series."
        )

    def on_screen_resume(self) -> None:
        """A pack may have come or gone."""
        place = self._list.highlighted
        self._fill(self.query_one(Field).text)
        if place and place < self._list.option_count:
            self._list.highlighted = place

    def on_option_list_option_highlighted(self) -> None:
        self.refresh_frame()

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        event.prevent_default()
        if self.is_current:
            self._open(event.option_id or "")

    def _open(self, name: str) -> None:
        if name == _PACKS:
            self.app.push_screen(PacksScreen())
        elif name == _AUDIT:
            self.app.push_screen(ReportScreen("Audit", lambda: browsing.audit(browsing.search())))
        else:
            self.app.push_screen(table_screen(name))

    def _fill(self, typed: str) -> None:
        typed, find = typed.strip().lower(), self.query_one(Field)
        rows = {name: row for name, row in _OTHERS.items() if row[0].lower().startswith(typed)}
        try:
            found = browsing.search(typed)
            find.complain("" if found or rows else "No table fits.")
        except StorageError:
            found, rows = [], {_PACKS: _OTHERS[_PACKS]}
            find.complain("A pack is damaged: open Packs.")
        rows |= {each.name: (each.figure, ("[pack] " if each.packs else "") + each.title) for each in found}
        self._titles = {each.name: f"{each.name}: {each.source}" for each in found}
        self._list.set_options(Option(_line(*row), name) for name, row in rows.items())
        self._list.highlighted = 0 if rows else None
        self.refresh_frame()


def _line(figure: str, title: str) -> Content:
    left = Content.styled(safe(figure), "bold").truncate(_FIGURE_WIDTH, ellipsis=True, pad=True)
    return left + f"  {safe(title)}"
