"""The ways in which a series writes its size, alloy and length after its name."""

import re
from typing import NamedTuple


class Numbering(NamedTuple):
    pattern: str
    """Named groups: `code` (alloy or finish), `size`, `dash`, `half`, `tail` (a last finish), `oversize`."""
    template: str
    parts_of_inch: int
    hint: str
    """What to type after the series, for an error message."""
    also: str | None = None
    """A second pattern: how a manual's lists write the series."""

    def match(self, rest: str) -> dict[str, str] | None:
        for pattern in filter(None, (self.pattern, self.also)):
            if match := re.fullmatch(pattern, rest):
                return {name: text for name, text in match.groupdict().items() if text}
        return None


_SIZE = "(?P<size>[1-9][0-9]?)"
_DASH = "(?P<dash>0?[1-9][0-9]{0,2})"
_BOLT = rf"-?(?:{_SIZE}(?:(?:(?P<code>[A-W]{{1,3}})-?|-){_DASH}?)?(?P<oversize>[XY])?)?"
_MS_LENGTH = f"(?:{_DASH}(?P<half>[.-]5)?)?"
_MS_RIVET = rf"-?(?:(?P<code>[A-Z]{{1,2}})-?(?:{_SIZE}(?:-{_MS_LENGTH})?)?)?"

NUMBERINGS = {
    "ms-rivet": Numbering(
        _MS_RIVET,
        "{series}{code}{size}-{dash:g}",
        32,
        "alloy, diameter in 32nds, a dash, length in 16ths (AD4-6)",
    ),
    "ms-monel-rivet": Numbering(
        rf"-{_SIZE}(?:(?P<code>M){_MS_LENGTH})?",
        "{series}-{size}M{dash:g}",
        32,
        "a dash, diameter in 32nds, M, length in 16ths (-4M6)",
        also=_MS_RIVET,
    ),
    "bac-rivet": Numbering(
        rf"-?(?:{_SIZE}(?:(?:(?P<code>[A-Z]{{1,2}})-?|-)(?:{_DASH}(?P<half>R5)?(?P<tail>[A-Z])?)?)?)?",
        "{series}{size}{joint}{whole}{half}{tail}",
        32,
        "diameter in 32nds, alloy, length in 16ths (5D6)",
        also="[-*](?P<code>[A-Z]{1,2})",
    ),
    "nas-blind-rivet": Numbering(
        rf"-?(?:(?P<code>[BCDEM]W?)-?(?:{_SIZE}(?:[-A]{_DASH}?)?)?)?",
        "{series}{code}{size}-{whole}",
        32,
        "sleeve alloy, diameter in 32nds, a dash, grip in 16ths (D5-3)",
    ),
    "cherry": Numbering(
        rf"(?:-(?:{_SIZE}(?:-{_DASH}?)?)?)?",
        "{series}-{size}-{whole:02}",
        32,
        "a dash, diameter in 32nds, a dash, grip in 16ths (-4-09)",
    ),
    "hi-lok": Numbering(
        rf"(?P<code>[A-Z]{{1,3}})?-?(?:{_SIZE}(?:-{_DASH}?)?)?",
        "{series}{joint}{size}-{whole}",
        32,
        "finish, diameter in 32nds, a dash, grip in 16ths (PB6-18)",
    ),
    "bac-32nds": Numbering(
        _BOLT,
        "{series}{size}{joint}{whole}{oversize}",
        32,
        "diameter in 32nds, a finish letter or a dash, grip in 16ths, then X or Y if oversize (6K5X)",
    ),
    "bac-16ths": Numbering(
        _BOLT,
        "{series}{size}{joint}{whole}{oversize}",
        16,
        "diameter in 16ths, a finish letter or a dash, grip in 16ths, then X or Y if oversize (4K8)",
    ),
    "nas-bolt": Numbering(
        rf"(?:(?:(?P<code>[A-W]{{1,2}})-?|-){_DASH}?)?(?P<oversize>[XY])?",
        "{stem}{size:02}{joint}{whole}{oversize}",
        16,
        "a dash, then grip in 16ths (-8)",
    ),
    "ask": Numbering(
        r"[-0-9A-Z.]*?(?:(?<=[0-9])[A-W]?(?P<oversize>[XY])[A-W]?)?", "", 0, "letters, digits and dashes"
    ),
}
"""By the name in the series table's `numbering` column."""
