"""The printable report: one HTML file with no script, that needs nothing beside it."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from html import escape
from pathlib import Path

from inspections.logbook import wording
from inspections.logbook.dates import now, shown
from inspections.logbook.empty_results import why_empty
from inspections.logbook.entries import Entry
from inspections.logbook.logbook import Logbook
from inspections.logbook.search import Search
from inspections.logbook.storage.folder import stream_of
from inspections.logbook.streams import group_for, group_of
from inspections.logbook.text import bare
from srm_data.core.publications import publication
from srm_data.core.words import counted

_OPENING = """<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title><style>
{style}</style></head><body>
"""
_HEADINGS = ("Entry, date, by", "Location on {}", "Verdict", "Finding and next step")
"""They head every printed page, so one names the aircraft."""
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


class _Html(str):
    """Markup. Any other string is text, and is escaped on its way into a tag."""


def page(book: Logbook, search: Search, aircraft: Iterable[list[Entry]]) -> Iterator[str]:
    selection = str(search) or "every current entry"
    style = Path(__file__).with_name("page.css").read_text(encoding="utf-8")
    yield _OPENING.format(title=_text(f"Fastener inspection report: {selection}"), style=style)
    yield _tag("h1", "Fastener inspection report")
    yield _tag("p", f"Selection: {selection}. Made {shown(now())}.")
    yield _tag("p.quiet", publication().notice)
    groups = set()
    for entries in aircraft:
        groups.add(group := group_for(entries[0].aircraft))
        yield _tag("section", *_section(book, group, entries))
    if not groups:
        why = why_empty(book, search)
        yield _tag("p.alert", why) if why else _tag("p", "No entry matches.")
    yield from _damage(fault for name, fault in book.files.damage.items() if _group(name) not in groups)
    for unfinished in book.unfinished_saves():
        yield _tag("p.alert", unfinished)
    yield "</body></html>\n"


def _section(book: Logbook, group: str, entries: list[Entry]) -> Iterator[_Html]:
    current = [entry for entry in entries if not entry.superseded_by]
    verdicts = Counter(entry.verdict.upper() for entry in current)
    tally = "".join(f" {count:,} {verdict}." for verdict, count in sorted(verdicts.items()))
    unsigned = sum(not entry.signatures for entry in current)
    yield _tag("h2", entries[-1].aircraft)
    yield from _damage(fault for name, fault in book.files.damage.items() if _group(name) == group)
    yield _tag("p", f"{counted(len(current), 'current entry')}.{tally} {unsigned:,} not signed.")
    yield _tag("h3", "Open items")
    everything = {entry.id: entry for entry in book.read(group)[0]}
    items = [entry for entry in current if entry.is_open]
    headings = [heading.format(entries[-1].aircraft) for heading in _HEADINGS]
    aircraft = bare(entries[-1].aircraft)
    others = sum(each.is_open and bare(each.aircraft) == aircraft for each in everything.values()) - len(
        items
    )
    if items:
        yield _table("entries", headings, map(_item, items))
    else:
        yield _tag("p", "None in this selection." if others > 0 else "None.")
    if others > 0:
        yield _tag("p.alert", f"This aircraft has {counted(others, 'open item')} outside this selection.")
    yield _tag("h3", "Entries")
    rows = (_entry(entry, everything) for entry in entries)
    yield _table("entries", (*headings[:-1], "Readings, limits and history"), rows)
    yield _tag("h3", "Signatures")
    yield _signatures(current)
    yield _tag("h3", "Sources")
    sources = sorted({source for entry in entries for source in entry.answer.sources})
    yield _tag("p", "; ".join(sources) or "None.")
    yield _tag("p.quiet", f"Figures and sections are those of the {publication().origin}.")
    yield _tag("h3", "Seals")
    yield _tag(
        "p.quiet", "The hash of each file's last line. A log that no longer holds it has been altered."
    )
    with book.files.locked():
        anchors = book.files.anchors.all()
    for name, end in anchors.items():
        if _group(name) == group:
            yield _tag("p.seal", f"{name}, line {end.lines}: {end.hash}")


def _group(file_name: str) -> str:
    return group_of(stream_of(file_name))


def _item(entry: Entry) -> _Html:
    steps = (f"Next: {step}" for step in entry.answer.next_steps)
    rivals = [f"In conflict with {', '.join(entry.rivals)}."] if entry.rivals else []
    remarks = (entry.note and f"Note: {entry.note}", entry.reopened and f"Reopened. {entry.reopened}")
    texts = (*rivals, *entry.answer.reasons, *filter(None, remarks), *steps)
    return _row(entry, *(_tag("div", text) for text in texts))


def _entry(entry: Entry, everything: Mapping[str, Entry]) -> _Html:
    """A correction says what it replaced, even where that is not in the selection."""
    answer, earlier = entry.answer, filter(None, map(everything.get, entry.supersedes))
    facts = {
        "Typed": wording.readings(entry),
        "Limits": wording.limits(entry),
        "Finding": " ".join(answer.reasons),
        "Warning": " ".join(answer.warnings),
        "Assumed": "; ".join(answer.assumptions),
        "Source": "; ".join(answer.sources),
        "Pack": wording.packs(entry),
        "Tool": entry.tool,
        "Note": entry.note,
        "Was": "\n".join(map(_in_short, earlier)),
        **wording.standing(entry),
    }
    terms = (_Html(_tag("dt", label) + _tag("dd", text)) for label, text in facts.items() if text)
    return _row(entry, _tag("dl", *terms))


def _in_short(entry: Entry) -> str:
    where = f"{entry.aircraft}, {entry.place}"
    return f"{entry.verdict.upper()} at {where}: {entry.part}, {wording.readings(entry)}"


def _row(entry: Entry, *findings: str) -> _Html:
    unsigned = "" if entry.signatures or entry.superseded_by else "not signed"
    order = entry.work_order and f"Work order {entry.work_order}"
    cells = (
        (_tag("div.id", entry.id), _tag("div", shown(entry.when)), _tag("div", entry.by)),
        (_tag("b", entry.place), _tag("div", f"{entry.check} {entry.part}"), _tag("div.quiet", order)),
        (
            _tag(f"b.{entry.verdict}", entry.verdict.upper()),
            _tag("div", entry.state),
            _tag("div.quiet", unsigned),
        ),
        findings,
    )
    return _tag("tr.superseded" if entry.superseded_by else "tr", *(_tag("td", *cell) for cell in cells))


def _signatures(entries: list[Entry]) -> _Html:
    signatures = {each.id: each for entry in entries for each in entry.signatures}
    counts = Counter(each.id for entry in entries for each in entry.signatures)
    rows = (
        (
            each.by,
            each.name,
            each.certificate_kind,
            each.certificate,
            shown(each.saved),
            str(counts[key]),
        )
        for key, each in signatures.items()
    )
    headings = ("Stamp", "Name", "Kind of certificate", "Number", "Signed with PIN", "Entries")
    table = _table("signatures", headings, (_tag("tr", *(_tag("td", cell) for cell in row)) for row in rows))
    return table if signatures else _tag("p", "None.")


def _damage(faults: Iterable[str]) -> Iterator[_Html]:
    for fault in faults:
        yield _tag("p.alert", f"The log is damaged, so this report may be incomplete. {fault}")


def _table(kind: str, headings: Sequence[str], rows: Iterable[_Html]) -> _Html:
    head = _tag("thead", _tag("tr", *(_tag("th", heading) for heading in headings)))
    return _tag(f"table.{kind}", head, _tag("tbody", *rows))


def _tag(selector: str, *content: str) -> _Html:
    name, _, kind = selector.partition(".")
    inner = "".join(each if isinstance(each, _Html) else _text(each) for each in content)
    opening = f'{name} class="{escape(kind)}"' if kind else name
    return _Html(f"<{opening}>{inner}</{name}>" + "\n" * (name in ("tr", "p")))


def _text(text: str) -> str:
    return escape(_CONTROL.sub("\ufffd", text))
