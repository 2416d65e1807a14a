"""The tables for people to read. The command line and the UI share it."""

from fastener_tui.render.tables.answers import audit, index, pages
from fastener_tui.render.tables.finding import search, tables_called

__all__ = ["audit", "index", "pages", "search", "tables_called"]
