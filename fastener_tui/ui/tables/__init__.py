"""The table browser, the audit, and the pages that export tables and load packs."""

from fastener_tui.ui.page import Page
from fastener_tui.ui.tables.index import IndexPage
from fastener_tui.ui.tables.reading import table_page


def tables_page(name: str | None = None) -> Page:
    """The page of one table, or the list of them all."""
    return table_page(name) if name else IndexPage()
