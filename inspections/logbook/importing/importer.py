"""Importing a sheet: every row or none, and nothing twice."""

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import cache
from hashlib import sha256
from pathlib import Path
from sys import intern
from typing import Any

from inspections.logbook.closures import Outcome, outcome_of_import
from inspections.logbook.corrections import link
from inspections.logbook.cures import location_key, locations_of
from inspections.logbook.dates import AmbiguousDateError, DateOrder, is_future
from inspections.logbook.findings import FINDING, Finding
from inspections.logbook.ids import new_id
from inspections.logbook.importing.already_logged import AlreadyLogged, JudgedRow
from inspections.logbook.importing.columns import Headings, Questions
from inspections.logbook.importing.judging import Judge
from inspections.logbook.importing.likely_mistakes import refuse_likely_mistakes
from inspections.logbook.importing.row_reader import RowReader
from inspections.logbook.importing.rows import Row
from inspections.logbook.importing.value_reader import DecimalMark, ValueReader
from inspections.logbook.logbook import Logbook
from inspections.logbook.storage import codec
from inspections.logbook.streams import group_for
from inspections.logbook.text import bare
from inspections.logbook.wording import rework_cure_in
from srm_data.core.answers import SEVERITY, Answer
from srm_data.core.consultation import consulting
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.words import counted
from srm_data.errors import InputError
from srm_data.files.spreadsheets import Spreadsheet
from srm_data.tables.library import shelf
from srm_data.units._display import System

_NAMED_IN_A_WARNING = 5
_WORSE_NOW = "In the log already, with a better verdict than it gets now. Review its entry"
_UNNUMBERED = (
    "Not added, because the log has the same reading there and only one of the two has a fastener number. "
    "If they are two fasteners, give both a number and import again"
)


@dataclass(frozen=True, kw_only=True)
class ImportOptions:
    """What settles a sheet that can be read in more than one way."""

    units: System = "in"
    dates: DateOrder | None = None
    decimal: DecimalMark | None = None
    encoding: str | None = None
    ignore: Collection[str] = ()


@dataclass
class _Remarks:
    """What is to be said, with the rows that it is about."""

    faults: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    warnings: dict[str, list[str]] = field(default_factory=lambda: defaultdict(list))
    option: str | None = None
    """The one that would settle a fault."""

    def refuse(self, place: str, fault: InputError, *, is_blank: bool = False) -> None:
        blank = " is blank" if is_blank and isinstance(fault, MissingFactError) else ""
        text = f"{fault.field}{blank}: {fault}" if fault.field else str(fault)
        if isinstance(fault, AmbiguousDateError):
            self.option, text = "dates", f"{text} Or say that dates are day-first or month-first."
        elif "without the comma" in text:
            self.option, text = self.option or "decimal", f"{text} Or say that the decimal mark is a comma."
        self.faults[text].append(place)

    def stop_at_faults(self) -> None:
        if self.faults:
            count = counted(sum(map(len, self.faults.values())), "bad row")
            lines = (f"{', '.join(places)}: {text}" for text, places in self.faults.items())
            raise InputError("\n".join([f"Nothing was imported: {count}.", *lines]), self.option)

    def warned(self) -> Iterator[str]:
        for text, places in self.warnings.items():
            more = len(places) - _NAMED_IN_A_WARNING
            rest = f" and {more:,} more" if more > 0 else ""
            yield f"{text}: {', '.join(places[:_NAMED_IN_A_WARNING])}{rest}."


def import_spreadsheet(
    book: Logbook,
    path: Path,
    questions: Questions,
    reading: ImportOptions,
    *,
    dry_run: bool = False,
    progress: Callable[[float], None] = lambda _share: None,
) -> Answer:
    """Raises one `InputError` that names every bad row. The log is locked only once all are judged.

    `progress` is never called after that, so it may raise to stop the import.
    """
    questions = {**questions, FINDING: Finding}
    sheet = Spreadsheet(path, encoding=reading.encoding)
    headings = Headings(questions, reading.ignore)
    rows = RowReader(sheet, headings)
    values = ValueReader(rows, headings, reading.dates, reading.decimal)
    judge, remarks = Judge(values, questions, book.tools(), reading.units), _Remarks()
    repeats: Counter[str] = Counter()
    judged = []
    with consulting(shelf()):  # One set of packs judges the whole sheet.
        for number, row in enumerate(rows):
            try:
                own = row.entry_fields()
                if "id" not in own:  # An export's rows hold whatever was typed.
                    refuse_likely_mistakes(row, own, headings, sheet.separator)
                judged.append(_judged(row, own, judge, path, repeats, remarks))
            except InputError as fault:
                remarks.refuse(row.place, fault, is_blank=row.is_blank(fault.field or ""))
            if number % 100 == 0:
                progress(sheet.progress)
    total = len(judged)
    progress(1)
    with book.files.locked(writing=not (dry_run or remarks.faults)):
        judged, links = _new_rows(book, judged, remarks)
        remarks.stop_at_faults()
        verdicts = Counter(row.verdict for row in judged)
        on_items = [] if dry_run else _save(book, judged, links, remarks)
    new = verdicts.total()
    tally = ", ".join(f"{count:,} {verdict.upper()}" for verdict, count in sorted(verdicts.items()))
    reason = f"{counted(new, 'entry')} {'would be ' * dry_run}added{f': {tally}' * bool(new)}."
    if not total:
        reason = "The sheet has no rows under its header, so there is nothing to add."
    return Answer(
        values={
            "added": 0 if dry_run else new,
            **({"new": new} if dry_run else {}),
            "already_logged": total - new,
        },
        reasons=(reason, *on_items, *["This was a dry run: nothing was saved."] * dry_run),
        warnings=tuple(dict.fromkeys((*rows.warnings, *rows.date_warnings(), *remarks.warned()))),
    )


def _judged(
    row: Row, own: dict[str, str], judge: Judge, path: Path, repeats: Counter[str], remarks: _Remarks
) -> JudgedRow:
    imported_from = f"{path.name.encode(errors='replace').decode()}, {row.place}"
    record, facts, unused = judge.record(row, own, imported_from)
    if unused:
        remarks.warnings[f"The check did not use {', '.join(unused)}"].append(row.place)
    meaning, verdict = record.load_detail().digest, record.verdict
    repeats[meaning] += not record.supersedes
    if "id" not in own:
        record = record._replace(id=new_id(sha256(f"{meaning} {repeats[meaning]}".encode()).digest()))
    remarkable = {
        "The same as an earlier row, and taken as another inspection": repeats[meaning] > 1
        and "id" not in own,
        "Dated in the future": is_future(record.when),
        "Judged otherwise than the sheet says": "id" in own
        and own.get("verdict", verdict).lower() != verdict,
        "Signatures and closures travel by merge, not by sheet": "signed" in own or "closed" in own,
    }
    for text in filter(remarkable.get, remarkable):
        remarks.warnings[text].append(row.place)
    return JudgedRow(
        place=row.place,
        aircraft=intern(record.aircraft),
        id=record.id,
        has_own_id="id" in own,
        exported_cure=rework_cure_in(own.get("closed", "")),
        meaning=meaning,
        facts=facts,
        repeat=repeats[meaning],
        verdict=verdict,
        supersedes=record.supersedes,
        record=codec.encode(record),
    )


def _new_rows(
    book: Logbook, judged: list[JudgedRow], remarks: _Remarks
) -> tuple[list[JudgedRow], dict[str, set[str]]]:
    """The rows that the log lacks, and the aircraft that their corrections tie together."""
    has_ids = any(row.has_own_id for row in judged)
    groups = book.groups() if has_ids else {group_for(row.aircraft) for row in judged}
    logged = AlreadyLogged(entry for group in groups for entry in book.entries_of(group))
    unknown = []
    for row in judged:
        if logged.differs_from_its_entry(row):
            message = f"It differs from entry {row.id}. Amend that entry, or clear the id to add a new one."
            remarks.refuse(row.place, InputError(message, "id"))
        elif not logged.holds(row):
            logged.meanings[row.id], logged.aircraft[row.id] = row.meaning, row.aircraft
            unknown.append(row)
        elif SEVERITY.index(row.verdict) > SEVERITY.index(logged.verdicts.get(row.id, row.verdict)):
            remarks.warnings[_WORSE_NOW].append(row.place)
    new = []
    links: dict[str, set[str]] = defaultdict(set)
    for row in unknown:
        how = logged.holds_otherwise(row)
        if how == "unnumbered":
            remarks.warnings[_UNNUMBERED].append(row.place)
        elif not how:
            new.append(row)
            links[row.aircraft] |= logged.corrected_on.get(row.id, set())
            links[row.aircraft] |= {
                logged.aircraft[each] for each in row.supersedes if each in logged.aircraft
            }
    return new, links


def _save(book: Logbook, rows: list[JudgedRow], links: dict[str, set[str]], remarks: _Remarks) -> list[str]:
    """Gives what there is to say of the open items.

    A closure names a sealed line, so it is saved second. A kill between the two leaves the item open.
    """
    accepts = {row.id for row in rows if row.verdict == "accept"}
    new, exported = {row.id for row in rows}, {row.id: row.exported_cure for row in rows if row.has_own_id}
    groups = sorted({group_for(row.aircraft) for row in rows if row.verdict == "accept"})
    with book.transaction():
        _add(book, rows, links)
    closed = 0
    for group in groups:
        entries = book.entries_of(group)
        failed = {location_key(each.aircraft, each.location) for each in entries if each.is_open}
        passed = {location_key(each.aircraft, each.location) for each in entries if each.id in accepts}
        outcome = outcome_of_import(locations_of(entries, sorted(failed & passed)), new, exported)
        _store(book, outcome)
        closed += len(outcome.closed)
        for item, why in outcome.still_open.items():
            remarks.warnings[f"An item is still open beside an ACCEPT. {why.removesuffix('.')}"].append(
                f"{item.short_id} at {item.place}"
            )
    return [f"This closes {counted(closed, 'open item')}, cured by rework."] if closed else []


def _add(book: Logbook, rows: list[JudgedRow], links: dict[str, set[str]]) -> None:
    """Empties `rows` on the way, to save memory."""
    first_spellings: dict[str, str] = {}
    stream_of_spelling = cache(book.stream_for)

    def stream_for(aircraft: str) -> str:
        return stream_of_spelling(first_spellings.setdefault(bare(aircraft), aircraft))

    by_stream: dict[str, list[Any]] = defaultdict(list)
    for row in rows:
        by_stream[stream_for(row.aircraft)].append(row.record)
    rows.clear()
    for stream in list(by_stream):
        book.add(stream, (codec.decode_entry(encoded).record for encoded in by_stream.pop(stream)))
    for aircraft, others in links.items():
        link(book, stream_for(aircraft), map(stream_for, others), "")


def _store(book: Logbook, outcome: Outcome) -> None:
    stream_for = cache(book.stream_for)
    closures = defaultdict(list)
    for item, record in zip(outcome.closed, outcome.closures(), strict=True):
        closures[stream_for(item.aircraft)].append(record)
    for stream, records in closures.items():
        book.add(stream, records)
