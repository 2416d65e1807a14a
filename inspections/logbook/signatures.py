"""Inspectors, and their signatures on entries."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cache

from inspections.logbook import pins
from inspections.logbook.absence import unless_absent
from inspections.logbook.closures import must_be_settled, must_stand
from inspections.logbook.drafts import event
from inspections.logbook.entries import Entry
from inspections.logbook.logbook import Logbook
from inspections.logbook.storage.database import Record
from inspections.logbook.streams import SHOP, group_of
from inspections.logbook.text import bare, cleaned, stamp
from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError

_CREDENTIALS = {
    "name": "Give the inspector's name.",
    "certificate": "Give the certificate number.",
    "certificate_kind": "Give the kind of certificate, such as A&P or Part-66 B1.",
}


def inspectors(book: Logbook, by: str | None = None) -> list[Record]:
    """The enrollments in force: all, or those of one stamp, which two terminals may each have enrolled."""
    with book.files.locked():
        enrolled, withdrawn = book.shop_records("enrollment"), book.shop_records("withdrawal")
    ended = {each for record in (*enrolled, *withdrawn) for each in record.get("ends", ())}
    return [each for each in enrolled if each["id"] not in ended and (by is None or _same(each["by"], by))]


def inspector(book: Logbook, by: str | None) -> list[Record]:
    """A stamp's enrollments. `InputError` if it has none."""
    by = stamp(by)
    if not (enrolled := inspectors(book, by)):
        raise InputError(f"{by} is not an enrolled inspector.", "by")
    return enrolled


def roster(book: Logbook) -> Answer:
    """Who can sign, and whose enrollment was withdrawn."""
    enrolled = [
        {"stamp": each["by"], "name": each["name"], "certificate": each["certificate"]}
        | {"kind": each["certificate_kind"], "since": each["saved"][:10]}
        for each in inspectors(book)
    ]
    withdrawn = [
        {"stamp": each["inspector"], "on": each["saved"][:10], "by": each["by"], "reason": each["reason"]}
        for each in book.shop_records("withdrawal")
    ]
    values = {"count": len(enrolled), "inspectors": enrolled, "withdrawn": withdrawn}
    return unless_absent(
        book, Answer(values=values, reasons=(f"{counted(len(enrolled), 'inspector')} can sign.",))
    )


def credentials(**typed: str | None) -> dict[str, str]:
    """The `name`, `certificate` and `certificate_kind` that each signature will carry."""
    return {field: cleaned(field, typed.get(field), needed) for field, needed in _CREDENTIALS.items()}


def enroll(book: Logbook, by: str | None, pin: str, old_pin: str = "", **typed: str | None) -> Record:
    """Enrolling again changes the certificate or the PIN, and takes the old PIN."""
    by, shown, verifier = stamp(by), credentials(**typed), pins.verifier(pin)
    with book.transaction():
        if earlier := inspectors(book, by):
            _identify(book, earlier, old_pin)
        record = event("enrollment", by, **shown, pin=verifier, ends=[each["id"] for each in earlier])
        book.add(SHOP, [record])
    return record


def withdraw(book: Logbook, whose: str, *, by: str | None, reason: str | None) -> None:
    """End an enrollment: the inspector has left, or forgotten the PIN. Earlier signatures stand."""
    by, reason = stamp(by), cleaned("reason", reason, "Give the reason for the withdrawal.")
    with book.transaction():
        if not (ends := [each["id"] for each in inspectors(book, whose)]):
            raise InputError(f"{whose} is not an enrolled inspector.", "inspector")
        book.add(SHOP, [event("withdrawal", by, inspector=whose, reason=reason, ends=ends)])


def check_signable(entry: Entry, by: str) -> None:
    """`InputError` if `by` may not sign `entry`."""
    must_stand(entry)
    must_be_settled(entry)
    if any(_same(by, hand) for hand in (entry.by, *entry.earlier_by)):
        raise InputError(f"{entry.id} is {by}'s own work. Another inspector must sign it.", "by")
    if any(_same(by, signature["by"]) for signature in entry.signatures):
        raise InputError(f"{by} has already signed {entry.id}.", "by")


def signable(entries: Iterable[Entry], by: str) -> list[Entry]:
    """Those of `entries` that `by` may sign."""
    allowed = []
    for entry in entries:
        try:
            check_signable(entry, by)
        except InputError:
            continue
        allowed.append(entry)
    return allowed


def cautions(offered: Sequence[Entry], signed: Sequence[Entry]) -> list[str]:
    """What an inspector who signs some of `offered` should know."""
    left, still_open = len(offered) - len(signed), sum(entry.is_open for entry in signed)
    texts = {
        f"{counted(left, 'entry')} left out: your own work, signed by you, or in conflict.": left,
        f"{counted(still_open, 'item')} still open: a signature closes none.": still_open,
    }
    return [text for text, count in texts.items() if count]


def sign(book: Logbook, entries: Iterable[Entry], by: str | None, pin: str) -> int:
    """Sign all of `entries`, or none, and give their number. A signature closes no open item."""
    seen: dict[str, dict[str, str]] = defaultdict(dict)
    with book.transaction():
        stream_for = cache(book.stream_for)
        for entry in entries:
            seen[stream_for(entry.aircraft)][entry.id] = entry.hash
        enrolled = inspector(book, by)
        for stream, hashes in seen.items():
            standing = {entry.id: entry for entry in book.entries_of(group_of(stream))}
            for entry_id, reviewed in hashes.items():
                if entry_id not in standing or standing[entry_id].hash != reviewed:
                    raise InputError(f"{entry_id} has changed since it was shown. Review it again.", "id")
                check_signable(standing[entry_id], enrolled[0]["by"])
        signer = _identify(book, enrolled, pin)
        shown = {field: signer[field] for field in _CREDENTIALS}
        for stream, hashes in seen.items():
            book.add(
                stream, [event("signature", signer["by"], **shown, enrollment=signer["id"], entries=hashes)]
            )
    return sum(map(len, seen.values()))


def _identify(book: Logbook, enrolled: list[Record], pin: str) -> Record:
    by = enrolled[0]["by"]
    if not pin:
        raise InputError(f"The PIN of {by} is needed.")
    attempts = pins.Attempts(book.files.path / "wrong-pins")
    attempts.begin(bare(by))
    for enrollment in enrolled:
        if pins.matches(pin, enrollment["pin"]):
            attempts.succeed(bare(by))
            return enrollment
    raise InputError(f"That is not the PIN of {by}.")


def _same(one: str, other: str) -> bool:
    return bare(one) == bare(other)
