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
        found = {
            Length(address[1]): row.cells[self.heading]
            for address, row in self.table.rows.items()
            if len(address) == 2 and address[0] == shear and isinstance(address[1], Fraction)
        }
        return {gage: found[gage] for gage in sorted(found) if found[gage].fault or not found[gage].blank}

    def allowable(self, gage: Length, shear: Shear = "single") -> Limit:
        """The lower value between two gages, and the last one in thicker sheet."""
        cells, source = self.cells(shear), self.table.source
        if not cells:
            raise ReferError(f"{source} gives this {self.part.noun} no value in {shear} shear.")
        below = max((each for each in cells if each <= gage), default=None)
        if below is None:
            raise ReferError(
                f"{source} starts at a gage of {min(cells):min} for this {self.part.diameter:size} "
                f"{self.part.noun} in {shear} shear: {gage:max} is too thin."
            )
        above = min((each for each in cells if each >= gage), default=below)
        limit = strictest(cells[each].limit(Side.MAX) for each in (below, above))
        if limit.trust == "impossible":
            limit = self._safe_floor(cells, gage, shear, limit)
        if doubt := self._gage_in_doubt(above, gage):
            limit = either([limit, cells[above].limit(Side.MAX)], doubt)
        limit = self._capped(limit)
        if self._named("minimum gage lost"):
            lost = f"{source} has lost the line that marks the minimum gage: this sheet may be too thin."
            limit = limit.doubted("unconfirmed", lost)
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
        """Each reading of the fastener's own shear strength, however suspect."""
        cell = self.table.cell((shear, "fastener"), self.heading)
        return () if cell.blank else self._capped(cell.limit(Side.MAX)).readings

    def cautions(self, gage: Length) -> list[str]:
        """The table's notes that bear on this fastener in this gage."""
        found, source, flush = [], self.table.source, self.part.known_head != "protruding"
        if (least := self._size("avoid flush under")) and gage < least and flush:
            found.append(f"Avoid countersunk fasteners in sheet under {least:min} ({source}).")
        if (sure := self._size("diameter limits unsure over")) and self.part.diameter > sure:
            found.append(
                f"The diameter limits of {source} have come away from their part numbers: "
                f"over {sure:size} in, confirm {self.part.series} in {source.original}."
            )
        return found

    def _capped(self, limit: Limit) -> Limit:
        """Some series carry less than their column. Every shear load passes through here."""
        cell = self.table.cell(("cap", "fastener"), self.heading)
        if not self._named("capped") or (cell.blank and not cell.fault):
            return limit
        cap = cell.limit(Side.MAX)
        if not cap.usable:
            return limit.doubted(cap.trust, cap.doubt)
        return limit.map(lambda load: min(load, cap.strict))

    def _safe_floor(self, cells: dict[Length, Cell], gage: Length, shear: Shear, impossible: Limit) -> Limit:
        """Strength never falls with gage, so the nearest sound thinner gage is safe to use.

        The true value lies between that floor and the next sound value, so the limit has both as readings:
        only the floor can pass a load, and only the higher one can fail it or stand for an original part.
        """
        sound = {each: cell.value for each, cell in cells.items() if not cell.fault}
        thinner = max((each for each in sound if each <= gage), default=None)
        ceilings = [load for each, load in sound.items() if each > gage][:1] or self.own_readings(shear)
        if thinner is None or not ceilings:
            return impossible
        floor = sound[thinner]
        doubt = f"{impossible.doubt} The value for {thinner} sheet is used, as thicker sheet is never weaker."
        return Limit(Side.MAX, (floor, max(floor, *ceilings)), cells[thinner].source, "doubtful", doubt)

    def _size(self, fact: str) -> Length | None:
        written = self.table.facts.get(fact)
        return Length.parse(written[0], "in") if written else None

    def _named(self, fact: str) -> bool:
        return named(self.part, self.table.facts.get(fact, ()))

    def _gage_in_doubt(self, printed: Length, gage: Length) -> str:
        """Why the row for `printed` may be the one for `gage`, if it may."""
        for remark in doubtful_remarks(self.table):
            if gage < printed and key(remark.printed) == key(printed) and key(remark.likely) == key(gage):
                return (
                    f"{self.table.source} prints a gage of {remark.printed}, likely {remark.likely}, so the "
                    f"thinner row is used. {remark.evidence}"
                )
        return ""


def named(part: Part, names: Iterable[str]) -> bool:
    """Whether a list holds the part's series, alone or with its alloy code: BACB30MY, MS20470*D."""
    return bool(part.series) and not {part.series, f"{part.series}*{part.code}"}.isdisjoint(
        name.upper() for name in names
    )


def doubtful_remarks(found: Table) -> list[Erratum]:
    return [each for each in found.errata if each.kind == "doubtful" and not (each.row or each.column)]
