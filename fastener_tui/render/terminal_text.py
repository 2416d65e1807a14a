"""Measuring and wrapping text for a terminal.

A width counts terminal columns, not characters. A Chinese character takes two, and a combining accent none.
Rich knows the widths. It is imported only for text that needs it, so that a look-up starts quickly.
"""

import re
from collections.abc import Iterator

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]")
_SPACES_AND_WORD = re.compile(r"( *)([^ ]+)")
_FIRST_COMBINING = "\u0300"
"""Every character before this one takes one column."""
_MORE = " [...]"


def safe(text: str) -> str:
    """The text without control and direction characters, which a terminal would obey."""
    return _CONTROL.sub(lambda match: " " if match[0].isspace() else "\ufffd", text)


def text_width(text: str) -> int:
    """How many columns the text takes.

    >>> text_width("rivet"), text_width("铆钉"), text_width("e\u0301")
    (5, 4, 1)
    """
    if text.isascii() or max(text) < _FIRST_COMBINING:
        return len(text)
    from rich.cells import cell_len

    return cell_len(text)


def pad(text: str, width: int) -> str:
    """The text, with spaces added at the right up to `width`."""
    return text + " " * (width - text_width(text))


def wrap(text: str, width: int, *, indent: int = 0, hanging: int = 0, max_lines: int = 0) -> list[str]:
    """The text as safe lines of at most `width` columns. Blank text gives no lines.

    Every line starts with `indent` spaces, and lines after the first with `hanging` more. A line breaks at a
    space, never at a hyphen, so that a part number stays whole. Only a word too long for any line is split.

    >>> wrap("1. Install NAS1399D5-3 wet.", 16, hanging=3)
    ['1. Install', '   NAS1399D5-3', '   wet.']
    >>> wrap("one two three four five six", 13, max_lines=1)
    ['one two [...]']
    """
    first_width = max(width - indent, 1)
    other_width = max(first_width - hanging, 1)
    lines = list(_break_lines(safe(text), first_width, other_width))
    if max_lines and len(lines) > max_lines:
        last_width = max(other_width - len(_MORE), 1)
        last_line = next(_break_lines(lines[max_lines - 1], last_width, last_width))
        lines = [*lines[: max_lines - 1], last_line + _MORE]
    return [" " * (indent + hanging if number else indent) + line for number, line in enumerate(lines)]


def split_at(text: str, width: int) -> tuple[str, str]:
    """The start of the text that fits in `width` columns, and the rest. An accent stays with its letter.

    >>> split_at("铆钉孔", 5)
    ('铆钉', '孔')
    """
    end = 0
    while end < len(text) and text_width(text[: end + 1]) <= width:
        end += 1
    return text[:end], text[end:]


def _break_lines(text: str, width: int, other_width: int) -> Iterator[str]:
    """The first line has `width` columns, and the other lines `other_width`."""
    line = ""
    for spaces, word in _SPACES_AND_WORD.findall(text):
        longer_line = line + spaces + word
        if text_width(longer_line) <= width:
            line = longer_line
        elif line and text_width(word) <= other_width:
            yield line
            line, width = word, other_width
        else:
            line = longer_line if line else word
            while text_width(line) > width and len(line) > 1:
                # A wide character that is alone on its line is kept, even in a width of one.
                start = split_at(line, width)[0] or line[0]
                yield start.rstrip(" ")
                line, width = line[len(start) :].lstrip(" "), other_width
    if line:
        yield line
