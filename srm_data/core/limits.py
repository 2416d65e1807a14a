"""Limits, each with how far it can be trusted. Only this module decides how a suspect value is judged."""

from collections.abc import Callable, Iterable
from typing import Any, Literal, NamedTuple

from srm_data.core.citations import Citation
from srm_data.core.sides import Side
from srm_data.errors import ReferError

Trust = Literal["sound", "doubtful", "unconfirmed", "impossible", "absent"]
"""A `doubtful` value has a second, likely reading. An `unconfirmed` one is in doubt, and has none."""

_TRUST: tuple[Trust, ...] = ("sound", "doubtful", "unconfirmed", "impossible", "absent")


class Limit(NamedTuple):
    """One limit: a quantity, or a plain number."""

    side: Side
    readings: tuple[Any, ...]
    """The printed value, then any likely ones."""
    source: Citation
    trust: Trust = "sound"
    doubt: str = ""
    from_pack: bool = False
    """Whether a shop's pack changed or confirmed the value."""

    @property
    def usable(self) -> bool:
        return self.trust not in ("impossible", "absent")

    @property
    def strict(self) -> Any:
        """The reading that accepts the fewest measurements."""
        return max(self._known()) if self.side is Side.MIN else min(self._known())

    @property
    def lenient(self) -> Any:
        return min(self._known()) if self.side is Side.MIN else max(self._known())

    def _known(self) -> tuple[Any, ...]:
        if not self.readings:
            raise ReferError(self.doubt)
        return self.readings

    def verdict(self, measured: Any) -> Literal["accept", "refer", "reject"]:
        """Limits are inclusive. Only a limit whose every reading is known and passes can accept."""
        if not self.usable:
            return "refer"
        if not self.passes(measured, self.lenient):
            return "reject"
        if self.trust == "unconfirmed" or not self.passes(measured, self.strict):
            return "refer"
        return "accept"

    def passes(self, measured: Any, reading: Any) -> bool:
        return bool(measured >= reading if self.side is Side.MIN else measured <= reading)

    def map(self, change: Callable[[Any], Any], side: Side | None = None) -> "Limit":
        """A limit worked out from this one, which inherits its doubts."""
        return self._replace(side=side or self.side, readings=tuple(map(change, self.readings)))

    def plus(self, other: "Limit") -> "Limit":
        sums = tuple(a + b for a in self.readings for b in other.readings)
        return self._replace(readings=sums).doubted(other.trust, other.doubt)

    def also_read_as(self, reading: Any, doubt: str) -> "Limit":
        """This limit, made doubtful by a second reading from outside its table."""
        return self._replace(readings=(*self.readings, reading)).doubted("doubtful", doubt)

    def doubted(self, trust: Trust, doubt: str) -> "Limit":
        """This limit, trusted no more than `trust`."""
        doubts = " ".join(dict.fromkeys(filter(None, (self.doubt, doubt))))
        return self._replace(trust=max(self.trust, trust, key=_TRUST.index), doubt=doubts)


def strictest(limits: Iterable[Limit]) -> Limit:
    """The strictest of neighboring limits. A suspect one counts only if it could govern."""
    first, *others = limits
    for other in others:
        first = _stricter(first, other)
    return first


def _stricter(a: Limit, b: Limit) -> Limit:
    for one, other in ((a, b), (b, a)):
        known = other.trust == "sound" or len(other.readings) > 1
        if one.trust == "sound" and known and other.passes(one.strict, other.strict):
            return one
    pick = max if a.side is Side.MIN else min
    readings = tuple(dict.fromkeys(pick(x, y) for x in a.readings for y in b.readings))
    return a._replace(readings=readings).doubted(b.trust, b.doubt)


def either(limits: Iterable[Limit], doubt: str) -> Limit:
    """One limit from several, where the source leaves open which of them applies."""
    merged, *others = limits
    for other in others:
        readings = tuple(dict.fromkeys((*merged.readings, *other.readings)))
        if readings != merged.readings:
            merged = merged.doubted("doubtful", doubt)
        merged = merged._replace(readings=readings, from_pack=merged.from_pack and other.from_pack)
        merged = merged.doubted(other.trust, other.doubt)
    return merged


class Band(NamedTuple):
    """A minimum, a maximum or both."""

    low: Limit | None = None
    high: Limit | None = None

    @property
    def limits(self) -> tuple[Limit, ...]:
        return tuple(limit for limit in self if limit is not None)

    def doubted(self, trust: Trust, doubt: str) -> "Band":
        return Band(*(limit and limit.doubted(trust, doubt) for limit in self))

    @property
    def can_accept(self) -> bool:
        """Whether any reading at all would be accepted."""
        return any(
            all(limit.usable and limit.verdict(end.strict) == "accept" for limit in self.limits)
            for end in self.limits
            if end.usable
        )

    def __str__(self) -> str:
        low, high = (limit.strict if limit and limit.usable else None for limit in self)
        if low is not None and high is not None and low > high:
            return "no usable limit"
        if low is not None and high is not None:
            return f"{show(low, 'bare min')} to {show(high, 'max')}"
        if low is not None:
            return f"{show(low, 'min')} or more"
        if high is not None:
            return f"{show(high, 'max')} or less"
        return "no usable limit"


def show(amount: Any, spec: str = "") -> str:
    """A quantity in one of its formats, or a plain number."""
    return format(amount, spec) if hasattr(amount, "units") else f"{float(amount):g}"
