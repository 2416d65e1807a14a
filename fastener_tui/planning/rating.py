"""What one fastener carries in one sheet: the table's value, or else the core's estimate."""

import math
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from fastener_tui.calculations.material_tables import find_material, rivet_shear
from fastener_tui.strength import Fastener, JointResult, joint
from fastener_tui.strength._numbers import circle, force_on, stress_on
from srm_data.catalog import Part
from srm_data.catalog.sizes import as_oversize
from srm_data.core.limits import Limit
from srm_data.core.result import Result
from srm_data.errors import ReferError
from srm_data.lookups.sheet_rules import countersink_depth
from srm_data.manuals.joint import Shear
from srm_data.manuals.manual import Manual
from srm_data.manuals.returns import NoTableError
from srm_data.manuals.strength_column import Column
from srm_data.materials.sheet_materials import SheetMaterial
from srm_data.units import Force, Length, Stress


class Rating(NamedTuple):
    limit: Limit | None = None
    """The table's cell, which may be suspect."""
    column: Column | None = None
    estimate: Force | None = None
    working: JointResult | None = None
    gap: str = ""
    """Why there is no tabulated value to use."""

    @property
    def allowable(self) -> Force | None:
        return self.limit.strict if self.limit and self.limit.usable else None

    @property
    def load(self) -> Force | None:
        """The allowable, or failing that the estimate."""
        return self.allowable or self.estimate

    def same_cell(self, other: "Rating") -> bool:
        """Whether both are read from one cell, and so are equal however suspect it is."""
        if not (self.column and other.column):
            return False
        places = {(each.table.name, each.heading) for each in (self.column, other.column)}
        return len(places) == 1 and self.limit == other.limit

    def __str__(self) -> str:
        if self.allowable:
            return f"{self.allowable:max}"
        return f"{self.estimate:max} (estimate)" if self.estimate else "not known"


def rate(
    manual: Manual, part: Part, gage: Length, material: SheetMaterial, result: Result, shear: Shear = "single"
) -> Rating:
    """The sources, doubts and assumptions go on `result`; the verdict is the caller's."""
    part = as_oversize(part)
    if part.oversize:
        result.assume("an oversize fastener has the strength of its standard size")
    if shear == "double":
        result.assume("the gage is the middle sheet's, and the outer two together are no thinner")
    try:
        column = manual.strength_column(part, material)
        result.cite(column.table.source)
        limit = column.allowable(gage, shear)
    except NoTableError as gap:
        result.cite(gap.index)
        return _estimate(manual, part, gage, material, shear, result, str(gap))
    except ReferError as gap:
        return Rating(gap=str(gap))
    for caution in column.cautions(gage):
        result.warn(caution)
    if limit.usable and limit.doubt:
        result.warn(limit.doubt)
    return Rating(limit, column, gap="" if limit.usable else limit.doubt)


def own_strength(manual: Manual, part: Part) -> Force | None:
    """The load that shears the fastener itself in single shear: no sheet lets it carry more."""
    tabulated = (column.value("single", "fastener") for column in manual.strength_columns(part))
    if load := next(filter(None, tabulated), None):
        return load
    alloy = rivet_shear(part.code) if part.family == "solid-rivet" else None
    return force_on(circle(part.diameter), alloy) if alloy else None


def shank_strength(manual: Manual, part: Part, *, most: bool = False) -> Force | None:
    """About what the shank carries, by one method for a whole family: a suspect cell's least, or its most."""
    stress = _shear_strength(manual, part, most=most)
    return Force(round(force_on(circle(part.diameter), stress).value)) if stress else None


def _shear_strength(manual: Manual, part: Part, *, most: bool = False) -> Stress | None:
    """A solid rivet's by its alloy; any other fastener's from its own strength in a table."""
    if part.family == "solid-rivet":
        return rivet_shear(part.code)
    for column in manual.strength_columns(part):
        if readings := column.own_readings():
            return stress_on(circle(part.diameter), max(readings) if most else min(readings))
    return None


def calculate(
    manual: Manual, part: Part, gage: Length, material: SheetMaterial, result: Result, shear: Shear = "single"
) -> JointResult:
    """The core's joint of one fastener: its shear, and bearing at the least edge margin that has a value."""
    metal, strength = find_material(str(material), "sheet"), _shear_strength(manual, part)
    if metal is None or metal.basis != "ultimate" or metal.bearing() is None:
        raise ReferError(f"We have no bearing strength of {material}.")
    if strength is None:
        raise ReferError(f"We have no shear strength of {part.number}.")
    member = metal.sheet(gage, part.diameter)
    if part.head == "flush":
        depth = countersink_depth(manual, part, result) or gage
        member = replace(member, thickness=gage - min(depth, gage) / 2)
        result.assume("half the countersink's depth carries no load")
    metal.add_notes(result)
    planes = 2 if shear == "double" else 1
    return joint(Fastener(diameter=part.diameter, shear=strength), member, planes=planes)


def _estimate(
    manual: Manual, part: Part, gage: Length, material: SheetMaterial, shear: Shear, result: Result, gap: str
) -> Rating:
    if not part.series:
        return Rating(gap=gap)
    try:
        found = calculate(manual, part, gage, material, result, shear)
        assert found.capacity is not None
        load = min([found.capacity, *_tabulated_elsewhere(manual, part, gage, material, shear, result)])
    except ReferError as lack:
        return Rating(gap=f"{gap} There is no estimate either. {lack}")
    return Rating(estimate=Force(math.floor(load.value)), working=found, gap=gap)


def _tabulated_elsewhere(
    manual: Manual, part: Part, gage: Length, material: SheetMaterial, shear: Shear, result: Result
) -> list[Force]:
    """Ceilings for an estimate, where a table shows what the core cannot see.

    See docs/reference/allowables.md.
    """
    loads: list[Force] = []
    if part.family == "solid-rivet":
        whose = "for a rivet of the same alloy and size"
        for column in manual.columns_of_same_alloy(part, material):
            with suppress(ReferError):
                loads += column.allowable(gage, shear).readings
    else:
        whose = "for this fastener in another alloy"
        if part.family.startswith("blind") or part.loading == "shear":
            loads = [
                load
                for column in manual.strength_columns(part)
                for load in column.allowable(gage, shear).readings
            ]
    if loads:
        result.assume(f"an estimate no higher than the table's value {whose}")
    return loads
