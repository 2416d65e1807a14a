"""Saying why nothing was found, so that a missing log or a mistyped name never reads as all clear."""

from dataclasses import replace

from inspections.logbook.logbook import Logbook
from inspections.logbook.search import Search
from srm_data.core.answers import Answer
from srm_data.core.words import counted


def absence(book: Logbook, search: Search) -> str:
    """Why `search` could not have found anything. Blank if the log has entries that it applies to."""
    if not book.exists():
        return book.no_log()
    subject = search.subject()
    if any(book.by_aircraft(subject)):
        return ""
    if search.aircraft and not any(book.by_aircraft(Search.read({"aircraft": search.aircraft, "all": True}))):
        return f"The log has no entries for {search.aircraft}. Check the registration."
    return (
        f"The log has no entries that fit this filter: {subject}."
        if str(subject)
        else "The log has no entries yet."
    )


def open_outside(book: Logbook, search: Search, found: int) -> str:
    """A sentence, if the filters of a search for open items hide some of its aircraft's."""
    unfiltered = Search.read({"aircraft": search.aircraft, "open": True})
    if not search.open or str(search) == str(unfiltered):
        return ""
    hidden = book.search(unfiltered, newest=0).total - found
    return f"Outside this filter: {counted(hidden, 'open item')}." if hidden else ""


def unless_absent(book: Logbook, answer: Answer, search: Search | None = None) -> Answer:
    """`answer`, which found nothing, with the true reason if there was nothing to look in."""
    if not book.exists():
        return replace(answer, reasons=(book.no_log(),))
    why = absence(book, search) if search else ""
    return replace(answer, reasons=(why,)) if why else answer
