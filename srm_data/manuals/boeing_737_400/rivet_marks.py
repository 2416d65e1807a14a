"""A solid rivet's alloy from the mark on its head, and its mark from its alloy (Fig. 1a)."""

from typing import NamedTuple

from srm_data.catalog import Part, decode
from srm_data.core.result import Result
from srm_data.errors import InputError
from srm_data.manuals.cells import cell_text, missing_from
from srm_data.manuals.observations import Mark
from srm_data.tables import table
from srm_data.tables.model import key

_SPELLINGS = {"BACR15BD": "BACR15BO", "E": "KE"}
"""Other spellings of the series and alloy codes in Fig. 1a."""


class _Alloy(NamedTuple):
    code: str
    series: str = ""
    """The series whose marks apply. It is blank for the usual marks."""

    def fact(self, column: str) -> str:
        return table("rivet-alloys").cell(self.code, column).text

    @property
    def name(self) -> str:
        return f"{self.fact('alloy')} ({self.code})"

    def mark(self, result: Result) -> str:
        series_mark = table("rivet-marks").cell(_as_listed(self.series), _as_listed(self.code))
        return self.fact("head mark") if series_mark.blank else cell_text(series_mark, result)

    def has_mark(self, mark: str) -> bool:
        return self.mark(Result()).endswith(mark.replace("-", " "))


def identify_rivet(part: Part, mark: Mark | None, alloy: str | None, result: Result) -> None:
    result.cite(table("rivet-alloys").source, table("rivet-marks").source)
    if part.series and not part.series.startswith("BAC"):
        result.assume(f"{part.series} has the same marks as Boeing rivets")
    result["head_style"] = table("rivet-marks").cell(_as_listed(part.series), "head").value
    if code := _code(part, alloy):
        _confirm(mark, _Alloy(code, part.series), result)
    else:
        _list_alloys(part, mark, result)


def _as_listed(name: str) -> str:
    return _SPELLINGS.get(name, name)


def _list_alloys(part: Part, mark: Mark | None, result: Result) -> None:
    """The alloys that have the mark, or all of them if no mark is given."""
    alloys = _alloys(part)
    if mark:
        alloys = [alloy for alloy in alloys if alloy.has_mark(mark)]
        if mark == "plain":
            if not part.series:
                alloys += _unmarked()
            result.refer("A plain head does not identify the alloy.")
        elif len(alloys) == 1:
            _describe(alloys[0], result)
            return
        else:
            where = part.series or "Fig. 1a"
            result.refer(f"A {mark.replace('-', ' ')} does not identify one alloy of {where}.")
        result.next_step("read the part number on the bag, the drawing or the repair figure.")
    result["alloys"] = [_row(alloy, result) for alloy in alloys]


def _code(part: Part, typed_alloy: str | None) -> str:
    """The alloy's code, from the part number or as given."""
    if typed_alloy is None:
        return part.code
    given = _named_alloy(typed_alloy)
    if part.code and _Alloy(part.code).fact("alloy") != given.fact("alloy"):
        raise InputError(f"{part.subject} is {_Alloy(part.code).name}, not {given.name}.", "alloy")
    if part.material not in ("", given.fact("material")):
        raise InputError(f"{part.subject} is {part.material}, not {given.name}.", "alloy")
    return part.code or given.code


def _named_alloy(typed: str) -> _Alloy:
    """The alloy with this code or number. A temper after it, as in 2117-T4, is ignored."""
    name = typed.upper().partition("-")[0].strip()
    for row in table("rivet-alloys").rows.values():
        alloy = _Alloy(row.labels[0])
        if name in (alloy.code.upper(), alloy.fact("alloy").upper()):
            return alloy
    known = ", ".join(alloy.name for alloy in _alloys(decode("solid-rivet")))
    raise InputError(f"'{typed}' is not a rivet alloy. The alloys are {known}.", "alloy")


def _confirm(mark: Mark | None, alloy: _Alloy, result: Result) -> None:
    _describe(alloy, result)
    unmarked = []
    if not alloy.series:
        unmarked = [variant for variant in _unmarked() if variant.code == alloy.code]
    if unmarked:
        result["unmarked_in"] = ", ".join(variant.series for variant in unmarked)
    if mark and not any(variant.has_mark(mark) for variant in (alloy, *unmarked)):
        result.refer(f"The mark that you saw ({mark.replace('-', ' ')}) is not the mark of {alloy.name}.")
        result.next_step("do not use the rivet until you know its alloy.")


def _alloys(part: Part) -> list[_Alloy]:
    codes = [row.labels[0] for row in table("rivet-alloys").rows.values() if row.labels[0] not in _SPELLINGS]
    alloys = [_Alloy(code, part.series) for code in codes]
    return [alloy for alloy in alloys if part.material in ("", alloy.fact("material"))]


def _unmarked() -> list[_Alloy]:
    """Each alloy and series whose head is plain, in place of the alloy's usual mark."""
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
    if key(_as_listed(alloy.code)) in marks.columns:
        result.warnings += missing_from(marks)[-1:]
