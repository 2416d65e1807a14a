"""`log list`, `show`, `open` and `verify`."""

from dataclasses import replace
from typing import Any

import click

from fastener_tui.cli.subcommands.log.listing import listing
from fastener_tui.cli.subcommands.log.shared import (
    JsonAnswer,
    asked,
    filters,
    id_argument,
    search_from,
    subcommand,
)
from inspections.logbook import Logbook, Search
from inspections.logbook.empty_results import hidden_open_items, why_empty
from inspections.logbook.verify import verify
from inspections.logbook.wording import described, reopened_warning
from srm_data.core.answers import Answer
from srm_data.core.words import counted

_LISTED = 100

last_option = click.option(
    "--last",
    type=click.IntRange(0),
    metavar="N",
    help=f"Only the newest N.  [default: {_LISTED}; with --json, all]",
)


@subcommand("list", "--aircraft SX-TST --verdict reject", "--since 2026-11-13 --by TECH-01", params=filters())
@last_option
def list_entries(book: Logbook, last: int | None, **given: Any) -> Answer:
    """List entries, oldest first."""
    return _listed(book, search_from(given), last, "entry")


@subcommand("open", "", "--aircraft SX-TST", params=filters("open", "all"))
@last_option
def open_items(book: Logbook, last: int | None, **given: Any) -> Answer:
    """List each REJECT, REFER and finding that nothing has cured.

    An ACCEPT cures an item only where rework explains it. Any other item needs --closes on the check, a
    correction, or 'log close'.
    """
    return _listed(book, search_from({**given, "open": True}), last, "open item")


@subcommand("show", "K7M2QX")
@id_argument
def show(book: Logbook, typed_id: str) -> Answer:
    """Show a whole entry, as it was recorded.

    The first six characters of an id will do.
    """
    entry, versions = book.versions(typed_id)
    answer = described(entry, versions)
    if asked("as_json"):
        return JsonAnswer(values=entry.as_json(), citations=answer.citations)
    return replace(answer, units=asked("units") or answer.units)


@subcommand("verify", "")
def verify_log(book: Logbook) -> Answer:
    """Find any entry that was changed, reordered or removed."""
    return verify(book)


def _listed(book: Logbook, search: Search, last: int | None, noun: str) -> Answer:
    as_json = asked("as_json")
    total, entries = book.search(search, _LISTED if last is None and not as_json else last)
    reason = f"{counted(total, noun)}."
    if len(entries) < total:
        reason += f" These are the newest {len(entries):,}: filter them, or give --last {total}."
    if not total:
        reason = why_empty(book, search) or reason
    reopened = sum(bool(entry.reopened) for entry in entries)
    warnings: tuple[str, ...] = (reopened_warning(reopened),) if reopened else ()
    if hidden := hidden_open_items(book, search, total):
        warnings += (hidden,)
    if as_json:
        values = {"count": total, "entries": [entry.summary() for entry in entries]}
        return book.unless_damaged(JsonAnswer(values=values, reasons=(reason,), warnings=warnings))
    return book.unless_damaged(
        Answer(reasons=(reason,), warnings=warnings, picture=tuple(listing(entries, findings=search.open)))
    )
