"""Cold working a hole: the starting and final holes, mandrel, gage pin and tools (Figs. 43 to 46)."""

from functools import partial
from typing import NamedTuple

from srm_data.core.missing_facts import UndecidedError
from srm_data.core.result import Result, alternatives
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.manuals.cells import add_dimension, add_nominal, missing_from, words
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


class _Way(NamedTuple):
    """A process, with its columns of Fig. 45 if it is the low one."""

    process: Process
    column: str = ""

    def __str__(self) -> str:
        return f"{self.process}: {_LOW_COLUMNS[self.column]}" if self.column else self.process


def add_cold_working(work: ColdWork, result: Result) -> None:
    way = _way(work, result)
    try:
        _add_start(work, way, result)
    except ReferError:
        if way.process == "alternate":  # Its mandrels go on where its holes stop.
            _add_alternate_mandrel(work, result)
        raise
    if way.process == "low":
        _add_low(work, way.column, result)
    elif way.process == "high":
        _add_high(work, result)
    elif way.process == "alternate":
        _add_alternate(work, result)
    else:
        result.add_band("final", hole_table(work, "sleeveless").band(work.diameter, "final"))


def _way(work: ColdWork, result: Result) -> _Way:
    if work.special_sleeve and work.process != "high":
        raise InputError("Special sleeves belong to the high process only.", "special_sleeve")
    if work.process == "sleeveless":
        return _Way("sleeveless")
    if work.process in ("high", "alternate"):
        result.not_used("fastener", "Only the low interference process has sizes for each fastener.")
    columns = [_LOW_COLUMN_OF.get(work.fastener, work.fastener)] if work.fastener else list(_LOW_COLUMNS)
    ways = [_Way("high"), _Way("alternate"), *(_Way("low", column) for column in columns)]
    ways = [way for way in ways if work.process in (None, way.process)]
    if len(ways) == 1:
        return ways[0]
    rows = alternatives({str(way): way for way in ways}, partial(_add_start, work), result)
    if all("refer" in row for row in rows):
        raise ReferError(rows[0]["refer"])
    if work.process is None:
        raise UndecidedError("Which process? The starting hole hangs on it.", "process", rows)
    offered = [
        way for way in ways if not table("coldwork-low").cell(work.diameter, (way.column, "start")).blank
    ]
    if len(offered) > 1:
        raise UndecidedError("What goes in the hole? The starting hole hangs on it.", "fastener", rows)
    result.assume(f"for a {_LOW_COLUMNS[offered[0].column].replace(',', ' or')}: nothing else has this size")
    return offered[0]


def hole_table(work: ColdWork, process: str) -> Table:
    """The sheet of a process's table that lists the diameter."""
    sheets = [table(name) for name in _HOLE_TABLES[process]]
    for holes in sheets:
        if key(work.diameter) in holes.rows:
            return holes
    figures = " or ".join(str(holes.source) for holes in sheets)
    why = [] if sheets[0].rows else missing_from(built_in(sheets[0].name))
    raise ReferError(" ".join([f"A {work.diameter:size} in fastener is not in {figures}.", *why]))


def _add_start(work: ColdWork, way: _Way, result: Result) -> None:
    holes = hole_table(work, way.process)
    result.cite(holes.source)
    if way.process == "low":
        add_dimension("start", holes, work.diameter, f"{way.column} start", result)
        return
    result.add_band("start", holes.band(work.diameter, "special" if work.special_sleeve else "start"))
    if not work.special_sleeve and not holes.cell(work.diameter, "special min").blank:
        result.assume("a standard sleeve, not a special one")


def _add_high(work: ColdWork, result: Result) -> None:
    holes, tools = hole_table(work, "high"), table("coldwork-high-tools")
    result.add_limit("allowed_hole_max", holes.cell(work.diameter, "allowed").limit(Side.MAX))
    listed = _add_tools(work, tools, result)
    result["notes"] = [*holes.notes, *(tools.notes if listed else ())]
    result.warnings += still_missing(holes) + ([] if listed else still_missing(tools))


def _add_alternate(work: ColdWork, result: Result) -> None:
    holes = hole_table(work, "alternate")
    add_nominal("existing_hole", holes.cell(work.diameter, "existing"), result)
    add_nominal("after_working", holes.cell(work.diameter, "worked"), result)
    result.add_band("final", holes.band(work.diameter, "final"))
    result.add_limit("allowed_hole_max", holes.cell(work.diameter, "allowed").limit(Side.MAX))
    result["tool_code"] = words(holes.cell(work.diameter, "tool code"), result)
    _add_alternate_mandrel(work, result)
    result["notes"] = list(holes.notes)
    result.warnings += still_missing(holes)


def _add_alternate_mandrel(work: ColdWork, result: Result) -> None:
    mandrels = table("coldwork-alternate-mandrel")
    if key(work.diameter) in mandrels.rows:
        result["tool_code"] = words(mandrels.cell(work.diameter, "tool code"), result)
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
    """Whether the table lists tools for the diameter."""
    row = tools.rows.get(key(work.diameter))
    if row is None:
        return False
    cells = {tools.columns[column]: cell for column, cell in row.cells.items()}
    result["tools"] = {
        name.replace(" ", "_"): words(cell, result) for name, cell in cells.items() if not cell.blank
    }
    if lost := [name for name, cell in cells.items() if cell.blank]:
        result.warn(f"Our copy of {tools.source} has lost these for this size: {', '.join(lost)}.")
    return True


def still_missing(figure: Table) -> list[str]:
    """The notes and companion tables that our copy has lost. A pack's cells cannot stand in for them."""
    ours = built_in(figure.name)
    return missing_from(ours) if ours.rows else []
