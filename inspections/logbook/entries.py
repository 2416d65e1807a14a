"""An entry as it is read: its stored record, and what later records have made of it."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Any, Generic, TypeVar

from pydantic_core import to_json

from inspections.logbook.details import place_name
from inspections.logbook.ids import SHORT
from inspections.logbook.storage.chain import hash_of
from inspections.logbook.storage.database import Record, detail_of
from srm_data.core.answers import Answer, Status
from srm_data.core.citations import Citation
from srm_data.core.publications import DEFAULT_MANUAL
from srm_data.core.sides import Side
from srm_data.units import Quantity

T = TypeVar("T")

_KINDS = {unit: kind for kind in Quantity.__subclasses__() for unit in kind.units.values()}


class _Stored(Generic[T]):
    """A field of the record, which leaves out those that are blank."""

    def __init__(self, blank: T) -> None:
        self._blank = blank

    def __set_name__(self, _owner: type, name: str) -> None:
        self._name = name

    def __get__(self, entry: "Entry", _owner: type) -> T:
        return entry.record.get(self._name, self._blank)  # type: ignore[no-any-return]


class Entry:
    id = _Stored("")
    when = _Stored("")
    """When the inspection was made. A correction keeps it."""
    saved = _Stored("")
    aircraft = _Stored("")
    location = _Stored("")
    number = _Stored("")
    """Which fastener at the location."""
    by = _Stored("")
    work_order = _Stored("")
    tool = _Stored("")
    note = _Stored("")
    check = _Stored("")
    feature = _Stored("")
    """Which of a fastener's features the check was of, where it has several."""
    part = _Stored("")
    blind = _Stored(False)
    verdict = _Stored[Status]("ok")
    reason = _Stored("")
    """Why a correction was made."""
    supersedes = _Stored[Sequence[str]](())
    """Every earlier version, the original first."""
    earlier_by = _Stored[Sequence[str]](())
    """The stamps on the earlier versions."""

    superseded_by: Sequence[str] = ()
    rivals: Sequence[str] = ()
    """Other corrections of the same entry, made on terminals that did not know of this one."""
    signatures: Sequence[Record] = ()
    closed_by: Record | None = None
    """The closure that ends an open item."""
    reopened = ""
    """Why an item that format 1's rule closed is open."""
    first: "Entry | None" = None
    """A correction's first version, if the log holds it."""

    def __init__(self, record: Record, log_time: str = "") -> None:
        self.record = record
        self.log_time = log_time or record["saved"]
        """When it was saved, or the time that the log had reached if the clock was behind."""

    @classmethod
    def unsaved(cls, draft: Record) -> "Entry":
        """It has no place in a chain, and so no hash."""
        return cls({**draft, "line": to_json(draft)})

    def __repr__(self) -> str:
        return f"<Entry {self.id} {self.aircraft} {self.location} {self.verdict}>"

    @property
    def short_id(self) -> str:
        return self.id[:SHORT]

    @property
    def original(self) -> str:
        """The id of its first version."""
        return self.supersedes[0] if self.supersedes else self.id

    @property
    def as_first_saved(self) -> "Entry":
        return self.first or self

    @property
    def place(self) -> str:
        """Its location and its number, for people."""
        return place_name(self.location, self.number)

    @property
    def is_from_a_sheet(self) -> bool:
        return b',"sheet":"' in self.record["line"]

    @property
    def was_timed_by_the_clock(self) -> bool:
        """Whether `when` is the terminal's time, and not a date that someone wrote down."""
        first = self.as_first_saved
        return self.when == first.when and not (first.supersedes or first.is_from_a_sheet)

    @property
    def moment(self) -> str:
        """When the inspection was made, as far as the order of the log goes."""
        first = self.as_first_saved
        return first.log_time if first.log_time != first.saved and self.was_timed_by_the_clock else self.when

    @property
    def day(self) -> str:
        return self.when[:10]

    @property
    def hash(self) -> str:
        return hash_of(self.record["line"])

    @property
    def order(self) -> tuple[str, str, int, int, str, str]:
        """A correction keeps the place of its first version."""
        first = self.as_first_saved
        return (
            self.moment[:19],
            first.log_time,
            first.record["n"],
            len(self.supersedes),
            self.log_time,
            self.id,
        )

    @property
    def is_open(self) -> bool:
        """A correction in conflict is open whatever it says: which version holds is not settled."""
        unresolved = self.verdict in ("reject", "refer") and not self.closed_by
        return not self.superseded_by and (unresolved or bool(self.rivals))

    @property
    def state(self) -> str:
        """superseded, conflict, open or closed; blank for an entry that needs nothing."""
        if self.superseded_by or self.rivals:
            return "superseded" if self.superseded_by else "conflict"
        return "closed" if self.closed_by else "open" if self.is_open else ""

    @cached_property
    def detail(self) -> Mapping[str, Any]:
        """`command`, `inputs` as typed, `answer`, `packs`, `meaning`, and the `sheet` that it came from."""
        return detail_of(self.record)

    @cached_property
    def answer(self) -> Answer:
        """As it was recorded, whatever the tables say now."""
        stored = self.detail["answer"]
        values = stored.get("values", {})
        manual = self.detail["inputs"].get("manual", DEFAULT_MANUAL)
        return Answer(
            status=self.verdict,
            values=_revived(values),
            sides=_sides_in(values),
            units=self.detail["inputs"].get("units", "in"),
            reasons=tuple(stored.get("reasons", ())),
            next_steps=tuple(stored.get("next_steps", ())),
            warnings=tuple(stored.get("warnings", ())),
            assumptions=tuple(stored.get("assumptions", ())),
            citations=tuple(Citation.read(text, manual) for text in stored.get("sources", ())),
        )

    def summary(self) -> dict[str, Any]:
        """One of `log list`'s entries."""
        record = self.record
        listed = ("id", "when", "aircraft", "location", "by", "part", "check", "verdict", "note")
        return {
            **{name: record.get(name, "") for name in (*listed, "number", "work_order", "tool")},
            "state": self.state,
            "reopened": self.reopened,
            "signed_by": [signature["by"] for signature in self.signatures],
        }

    def as_json(self) -> dict[str, Any]:
        """The whole entry."""
        answer = {**self.answer.as_json(), "values": self.detail["answer"].get("values", {})}
        del answer["status"]
        return {
            **self.summary(),
            **{name: self.detail.get(name) for name in ("command", "inputs", "sheet")},
            **answer,
            "packs": self.detail.get("packs", []),
            "saved": self.saved,
            "reason": self.reason,
            "supersedes": list(self.supersedes),
            "earlier_by": list(self.earlier_by),
            "superseded_by": list(self.superseded_by),
            "rivals": list(self.rivals),
            "closed_by": self.closed_by and _closure_as_json(self.closed_by),
            "clock_behind": self.record.get("clock_behind"),
            "signatures": [
                _only(each, "by", "name", "certificate", "certificate_kind", "saved")
                for each in self.signatures
            ],
            "hash": self.hash,
        }


def _closure_as_json(closure: Record) -> dict[str, Any]:
    """An item that an ACCEPT closed by itself names that entry."""
    shown = _only(closure, "kind", "id", "by", "saved", "reason", "cure")
    return shown | {"kind": "entry", "id": closure["cure"]} if closure.get("rework") else shown


def _only(record: Record, *names: str) -> dict[str, Any]:
    return {name: record[name] for name in names if name in record}


def _sides_in(stored: Any) -> dict[str, Side]:
    """The log stores no sides. In its format, the name of a stored value says which limit that is."""
    sides: dict[str, Side] = {}
    if isinstance(stored, list):
        for each in stored:
            sides |= _sides_in(each)
    elif isinstance(stored, dict):
        for name, each in stored.items():
            sides |= _sides_in(each)
            if name.endswith(("_min", "edge_margin")):
                sides[name] = Side.MIN
            elif name.endswith(("_max", "allowable")):
                sides[name] = Side.MAX
    return sides


def _revived(stored: Any) -> Any:
    """Stored values, with each `{value, unit}` a quantity again."""
    if isinstance(stored, list):
        return [_revived(each) for each in stored]
    if not isinstance(stored, dict):
        return stored
    if stored.keys() == {"value", "unit"}:
        return _KINDS[stored["unit"]].of(Fraction(str(stored["value"])), stored["unit"])
    return {name: _revived(each) for name, each in stored.items()}
