"""Saying why a search found nothing, so that a missing log or a mistyped name never looks like no defects."""

from dataclasses import replace

from inspections.logbook.logbook import Logbook
from inspections.logbook.search import Search
from srm_data.core.answers import Answer
from srm_data.core.words import counted


def why_empty(book: Logbook, search: Search) -> str:
    """Why `search` had nothing to look at. It is blank if the log has entries that the search applies to."""
    if not book.exists():
        return book.no_log()
    wider = search.in_any_state()
    if any(book.by_aircraft(wider)):
        return ""
    if search.aircraft and not any(book.by_aircraft(Search.read({"aircraft": search.aircraft, "all": True}))):
        return f"The log has no entries for {search.aircraft}. Check the registration."
    if str(wider):
        return f"The log has no entries that match this filter: {wider}."
    return "The log has no entries yet."


def hidden_open_items(book: Logbook, search: Search, shown: int) -> str:
    """A sentence, if the filters of a search for open items hide other open items of its aircraft."""
    unfiltered = Search.read({"aircraft": search.aircraft, "open": True})
    if not search.open or str(search) == str(unfiltered):
        return ""
    hidden = book.search(unfiltered, newest=0).total - shown
    return f"This filter hides {counted(hidden, 'open item')}." if hidden else ""


def explain_if_empty(book: Logbook, answer: Answer, search: Search | None = None) -> Answer:
    """`answer`, with the real reason in place of its own if there was nothing to look at."""
    if not book.exists():
        return replace(answer, reasons=(book.no_log(),))
    reason = why_empty(book, search) if search else ""
    return replace(answer, reasons=(reason,)) if reason else answer
