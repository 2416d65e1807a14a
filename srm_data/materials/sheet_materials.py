"""The names of sheet materials, as people type them and as the strength tables list them."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from srm_data.errors import InputError, suggestion

_FINISH = re.compile("(?:al)?(clad)|(bare)")
_FILLER = re.compile("sheet|plate|aluminum|aluminium|cres|aisi|[^a-z0-9]")


class SheetMaterial(NamedTuple):
    alloy: str
    """With its temper, and its form unless that is sheet or plate: 2024-T3, 7075-T6 extrusion."""
    finish: str = ""
    """clad or bare. It is blank if unknown."""

    def __str__(self) -> str:
        return f"{self.alloy} {self.finish}".strip()

    def among(self, names: Iterable[str]) -> bool:
        """Whether a table that lists `names` covers this material. One with no finish covers both."""
        alloy, _ = _split(self.alloy)
        return any(_split(name) in ((alloy, ""), (alloy, self.finish)) for name in names)


def sheet_material(typed: str, listed: Sequence[str]) -> SheetMaterial:
    """The material of `listed` that `typed` names, in any letter case and spacing. Any other is bad input.

    >>> str(sheet_material("Alclad 2024 t3 sheet", ["7075-T6", "2024-T3"]))
    '2024-T3 clad'
    """
    alloy, finish = _split(typed)
    for name in listed:
        if _split(name)[0] == alloy:
            return SheetMaterial(_without_finish(name), finish)
    from difflib import get_close_matches

    known = {_split(name)[0]: _without_finish(name) for name in listed}
    similar = [known[match] for match in get_close_matches(alloy, known, 3, 0.6)]
    hint = suggestion(similar, "Type the alloy and temper, such as 2024-T3.")
    raise InputError(f"'{typed}' is not a material in the strength tables.{hint}", "material")


def material_names(listed: Sequence[str]) -> list[str]:
    """Every alloy and temper of `listed`, in order."""
    return sorted({_without_finish(name) for name in listed} - {""})


@lru_cache(maxsize=256)
def _split(name: str) -> tuple[str, str]:
    finishes = {clad or bare for clad, bare in _FINISH.findall(name.lower())}
    alloy = _FILLER.sub("", _FINISH.sub("", name.lower()))
    return alloy, finishes.pop() if len(finishes) == 1 else ""


def _without_finish(name: str) -> str:
    return re.sub("(?i) ?((al)?clad|bare) ?", "", name)
