from typing import ClassVar, Literal, NamedTuple

from srm_data.catalog.sizes import Diameter
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.questions import Question, option, required
from srm_data.core.result import Result, alternatives
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.manuals.cells import give_dimension, give_nominal, missing_from, words
from srm_data.tables import Table, table
from srm_data.tables.library import built_in
from srm_data.tables.model import key

Process = Literal["high", "alternate", "low", "sleeveless"]

_HOLE_TABLES = {
    "high": ("coldwork-high", "coldwork-high-large"),
    "alternate": ("coldwork-alternate", "coldwork-alternate-large"),
    "low": ("coldwork-low",),
    "sleeveless": ("coldwork-sleeveless",),
}
_LOW_COLUMNS = {"bolt": "bolt, open hole", "lockbolt": "lockbolt, hex-drive", "rivet": "rivet"}
_LOW_COLUMN_OF = {"open-hole": "bolt", "hex-drive": "lockbolt"}


def still_missing(figure: Table) -> list[str]:
    """The notes and companion tables that our copy has lost. A pack's cells cannot stand in for them."""
    ours = built_in(figure.name)
    return missing_from(ours) if ours.rows else []


class _Way(NamedTuple):
    """A process, with its columns of Fig. 45 if it is the low one."""

    process: Process
    column: str = ""

    def __str__(self) -> str:
        return f"{self.process}: {_LOW_COLUMNS[self.column]}" if self.column else self.process


class ColdworkLookup(Question):
    """The starting and final holes, mandrel, gage pin and tools for cold working a hole (Figs. 43 to 46).

    The diameter is that of the fastener to be fitted, with its oversize: a 1/4 bolt, 1/64 oversize, is 17/64.
    The low interference process has separate sizes for bolts, lockbolts and rivets.
    """

    title = "Cold working"
    examples: ClassVar[tuple[str, ...]] = (
        "--diameter 3/16 --process high",
        "--diameter 1/4 --process alternate",
        "--diameter 5/16 --process low --fastener rivet",
    )

    diameter: Diameter = required("Diameter of the fastener to be fitted, with any oversize")
    process: Process | None = option("High, alternate high or low interference, or sleeveless")
    fastener: Literal["bolt", "open-hole", "lockbolt", "hex-drive", "rivet"] | None = option(
        "What goes in the hole (low interference)"
    )
    special_sleeve: bool = option("A special sleeve is used (high interference, 1 in and larger)", False)

    def evaluate(self, result: Result) -> None:
        way = self._way(result)
        try:
            self._give_start(way, result)
        except ReferError:
            if way.process == "alternate":  # Its mandrels go on where its holes stop.
                self._give_alternate_mandrel(result)
            raise
        if way.process == "low":
            self._give_low(way.column, result)
        elif way.process == "high":
            self._give_high(result)
        elif way.process == "alternate":
            self._give_alternate(result)
        else:
            result.add_band("final", self._holes("sleeveless").band(self.diameter, "final"))

    def _way(self, result: Result) -> _Way:
        if self.special_sleeve and self.process != "high":
            raise InputError("Special sleeves belong to the high process only.", "special_sleeve")
        if self.process == "sleeveless":
            return _Way("sleeveless")
        if self.process in ("high", "alternate"):
            result.not_used("fastener", "Only the low interference process has sizes for each fastener.")
        columns = [_LOW_COLUMN_OF.get(self.fastener, self.fastener)] if self.fastener else list(_LOW_COLUMNS)
        ways = [_Way("high"), _Way("alternate"), *(_Way("low", column) for column in columns)]
        ways = [way for way in ways if self.process in (None, way.process)]
        if len(ways) == 1:
            return ways[0]
        rows = alternatives({str(way): way for way in ways}, self._give_start, result)
        if all("refer" in row for row in rows):
            raise ReferError(rows[0]["refer"])
        if self.process is None:
            raise UndecidedError("Which process? The starting hole hangs on it.", "process", rows)
        offered = [
            way for way in ways if not table("coldwork-low").cell(self.diameter, (way.column, "start")).blank
        ]
        if len(offered) > 1:
            raise UndecidedError("What goes in the hole? The starting hole hangs on it.", "fastener", rows)
        result.assume(
            f"for a {_LOW_COLUMNS[offered[0].column].replace(',', ' or')}: nothing else has this size"
        )
        return offered[0]

    def _holes(self, process: str) -> Table:
        """The sheet of a process's table that lists the diameter."""
        sheets = [table(name) for name in _HOLE_TABLES[process]]
        for holes in sheets:
            if key(self.diameter) in holes.rows:
                return holes
        figures = " or ".join(str(holes.source) for holes in sheets)
        why = [] if sheets[0].rows else missing_from(built_in(sheets[0].name))
        raise ReferError(" ".join([f"A {self.diameter:size} in fastener is not in {figures}.", *why]))

    def _give_start(self, way: _Way, result: Result) -> None:
        holes = self._holes(way.process)
        result.cite(holes.source)
        if way.process == "low":
            give_dimension("start", holes, self.diameter, f"{way.column} start", result)
            return
        result.add_band("start", holes.band(self.diameter, "special" if self.special_sleeve else "start"))
        if not self.special_sleeve and not holes.cell(self.diameter, "special min").blank:
            result.assume("a standard sleeve, not a special one")

    def _give_high(self, result: Result) -> None:
        holes, tools = self._holes("high"), table("coldwork-high-tools")
        result.add_limit("allowed_hole_max", holes.cell(self.diameter, "allowed").limit(Side.MAX))
        listed = self._give_tools(tools, result)
        result["notes"] = [*holes.notes, *(tools.notes if listed else ())]
        result.warnings += still_missing(holes) + ([] if listed else still_missing(tools))

    def _give_alternate(self, result: Result) -> None:
        holes = self._holes("alternate")
        give_nominal("existing_hole", holes.cell(self.diameter, "existing"), result)
        give_nominal("after_working", holes.cell(self.diameter, "worked"), result)
        result.add_band("final", holes.band(self.diameter, "final"))
        result.add_limit("allowed_hole_max", holes.cell(self.diameter, "allowed").limit(Side.MAX))
        result["tool_code"] = words(holes.cell(self.diameter, "tool code"), result)
        self._give_alternate_mandrel(result)
        result["notes"] = list(holes.notes)
        result.warnings += still_missing(holes)

    def _give_alternate_mandrel(self, result: Result) -> None:
        mandrels = table("coldwork-alternate-mandrel")
        if key(self.diameter) in mandrels.rows:
            result["tool_code"] = words(mandrels.cell(self.diameter, "tool code"), result)
            give_nominal("mandrel", mandrels.cell(self.diameter, "mandrel"), result)
            give_nominal("gage_pin", mandrels.cell(self.diameter, "pin"), result)

    def _give_low(self, column: str, result: Result) -> None:
        holes, mandrels = self._holes("low"), table("coldwork-low-mandrel")
        result.add_band("final", holes.band(self.diameter, f"{column} final"))
        give_dimension("mandrel", mandrels, self.diameter, f"{column} mandrel", result)
        give_dimension("gage_pin", mandrels, self.diameter, f"{column} pin", result)
        if column == "bolt":
            self._give_tools(table("coldwork-low-tools"), result)
        else:
            result.warn("Fig. 45d lists tool numbers for bolts and open holes only.")
        result.warnings += still_missing(holes)

    def _give_tools(self, tools: Table, result: Result) -> bool:
        """Whether the table lists tools for the diameter."""
        row = tools.rows.get(key(self.diameter))
        if row is None:
            return False
        cells = {tools.columns[column]: cell for column, cell in row.cells.items()}
        result["tools"] = {
            name.replace(" ", "_"): words(cell, result) for name, cell in cells.items() if not cell.blank
        }
        if lost := [name for name, cell in cells.items() if cell.blank]:
            result.warn(f"Our copy of {tools.source} has lost these for this size: {', '.join(lost)}.")
        return True
