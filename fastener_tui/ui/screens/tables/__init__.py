"""The table browser, the audit, and the screens that export tables and load packs."""

from fastener_tui.ui.screens.base import BaseScreen
from fastener_tui.ui.screens.tables.table import table_screen
from fastener_tui.ui.screens.tables.table_list import TableListScreen


def tables_screen(name: str | None = None) -> BaseScreen:
    """The screen of one table, or the list of them all."""
    return table_screen(name) if name else TableListScreen()
