"""Cold working a hole: the starting and final holes, mandrel, gage pin and tools (Figs. 43 to 46)."""

from functools import partial
from typing import NamedTuple

from srm_data.core.missing_facts import UndecidedError
from srm_data.core.result import Result, alternatives
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.manuals.cells import add_dimension, add_nominal, cell_text, missing_from
from srm_data.manuals.joint import ColdWork, Process
from srm_data.tables import Table, table
from srm_data.tables.library import built_in
from srm_data.tables.model import key

_HOLE_TABLES = {
    "high": ("coldwork-high", "coldwork-high-large"),
    "alternate": ("coldwork-alternate", "coldwork-alternate-large"),
    "low": ("coldwork-low",),
    "sleeveless": ("coldwork-sleeveless",),
}
_LOW_COLUMNS = {"bolt": "bolt, open hole", "lockbolt": "lockbolt, hex-drive", "rivet": "rivet"}
_LOW_COLUMN_OF = {"open-hole": "bolt", "hex-drive": "lockbolt"}


class _Method(NamedTuple):
    """A process. For the low process, `column` names the fastener's columns in Fig. 45."""

    process: Process
    column: str = ""

    def __str__(self) -> str:
        return f"{self.process}: {_LOW_COLUMNS[self.column]}" if self.column else self.process


def add_cold_working(work: ColdWork, result: Result) -> None:
    method = _method(work, result)
    try:
        _add_start(work, method, result)
    except ReferError:
        if method.process == "alternate":  # Its table of mandrels has sizes that its table of holes lacks.
            _add_alternate_mandrel(work, result)
        raise
    if method.process == "low":
        _add_low(work, method.column, result)
    elif method.process == "high":
        _add_high(work, result)
    elif method.process == "alternate":
        _add_alternate(work, result)
    else:
        result.add_band("final", hole_table(work, "sleeveless").band(work.diameter, "final"))


def _method(work: ColdWork, result: Result) -> _Method:
    """The one method that the facts allow. If there are several, ask for the fact that decides."""
    if work.special_sleeve and work.process != "high":
        raise InputError("Only the high process uses special sleeves.", "special_sleeve")
    if work.process == "sleeveless":
        return _Method("sleeveless")
    if work.process in ("high", "alternate"):
        result.not_used("fastener", "Only the low interference process has sizes for each fastener.")
    methods = _possible_methods(work)
    if len(methods) == 1:
        return methods[0]
    rows = alternatives({str(method): method for method in methods}, partial(_add_start, work), result)
    if all("refer" in row for row in rows):
        raise ReferError(rows[0]["refer"])
    if work.process is None:
        raise UndecidedError("Enter the process. The starting hole depends on it.", "process", rows)
    listed = [method for method in methods if _has_low_start(work, method)]
    if len(listed) > 1:
        prompt = "Enter the fastener that goes in the hole. The starting hole depends on it."
        raise UndecidedError(prompt, "fastener", rows)
    use = _LOW_COLUMNS[listed[0].column].replace(",", " or")
    result.assume(f"for a {use} (the table has this size for no other)")
    return listed[0]


def _possible_methods(work: ColdWork) -> list[_Method]:
    columns = list(_LOW_COLUMNS)
    if work.fastener:
        columns = [_LOW_COLUMN_OF.get(work.fastener, work.fastener)]
    methods = [_Method("high"), _Method("alternate"), *(_Method("low", column) for column in columns)]
    return [method for method in methods if work.process in (None, method.process)]


def _has_low_start(work: ColdWork, method: _Method) -> bool:
    return not table("coldwork-low").cell(work.diameter, (method.column, "start")).blank


def hole_table(work: ColdWork, process: str) -> Table:
    """The table of this process that lists the diameter. Large sizes have a table of their own."""
    tables = [table(name) for name in _HOLE_TABLES[process]]
    for holes in tables:
        if key(work.diameter) in holes.rows:
            return holes
    figures = " or ".join(str(holes.source) for holes in tables)
    what_is_missing = [] if tables[0].rows else missing_from(built_in(tables[0].name))
    raise ReferError(" ".join([f"A {work.diameter:size} in fastener is not in {figures}.", *what_is_missing]))


def _add_start(work: ColdWork, method: _Method, result: Result) -> None:
    holes = hole_table(work, method.process)
    result.cite(holes.source)
    if method.process == "low":
        add_dimension("start", holes, work.diameter, f"{method.column} start", result)
        return
    result.add_band("start", holes.band(work.diameter, "special" if work.special_sleeve else "start"))
    if not work.special_sleeve and not holes.cell(work.diameter, "special min").blank:
        result.assume("a standard sleeve, not a special one")


def _add_high(work: ColdWork, result: Result) -> None:
    holes, tools = hole_table(work, "high"), table("coldwork-high-tools")
    result.add_limit("allowed_hole_max", holes.cell(work.diameter, "allowed").limit(Side.MAX))
    has_tools = _add_tools(work, tools, result)
    result.warnings += still_missing(holes)
    if has_tools:
        result["notes"] = [*holes.notes, *tools.notes]
    else:
        result["notes"] = list(holes.notes)
        result.warnings += still_missing(tools)


def _add_alternate(work: ColdWork, result: Result) -> None:
    holes = hole_table(work, "alternate")
    add_nominal("existing_hole", holes.cell(work.diameter, "existing"), result)
    add_nominal("after_working", holes.cell(work.diameter, "worked"), result)
    result.add_band("final", holes.band(work.diameter, "final"))
    result.add_limit("allowed_hole_max", holes.cell(work.diameter, "allowed").limit(Side.MAX))
    result["tool_code"] = cell_text(holes.cell(work.diameter, "tool code"), result)
    _add_alternate_mandrel(work, result)
    result["notes"] = list(holes.notes)
    result.warnings += still_missing(holes)


def _add_alternate_mandrel(work: ColdWork, result: Result) -> None:
    mandrels = table("coldwork-alternate-mandrel")
    if key(work.diameter) in mandrels.rows:
        result["tool_code"] = cell_text(mandrels.cell(work.diameter, "tool code"), result)
        add_nominal("mandrel", mandrels.cell(work.diameter, "mandrel"), result)
        add_nominal("gage_pin", mandrels.cell(work.diameter, "pin"), result)


def _add_low(work: ColdWork, column: str, result: Result) -> None:
    holes, mandrels = hole_table(work, "low"), table("coldwork-low-mandrel")
    result.add_band("final", holes.band(work.diameter, f"{column} final"))
    add_dimension("mandrel", mandrels, work.diameter, f"{column} mandrel", result)
    add_dimension("gage_pin", mandrels, work.diameter, f"{column} pin", result)
    if column == "bolt":
        _add_tools(work, table("coldwork-low-tools"), result)
    else:
        result.warn("Fig. 45d lists tool numbers for bolts and open holes only.")
    result.warnings += still_missing(holes)


def _add_tools(work: ColdWork, tools: Table, result: Result) -> bool:
    """Add the tools for the diameter, and return whether the table lists any."""
    row = tools.rows.get(key(work.diameter))
    if row is None:
        return False
    cells = {tools.columns[column]: cell for column, cell in row.cells.items()}
    result["tools"] = {
        name.replace(" ", "_"): cell_text(cell, result) for name, cell in cells.items() if not cell.blank
    }
    if missing := [name for name, cell in cells.items() if cell.blank]:
        result.warn(f"For this size, our copy of {tools.source} does not show: {', '.join(missing)}.")
    return True


def still_missing(figure: Table) -> list[str]:
    """The notes and companion tables that are missing from our copy. A pack's cells cannot replace them."""
    ours = built_in(figure.name)
    return missing_from(ours) if ours.rows else []
