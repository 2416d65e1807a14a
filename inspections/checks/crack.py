from fractions import Fraction
from typing import Literal

from inspections.checks.check import Check
from inspections.checks.measuring import replacement
from srm_data.catalog import RIVETS, Part
from srm_data.core.limits import Band
from srm_data.core.questions import YesNo, option
from srm_data.core.readings import Size, plausible
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.core.unused import only_validating
from srm_data.errors import InputError, ReferError
from srm_data.lookups.part_question import PartQuestion
from srm_data.tables import Table, table
from srm_data.units import Length

_ROW = 5
_CRACKS = {
    "diagonal side level": "A diagonal crack on the side only, with no displacement,",
    "diagonal side displaced": "A displaced diagonal crack on the side only",
    "diagonal into-flat level": "A diagonal crack into the flat, with no displacement,",
    "diagonal into-flat displaced": "A displaced diagonal crack that runs into the flat",
    "diagonal crossing-on-flat": "A crack that crosses another on the flat",
    "vertical lap": "A vertical lap crack",
    "vertical overheat": "A vertical overheat crack, in either head,",
}


class CrackCheck(Check, PartQuestion):
    """Judge a crack in the driven head of a solid rivet. Only the facts that decide it are needed."""

    title = "Crack in a driven head"
    examples = (
        "MS20470D5-6 --orientation diagonal --extent side --displaced no",
        "MS20470D5-6 --orientation vertical --cause lap --width 0.010 --in-five 1",
    )
    observations = ("orientation", "extent", "displaced", "cause", "width", "in_five")
    sketch = r"""
       side       displaced    into-flat    crossing-on-flat    vertical
     ┌──────┐     ┌──────┐     ┌───/──┐        ╭─\──/─╮        ┌───┬──┐
     │  //  │     │  /_  │     │  /   │        │  \/  │        │   │  │
     │ //   │     │   /  │     │ /    │        │  /\  │        │   │  │
    ═╧══════╧═   ═╧══════╧═   ═╧══════╧═       ╰──────╯       ═╧═══╧══╧═
                                              from above"""[1:]

    orientation: Literal["diagonal", "vertical"] | None = option(
        "Does the crack run at about 45°, or straight up?"
    )
    extent: Literal["side", "into-flat", "crossing-on-flat"] | None = option(
        "Does it stay on the side, run into the flat top, or cross another there?"
    )
    displaced: YesNo | None = option("Have the two faces of the crack shifted against each other?")
    cause: Literal["lap", "overheat"] | None = option(
        "Is it a lap (smooth, dull, a few thousandths deep), or from overheating?"
    )
    width: Size | None = option("How wide is the crack?")
    in_five: int | None = option(
        "In any five rivets in a row, how many at most are cracked, with this one?", ge=1, le=_ROW
    )

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        if part.family not in RIVETS:
            raise InputError(
                f"A {part.noun} has no driven head: the crack rules are for solid rivets.", "part"
            )
        if part.family == "hollow-ended":
            self._point_to_the_flare(part, result)
            return
        if part.family != "solid-rivet":
            raise ReferError(f"The crack rules are for solid rivets, and there is none for a {part.noun}.")
        with only_validating():
            if self.width:
                plausible(self.width, Length(0.0001), Length(0.125), "a crack's width", "width")
        limits = table("crack-limits")
        crack = self._crack()
        detail = limits.cell(crack, "detail").text
        result.cite(limits.source._replace(place=f"{limits.figure}, Fig. 5, Detail {detail}"))
        self._judge(crack, limits, result)
        if result.status == "reject":
            result.next_step("remove the rivet, check the hole and drive a new one.")
        if crack == "vertical overheat":
            result.next_step("set the whole lot aside for scrap: it cannot be restored.")

    def _point_to_the_flare(self, part: Part, result: Result) -> None:
        if all(getattr(self, field) is None for field in self.observations):
            raise InputError(f"A {part.noun} has a flare, not a driven head: use the flare check.", "part")
        result.cite(table("flare-hollow-ended").source)
        result.reject(f"The flared end of a {part.noun} may show no crack of any kind.")
        result.next_step(replacement(part))
        result.next_step("judge the new one with the flare check.")

    def _crack(self) -> str:
        """The row of the table."""
        if self.cause == "overheat":
            return "vertical overheat"
        if self.extent == "crossing-on-flat":
            return "diagonal crossing-on-flat"
        if self.need("orientation", self.orientation) == "vertical":
            return f"vertical {self.need('cause', self.cause)}"
        if self.cause:
            raise InputError("A lap runs straight up the head, but this crack is given as diagonal.", "cause")
        extent = self.need("extent", self.extent)
        level, displaced = f"diagonal {extent} level", f"diagonal {extent} displaced"
        too_many_either_way = (self.in_five or 0) > max(map(_most_in_five, (level, displaced)))
        if too_many_either_way and not self.displaced:
            return level
        return displaced if self.need("displaced", self.displaced) == "yes" else level

    def _judge(self, crack: str, limits: Table, result: Result) -> None:
        what, most = _CRACKS[crack], _most_in_five(crack)
        if not most:
            result.reject(f"{what} is never acceptable.")
            result.not_used("in_five")
            return
        if self.in_five and self.in_five > most:
            result.reject(f"{what} is allowed in {most} rivet of any five in a row, not {self.in_five}.")
            return
        if crack == "vertical lap":
            self._judge_lap(limits.band(crack, "width"), result)
        elif self.width:
            widest = limits.cell("vertical lap", "width max").limit(Side.MAX)
            if widest.verdict(self.width) != "accept":
                result.refer(f"At {self.width} it is wider than any crack that the rules describe.")
        if most >= _ROW:
            result.accept(f"{what} is acceptable in any number of rivets.")
            result.not_used("in_five")
        elif result.status != "reject":
            self.need("in_five", self.in_five)
            result.accept(f"{what} is acceptable in {most} rivet of any five in a row.")

    def _judge_lap(self, widths: Band, result: Result) -> None:
        result.add_band("width", widths)
        width = self.need("width", self.width)
        if widths.limits[0].verdict(width) == "reject":
            result.refer(f"{width} is narrower than the {widths} that the rule gives for a lap.")
        else:
            result.judge("width", [width], widths, "Its width of")
        if self.displaced == "yes" or self.extent == "into-flat":
            result.refer("The rule for laps does not cover one that is displaced or runs into the flat.")
        result.assume("a lap is smooth, dull and a few thousandths deep")


def _most_in_five(crack: str) -> Fraction:
    return Fraction(table("crack-limits").cell(crack, "in five max").limit(Side.MAX).strict)
