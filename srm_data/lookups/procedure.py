from functools import partial
from typing import Literal

from srm_data.catalog import COMPOSITES, Part
from srm_data.catalog.nuts import decode_nut
from srm_data.catalog.part import Head
from srm_data.catalog.sizes import shank
from srm_data.core.limits import Band
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.noted_limits import NotedLimits
from srm_data.core.questions import option
from srm_data.core.readings import stack_thickness
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.core.unused import unless_a_fact_is_missing
from srm_data.errors import InputError, ReferError
from srm_data.lookups.coldwork import ColdworkLookup, Process
from srm_data.lookups.countersink import CountersinkQuestion
from srm_data.lookups.hole import HoleLookup
from srm_data.lookups.tools import tool_number
from srm_data.lookups.torque import TorqueLookup
from srm_data.manuals.boeing_737_400 import installed
from srm_data.manuals.boeing_737_400.taper_holes import give_reamer, span_for
from srm_data.manuals.cells import give_dimension
from srm_data.manuals.procedure_steps import Condition, Source, Writer
from srm_data.tables import table
from srm_data.units import Length

_TASKS = ("install", "inspect", "remove")
_COLD_WORKED_FOR = {"solid-rivet": "rivet", "bolt": "bolt", "lockbolt": "lockbolt", "hex-drive": "hex-drive"}
_ALLOYS = {"2017": "D", "2024": "DD", "5056": "B"}
_TOOLS = {
    "spacematic_drill": "drill for the Winslow Spacematic HS-2C",
    "countersinking_reamer": "countersinking reamer",
    "flushness_gage": "countersink flushness gage",
    "knock_out_tool": "knock-out tool",
    "punch": "removal punch",
    "puller": "removal puller",
}


class ProcedureLookup(TorqueLookup, HoleLookup):
    """How to install, inspect and remove a fastener, step by step, with this part's numbers filled in.

    All three are given unless one is chosen. The coldwork task is the sequence for cold working its hole.
    A word in brackets is the command that gives more.
    """

    title = "Procedure"
    examples = (
        "MS20470DD6-8",
        "MS90354 --diameter 1/4 --task remove",
        "BACB30NR4K8 --nut BACN10JC4 --task install",
        "BACB30MY6K5 --task coldwork --process high",
    )

    task: Literal["install", "inspect", "remove", "coldwork"] | None = option(
        "Which job; left off, the first three"
    )
    process: Process | None = option(
        "Cold working process: high, alternate or low interference, or sleeveless"
    )
    lightweight: bool = option("A lightweight hex-drive bolt", False)
    seal_washer: bool = option("There is a seal washer under the nut (taper shank bolts)", False)

    def evaluate(self, result: Result) -> None:
        part = self.fastener(result)
        result.say(f"{part.number}: {part.description}." if part.series else f"Any {part.description}.")
        writer = Writer(self._conditions(part), self._numbers(part), result)
        if self.task == "coldwork" or (self.process and not self.task):
            if self.structure in COMPOSITES:
                raise ReferError("Cold working makes metal flow. Section 10 has no process for a composite.")
            process = self.need("process", self.process)
            result["coldwork"] = writer.steps("coldwork", "high" if process == "alternate" else process)
        elif self.process:
            raise InputError("A process belongs to the coldwork task.", "process")
        else:
            for task in (self.task,) if self.task else _TASKS:
                result[task] = writer.steps(part.family, task)

    def _conditions(self, part: Part) -> dict[str, Condition]:
        """What a step's `when` may name. Each is worked out only if a step names it. `None` is not known."""
        alloy_known = bool(part.code) or part.material == "monel"
        of_the_part = {
            **{head: part.known_head and part.known_head == head for head in ("flush", "protruding")},
            **{alloy: part.code == code if alloy_known else None for alloy, code in _ALLOYS.items()},
            "monel": part.material == "monel" if part.material else None,
            "standard": not part.oversize,
            "oversize": bool(part.oversize) if part.oversize or self.oversize else None,
        }
        return {
            **{name: partial(of_the_part.get, name) for name in of_the_part},
            "aluminum": lambda: self.structure == "aluminum",
            "graphite": lambda: self.structure == "graphite",
            "metal": lambda: self.structure not in COMPOSITES,
            "composite": lambda: self.structure in COMPOSITES,
            "fluid-tight": lambda: self.fluid_tight,
            "collar": lambda: not self.nut,
            "locknut": lambda: bool(self.nut),
        }

    def _numbers(self, part: Part) -> dict[str, Source]:
        """What a step's braces may name. Each is looked up only if a step shows it."""
        return {
            **{name: partial(tool_number, part, tool) for name, tool in _TOOLS.items()},
            "hole": lambda result: self._hole(part, result),
            "tilt": lambda _: installed.hole_tilt().limits[0],
            "countersink": lambda result: _countersink(part, result),
            "flush_reamer": partial(self._reamer, part, "flush"),
            "protruding_reamer": partial(self._reamer, part, "protruding"),
            "torque": partial(self._torque, part),
            "torque_max": lambda result: self._torque(part, result).limits[-1],
            "squeeze": lambda result: _squeeze(part, result),
            "head_diameter": lambda result: installed.driven_diameter(part, self._sealed(result)),
            "head_height": lambda result: installed.driven_height(part, self._sealed(result)),
            "collar": lambda result: installed.blind_protrusion(part, "A", result),
            "collar_over_stem": lambda result: installed.blind_protrusion(part, "B", result),
            "stem": lambda result: installed.blind_protrusion(part, "C", result),
            "dishing": lambda _: installed.dishing(part),
            "pin": lambda result: installed.hex_drive_pin(part, self.lightweight, result),
            "locknut_washer": lambda _: installed.locknut_washer(),
            "thread": lambda _: installed.bolt_thread(),
            "flushness": lambda _: installed.lead_in_head(),
            "shank": lambda _: installed.lead_in_shank(part),
            "taper_head": lambda _: installed.taper_head(part),
            "taper_thread": lambda result: self._taper_thread(part, result),
            "seal_washer": lambda _: installed.seal_washer_offset(part).limits[0],
            "end": lambda _: installed.hollow_end(),
            "off_center": lambda _: installed.flare_offset(),
            "undersize": lambda _: f"{_drill_undersize():size} in",
            "drill": lambda _: _removal_drill(part),
            "stem_depth": lambda _: table("removal-blind-bolt-drill").band(part.diameter, "depth"),
            "flush_counterbore": lambda _: _counterbore(part, "flush"),
            "protruding_counterbore": lambda _: _counterbore(part, "protruding"),
            "start_hole": partial(self._cold_worked, part, "start"),
            "final_hole": partial(self._final_hole, part),
            "largest_hole": lambda result: self._cold_worked(part, "allowed_hole", result).limits[0],
        }

    def _hole(self, part: Part, result: Result) -> Band:
        part = _sized(part)
        if part.family == "hollow-ended" and not self.given("structure"):
            raise MissingFactError("Which composite does the rivet go into?", "structure")
        return self.hole(part, result).band

    def _torque(self, part: Part, result: Result) -> Band:
        """A seal washer makes it a seal application."""
        with unless_a_fact_is_missing():
            if part.family == "taper-shank" and self.seal_washer:
                return self.model_copy(update={"seal": True}).torque(_sized(part), result)
            return self.torque(_sized(part), result)

    def _sealed(self, result: Result) -> bool:
        if not self.fluid_tight:
            result.assume("not fluid-tight")
        return self.fluid_tight

    def _reamer(self, part: Part, head: Head, result: Result) -> str:
        part = _sized(part)
        if self.structure in COMPOSITES:
            raise ReferError("Fig. 26a gives no hole for a taper shank bolt in composites.")
        stack = stack_thickness(self.stack) if self.stack else part.length
        give_reamer(part._replace(known_head=head), span_for(part, self.need("stack", stack)), result)
        return str(result.values["reamer"])

    def _taper_thread(self, part: Part, result: Result) -> Band:
        size = part.diameter
        return installed.taper_thread(
            part, decode_nut(self.need("nut", self.nut), size).series, self.seal_washer, result
        )

    def _cold_worked(self, part: Part, name: str, result: Result) -> Band:
        kind = _COLD_WORKED_FOR.get(part.family)
        if part.family in ("radius-lead-in", "taper-shank") or (self.process == "low" and not kind):
            raise ReferError(f"The cold working tables give no holes for a {part.noun}.")
        look_up = ColdworkLookup.read({"diameter": shank(part), "process": self.process, "fastener": kind})
        return NotedLimits(look_up.evaluate).band(name, result, "The cold working tables give no such hole.")

    def _final_hole(self, part: Part, result: Result) -> Band:
        """The high processes end in the fastener's own hole: Fig. 44 lists only the transition fit."""
        if self.process in ("high", "alternate"):
            return self._hole(part, result)
        return self._cold_worked(part, "final", result)


def _sized(part: Part) -> Part:
    """Asks for the diameter ahead of any other fact, so that a bare family's steps are left plain."""
    return part._replace(known_diameter=part.diameter)


def _countersink(part: Part, result: Result) -> Band:
    return CountersinkQuestion.model_construct(part=part.number).diameter_band(_sized(part), result)


def _squeeze(part: Part, result: Result) -> Band:
    give = partial(give_dimension, "force", table("squeeze-force"), shank(part), "force")
    return NotedLimits(give).band("force", result, "Fig. 17a gives no squeeze force for this rivet.")


def _counterbore(part: Part, head: Head) -> Band:
    return table("removal-blind-bolt-counterbore").band(part.diameter, head)


def _drill_undersize() -> Length:
    undersize: Length = table("removal-rivets").cell("drill", "under the shank").limit(Side.MIN).strict
    return undersize


def _removal_drill(part: Part) -> str:
    drill = shank(part) - _drill_undersize()
    return f"{drill:size} ({drill})"
