from typing import Literal, NamedTuple

from inspections.checks.check import Check
from inspections.checks.distances import Diameters, Distance
from srm_data.catalog import Part
from srm_data.catalog.sizes import as_oversize, shank
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.questions import option
from srm_data.core.readings import plausible
from srm_data.core.result import Result
from srm_data.errors import InputError, ReferError
from srm_data.lookups.edge import BeyondColumnError, EdgeLookup, Margin
from srm_data.lookups.hole import HoleLookup
from srm_data.units import Length
from srm_data.units._display import shown_system

_WIDEST = Length(40)
_DOUBTED_DIAMETERS = 12
"""Our own threshold. A margin of more diameters than this is more likely a slip than a measurement."""
_UNUSUAL_DIAMETERS = 5
"""Our own threshold. A bare number of inches that is wider than this may be a number of diameters."""
_NOT_ALL_COVERED = {
    "bolt": "bolts that are stronger than 180 ksi",
    "solid-rivet": "Monel rivets in aluminum, or 82° and 120° heads",
}
"""The families with members that Fig. 27 leaves out. These cannot be accepted without their series."""


class Reading(NamedTuple):
    """A distance from the hole's center to the edge."""

    said: str
    """Opens each reason."""
    least: Length
    most: Length
    """More than `least` only for a reading in diameters, where D may or may not include an oversize."""


class EdgeCheck(Check, EdgeLookup):
    """Judge an edge margin. The table or more is ACCEPT, up to 0.05 in short is REFER, shorter is REJECT.

    Type the margin as a length, or in diameters of the fastener, such as 2.5D.
    """

    title = "Edge margin"
    examples = (
        "MS20470AD5 --gage 0.063 --measured 0.30",
        "MS20470AD5 --gage 0.063 --measured 0.21 --from rim",
        "BACB30MY8K6 --gage 0.125 --measured 2.5D",
    )
    sketch = """\
    edge │◄──── center ────►│       Measure to the nearest edge,
         │            ╭─────┼─────╮    from the hole's center
         │◄── rim ───►│     +     │    or from its rim.
         │            ╰───────────╯"""
    observations = ("measured",)
    refers_on_thick_sheet = True

    measured: tuple[Distance, ...] = option("The distance to the nearest edge: a length, or 2.5D", ())
    from_: Literal["center", "rim"] = option("Where on the hole it was measured from", "center")

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        for distance in self.measured:
            _refuse_implausible(distance, part, "measured", result)
        self.judge(part, result)

    def judge(self, part: Part, result: Result) -> None:
        """The margin alone, for a question that has applied the other rules to `part` itself."""
        try:
            margin = self.margin(part, result)
        except BeyondColumnError as beyond:
            result.refer(str(beyond))
            for reading in self._readings(part, result):
                _judge_beyond_the_column(reading, beyond, result)
        except ReferError as no_margin:
            result.refer(str(no_margin))
            if self.from_ == "rim":
                result.not_used("from_")
        else:
            result.add_limit("edge_margin", margin.limit)
            for reading in self._readings(part, result):
                _judge(reading, margin, result)
        if result.status == "refer" and self.from_ == "center":
            self._reject_a_broken_edge(part, result)
        if result.status == "accept" and not part.series and part.family in _NOT_ALL_COVERED:
            result.refer(
                f"The series is not given, and Fig. 27 does not cover {_NOT_ALL_COVERED[part.family]}."
            )
            result.next_step("type the series as the part, and check again.")
        if result.status == "reject":
            result.next_step("do not fit the fastener. Ask engineering for a repair.")

    def _readings(self, part: Part, result: Result) -> list[Reading]:
        if not self.given("from_"):
            result.assume("measured from the hole's center")
        radius = self._radius(part, result) if self.from_ == "rim" else None
        readings = []
        for distance in self.need("measured", self.measured or None):
            reading = _as_length(distance, part, result)
            if radius:
                said = f"{reading.said} from the rim, {reading.least + radius:max} from the center,"
                reading = Reading(said, reading.least + radius, reading.most + radius)
            readings.append(reading)
        return readings

    def _reject_a_broken_edge(self, part: Part, result: Result) -> None:
        """This needs no table: the hole is open to the edge."""
        for distance in self.measured:
            reading = _as_length(distance, part, result)
            if reading.most <= part.diameter / 2:
                result.reject(f"At {reading.said} from its center, the hole breaks through the edge.")

    def _radius(self, part: Part, result: Result) -> Length:
        """Half the smallest that the hole may be, so that a reading from the rim is never flattered."""
        holes = HoleLookup(part=self.part, structure=self.structure)
        try:
            least = holes.hole(part, Result()).band.limits[0].readings
        except UndecidedError as undecided:
            least = tuple(row["hole_min"] for row in undecided.alternatives if "hole_min" in row)
        except ReferError:
            least = ()
        diameter: Length = min((part.diameter, *least))
        result.assume(f"a hole of {diameter} or more")
        return diameter / 2


def _as_length(distance: Length | Diameters, part: Part, result: Result) -> Reading:
    """A reading in diameters is accepted on the nominal diameter, and rejected on the oversize one."""
    if isinstance(distance, Length):
        return Reading(f"{distance}", distance, distance)
    nominal, oversize = as_oversize(part).diameter, shank(part)
    without = "" if nominal == oversize else " without the oversize"
    result.assume(f"D is the nominal diameter{without}, {nominal}")
    least = nominal * distance.count
    return Reading(f"{distance.typed} ({least:max})", least, oversize * distance.count)


def edge_distance(distance: Length | Diameters, part: Part, result: Result) -> Length:
    """The `edge` of a planning question as a length. D is that of `part`, the fastener now in the hole."""
    _refuse_implausible(distance, part, "edge", result)
    return Length(_as_length(distance, part, result).least.value)


def _refuse_implausible(distance: Length | Diameters, part: Part, field: str, result: Result) -> None:
    if isinstance(distance, Diameters):
        if distance.count > _DOUBTED_DIAMETERS:
            raise InputError(
                f"{distance.typed} is an unusually wide margin. Check the decimal point, or type a length.",
                field,
            )
        return
    typed = distance.typed
    if distance.bare and shown_system() == "in" and distance <= _WIDEST:
        if distance > part.diameter * _DOUBTED_DIAMETERS:
            choices = f"'{typed} mm', '{typed} in' or '{typed}D'"
            raise InputError(f"{distance} is an unusually wide margin. Type {choices}.", field)
        if distance > part.diameter * _UNUSUAL_DIAMETERS and distance >= Length(1):
            result.warn(f"{typed} was read as inches. If you meant diameters, type {typed}D and check again.")
    least = part.diameter / 4 if distance.bare and shown_system() == "mm" else Length(0)
    plausible(distance, least, _WIDEST, "an edge margin", field)


def _judge(reading: Reading, margin: Margin, result: Result) -> None:
    limit, said = margin.limit, reading.said
    if not limit.usable:
        result.refer(f"{said} cannot be judged: the table's margin is in doubt.")
    elif margin.to_accept and margin.to_accept.verdict(reading.least) == "accept":
        result.accept(f"{said} meets the {margin.to_accept.strict:min} margin.")
    elif reading.least >= limit.lenient:
        result.refer(f"{said} meets {limit.lenient:min}, but that margin is not sure here: see the warning.")
    else:
        miss = limit.lenient - reading.least
        short = f"{said} is {miss:bare min} short of the {limit.lenient:bare min} margin"
        if miss <= margin.tolerance:
            result.refer(f"{short}, within the table's ±{margin.tolerance}: engineering must decide.")
        elif limit.lenient - reading.most <= margin.tolerance:
            result.refer(
                f"{short}. If D includes the oversize, it is {reading.most:max}. Type it as a length."
            )
        else:
            result.reject(f"{short} ({limit.source}).")


def _judge_beyond_the_column(reading: Reading, beyond: BeyondColumnError, result: Result) -> None:
    smallest = beyond.smallest.lenient
    if reading.most < smallest - beyond.tolerance:
        result.reject(
            f"{reading.said} is {smallest - reading.least:bare min} short of {smallest:min}, "
            f"the smallest margin for this size at any gage ({beyond.smallest.source})."
        )
