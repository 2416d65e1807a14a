"""Holes and reamers for taper shank bolts (Figs. 22h to 22k)."""

import math
from fractions import Fraction

from srm_data.catalog import Part
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.readings import stack_thickness
from srm_data.core.result import Result, alternatives, undecided
from srm_data.core.sides import Side
from srm_data.errors import ReferError
from srm_data.manuals.cells import add_dimension, cell_text, usable_limit
from srm_data.manuals.joint import assume_standard_size
from srm_data.tables import Row, Table, table
from srm_data.tables.model import key
from srm_data.units import Length

HEADS = ("flush", "protruding")


def taper_hole(part: Part, stack: Length | None, result: Result) -> None:
    """Add the group, the grip, the reamer and the hole's dimensions to `result`."""
    result["fit"] = "tapered"
    result.cite(table("taper-group").source)
    stack = stack_thickness(stack) if stack else part.length
    if stack is None:
        raise undecided_stack(part, result)
    add_reamer(part, span_for(part, stack), result)
    dash = result["dash"] = grip_dash(stack)
    if part.known_head:
        _add_dimensions(part.head, part, dash, result)
        return
    rows = alternatives(
        {f"{head} head": head for head in HEADS},
        lambda head, scratch: scratch.add_band("hole", Table.band(*_hole_row(head, part, dash), "B")),
        result,
    )
    raise undecided("Enter the head style, protruding or flush. The hole size depends on it.", "head", rows)


def grip_dash(stack: Length) -> int:
    """The shortest grip, in 16ths, that spans the stack."""
    return math.ceil(stack.value * 16)


def span_for(part: Part, stack: Length) -> Row:
    """The row of Table X that contains the stack.

    Each range ends at a grip length, cut to three decimals. For a stack between two ranges, the grip decides.
    So 11/16 belongs to the range that ends at 0.687, and 0.6255 to the range that starts at 0.626.
    """
    spans = _spans(part)
    grip = Length(Fraction(grip_dash(stack) * 1000 // 16, 1000))
    thinnest, thickest = _ends(spans[0])[0], _ends(spans[-1])[1]
    if stack >= thinnest:
        for depth in (stack, grip):
            for span in spans:
                low, high = _ends(span)
                if low <= depth <= high:
                    return span
    raise ReferError(
        f"{table('taper-group').source} has no group for a {stack} stack. For a {part.diameter:size} bolt, "
        f"it covers {thinnest:bare min} to {thickest:max}."
    )


def add_reamer(part: Part, span: Row, result: Result) -> None:
    """The group and its reamer, or the reamer for each head where that is not known."""
    group = usable_limit(span.cells[key(part.oversize_name)], Side.MAX)
    result.add_limit("group", group)
    assume_standard_size(part, result)
    names = {part.head: "reamer"} if part.known_head else {head: f"{head}_reamer" for head in HEADS}
    for head, name in names.items():
        cell = table("taper-reamer").cell((part.diameter, group.strict), head)
        result[name] = cell_text(cell, result)


def undecided_stack(part: Part, result: Result) -> UndecidedError:
    """The group and the reamer for each range of Table X."""
    cases = {"stack {:bare min} to {:max}".format(*_ends(span)): span for span in _spans(part)}
    rows = alternatives(cases, lambda span, scratch: add_reamer(part, span, scratch), result)
    assume_standard_size(part, result)
    if all("refer" in row for row in rows):
        raise ReferError(rows[0]["refer"])
    prompt = "Enter the total stack thickness. The group and the reamer depend on it."
    return UndecidedError(prompt, "stack", rows)


def _spans(part: Part) -> list[Row]:
    groups = table("taper-group")
    if spans := groups.rows_under(part.diameter):
        return spans
    raise ReferError(f"{groups.source} has no groups for a {part.diameter:size} taper shank bolt.")


def _ends(span: Row) -> tuple[Length, Length]:
    return Length(Fraction(span.key[-1])), usable_limit(span.cells[key("stack to")], Side.MAX).strict


def _hole_row(head: str, part: Part, dash: int) -> tuple[Table, object]:
    holes = table(f"taper-hole-{head}")
    size = f"a {part.diameter:size} bolt"
    if part.oversize:
        size += f", {part.oversize_name} oversize"
    started = [
        row for row in holes.rows_under(part.diameter, part.oversize_name) if dash >= Fraction(row.key[-1])
    ]
    if not started:
        raise ReferError(f"Our copy of {holes.source} has no hole dimensions for {size}.")
    last = started[-1].cells[key("grip to")]
    if dash > usable_limit(last, Side.MAX).strict:
        raise ReferError(f"{holes.source} ends before grip -{dash} for {size}. {last.doubt}".strip())
    return holes, started[-1].key


def _add_dimensions(head: str, part: Part, dash: int, result: Result) -> None:
    result.cite(table(f"taper-hole-{head}").source)
    holes, row = _hole_row(head, part, dash)
    result.say("The hole is dimension B. These dimensions are for checking the tool that makes it.")
    result.add_band("hole", holes.band(row, "B"))
    result.add_band("dimension_B1", holes.band(row, "B1"))
    for column in ("A", "A1", "R", "W"):
        if key(column) in holes.columns:
            add_dimension(f"dimension_{column}", holes, row, column, result)
