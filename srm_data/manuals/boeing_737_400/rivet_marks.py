"""A solid rivet's alloy from the mark on its head, and its mark from its alloy (Fig. 1a)."""

from typing import NamedTuple

from srm_data.catalog import Part, decode
from srm_data.core.result import Result
from srm_data.errors import InputError
from srm_data.manuals.cells import missing_from, words
from srm_data.manuals.observations import Mark
from srm_data.tables import table
from srm_data.tables.model import key

_SPELLINGS = {"BACR15BD": "BACR15BO", "E": "KE"}
"""Second spellings of what Fig. 1a lists."""


class _Alloy(NamedTuple):
    code: str
    series: str = ""
    """The series whose marks apply; blank for the usual ones."""

    def fact(self, column: str) -> str:
        return table("rivet-alloys").cell(self.code, column).text

    @property
    def name(self) -> str:
        return f"{self.fact('alloy')} ({self.code})"

    def mark(self, result: Result) -> str:
        own = table("rivet-marks").cell(*(_SPELLINGS.get(each, each) for each in (self.series, self.code)))
        return self.fact("head mark") if own.blank else words(own, result)

    def shows(self, mark: str) -> bool:
        return self.mark(Result()).endswith(mark.replace("-", " "))


def identify_rivet(part: Part, mark: Mark | None, alloy: str | None, result: Result) -> None:
    result.cite(table("rivet-alloys").source, table("rivet-marks").source)
    if part.series and not part.series.startswith("BAC"):
        result.assume(f"{part.series} is marked as Boeing's rivets are")
    result["head_style"] = table("rivet-marks").cell(_SPELLINGS.get(part.series, part.series), "head").value
    if code := _code(part, alloy):
        _confirm(mark, _Alloy(code, part.series), result)
    else:
        _list_alloys(part, mark, result)


def _list_alloys(part: Part, mark: Mark | None, result: Result) -> None:
    """The alloys that have the mark, or all of them if no mark is given."""
    found = [alloy for alloy in _alloys(part) if mark is None or alloy.shows(mark)]
    if mark and len(found) == 1 and mark != "plain":
        _describe(found[0], result)
        return
    if mark == "plain":
        found += [] if part.series else _unmarked()
        result.refer("A plain head does not tell the alloy.")
    elif mark:
        result.refer(f"No one alloy of {part.series or 'Fig. 1a'} has a {mark.replace('-', ' ')}.")
    if mark:
        result.next_step("read the part number on the bag, the drawing or the repair figure.")
    result["alloys"] = [_row(alloy, result) for alloy in found]


def _code(part: Part, typed_alloy: str | None) -> str:
    """The alloy's code, from the part number or as given."""
    if typed_alloy is None:
        return part.code
    typed = typed_alloy.upper().partition("-")[0].strip()
    codes = (row.labels[0] for row in table("rivet-alloys").rows.values())
    named = [code for code in codes if typed in (code.upper(), _Alloy(code).fact("alloy").upper())]
    if not named:
        known = ", ".join(alloy.name for alloy in _alloys(decode("solid-rivet")))
        raise InputError(f"'{typed_alloy}' is not a rivet alloy. Known: {known}.", "alloy")
    given = _Alloy(named[0])
    if part.code and _Alloy(part.code).fact("alloy") != given.fact("alloy"):
        raise InputError(f"{part.number} is {_Alloy(part.code).name}, not {given.name}.", "alloy")
    if part.material not in ("", given.fact("material")):
        raise InputError(f"{part.number} is {part.material}, not {given.name}.", "alloy")
    return part.code or given.code


def _confirm(mark: Mark | None, alloy: _Alloy, result: Result) -> None:
    _describe(alloy, result)
    others = [] if alloy.series else [each for each in _unmarked() if each.code == alloy.code]
    if others:
        result["unmarked_in"] = ", ".join(each.series for each in others)
    if mark and not any(each.shows(mark) for each in (alloy, *others)):
        result.refer(f"The mark seen, {mark.replace('-', ' ')}, is not that of {alloy.name}.")
        result.next_step("set the rivet aside until its alloy is known.")


def _alloys(part: Part) -> list[_Alloy]:
    codes = [row.labels[0] for row in table("rivet-alloys").rows.values() if row.labels[0] not in _SPELLINGS]
    alloys = [_Alloy(code, part.series) for code in codes]
    return [alloy for alloy in alloys if part.material in ("", alloy.fact("material"))]


def _unmarked() -> list[_Alloy]:
    """The series that leave an alloy's usual mark off."""
    marks = table("rivet-marks")
    return [
        _Alloy(marks.columns[column], row.labels[0])
        for row, column, cell in marks.all_cells()
        if column != key("head") and cell.text == "plain"
    ]


def _row(alloy: _Alloy, result: Result) -> dict[str, str]:
    mark = alloy.mark(result)
    where = "" if mark == alloy.fact("head mark") else f" in {alloy.series}"
    return {"alloy": alloy.name, "head_mark": mark + where, "storage": alloy.fact("storage")}


def _describe(alloy: _Alloy, result: Result) -> None:
    result["alloy"] = alloy.fact("alloy")
    result["code"] = alloy.code
    result["head_mark"] = alloy.mark(result)
    result["end_mark"] = alloy.fact("end mark") or None
    storage = alloy.fact("storage")
    result["storage"] = " ".join(table("rivet-alloys").facts.get(storage, (storage,))) or None
    marks = table("rivet-marks")
    if key(_SPELLINGS.get(alloy.code, alloy.code)) in marks.columns:
        result.warnings += missing_from(marks)[-1:]
