from inspections.checks.check import Check
from srm_data.catalog import COMPOSITES, Part
from srm_data.catalog.joint_rules import corrosion_in
from srm_data.core.limits import Band
from srm_data.core.missing_facts import MissingFactError, UndecidedError
from srm_data.core.questions import option
from srm_data.core.readings import Size, plausible_hole
from srm_data.core.result import Result
from srm_data.errors import ReferError
from srm_data.lookups.hole import HoleLookup
from srm_data.manuals.boeing_737_400.hole_tables import EITHER_BOLT_FIT, Hole, either_bolt_hole, in_metal
from srm_data.tables import table
from srm_data.units import Length


class HoleCheck(Check, HoleLookup):
    """Judge a hole's diameter. Give several readings, across and along the hole, and the worst decides."""

    title = "Hole size"
    examples = ("BACB30MY6K5 --measured 0.189", "MS20470AD5-6 --measured 4.1mm --measured 4.2mm")
    sketch = """\
    ──────┐ ◄─ D ─► ┌──────    Measure each layer, two ways across.
    ──────┤         ├──────    Enter the smallest and the largest,
    ──────┘         └──────    with a semicolon between."""
    observations = ("measured",)

    measured: tuple[Size, ...] = option("The hole's measured diameter", ())

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        for reading in self.measured:
            plausible_hole(reading, part.diameter, "measured")
        if part.family == "taper-shank":
            result.next_step("check the head's protrusion before driving (Fig. 15).")
            raise ReferError(
                "A tapered hole has no one diameter: the dimensions of Fig. 22 check the reamer."
            )
        try:
            hole = self.hole(part, result)
        except UndecidedError as which_series:
            if not self._suits_no_blind_rivet(part):
                raise
            result["alternatives"] = which_series.alternatives
            result.reject(f"The hole suits no {part.diameter:size} in blind rivet of Fig. 22g.")
            result.next_step("type the rivet's series as the part, to see the repair.")
            return
        hole.give(result)
        readings = self.need("measured", self.measured or None)
        result.judge("hole", readings, hole.band)
        if result.status == "accept" and self._may_have_a_shear_head(part):
            self._rule_out_a_shear_head(part, readings)
        low, high = hole.band.limits
        if self._lacks_count(part) and not _decides(hole, readings):
            super().hole_without_count(part, result)  # It asks for the count.
        if hole.fit == EITHER_BOLT_FIT and not _decides(hole, readings):
            result.next_step("say whether it is a close-tolerance bolt or a standard bolt, and ask again.")
        if self._lacks_count(part) and result.status == "reject":
            result.next_step("give the count of fasteners in the joint, to see the repair.")
            return
        if high.verdict(max(readings)) == "reject":
            result.next_step(self._repair(part, max(readings)))
        elif low.verdict(min(readings)) == "reject":
            result.next_step(f"ream to {hole.band} and measure again.")

    def hole_without_count(self, part: Part, result: Result) -> Hole:
        """The count is asked for only where the verdict depends on it."""
        if not self.measured:
            return super().hole_without_count(part, result)
        return either_bolt_hole(part, "The count of fasteners in this joint was not given.", result)

    def _lacks_count(self, part: Part) -> bool:
        if part.family != "bolt" or self.structure in COMPOSITES:
            return False
        return self.count is None and (self.close_tolerance or part.is_close_tolerance)

    def _suits_no_blind_rivet(self, part: Part) -> bool:
        """Whether both holes of Fig. 22g reject the readings, so that the series does not matter."""
        if part.family != "blind-rivet":
            return False
        bands = [table("hole-blind-rivet").band(part.diameter, kind) for kind in ("standard", "oversize")]
        return all("reject" in _verdicts(band, self.measured) for band in bands)

    def _may_have_a_shear_head(self, part: Part) -> bool:
        unnamed = part.family == "solid-rivet" and not part.series and part.known_head != "protruding"
        return unnamed and not self.fluid_tight and self.structure not in COMPOSITES

    def _rule_out_a_shear_head(self, part: Part, readings: tuple[Length, ...]) -> None:
        """A shear-head rivet takes a closer hole, so ask which rivet it is if that would not accept."""
        try:
            band = in_metal("shear-head rivet", part, Result()).band
        except ReferError:
            return
        if _verdicts(band, readings) != {"accept"}:
            why = f"A flush rivet with a shear head takes {band}."
            self.need("head", part.known_head, f"Is the head protruding or flush? {why}")
            raise MissingFactError(f"{why} Type the rivet's series as the part.", "part")

    def _repair(self, part: Part, measured: Length) -> str:
        if corrosion_in(part, self.structure).verdict == "broken":
            return "do not ream the hole yet: find a fastener that may go here (see substitute)."
        for larger, hole in self.oversizes(part):
            verdict = hole.band.limits[-1].verdict(measured)
            if verdict == "reject":
                continue
            if verdict == "refer" or not all(limit.usable for limit in hole.band.limits):
                return "ask engineering: the hole for the next oversize is in doubt."
            name = larger.order_number or larger.number
            if larger.oversize and not larger.order_number:
                name = f"a {larger.description} (ask stores for its number)"
            return f"ream to {hole.band} and fit {name}, if the edge margin holds (see oversize)."
        return "ask engineering: no oversize in the tables cleans this hole up."


def _verdicts(band: Band, readings: tuple[Length, ...]) -> set[str]:
    return {limit.verdict(reading) for limit in band.limits for reading in readings}


def _decides(hole: Hole, readings: tuple[Length, ...]) -> bool:
    verdicts = _verdicts(hole.band, readings)
    return "reject" in verdicts or "refer" not in verdicts
