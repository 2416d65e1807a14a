"""The manual's tables, for people to read. The command line and the UI share this package."""

from fastener_tui.render.tables.answers import audit, index, show
from fastener_tui.render.tables.table_search import search, tables_called

__all__ = ["audit", "index", "search", "show", "tables_called"]
