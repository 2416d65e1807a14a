"""The log's screen: the list of entries, and from it everything that `fastener log` does."""

from fastener_tui.ui.log.listing import LogPage

__all__ = ["LogPage"]
