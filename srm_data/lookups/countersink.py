from typing import ClassVar

from srm_data.catalog import COLLARED, Part
from srm_data.catalog.joint_rules import countersink_in
from srm_data.catalog.part import METALS, Metal
from srm_data.core.limits import Band
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.questions import option
from srm_data.core.readings import Size, thickness
from srm_data.core.result import Result, alternatives
from srm_data.core.rule_outcomes import RuleOutcome
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.lookups.part_question import PartQuestion, assume_standard_size
from srm_data.manuals.boeing_737_400.citing import srm
from srm_data.manuals.cells import give_dimension, give_nominal
from srm_data.tables import Table, table
from srm_data.tables.model import key
from srm_data.units import Length

_TRIAL = "Set the microstop on scrap: deepen it until a test rivet drives as flush as required."


class CountersinkQuestion(PartQuestion):
    """The countersink's limits, for the look-up and for the check."""

    modified: bool = option("The drawing calls for the modified 82°/30° countersink (rivets)", False)
    pull_type: bool = option("A pull-type lockbolt with a shear head", False)
    made_of: Metal | None = option("What the lockbolt or hex-drive bolt is made of; cres is A286")

    def countersunk(self, result: Result) -> Part:
        """The part, which must be one that sits in a countersink."""
        part = self.fastener(result)
        if self.modified and part.family != "solid-rivet":
            raise InputError(f"The 82°/30° countersink is for solid rivets, not a {part.noun}.", "modified")
        if self.pull_type and (part.family != "lockbolt" or part.loading == "tension"):
            raise InputError(f"{part.number} is not a shear head lockbolt.", "pull_type")
        part = part.made_of(self.made_of)
        if part.family not in COLLARED:
            result.not_used("made_of", "The metal matters only for a lockbolt or a hex-drive bolt.")
        if part.known_head == "protruding" and not self.modified:
            raise InputError(f"{part.number} has a protruding head, which takes no countersink.", "part")
        return part

    def diameter_band(self, part: Part, result: Result) -> Band:
        """The countersink's diameter. `ReferError` where the source has none."""
        sizes = self._sizes(part)
        result.cite(sizes.source)
        assume_standard_size(part, result)
        if part.family == "hollow-ended":
            result.assume("the countersink at the flared end: our copy has none for the head")
        if sizes.name != "countersink-modified":
            return sizes.band(part.diameter, part.oversize_name)
        if part.oversize:
            raise ReferError(f"{sizes.source} gives no countersink for an oversize rivet.")
        result.assume(f"dimension B of {sizes.source} is the diameter (the drawing is missing)")
        band = sizes.band(part.diameter, "B")
        unnamed = (
            f"{sizes.source} names no series: confirm that the drawing calls for the 82°/30° countersink."
        )
        return band if self.modified else band.doubted("unconfirmed", unnamed)

    def misalignment_band(self, part: Part, result: Result) -> Band:
        """The greatest angle between countersink and hole. `UndecidedError` where it hangs on the metal."""
        if part.family == "radius-lead-in":
            cell = table("countersink-radius-lead-in").cell(part.diameter, "misalignment")
            return Band(high=cell.limit(Side.MAX))
        if part.family not in COLLARED:
            raise ReferError(f"Our copy of the SRM gives no countersink misalignment for a {part.noun}.")
        if part.family == "lockbolt" and part.loading != "tension" and not self.pull_type:
            result.assume("not a pull-type shear head lockbolt")
        if part.material:
            return self._misalignment(part, part.material)
        rows = alternatives(
            {metal: metal for metal in METALS},
            lambda metal, scratch: scratch.add_band("misalignment", self._misalignment(part, metal)),
            result,
        )
        raise UndecidedError("What is the fastener made of? The misalignment hangs on it.", "made_of", rows)

    def _misalignment(self, part: Part, metal: str) -> Band:
        angles = table("countersink-misalignment")
        kind = "pull-type" if self.pull_type else "other"
        if not any(address[:-1] == key(kind, metal) for address in angles.rows):
            metal = "other"
        size = "all" if key(kind, metal, "all") in angles.rows else part.diameter
        return Band(high=angles.cell((kind, metal, size), "misalignment").limit(Side.MAX))

    def _sizes(self, part: Part) -> Table:
        if self.modified or part.style == "82-degree":
            return table("countersink-modified")
        if part.family in ("radius-lead-in", "hollow-ended"):
            return table(f"countersink-{part.family}")
        shear_heads = table("countersink-shear-head")
        if part.series in shear_heads.facts["series"]:
            return shear_heads
        if part.family == "taper-shank":
            raise ReferError(
                "A taper shank bolt's reamer cuts the countersink with the hole: look up the hole."
            )
        what = part.series or f"a {part.noun} of no named series"
        raise ReferError(f"Our copy of the SRM gives no countersink diameter for {what}.")


class CountersinkLookup(CountersinkQuestion):
    """The countersink for a flush fastener: diameter, angle, misalignment and radius (Figs. 37 to 42).

    Lockbolts and hex-drive bolts have a misalignment and a radius in the tables, but no diameter.
    """

    title = "Countersink"
    examples: ClassVar[tuple[str, ...]] = (
        "BACR15CE5D6",
        "BACB30PT --diameter 5/16 --gage 0.125",
        "BACR15GA6",
    )
    refers_on_thin_sheet = True

    gage: Size | None = option("Thickness of the countersunk sheet")

    def thin_sheet_outcomes(self, part: Part, result: Result) -> list[RuleOutcome]:
        """The gage is that of the countersunk sheet, so only the knife edge rule applies."""
        if self.gage is None or part.known_diameter is None:
            return []
        if self.modified:
            part = part._replace(style="82-degree")
        return [countersink_in(part, thickness(self.gage, "gage"), result)]

    def evaluate(self, result: Result) -> None:
        part = self.countersunk(result)
        try:
            result.add_band("countersink", self.diameter_band(part, result))
        except ReferError as no_diameter:
            result.refer(str(no_diameter))
        if part.family in COLLARED:
            self._give_collared(part, result)
        elif part.family == "radius-lead-in":
            self._give_lead_in(part, result)
        elif part.family == "hollow-ended":
            result["side"] = "the flared end"
        elif part.family == "solid-rivet":
            self._give_rivet(part, "countersink_max" in result.values, result)

    def _give_rivet(self, part: Part, has_diameter: bool, result: Result) -> None:
        if (self.modified or part.style == "82-degree") and has_diameter:
            sizes = table("countersink-modified")
            result.add_band("dimension_A", sizes.band(part.diameter, "A"))
            result.add_band("radius", sizes.band(part.diameter, "R"))
            result["tool"] = sizes.facts["tool"][0]
        result["method"] = _TRIAL
        result.cite(srm("Fig. 36"))

    def _give_collared(self, part: Part, result: Result) -> None:
        if not part.known_head:
            result.assume("a flush head")
        assume_nominal_row(part, result)
        try:
            result.add_band("radius", table("fillet-flush").band(part.diameter, "radius"))
        except ReferError as no_radius:
            result.refer(str(no_radius))
        result.add_band("misalignment", self.misalignment_band(part, result))

    def _give_lead_in(self, part: Part, result: Result) -> None:
        give_dimension("angle", table("countersink-radius-lead-in"), part.diameter, "angle", result)
        (misalignment,) = self.misalignment_band(part, result).limits
        if misalignment.trust == "absent":
            result.warn(misalignment.doubt)
        else:
            result.add_limit("misalignment_max", misalignment)
        give_edge_break(self.gage, result)


def assume_nominal_row(part: Part, result: Result) -> None:
    """The tables of fillet relief list no oversizes."""
    if part.oversize:
        result.assume("an oversize bolt takes the row of its nominal size")


def give_edge_break(gage: Length | None, result: Result) -> None:
    """Fig. 39's radius or chamfer C, for the gage or else for each range of thickness."""
    sizes = table("countersink-edge-break")
    cells = {
        Length.parse(row.labels[0], "in"): row.cells[key("radius or chamfer")] for row in sizes.rows_under()
    }
    if gage:
        over = max(start for start in cells if start < thickness(gage, "gage"))
        give_nominal("radius_or_chamfer", cells[over], result)
        return
    starts = list(cells)
    ranges = [*(f"thickness up to {end:max}" for end in starts[1:]), f"over {starts[-1]:max}"]
    result["radius_or_chamfer_alternatives"] = alternatives(
        dict(zip(ranges, cells.values(), strict=True)),
        lambda cell, scratch: give_nominal("radius_or_chamfer", cell, scratch),
        result,
    )
