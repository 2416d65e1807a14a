"""One fastener's column of a strength table. docs/reference/packs.md gives the format."""

from collections.abc import Iterable
from fractions import Fraction
from typing import NamedTuple

from srm_data.catalog import Part
from srm_data.core.limits import Limit, either, strictest
from srm_data.core.sides import Side
from srm_data.errors import ReferError
from srm_data.manuals.joint import Shear
from srm_data.tables import Cell, Erratum, Table
from srm_data.tables.model import Key, key
from srm_data.units import Force, Length


class Column(NamedTuple):
    """One fastener's column of a strength table."""

    table: Table
    part: Part
    heading: Key

    def cells(self, shear: Shear) -> dict[Length, Cell]:
        """By gage, thinnest first."""
        cells = {
            Length(address[1]): row.cells[self.heading]
            for address, row in self.table.rows.items()
            if len(address) == 2 and address[0] == shear and isinstance(address[1], Fraction)
        }
        return {gage: cells[gage] for gage in sorted(cells) if cells[gage].fault or not cells[gage].blank}

    def allowable(self, gage: Length, shear: Shear = "single") -> Limit:
        """Between two gages, the lower value applies. Above the last gage, the last value applies."""
        cells, source = self.cells(shear), self.table.source
        if not cells:
            raise ReferError(f"{source} has no value for this {self.part.noun} in {shear} shear.")
        below = max((listed for listed in cells if listed <= gage), default=None)
        if below is None:
            raise ReferError(
                f"{source} starts at a gage of {min(cells):min} for this {self.part.diameter:size} "
                f"{self.part.noun} in {shear} shear. A gage of {gage:max} is too thin."
            )
        above = min((listed for listed in cells if listed >= gage), default=below)
        limit = strictest(cells[listed].limit(Side.MAX) for listed in (below, above))
        if limit.trust == "impossible":
            limit = self._safe_floor(cells, gage, shear, limit)
        if doubt := self._gage_in_doubt(above, gage):
            limit = either([limit, cells[above].limit(Side.MAX)], doubt)
        limit = self._capped(limit)
        if self._is_listed_under("minimum gage lost"):
            doubt = f"This sheet may be too thin. Our copy of {source} does not show the minimum gage."
            limit = limit.doubted("unconfirmed", doubt)
        return limit

    def value(self, *row: str) -> Force | None:
        """A row that has no gage, such as `value("single", "fastener")`; `None` if it cannot be used."""
        cell = self.table.cell(row, self.heading)
        if cell.blank:
            return None
        limit = cell.limit(Side.MAX)
        if row[-1] == "fastener":
            limit = self._capped(limit)
        return limit.strict if limit.usable else None

    def own_readings(self, shear: Shear = "single") -> tuple[Force, ...]:
        """Every reading of the fastener's own shear strength, even a suspect one."""
        cell = self.table.cell((shear, "fastener"), self.heading)
        return () if cell.blank else self._capped(cell.limit(Side.MAX)).readings

    def cautions(self, gage: Length) -> list[str]:
        """The table's notes that apply to this fastener in this gage."""
        cautions, source = [], self.table.source
        min_gage = self._size("avoid flush under")
        if min_gage and gage < min_gage and self.part.known_head != "protruding":
            cautions.append(f"Avoid countersunk fasteners in sheet under {min_gage:min} ({source}).")
        largest_certain = self._size("diameter limits unsure over")
        if largest_certain and self.part.diameter > largest_certain:
            cautions.append(
                f"Over {largest_certain:size} in, confirm {self.part.series} in {source.original}. "
                f"Our copy of {source} does not show clearly which series the diameter limits apply to."
            )
        return cautions

    def _capped(self, limit: Limit) -> Limit:
        """Some series carry less than their column. Every shear load must pass through here."""
        cell = self.table.cell(("cap", "fastener"), self.heading)
        if not self._is_listed_under("capped") or (cell.blank and not cell.fault):
            return limit
        cap = cell.limit(Side.MAX)
        if not cap.usable:
            return limit.doubted(cap.trust, cap.doubt)
        return limit.map(lambda load: min(load, cap.strict))

    def _safe_floor(self, cells: dict[Length, Cell], gage: Length, shear: Shear, impossible: Limit) -> Limit:
        """Strength never falls with gage, so the nearest thinner gage with a sound value is safe to use.

        The true value is between that floor and the next sound value, so the limit has both as readings.
        A load passes only up to the floor. It fails only above the higher reading, which is also the
        strength that a substitute must have.
        """
        sound = {listed: cell.value for listed, cell in cells.items() if not cell.fault}
        thinner = max((listed for listed in sound if listed <= gage), default=None)
        thicker_loads = [load for listed, load in sound.items() if listed > gage]
        ceilings = thicker_loads[:1] or self.own_readings(shear)
        if thinner is None or not ceilings:
            return impossible
        floor = sound[thinner]
        doubt = f"{impossible.doubt} The value for {thinner} is used, because thicker sheet is never weaker."
        return Limit(Side.MAX, (floor, max(floor, *ceilings)), cells[thinner].source, "doubtful", doubt)

    def _size(self, fact: str) -> Length | None:
        written = self.table.facts.get(fact)
        return Length.parse(written[0], "in") if written else None

    def _is_listed_under(self, fact: str) -> bool:
        return is_listed(self.part, self.table.facts.get(fact, ()))

    def _gage_in_doubt(self, printed: Length, gage: Length) -> str:
        """The doubt, if the row printed as `printed` may really be the row for `gage`."""
        for remark in doubtful_remarks(self.table):
            if gage < printed and key(remark.printed) == key(printed) and key(remark.likely) == key(gage):
                return (
                    f"{self.table.source} prints a gage of {remark.printed}, which is probably "
                    f"{remark.likely}. The row for thinner sheet is used. {remark.evidence}"
                )
        return ""


def is_listed(part: Part, names: Iterable[str]) -> bool:
    """Whether a list holds the part's series, alone or with its alloy code: BACB30MY, MS20470*D."""
    return bool(part.series) and not {part.series, f"{part.series}*{part.code}"}.isdisjoint(
        name.upper() for name in names
    )


def doubtful_remarks(table: Table) -> list[Erratum]:
    """The errata of kind "doubtful" that are about no particular row or column."""
    return [
        erratum
        for erratum in table.errata
        if erratum.kind == "doubtful" and not (erratum.row or erratum.column)
    ]
