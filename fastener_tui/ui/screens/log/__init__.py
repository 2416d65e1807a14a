"""The log's screen: the list of entries, and from it everything that `fastener log` does."""

from fastener_tui.ui.screens.log.entries import LogScreen

__all__ = ["LogScreen"]
