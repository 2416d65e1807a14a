"""A sheet's columns: their names as people write them, and the units in their headings."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from difflib import get_close_matches
from typing import NamedTuple

from inspections.logbook.text import folded
from srm_data.core.questions import Question
from srm_data.errors import InputError
from srm_data.files.spreadsheets import SpreadsheetRow, column_letters
from srm_data.units._grammar import find_unit

Questions = Mapping[str, type[Question]]
"""The loggable questions, by command."""

NEEDED = ("date", "aircraft", "location", "by", "check")
OPTIONAL = ("work-order", "tool", "note", "number")
HISTORY = ("id", "supersedes", "reason", "earlier-by")
"""What lets an export come in again as the same entries."""
RESULTS = ("verdict", "state", "closed", "signed", "limits", "findings", "sources", "packs")
"""What an export adds for its reader. Rows are judged anew."""
OWN = (*NEEDED, *OPTIONAL, *HISTORY, *RESULTS, "time", "item")
"""`item` is a form's own count. It numbers the fasteners, unless a `number` column does."""
NOTHING = ("-", "–", "—", "n/a")
"""What people write in a cell that does not apply."""

_SYNONYMS = {
    "aircraft": ("registration", "reg", "tail", "tail-number", "a-c"),
    "by": ("stamp", "technician", "inspector", "inspected-by", "checked-by"),
    "date": ("inspection-date", "date-time", "when"),
    "part": ("part-number", "part-no", "p-n", "pn"),
    "work-order": ("wo", "w-o"),
    "note": ("notes", "remark", "remarks", "comment", "comments"),
    "measured": ("reading", "readings", "measurement"),
    "gage": ("gauge",),
    "verdict": ("result",),
    "units": ("unit",),
    "number": ("hole-no", "hole-number", "hole-nr", "fastener-no", "fastener-number", "rivet-no", "bolt-no"),
    "item": ("no", "nr", "item-no", "item-number"),
}
_ROW_COUNTERS = ("", "row", "line", "index", "unnamed0")
_NUMBER_SIGNS = str.maketrans({"#": " no", "№": " no"})
_OWN_UNITS = {
    "roughness": re.compile(
        r"(?:ra\W*)?((?:[uµμ]|micro-?)(?:m|ns?|met(?:er|re)s?|in|inch|inches))?(?:\W*ra)?"
    ),
    "arc": re.compile(r"(%)|percent"),
}
"""The units of the numbers that are no quantity. The group is what the check reads after the number."""
_BRACKETED = re.compile(r"(.*?)\s*[(\[](.*)[)\]][\s:*]*", re.DOTALL)


def command_of(check: str, questions: Questions) -> str:
    """The command behind a check as a sheet names it: "Driven head" is "check driven-head"."""
    name = folded(check).rstrip(".").replace("_", " ").removeprefix("check ").replace(" ", "-")
    for command in (f"check {name}", name):
        if command in questions:
            return command
    fault = f"'{check[:40]}' is not a check." if check else "Name the check."
    raise InputError(f"{fault} Use one of {', '.join(each.name() for each in questions.values())}.", "check")


class Column(NamedTuple):
    name: str
    """Blank for one that is left out."""
    unit: str = ""


class Headings:
    """Knows every column that a sheet may have."""

    def __init__(self, questions: Questions, ignore: Collection[str] = ()) -> None:
        options = [option for model in questions.values() for option in model.options().values()]
        self._measures = {option.name for option in options if option.quantity} | set(_OWN_UNITS)
        self.flags = {option.name for option in options if option.flag or option.choices == ("yes", "no")}
        self._choices = {option.name: option.choices for option in options if option.name != "units"}
        self._checks = {_key(model.name()) for model in questions.values()}
        self._repeated = {option.name for option in options if option.many}
        self._names = {_key(other): name for name, others in _SYNONYMS.items() for other in others}
        self._names |= {_key(name): name for name in (*OWN, *(option.name for option in options))}
        self._ignored = {_key(name.translate(_NUMBER_SIGNS)) for name in ignore}

    def is_header(self, row: SpreadsheetRow) -> bool:
        texts = (cell for cell in row.cells if isinstance(cell, str))
        return len({column.name for text in texts if (column := self._column(text))} & {*NEEDED, "part"}) >= 3

    def is_check(self, text: str) -> bool:
        return _key(text).removeprefix("check") in self._checks

    def fact(self, label: str, value: str) -> str | None:
        """The option that a line such as "Structure: graphite" gives, if it gives one."""
        name = self._names.get(_key(label), "")
        choices = ("yes",) if name in self.flags else self._choices.get(name, ())
        return name if any(_key(value).startswith(_key(choice)) for choice in choices) else None

    def columns(self, row: SpreadsheetRow, is_filled: Callable[[int], bool]) -> list[Column | None]:
        """`None` for a blank heading. One that is not known is refused if anything is under it."""
        columns = [self._column(str(cell)) if cell else None for cell in row.cells]
        faults = [
            f"column {column_letters(place)}, '{str(cell)[:40]}', is not known.{self._nearest(str(cell))}"
            for place, (cell, column) in enumerate(zip(row.cells, columns, strict=True))
            if cell and not column and is_filled(place)
        ]
        field = "ignore" if faults else None
        names = {column.name for column in columns if column}
        faults += [f"there is no '{name}' column." for name in NEEDED if name not in names]
        if faults:
            advice = ["Rename a column that is not known, or name it as one to ignore."] if field else []
            lines = ["Nothing was imported.", *(f"row {row.number}: {fault}" for fault in faults), *advice]
            raise InputError("\n".join(lines), field)
        return columns

    def with_units(self, columns: list[Column | None], row: SpreadsheetRow) -> list[Column | None] | None:
        """The columns with the units that `row` gives them. `None` if it holds anything else."""
        joined = list(columns)
        for place, cell in enumerate(row.cells):
            unit, column = str(cell).strip("()[] "), columns[place] if place < len(columns) else None
            if unit.lower() in ("", *NOTHING) or place in row.merged:
                continue
            read = unit_of(column.name, unit) if column and column.name in self._measures else None
            if column is None or read is None or column.unit not in ("", read):
                return None
            joined[place] = Column(column.name, read)
        return joined

    def _column(self, heading: str) -> Column | None:
        heading = heading[:100].translate(_NUMBER_SIGNS)
        whole = _key(heading)
        if whole in self._ignored or whole in _ROW_COUNTERS:
            return Column("")
        for label, remark in _splits(heading):
            key = _key(label)
            numbered = self._names.get(key.rstrip("0123456789"))
            name = self._names.get(key) or (numbered if numbered in self._repeated else None)
            unit = unit_of(name or "", remark)
            if name and (unit is not None or not remark or name not in self._measures):
                return Column(name, unit or "")
        return None

    def _nearest(self, heading: str) -> str:
        near = get_close_matches(_key(heading[:100]), self._names, 1)
        return f" Nearest: {self._names[near[0]]}." if near else ""


def unit_of(column: str, text: str) -> str | None:
    """What to put after a bare number of `column` that is in the unit `text`; `None` if that is no unit."""
    if column in _OWN_UNITS and (found := _OWN_UNITS[column].fullmatch(text.lower())):
        return found[1] or ""
    if column == "measured" and text.lower() in ("d", "xd"):
        return "D"  # An edge margin in diameters.
    return text if find_unit(text) else None


def _splits(heading: str) -> Iterable[tuple[str, str]]:
    """The ways to read a heading as a name and a unit: "Measured (mm)", "gage_mm", "Gage in mm"."""
    if bracketed := _BRACKETED.fullmatch(heading):
        yield bracketed[1], bracketed[2].strip()
        return
    yield heading, ""
    for gap in re.finditer(r"[\s_,/]+", heading):
        rest = heading[gap.end() :]
        for unit in (rest, re.sub(r"(?i)^in\s+", "", rest)):
            if unit and unit_of(_key(heading[: gap.start()]), unit) is not None:
                yield heading[: gap.start()], unit


def _key(name: str) -> str:
    return re.sub(r"[\W_]", "", name.casefold())
