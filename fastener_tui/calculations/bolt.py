from fastener_tui.calculations.fields import Strength
from fastener_tui.calculations.material_tables import stated
from fastener_tui.calculations.pictures import joint_diagram
from fastener_tui.calculations.report import explain, judge_checks
from fastener_tui.calculations.suspect_values import on_both_readings
from fastener_tui.calculations.threads import read_thread
from fastener_tui.strength import BoltResult, Friction, bolt
from srm_data.core.questions import Number, Question, option, required
from srm_data.core.readings import Load, Tightness
from srm_data.core.result import Result
from srm_data.units import Length


class BoltQuestion(Question):
    """Turn a bolt's preload into torque or back, and check it under a working load.

    Thread friction is the effective coefficient: about 0.13 to 0.14 lubricated and 0.14 to 0.18 dry. Under
    the head, steel on steel is about 0.10 to 0.12. On an aircraft, the manual's torque table governs.
    """

    title = "Bolt torque and preload"
    arguments = ("thread",)
    examples = (
        "M12 --units mm --preload 30kN --thread-friction 0.14 --head-friction 0.12 --head-radius 8.4",
        "1/4-28 --torque 70 --thread-friction 0.14 --head-friction 0.12 --load 800 --stiffness-ratio 0.25 "
        "--yield 120",
    )

    thread: str = required("Thread, such as M12, M12x1.25 or 1/4-28")
    preload: Load | None = option("Preload, to find the torque")
    torque: Tightness | None = option("Torque, to find the preload")
    thread_friction: Number | None = option("Effective friction in the thread, such as 0.14")
    head_friction: Number | None = option("Friction under the head or nut, such as 0.12")
    head_radius: Length | None = option("Radius at which head friction acts (default: 0.7 diameters)")
    load: Load | None = option("Working load that pulls the joint apart")
    stiffness_ratio: Number | None = option("Stiffness of the bolt over that of the clamped parts")
    grade: str | None = option("Property class, such as 8.8")
    yield_: Strength | None = option("Bolt yield strength")

    @on_both_readings
    def evaluate(self, result: Result) -> None:
        thread = read_thread(self.thread, result)
        grade = stated(result, self.grade, "bolt", "grade")
        if grade:
            grade.must_cover(thread.diameter)
        yield_ = self.yield_ or (grade.strength("yield") if grade else None)
        found = bolt(
            thread,
            preload=self.preload,
            torque=self.torque,
            friction=self._friction(result),
            load=self.load,
            stiffness_ratio=self.stiffness_ratio,
            yield_=yield_,
        )
        if not found.diagram:
            result.not_used("stiffness_ratio", "It matters only with a preload and a working load.")
        if found.tightening:
            result["torque"] = found.tightening.torque
            result.say(f"{found.tightening.torque} gives a preload of {found.preload}.")
            result.warn("An estimate from friction. On an aircraft, the manual's torque table governs.")
        elif self.load and not found.preload:
            result.say(f"With no preload, the bolt carries the whole {self.load}.")
            result.warn("Tightening adds to this. Give the preload or the torque of a tightened bolt.")
        elif not found.preload:
            result.say(f"The stress area is {thread.stress_area}. Give a preload or a torque for more.")
        result["preload"] = found.preload
        result["stress_area"] = thread.stress_area
        result["diameter"], result["pitch"] = thread.diameter, thread.pitch
        self._give_stresses(found, result)
        if yield_ or (found.margin or 0) < 0:
            judge_checks(result, found)
        if found.preload and found.diagram:
            opens = found.diagram.load > found.diagram.opening_load
            result.say(
                f"The joint {'opens at' if opens else 'stays closed up to'} {found.diagram.opening_load:max}."
            )
            gap = [""] if result.picture else []
            result.draw([*gap, *joint_diagram(found.preload, found.diagram)])
        explain(result, found)

    def _friction(self, result: Result) -> Friction | None:
        """Only the thread's own sizes, and a preload under a working load, can do without it."""
        offered = any(self.given(name) for name in ("thread_friction", "head_friction", "head_radius"))
        if not (offered or self.torque or (self.preload and not self.load)):
            return None
        self.need("preload", self.preload or self.torque, "Give the preload or the torque.")
        if not self.head_radius:
            result.assume("head friction acts at 0.7 diameters, as under a hex nut")
        return Friction(
            thread=self.need("thread_friction", self.thread_friction),
            head=self.need("head_friction", self.head_friction),
            head_radius=self.head_radius,
        )

    def _give_stresses(self, found: BoltResult, result: Result) -> None:
        result["preload_stress"] = found.preload_stress
        result["bolt_stress"] = found.bolt_stress
        if found.tightening:
            result["tightening_stress"] = found.tightening.stress
            result["loosening_torque"] = found.tightening.loosening_torque
            if found.tightening.loosening_torque.value <= 0:
                result.warn("With so little friction the bolt unwinds by itself.")
        if found.diagram:
            for name in ("bolt_force", "clamp_force", "opening_load", "alternating_stress"):
                result[name] = getattr(found.diagram, name)
