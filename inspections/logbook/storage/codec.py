"""Converting records to and from their stored form, which is one JSON object each.

The bytes that this writes must never change: hashes, signatures and backups depend on them. A blank field is
left out. A reader ignores the kinds and keys that it does not know, and they stay in the file.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from datetime import date, datetime
from functools import lru_cache, partial
from typing import Any

from pydantic_core import from_json, to_json

from inspections.logbook import records
from inspections.logbook.records import EntryDetail, EntryRecord, PinHash, Record, RecordedAnswer, Stored
from inspections.logbook.storage.chain import FORMAT

Document = dict[str, Any]
"""A stored object as TinyDB sees it: without its `detail`, and with `line`, `chain` and `log_time`."""

KIND_NAMES: Mapping[type[Any], str] = {
    EntryRecord: "entry",
    records.Closure: "closure",
    records.Signature: "signature",
    records.Link: "link",
    records.Enrollment: "enrollment",
    records.Withdrawal: "withdrawal",
    records.Calibration: "calibration",
    records.Interval: "interval",
    records.ClockConfirmation: "clock",
    records.FileRepair: "repair",
}
_KINDS = {name: kind for kind, name in KIND_NAMES.items()}
_DETAIL_KEY = b',"detail":'

# The rows of one import share their times, so they also share these objects.
_read_time = lru_cache(maxsize=4096)(datetime.fromisoformat)


@lru_cache(maxsize=4096)
def _read_moment(text: str) -> date | datetime:
    return datetime.fromisoformat(text) if "T" in text else date.fromisoformat(text)


_FIELD_READERS: Mapping[str, Callable[[Any], Any]] = {
    "saved": _read_time,
    "clock_behind": _read_time,
    "calibrated": date.fromisoformat,
    "due": date.fromisoformat,
    "ends": tuple,
    "lines": tuple,
    "pin": lambda stored: PinHash(*(stored[name] for name in PinHash._fields)),
}


def time_text(time: datetime) -> str:
    """How `saved` and `clock_behind` are spelled."""
    return time.isoformat(timespec="microseconds")


def encode(record: Record) -> bytes:
    """The JSON object of a record. `chain.seal` makes a line of it."""
    fields = _entry_fields(record) if isinstance(record, EntryRecord) else record._asdict()
    stored = {name: _stored_value(value) for name, value in fields.items() if value}
    return to_json({"kind": KIND_NAMES[type(record)], **stored})


def _stored_value(value: object) -> object:
    if isinstance(value, datetime):
        return time_text(value)
    if isinstance(value, date):
        return value.isoformat()
    if isinstance(value, PinHash):
        return value._asdict()
    return value


def _entry_fields(record: EntryRecord) -> dict[str, Any]:
    fields = record._asdict()
    detail = fields.pop("load_detail")()
    fields["when"] = record.when.isoformat()
    if detail.imported_from:
        # An imported correction has `supersedes` before `reason`. Any other has it after.
        for name in ("reason", "earlier_by", "clock_behind"):
            fields[name] = fields.pop(name)
    # The detail is last, so that a reader can cut it off.
    fields["detail"] = _detail_fields(detail)
    return fields


def _detail_fields(detail: EntryDetail) -> dict[str, Any]:
    optional = {
        "unnumbered": detail.unnumbered_digest,
        "written": detail.written_verdict,
        "sheet": detail.imported_from,
    }
    return {
        "command": detail.command,
        "inputs": detail.inputs,
        "answer": _without_blanks(detail.answer._asdict()),
        "packs": detail.packs,
        "meaning": detail.digest,
        **_without_blanks(optional),
    }


def _without_blanks(fields: Mapping[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in fields.items() if value}


def parse(lines: Iterable[bytes]) -> list[Document]:
    """The objects in `lines`, each without its detail. Raises `ValueError` if one is not JSON."""
    documents: list[Document] = from_json(b"[%s]" % b",".join(map(_without_detail, lines)))
    return documents


def _without_detail(line: bytes) -> bytes:
    cut = line.find(_DETAIL_KEY)
    return line if cut < 0 else line[:cut] + b"}"


def add_positions(documents: Iterable[Document], lines: Iterable[bytes], chains: Iterable[str]) -> None:
    """Give each document its `line`, `chain` and `log_time`. Each chain's lines come together, in order."""
    last_chain, log_time = None, datetime.min
    for document, line, chain in zip(documents, lines, chains, strict=True):
        time = _time_reached(document)
        if chain != last_chain or time > log_time:
            last_chain, log_time = chain, time
        document["line"] = line
        document["chain"] = chain
        document["log_time"] = log_time


def time_reached(line: bytes) -> datetime:
    """The time that the log had reached when this line was saved."""
    return _time_reached(from_json(line))


def _time_reached(document: Document) -> datetime:
    return _read_time(document.get("clock_behind") or document["saved"])


def decode(documents: Iterable[Document]) -> Iterator[Stored[Record]]:
    """The records of the kinds that this release knows."""
    for document in documents:
        kind, line = _KINDS.get(document["kind"]), document["line"]
        if kind is None:
            continue
        record = _entry(document, line) if kind is EntryRecord else _other_record(kind, document)
        yield Stored(record, document["log_time"], line, document["chain"], document["n"], document["format"])


def decode_entry(line: bytes) -> Stored[EntryRecord]:
    """One entry that was not read from its chain: a line that was just saved, or the result of `encode`."""
    document = from_json(_without_detail(line))
    record = _entry(document, line)
    return Stored(record, record.saved, line, "", document.get("n", 0), FORMAT)


def _other_record(kind: type[Record], document: Document) -> Record:
    fields: dict[str, Any] = {"by": ""}
    for name in document.keys() & kind._fields:
        read = _FIELD_READERS.get(name)
        fields[name] = read(document[name]) if read else document[name]
    return kind(**fields)


def _entry(document: Document, line: bytes) -> EntryRecord:
    """This runs for every entry of a search. Positional arguments make it about twice as fast."""
    get = document.get
    clock_behind = get("clock_behind")
    return EntryRecord(
        document["id"],
        _read_moment(document["when"]),
        _read_time(document["saved"]),
        get("aircraft", ""),
        get("location", ""),
        get("by", ""),
        get("work_order", ""),
        get("tool", ""),
        get("note", ""),
        get("number", ""),
        get("check", ""),
        get("feature", ""),
        get("part", ""),
        get("blind", False),
        get("verdict", "ok"),
        get("reason", ""),
        tuple(get("supersedes", ())),
        tuple(get("earlier_by", ())),
        partial(_detail_in, line),
        _read_time(clock_behind) if clock_behind else None,
    )


def _detail_in(line: bytes) -> EntryDetail:
    detail = from_json(line)["detail"]
    answer = detail["answer"]
    return EntryDetail(
        command=detail["command"],
        inputs=detail["inputs"],
        answer=RecordedAnswer(
            values=answer.get("values", {}),
            reasons=tuple(answer.get("reasons", ())),
            next_steps=tuple(answer.get("next_steps", ())),
            warnings=tuple(answer.get("warnings", ())),
            assumptions=tuple(answer.get("assumptions", ())),
            sources=tuple(answer.get("sources", ())),
        ),
        packs=tuple(detail.get("packs", ())),
        digest=detail.get("meaning", ""),
        unnumbered_digest=detail.get("unnumbered", ""),
        written_verdict=detail.get("written", ""),
        imported_from=detail.get("sheet", ""),
    )


def is_imported(line: bytes) -> bool:
    """Whether an entry's detail has `imported_from`, without parsing it.

    The search starts at the digest, because an input or a value above that may also be named "sheet".
    """
    return line.find(b',"sheet":"', line.rfind(b',"meaning":"')) >= 0
