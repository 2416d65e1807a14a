"""Inspectors, and their signatures on entries."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from typing import NamedTuple

from inspections.logbook import dates, pins
from inspections.logbook.closures import must_be_current, must_have_no_conflict
from inspections.logbook.empty_results import explain_if_empty
from inspections.logbook.entries import Entry
from inspections.logbook.ids import new_id
from inspections.logbook.logbook import Logbook
from inspections.logbook.records import Enrollment, Signature, Withdrawal
from inspections.logbook.streams import SHOP, group_of
from inspections.logbook.text import bare, cleaned, stamp
from srm_data.core.answers import Answer
from srm_data.core.words import counted
from srm_data.errors import InputError


class Credentials(NamedTuple):
    """What each of an inspector's signatures shows."""

    name: str
    certificate: str
    certificate_kind: str


_PROMPTS = Credentials(
    name="Give the inspector's name.",
    certificate="Give the certificate number.",
    certificate_kind="Give the type of certificate, such as A&P or Part-66 B1.",
)


def inspectors(book: Logbook, by: str | None = None) -> list[Enrollment]:
    """The current enrollments of all stamps, or of one. Two terminals can each enroll the same stamp."""
    with book.files.locked():
        enrollments, withdrawals = book.shop_records(Enrollment), book.shop_records(Withdrawal)
    ended = {ended_id for enrollment in enrollments for ended_id in enrollment.ends}
    ended |= {ended_id for withdrawal in withdrawals for ended_id in withdrawal.ends}
    current = [enrollment for enrollment in enrollments if enrollment.id not in ended]
    if by is None:
        return current
    return [enrollment for enrollment in current if _is_same_stamp(enrollment.by, by)]


def inspector(book: Logbook, by: str | None) -> list[Enrollment]:
    """A stamp's enrollments. Raises `InputError` if it has none."""
    by = stamp(by)
    if not (enrollments := inspectors(book, by)):
        raise InputError(f"{by} is not an enrolled inspector.", "by")
    return enrollments


def roster(book: Logbook) -> Answer:
    """Who can sign, and whose enrollment was withdrawn."""
    enrolled = [
        {
            "stamp": enrollment.by,
            "name": enrollment.name,
            "certificate": enrollment.certificate,
            "kind": enrollment.certificate_kind,
            "since": enrollment.saved.date().isoformat(),
        }
        for enrollment in inspectors(book)
    ]
    withdrawn = [
        {
            "stamp": withdrawal.inspector,
            "on": withdrawal.saved.date().isoformat(),
            "by": withdrawal.by,
            "reason": withdrawal.reason,
        }
        for withdrawal in book.shop_records(Withdrawal)
    ]
    answer = Answer(
        values={"count": len(enrolled), "inspectors": enrolled, "withdrawn": withdrawn},
        reasons=(f"{counted(len(enrolled), 'inspector')} can sign.",),
    )
    return explain_if_empty(book, answer)


def read_credentials(**typed: str | None) -> Credentials:
    prompts = _PROMPTS._asdict()
    return Credentials(*(cleaned(field, typed.get(field), prompt) for field, prompt in prompts.items()))


def enroll(book: Logbook, by: str | None, pin: str, old_pin: str = "", **typed: str | None) -> Enrollment:
    """`typed` has the fields of `Credentials`. To change them or the PIN, enroll again with `old_pin`."""
    by = stamp(by)
    credentials = read_credentials(**typed)
    pin_hash = pins.hash_pin(pin)
    with book.transaction():
        if earlier := inspectors(book, by):
            _check_pin(book, earlier, old_pin)
        ends = tuple(enrollment.id for enrollment in earlier)
        enrollment = Enrollment(new_id(), dates.now(), by, *credentials, pin=pin_hash, ends=ends)
        book.add(SHOP, [enrollment])
    return enrollment


def withdraw(book: Logbook, whose: str, *, by: str | None, reason: str | None) -> None:
    """End an enrollment, because the inspector left or forgot the PIN. Earlier signatures stay valid."""
    by, reason = stamp(by), cleaned("reason", reason, "Give the reason for the withdrawal.")
    with book.transaction():
        ends = tuple(enrollment.id for enrollment in inspectors(book, whose))
        if not ends:
            raise InputError(f"{whose} is not an enrolled inspector.", "inspector")
        book.add(SHOP, [Withdrawal(new_id(), dates.now(), by, inspector=whose, reason=reason, ends=ends)])


def check_signable(entry: Entry, by: str) -> None:
    """Raise `InputError` if `by` cannot sign `entry`."""
    must_be_current(entry)
    must_have_no_conflict(entry)
    if any(_is_same_stamp(by, author) for author in (entry.by, *entry.earlier_by)):
        raise InputError(f"{entry.id} is {by}'s own work. Another inspector must sign it.", "by")
    if any(_is_same_stamp(by, signature.by) for signature in entry.signatures):
        raise InputError(f"{by} has already signed {entry.id}.", "by")


def signable(entries: Iterable[Entry], by: str) -> list[Entry]:
    """Those of `entries` that `by` can sign."""
    allowed = []
    for entry in entries:
        try:
            check_signable(entry, by)
        except InputError:
            continue
        allowed.append(entry)
    return allowed


def cautions(offered: Sequence[Entry], signed: Sequence[Entry]) -> list[str]:
    """What an inspector must know who signs only `signed` out of `offered`."""
    warnings = []
    if left_out := len(offered) - len(signed):
        warnings.append(
            f"{counted(left_out, 'entry')} left out: your own work, signed by you, or in conflict."
        )
    if still_open := sum(entry.is_open for entry in signed):
        warnings.append(f"{counted(still_open, 'item')} still open. A signature does not close an item.")
    return warnings


def sign(book: Logbook, entries: Iterable[Entry], by: str | None, pin: str) -> int:
    """Sign all of `entries`, or none, and return their number. A signature does not close an open item."""
    hashes_by_stream: dict[str, dict[str, str]] = defaultdict(dict)
    with book.transaction():
        stream_for = cache(book.stream_for)
        for entry in entries:
            hashes_by_stream[stream_for(entry.aircraft)][entry.id] = entry.hash
        enrollments = inspector(book, by)
        for stream, hashes in hashes_by_stream.items():
            _check_still_signable(book, stream, hashes, enrollments[0].by)
        signer = _check_pin(book, enrollments, pin)
        for stream, hashes in hashes_by_stream.items():
            book.add(stream, [_new_signature(signer, hashes)])
    return sum(map(len, hashes_by_stream.values()))


def _check_still_signable(book: Logbook, stream: str, reviewed_hashes: Mapping[str, str], by: str) -> None:
    """Another process can change the log while the inspector reviews the entries."""
    entries = {entry.id: entry for entry in book.entries_of(group_of(stream))}
    for entry_id, reviewed_hash in reviewed_hashes.items():
        if entry_id not in entries or entries[entry_id].hash != reviewed_hash:
            raise InputError(f"{entry_id} has changed since it was shown. Review it again.", "id")
        check_signable(entries[entry_id], by)


def _new_signature(signer: Enrollment, hashes: Mapping[str, str]) -> Signature:
    return Signature(
        id=new_id(),
        saved=dates.now(),
        by=signer.by,
        name=signer.name,
        certificate=signer.certificate,
        certificate_kind=signer.certificate_kind,
        enrollment=signer.id,
        entries=hashes,
    )


def _check_pin(book: Logbook, enrollments: list[Enrollment], pin: str) -> Enrollment:
    """The enrollment that has this PIN. Raises `InputError` if there is none."""
    by = enrollments[0].by
    if not pin:
        raise InputError(f"Enter the PIN of {by}.")
    attempts = pins.Attempts(book.files.path / "wrong-pins")
    attempts.begin(bare(by))
    for enrollment in enrollments:
        if pins.matches(pin, enrollment.pin):
            attempts.succeed(bare(by))
            return enrollment
    raise InputError(f"That is not the PIN of {by}.")


def _is_same_stamp(one: str, other: str) -> bool:
    return bare(one) == bare(other)
