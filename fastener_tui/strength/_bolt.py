"""Bolts: 60° threads, torque to preload and back, tightening stress, and the joint diagram."""

from dataclasses import KW_ONLY, dataclass
from fractions import Fraction

from fastener_tui.strength._inputs import above_zero, not_negative, within
from fastener_tui.strength._numbers import PI, circle, hypot, ring_bending, stress_on
from fastener_tui.strength._working import CheckedCalculation, LimitCheck, Working
from srm_data.errors import InputError
from srm_data.units import Area, Force, Length, Stress, Torque
from srm_data.units._quantity import Number

_PITCH_DEPTH = "0.649519"
_METRIC_ROOT_DEPTH, _UNIFIED_ROOT_DEPTH = "1.226869", "1.299038"
_HEAD_RADIUS, _WIDEST_HEAD = Fraction(7, 10), 5
_YIELD_SHARE = Fraction(8, 10)
_NOT_CHECKED = (
    "scatter of friction, locknut drag, and preload lost to settling",
    "thread stripping, pressure under the head, shear, slip and fatigue",
)


@dataclass(frozen=True)
class Thread:
    """An ISO metric thread or, with `unified`, an inch one. For 28 threads an inch, the pitch is 1/28 in.

    d2 = d - 0.6495 P; d3 = d - 1.2269 P (metric) or d - 1.2990 P (unified); As = π ((d2 + d3) / 2)² / 4.
    The metric one is that of the Machine Elements textbook's tables K1 and K2.

    >>> round(float(Thread(Length.of(12, "mm"), Length.of(1.75, "mm")).stress_area.to("mm2")), 2)
    84.27
    """

    diameter: Length
    pitch: Length
    _: KW_ONLY
    unified: bool = False

    def __post_init__(self) -> None:
        above_zero(Length, diameter=self.diameter, pitch=self.pitch)
        if self.pitch > self.diameter / 3:
            raise InputError(f"A pitch of {self.pitch} is too coarse for a {self.diameter} bolt.", "thread")

    @property
    def pitch_diameter(self) -> Length:
        return self.diameter - self.pitch * Fraction(_PITCH_DEPTH)

    @property
    def root_diameter(self) -> Length:
        return self.diameter - self.pitch * Fraction(_root_depth(self))

    @property
    def stress_area(self) -> Area:
        return circle((self.pitch_diameter + self.root_diameter) / 2)


@dataclass(frozen=True, kw_only=True)
class Friction:
    """`thread` is the effective coefficient, with the flank angle in it. `head_radius` defaults to 0.7 d."""

    thread: Number
    head: Number
    head_radius: Length | None = None


@dataclass(frozen=True)
class Tightening:
    torque: Torque
    loosening_torque: Torque
    """Negative where the bolt would unwind by itself."""
    stress: Stress
    """Von Mises, from the preload and the thread's torque."""


@dataclass(frozen=True)
class JointDiagram:
    """The joint diagram: how bolt and clamped parts share a working load."""

    load: Force
    bolt_force: Force
    clamp_force: Force
    opening_load: Force
    alternating_stress: Stress


@dataclass(frozen=True, kw_only=True)
class BoltResult(CheckedCalculation):
    preload: Force | None
    preload_stress: Stress | None
    bolt_stress: Stress | None
    """Axial, under the working load."""
    tightening: Tightening | None
    diagram: JointDiagram | None


def bolt(
    thread: Thread,
    *,
    preload: Force | None = None,
    torque: Torque | None = None,
    friction: Friction | None = None,
    load: Force | None = None,
    stiffness_ratio: Number | None = None,
    yield_: Stress | None = None,
) -> BoltResult:
    """The torque for a preload, or the preload from a torque (Machine Elements textbook, 6.5 to 6.13).

        T = Fv (d2 / 2 tan(a + p) + μh rh)      tan a = P / (π d2)      tan p = μt

    A working `load` F adds F k / (1 + k) to the bolt, where k is `stiffness_ratio`: the bolt's stiffness over
    that of the clamped parts. The joint must stay closed. With no preload, the bolt takes all of F. With
    `yield_`, the axial stress may reach 0.8 of it, and the von Mises stress while tightening all of it.

    >>> m12 = Thread(Length.of(12, "mm"), Length.of(1.75, "mm"))
    >>> found = bolt(m12, preload=Force.of(30, "kN"), friction=Friction(thread=0.14, head=0.12))
    >>> round(float(found.tightening.torque.to("Nm")), 1)
    61.6
    """
    above_zero(Force, preload=preload, load=load)
    above_zero(Torque, torque=torque)
    above_zero(Stress, yield_=yield_)
    if preload and torque:
        raise InputError("Give the preload or the torque, not both: each follows from the other.", "torque")
    if torque and not friction:
        raise InputError("The preload from a torque depends on the friction.", "thread_friction")
    if stiffness_ratio is not None and not (preload or torque):
        raise InputError("The joint diagram needs the preload or the torque.", "preload")
    work = Working(d=thread.diameter, P=thread.pitch, Fv=preload, T=torque)
    work.step("Pitch diameter", f"{{d}} - {_PITCH_DEPTH} × {{P}}", thread.pitch_diameter, "d2")
    work.step("Root diameter", f"{{d}} - {_root_depth(thread)} × {{P}}", thread.root_diameter, "d3")
    area = work.step("Stress area", "π × (({d2} + {d3}) / 2)² / 4", thread.stress_area, "As")

    tightening = diagram = axial = loaded = None
    checks = []
    if friction and (applied := preload or torque):
        preload, tightening = _tighten(thread, friction, applied, work)
    if preload:
        axial = work.step("Preload stress", "{Fv} / {As}", stress_on(area, preload))
    if preload and load:
        diagram = _diagram(thread, preload, load, stiffness_ratio, work)
        checks.append(LimitCheck("joint opening", load, diagram.opening_load))
    if load:
        work.let(Fb=(force := diagram.bolt_force if diagram else load))
        loaded = work.step("Bolt stress", "{Fb} / {As}", stress_on(area, force))
    if yield_ and (greatest := loaded or axial):
        work.let(Sy=yield_)
        allowed = work.step("Allowed axial stress", "0.8 × {Sy}", yield_ * _YIELD_SHARE)
        checks.append(LimitCheck("axial stress", greatest, allowed))
        checks += [LimitCheck("tightening stress", tightening.stress, yield_)] if tightening else []
    gaps = {
        "the bolt's strength: no yield strength given": not yield_,
        "the stress while tightening: no friction given": not tightening,
        "a working load: none given": not load,
    }
    return BoltResult(
        preload=preload,
        preload_stress=axial,
        bolt_stress=loaded,
        tightening=tightening,
        diagram=diagram,
        checks=tuple(checks),
        working=work.steps,
        not_checked=(*(text for text, lacking in gaps.items() if lacking), *_NOT_CHECKED),
    )


def _root_depth(thread: Thread) -> str:
    return _UNIFIED_ROOT_DEPTH if thread.unified else _METRIC_ROOT_DEPTH


def _tighten(
    thread: Thread, friction: Friction, applied: Force | Torque, work: Working
) -> tuple[Force, Tightening]:
    on_thread, on_head = (
        within("thread_friction", friction.thread, 0, 1),
        within("head_friction", friction.head, 0, 1),
    )
    not_negative(Length, head_radius=friction.head_radius)
    radius = friction.head_radius or thread.diameter * _HEAD_RADIUS
    if on_head and radius < thread.diameter / 2:
        raise InputError(f"A head radius of {radius} lies inside the {thread.diameter} shank.", "head_radius")
    if radius > thread.diameter * _WIDEST_HEAD:
        raise InputError(
            f"No {thread.diameter} bolt has a {radius} head radius. Check its unit.", "head_radius"
        )
    work.let(ut=on_thread, uh=on_head, rh=radius)
    lead = work.step("Lead", "{P} / (π × {d2})", thread.pitch / thread.pitch_diameter / PI, "a")

    def thread_arm(slope: Fraction) -> Length:
        return thread.pitch_diameter / 2 * ((slope + on_thread) / (1 - slope * on_thread))

    arm = work.step("Thread arm", "{d2} / 2 × ({a} + {ut}) / (1 - {a} × {ut})", thread_arm(lead), "rt")
    lever = (arm + radius * on_head).value
    if isinstance(applied, Force):
        preload = applied
        torque = work.step("Torque", "{Fv} × ({rt} + {uh} × {rh})", Torque(preload.value * lever), "T")
    else:
        torque = applied
        preload = work.step("Preload", "{T} / ({rt} + {uh} × {rh})", Force(torque.value / lever), "Fv")
    core = (thread.pitch_diameter + thread.root_diameter) / 2
    twist = ring_bending(Torque(preload.value * arm.value), core, Length(0)) / 2
    work.step("Torsion", "16 × {Fv} × {rt} / (π × (({d2} + {d3}) / 2)³)", twist, "tt")
    combined = hypot(stress_on(thread.stress_area, preload), twist, 3)
    work.step("Tightening stress", "√(({Fv} / {As})² + 3 × {tt}²)", combined)
    loosening = Torque(preload.value * (thread_arm(-lead) + radius * on_head).value)
    return preload, Tightening(torque, loosening, combined)


def _diagram(
    thread: Thread, preload: Force, load: Force, ratio: Number | None, work: Working
) -> JointDiagram:
    if ratio is None:
        raise InputError("A working load needs the bolt's stiffness over the parts'.", "stiffness_ratio")
    ratio = within("stiffness_ratio", ratio, 0, 1000)
    work.let(F=load, k=ratio)
    opening = work.step("Opening load", "{Fv} × (1 + {k})", preload * (1 + ratio))
    force = max(preload + load * (ratio / (1 + ratio)), load)
    work.step("Bolt force", "max({Fv} + {F} × {k} / (1 + {k}), {F})", force, "Fb")
    clamp = work.step("Clamp force left", "{Fb} - {F}", force - load)
    swing = stress_on(circle(thread.root_diameter), force - preload) / 2
    work.step("Alternating stress", "({Fb} - {Fv}) / (2 × π × {d3}² / 4)", swing)
    return JointDiagram(load, force, clamp, opening, swing)
