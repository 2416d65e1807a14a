"""The length or grip for a stack. Solid rivets follow Figs. 2 and 3, and other grips go by 16ths."""

import math
from fractions import Fraction
from typing import NamedTuple

from srm_data.catalog import Part
from srm_data.catalog.sizes import shank
from srm_data.core.limits import Band, Limit
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import ReferError
from srm_data.manuals.boeing_737_400.taper_holes import grip_dash, span_for
from srm_data.manuals.returns import BeyondLengthsError
from srm_data.tables import Table, table
from srm_data.units import Length


class _Rivet(NamedTuple):
    """One length of rivet, and the stacks that it takes. A fluid-tight one has no least."""

    dash: Fraction
    limits: tuple[Limit, ...]

    def surely_takes(self, stack: Length) -> bool:
        return all(limit.readings and limit.passes(stack, limit.strict) for limit in self.limits)

    def doubts(self, stack: Length) -> list[Limit]:
        """The suspect limits that decide whether it takes the stack; none if it surely does, or cannot."""
        if any(limit.readings and not limit.passes(stack, limit.lenient) for limit in self.limits):
            return []
        return [limit for limit in self.limits if not (limit.readings and limit.passes(stack, limit.strict))]


def dash_for_stack(part: Part, stack: Length, fluid_tight: bool, result: Result) -> Fraction:
    """The dash number that a stack takes. `ReferError` where the tables cannot give one."""
    if part.family == "solid-rivet":
        return _rivet_dash(part, stack, fluid_tight, result)
    return Fraction(_bolt_dash(part, stack, result))


def _rivet_dash(part: Part, stack: Length, fluid_tight: bool, result: Result) -> Fraction:
    """A suspect cell counts only for a stack that lies between its printed and likely readings."""
    lengths = table("rivet-length-fluid-tight" if fluid_tight else "rivet-length-standard")
    result.cite(lengths.source)
    if not fluid_tight:
        result.assume("not fluid-tight")
    rivets = _rivets(lengths, shank(part))
    # The ranges run to the thousandth, so 0.1305 is past one that ends at 0.130.
    depth = max(stack, Length(Fraction(math.ceil(stack.value * 1000), 1000)))
    fitting = [rivet for rivet in rivets if rivet.surely_takes(depth)]
    if fluid_tight and fitting:
        rivets, fitting = rivets[: rivets.index(fitting[0]) + 1], fitting[:1]
    doubts = [limit for rivet in rivets for limit in rivet.doubts(depth)]
    if doubts and not (fitting and all(limit.usable for limit in doubts)):
        raise ReferError(f"The length for a {stack} stack is in doubt. {doubts[0].doubt}")
    least = rivets[0].limits[0]
    if not fitting or (least.side is Side.MIN and least.usable and stack < least.strict):
        span = Band(least if least.side is Side.MIN else None, rivets[-1].limits[-1])
        raise BeyondLengthsError(
            f"{lengths.source} has no {shank(part):size} rivet for a {stack} stack: it covers {span}."
            + "".join(f" {limit.doubt}" for limit in span.limits if limit.doubt)
        )
    if len(fitting) > 1:
        raise ReferError(f"The ranges of {lengths.source} overlap at {stack}.")
    result.warnings += [limit.doubt for limit in (*doubts, *fitting[0].limits) if limit.doubt]
    if fluid_tight and len(rivets) == 1:
        result.warn("This is the shortest length listed, and the table gives it no least grip.")
    result["dash"] = fitting[0].dash
    for limit in fitting[0].limits:
        result[f"stack_{limit.side}"] = limit.strict if limit.usable else None
        result.sides[f"stack_{limit.side}"] = limit.side
    return fitting[0].dash


def _rivets(lengths: Table, diameter: Length) -> list[_Rivet]:
    """The lengths that the table offers in a diameter, shortest first."""
    rivets = []
    for row in lengths.rows_under():
        low, high = (lengths.cell(row.key, (diameter, side)) for side in ("min", "max"))
        if high.fault or not high.blank:
            least = (low.limit(Side.MIN),) if low.fault or not low.blank else ()
            rivets.append(_Rivet(Fraction(row.key[0]), (*least, high.limit(Side.MAX))))
    if not rivets:
        raise ReferError(f"{lengths.source} gives no lengths for a {diameter:size} rivet.")
    return rivets


def _bolt_dash(part: Part, stack: Length, result: Result) -> int:
    if part.family == "taper-shank":
        result.cite(table("taper-group").source)
        span_for(part, stack)
        return grip_dash(stack)
    unconfirmed = part.series and part.numbering == "ask" and not part.series.startswith("BACB30")
    if unconfirmed or part.family in ("hollow-ended", "blind-bolt"):
        raise ReferError(
            f"Our copy of the SRM gives no lengths for {part.series or f'a {part.noun}'}, and we have no "
            "confirmed rule for its dash numbers."
        )
    result.warn("This grip is the stack rounded up to 16ths: a public convention, not from the SRM.")
    result.assume("the series is made in this grip; no washers in the stack")
    return grip_dash(stack)
