"""The inspection log. `docs/reference/log.md` gives its rules, and `log-format.md` its stored format.

To save a verdict:

    recorded = Logbook().record("check hole", question, question.answer(), Details(aircraft=..., ...))
    recorded.entry.id, recorded.answer
"""

from inspections.logbook.details import Details
from inspections.logbook.entries import Entry
from inspections.logbook.logbook import Logbook
from inspections.logbook.search import Search

__all__ = ["Details", "Entry", "Logbook", "Search"]
