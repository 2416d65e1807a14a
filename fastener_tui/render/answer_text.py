"""An answer as lines for people: the verdict first, the source last. The command line and the UI share it."""

import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from typing import Any, Literal

from srm_data.core.answers import Answer
from srm_data.core.sides import Side
from srm_data.units import Quantity
from srm_data.units._display import digits, shown_in
from srm_data.units._quantity import exact

Role = Literal["", "accept", "reject", "refer", "label", "value", "warning", "quiet"]
Span = tuple[str, Role]
Line = list[Span]
Sides = Mapping[str, Side]

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_NARROWEST_LABEL, _WIDEST_LABEL = 9, 24
_DETAILS = ("Working", "Not checked")
"""These come last among the values. So do tables and lists, where there is a picture to see first."""
_UNDER_ROW = ("Family", "Head", "Basis", "Mate")
"""Columns of a table of parts that go on a line under each row, to leave room for the numbers."""
_SPELLINGS = {"mises": "Mises", "mohr": "Mohr", "tresca": "Tresca", "tear_out": "tear-out"}


class _Cases:
    """A limit that hangs on a fact not given: each value that it could have, and when."""

    def __init__(self, rows: tuple[tuple[str, str], ...]) -> None:
        self.rows = rows


def safe(text: str) -> str:
    """Users' text with nothing in it that a terminal would obey."""
    return _CONTROL.sub(lambda found: " " if found[0].isspace() else "\ufffd", text)


def lay_out(answer: Answer, width: int = 80) -> list[Line]:
    with shown_in(answer.units):
        values = list(_merged(answer.values, answer.sides))
        labels = [len(label) + 2 for label, value in values if _is_simple(value)]
        indent = min(max([_NARROWEST_LABEL, *labels]), _WIDEST_LABEL)
        above: list[Line] = []
        below: list[Line] = []
        for label, value in values:
            detail = label in _DETAILS or (answer.picture and not _is_simple(value))
            (below if detail else above).extend(_value(label, value, answer.sides, indent, width))
        picture: list[Line] = [[("  " + safe(row), "")] for row in answer.picture]
        blocks = [list(_verdict(answer, width)), above, picture, below, list(_small_print(answer, width))]
    lines: list[Line] = []
    for block in filter(None, blocks):
        lines += [[], *block] if lines else block
    return lines


def plain_text(answer: Answer, width: int = 80) -> str:
    return "\n".join("".join(text for text, _ in line).rstrip() for line in lay_out(answer, width))


def paragraph(text: str, width: int, role: Role = "") -> list[Line]:
    return list(_wrapped(("", ""), (text, role), 0, width))


def word(value: Any, side: Side | None = None) -> str:
    """One value as text. A limit, which has a `side`, rounds inward."""
    if isinstance(value, Quantity):
        return format(value, side or "")
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, Fraction | float):
        return digits(exact(value), side=side or "")
    if isinstance(value, Mapping):
        return ", ".join(f"{label.lower()} {word(each)}" for label, each in _merged(value, {}))
    if isinstance(value, list | tuple):
        return ", ".join(word(each, side) for each in value)
    return "" if value is None else safe(str(value))


def _verdict(answer: Answer, width: int) -> Iterator[Line]:
    status = answer.status
    label: Span = ("", "") if status == "ok" else (status.upper(), status)
    indent = 0 if status == "ok" else 8
    for text in answer.reasons or (("",) if indent and not answer.next_steps else ()):
        yield from _wrapped(label, (text, ""), indent, width)
        label = ("", "")
    for place, step in enumerate(answer.next_steps):
        lead = "Also" if place else "Next"
        yield from _wrapped(label, (f"{lead}: {step}", ""), indent, width, hanging=6)
        label = ("", "")


def _small_print(answer: Answer, width: int) -> Iterator[Line]:
    for warning in answer.warnings:
        yield from _wrapped(("Warning", "warning"), (warning, ""), _NARROWEST_LABEL, width)
    if answer.assumptions:
        yield from _wrapped(
            ("Assumed", "label"), ("; ".join(answer.assumptions), ""), _NARROWEST_LABEL, width
        )
    if answer.notice:
        yield from _wrapped(("", ""), (answer.notice, "quiet"), 0, width)
    if answer.sources:
        yield from _wrapped(("Source", "label"), ("; ".join(answer.sources), ""), _NARROWEST_LABEL, width)


def _merged(values: Mapping[str, Any], sides: Sides) -> Iterator[tuple[str, Any]]:
    """Labels and values, with each minimum and its maximum as one range."""
    for name, value in values.items():
        stem, _, side = name.rpartition("_")
        low, high = values.get(f"{stem}_min"), values.get(f"{stem}_max")
        if side in ("min", "max") and low is not None and high is not None:
            if side == "min":
                start = format(low, "bare min") if isinstance(low, Quantity) else word(low)
                yield _label(stem), f"{start} to {word(high, Side.MAX)}"
        elif side == "alternatives" and stem:
            yield _label(stem), _Cases(tuple(_case(each, sides) for each in value))
        elif _is_simple(value):
            yield _label(name), word(value, sides.get(name))
        else:
            yield _label(name), value


def _case(alternative: Mapping[str, Any], sides: Sides) -> tuple[str, str]:
    facts = dict(_merged(alternative, sides))
    when, refer = facts.pop("When"), facts.pop("Refer", None)
    return (f"REFER. {refer}" if refer else ", ".join(map(word, facts.values()))), when


def _label(name: str) -> str:
    for plain, spelling in _SPELLINGS.items():
        name = name.replace(plain, spelling)
    return safe(name[:1].upper() + name[1:].replace("_", " "))


def _is_simple(value: Any) -> bool:
    return not isinstance(value, Mapping | list | tuple)


def _value(label: str, value: Any, sides: Sides, indent: int, width: int) -> Iterator[Line]:
    if isinstance(value, str):
        yield from _wrapped((label, "label"), (value, "value"), indent, width) if value else ()
    elif isinstance(value, _Cases):
        for place, (text, when) in enumerate(value.rows):
            lines = list(_wrapped(("" if place else label, "label"), (text, "value"), indent, width))
            if indent + len(text) + len(when) + 6 <= width:
                yield [*lines[0], (f"  for {when}", "")]
            else:
                yield from [*lines, *_wrapped(("", ""), (f"for {when}", ""), indent + 2, width)]
    elif not value:
        return
    elif isinstance(value, Mapping):
        inner = list(_merged(value, sides))
        yield [(label, "label")]
        indent = min(max(len(name) for name, _ in inner) + 4, _WIDEST_LABEL)
        for name, each in inner:
            yield from _value(f"  {name}", each, sides, indent, width)
    else:
        yield [(label, "label")]
        if all(isinstance(each, Mapping) for each in value):
            yield from _table([dict(_merged(row, sides)) for row in value], width)
        else:
            for each in value:
                text = word(each)
                number = re.match(r" ?[0-9]+\. ", text)
                yield from _wrapped(("", ""), (text, ""), 2, width, hanging=len(number[0]) if number else 2)


def _table(rows: Sequence[Mapping[str, Any]], width: int) -> Iterator[Line]:
    """Aligned columns. Where they are too wide, the widest wrap."""
    headings = list(dict.fromkeys(heading for row in rows for heading in row))
    under = _UNDER_ROW if {"Part", "Basis"} <= {*headings} else ()
    headings = [heading for heading in headings if heading not in under]
    grid = [headings, *([word(row.get(heading)) for heading in headings] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*grid, strict=True)]
    while sum(widths) + 2 * len(widths) > width and max(widths) > 6:
        widths[widths.index(max(widths))] = min(max(widths) - 1, width)
    for place, row in enumerate(grid):
        cells = [_wrap(text, room) for text, room in zip(row, widths, strict=True)]
        for depth in range(max(map(len, cells))):
            texts = (cell[depth] if depth < len(cell) else "" for cell in cells)
            line = "".join(f"  {text:<{room}}" for text, room in zip(texts, widths, strict=True))
            yield [(line.rstrip(), "" if place else "label")]
        if place and under:
            text = "; ".join(filter(None, (word(rows[place - 1].get(heading)) for heading in under)))
            yield from _wrapped(("", ""), (text, "quiet"), 4, width)


def _wrapped(label: Span, body: Span, indent: int, width: int, hanging: int = 0) -> Iterator[Line]:
    name, role = label
    if len(name) >= indent > 0:
        yield [label]
        name = ""
    for line in _wrap(safe(body[0]), width - indent, hanging):
        yield [(name, role), (" " * (indent - len(name)), ""), (line, body[1])]
        name = ""


def _wrap(text: str, width: int, hanging: int = 0) -> list[str]:
    if len(text) <= width:
        return [text]
    return textwrap.wrap(text, max(width, 6), subsequent_indent=" " * hanging, break_on_hyphens=False) or [""]
