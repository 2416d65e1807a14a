from typing import Any, ClassVar, Literal

from srm_data.catalog import COMPOSITES, Part
from srm_data.catalog.nuts import Nut, decode_nut
from srm_data.core.limits import Band
from srm_data.core.missing_facts import UndecidedError
from srm_data.core.questions import option
from srm_data.core.result import Result, alternatives
from srm_data.core.sides import Side
from srm_data.errors import InputError, ReferError
from srm_data.lookups.part_question import StructureQuestion
from srm_data.manuals.boeing_737_400 import torque_tables
from srm_data.manuals.boeing_737_400.citing import srm
from srm_data.manuals.boeing_737_400.installed import locknut_washer
from srm_data.manuals.boeing_737_400.later_torque import (
    Tightening,
    compared_with_later_manual,
    titanium_bolts,
)
from srm_data.tables import fact_numbers, table

TORQUED = ("bolt", "hex-drive", "radius-lead-in", "taper-shank")
WHICH_SERIES = "The torque depends on the bolt's series. Type the series as the part."

_USUAL_NUTS = (
    *map(Nut, ("BACN10JC", "MS21042", "NAS1804", "BACN10HR", "BACN10WM")),
    Nut("BACN10JD", thin=True),
)
"""One nut of each column, to show what the torque could be when none is given."""


class TorqueLookup(StructureQuestion):
    """The torque for a nut, by Fig. 19 in metal and Fig. 20 in composites.

    The nut may also be a nutplate, clip-nut, insert or tapped-hole. With no nut, the usual ones are listed.
    """

    title = "Torque"
    examples: ClassVar[tuple[str, ...]] = (
        "BACB30NR4K8 --nut BACN10JC4",
        "NAS6604-8 --nut NAS1804-4 --lubricated --turn head",
    )

    nut: str | None = option("The nut's part number, or nutplate, clip-nut, insert, tapped-hole")
    lubricated: bool = option("Dry film or anti-friction compound on the threads", False)
    turn: Literal["nut", "head"] = option("What the wrench turns", "nut")
    driven_in: bool = option("A taper shank bolt driven in, not pulled in by its nut", False)
    seal: bool = option("A seal application", False)

    def evaluate(self, result: Result) -> None:
        self.give_torque(self.fastener(result), result)

    def give_torque(self, part: Part, result: Result) -> None:
        result.add_band("torque", self.torque(part, result))

    def torque(self, part: Part, result: Result) -> Band:
        if part.family not in TORQUED:
            raise InputError(
                f"A {part.noun} has no thread, so it takes no torque.", "nut" if self.nut else "part"
            )
        self.structure_stated(result)
        nut = self.nut_on(part)
        if nut and nut.fixed and self.given("turn") and self.turn == "nut":
            raise InputError(f"A {nut} cannot be turned: the wrench goes on the head.", "turn")
        if not self.given("turn"):
            result.assume(
                f"turning the head, as a {nut} is fixed" if nut and nut.fixed else "turning the nut"
            )
        if self.lubricated:
            self._refer_unless_table_has_lubricated(part)
        elif part.family == "bolt":
            result.assume("dry bolt")
        if part.family in ("bolt", "hex-drive") and part.style != "reduced-head":
            return self._by_nut(part, nut, result) if nut else self._without_nut(part, result)
        return self._as_tightened(self._by_size(part, nut, result), part, nut, result)

    def nut_on(self, part: Part) -> Nut | None:
        return decode_nut(self.nut, part.diameter) if self.nut else None

    def _refer_unless_table_has_lubricated(self, part: Part) -> None:
        """A lubricant gives more preload for the same torque. Only Table I of Fig. 19 allows for that."""
        if self.structure in COMPOSITES:
            raise ReferError("Fig. 20 has no column for lubricated bolts.")
        if part.family == "bolt" and part.style != "reduced-head":
            return
        kind = "reduced head bolt" if part.family == "bolt" else part.noun
        reason = f"Fig. 19c has no torque for a {kind} with dry film or a compound on its threads."
        if part.family == "taper-shank":
            reason += " For the cetyl alcohol that Section 3.8 requires, do not choose lubricated."
        raise ReferError(reason)

    def _by_size(self, part: Part, nut: Nut | None, result: Result) -> Band:
        """The tables that have no column for each nut."""
        composite = self.structure in COMPOSITES
        if part.family == "bolt":
            name, column = ("torque-composite-nut", "reduced") if composite else ("torque-reduced-head", "")
            if nut:
                result.say("A reduced head bolt takes the same column with any nut.")
            return table(name).band(part.diameter, column)
        if composite:
            raise ReferError(f"Fig. 20 has no torque for a {part.noun} in composites.")
        if part.family == "radius-lead-in":
            return torque_tables.lead_in(part, nut, result)
        band = torque_tables.taper_shank(part, nut, self._taper_column(nut, result), result)
        result.say("Set a nut runner to the nominal value or less: it overruns.")
        return band

    def _taper_column(self, nut: Nut | None, result: Result) -> str:
        causes = []
        if self.driven_in:
            causes.append("the bolt is driven in")
        if self.seal:
            causes.append("this is a seal application")
        if nut and nut.seals:
            causes.append(f"{nut} is a seal nut")
        if not causes:
            result.assume("pulled in by the nut, not driven in or sealed")
            return "pulled-in"
        result.say(f"The lower torque applies, because {' and '.join(causes)}.")
        return "driven-in"

    def _by_nut(self, part: Part, nut: Nut, result: Result) -> Band:
        if not part.series:
            return self._without_series(part, nut, result)
        composite = self.structure in COMPOSITES
        if part.family == "hex-drive":
            result.say(locknut_washer())
            band = torque_tables.hex_drive(part, nut, composite, result)
        elif composite:
            band = torque_tables.bolt_in_composite(part, nut)
        else:
            band = torque_tables.bolt_in_metal(part, nut, "lubricated" if self.lubricated else "dry", result)
        return self._as_tightened(band, part, nut, result)

    def _as_tightened(self, band: Band, part: Part, nut: Nut | None, result: Result) -> Band:
        """The table's range for what the wrench turns, with any doubt that a later manual casts on it."""
        band = self._turned(band, part, nut, result)
        if part.family != "bolt":
            return band
        head_turned = self.turn == "head" or bool(nut and nut.fixed)
        return compared_with_later_manual(band, Tightening(part, nut, self.lubricated, head_turned), result)

    def _turned(self, band: Band, part: Part, nut: Nut | None, result: Result) -> Band:
        """Note A: the head takes a range about the nut's maximum. It covers Tables I and III of Fig. 19."""
        fixed, composite = bool(nut and nut.fixed), self.structure in COMPOSITES
        if self.turn == "nut" and not fixed:
            return band
        if composite and fixed and part.family == "bolt":
            result.warn(
                "Fig. 20a lists nutplates with no rule for turning the head: this is its range as printed."
            )
            return band
        if composite or part.family != "bolt":
            raise ReferError(
                f"The torque for this {part.noun} is for its nut, with no rule for turning the head."
            )
        percent = fact_numbers("torque-nut", "percent either way when the head is turned")[0]
        result.say(f"Turning the head takes the nut's maximum ±{float(percent):g}%.")
        result.cite(srm("Fig. 19d, note A"))
        most = band.limits[-1]
        return Band(
            most.map(lambda torque: torque * (1 - percent / 100), Side.MIN),
            most.map(lambda torque: torque * (1 + percent / 100)),
        )

    def _give_pair(self, bolt: Part, nut: Nut, scratch: Result) -> None:
        try:
            scratch.add_band("torque", self._by_nut(bolt, nut, scratch))
        except torque_tables.UnlistedError as reason:
            scratch["unlisted"] = str(reason)
        except ReferError as reason:
            scratch["unoffered"] = str(reason)

    def _without_nut(self, part: Part, result: Result) -> Band:
        def give(nut: Nut, scratch: Result) -> None:
            try:
                self._give_pair(part, nut, scratch)
            except UndecidedError:
                scratch["torque"] = "by the bolt's series"

        rows = _alike_merged(alternatives({str(nut): nut for nut in _USUAL_NUTS}, give, result))
        collar = " A collar breaks off at its own torque." if part.family == "hex-drive" else ""
        raise UndecidedError(f"Which nut? The torque depends on it.{collar}", "nut", rows)

    def _without_series(self, part: Part, nut: Nut, result: Result) -> Band:
        """A bare family has a torque only where every column's bolts that suit the nut agree on it."""
        bolts = {series: part._replace(series=series) for series in self._one_bolt_a_column(part)}
        rows = _alike_merged(
            alternatives(bolts, lambda bolt, scratch: self._give_pair(bolt, nut, scratch), Result())
        )
        if len(rows) > 1:
            raise UndecidedError(WHICH_SERIES, "part", rows)
        reduced = ", with no reduced head" if part.family == "bolt" else ""
        result.assume(f"a listed bolt such as {rows[0]['when']}{reduced}")
        return self._by_nut(bolts[rows[0]["when"].split(", ")[0]], nut, result)

    def _one_bolt_a_column(self, part: Part) -> list[str]:
        if self.structure in COMPOSITES:
            groups = torque_tables.groups_in(
                f"torque-composite-{'nut' if part.family == 'bolt' else 'hex-drive'}"
            )
        else:
            groups = (
                torque_tables.metal_groups()
                if part.family == "bolt"
                else torque_tables.groups_in("torque-hex-drive")
            )
        bolts = [group.table.facts[f"{group.name} bolts"][0] for group in groups]
        # The later manual treats the titanium bolts as a column of their own.
        return [*bolts, *titanium_bolts()[:1]] if part.family == "bolt" else bolts


def _alike_merged(rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
    """The pairs that the table offers, even in a suspect cell, with equal ones in one row.

    If none has a torque, REFER for the reason that comes nearest to one.
    """
    offered = [row for row in rows if not row.keys() & {"unoffered", "unlisted"}]
    if all("refer" in row for row in offered):
        reasons = (row[why] for why in ("refer", "unoffered", "unlisted") for row in rows if why in row)
        raise ReferError(next(reasons))
    merged: dict[tuple[Any, ...], list[str]] = {}
    for row in offered:
        merged.setdefault(tuple(item for item in row.items() if item[0] != "when"), []).append(row["when"])
    return [{"when": ", ".join(cases), **dict(values)} for values, cases in merged.items()]
