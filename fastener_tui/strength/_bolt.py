"""Bolts: 60° threads, torque and preload, tightening stress, and the joint diagram."""

from collections.abc import Iterator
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
_HEAD_RADIUS = Fraction(7, 10)
_LARGEST_HEAD_RADIUS = 5
"""Both are in bolt diameters."""
_YIELD_SHARE = Fraction(8, 10)
_NOT_CHECKED = (
    "scatter of friction, locknut drag, and preload lost to settling",
    "thread stripping, pressure under the head, shear, slip and fatigue",
)


@dataclass(frozen=True)
class Thread:
    """A 60° thread: ISO metric or, with `unified`, an inch thread.

    Parameters
    ----------
    diameter
        The nominal diameter d, in any unit.
    pitch
        The pitch P, at most d / 3. For 28 threads per inch, it is 1/28 in.
    unified
        Whether it is a unified thread, which has a different root diameter.

    References
    ----------
    Machine Elements textbook, Tables K1 and K2, for the metric thread. They have no unified thread.

    Examples
    --------
    M12 in Table K1, and M12x1.5 in Table K2:

    >>> m12 = Thread(Length.of(12, "mm"), Length.of(1.75, "mm"))
    >>> round(float(m12.pitch_diameter.to("mm")), 3), round(float(m12.root_diameter.to("mm")), 3)
    (10.863, 9.853)
    >>> round(float(Thread(Length.of(12, "mm"), Length.of(1.5, "mm")).stress_area.to("mm2")), 1)
    88.1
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
        """The pitch diameter, d2 = d - 0.649519 P."""
        return self.diameter - self.pitch * Fraction(_PITCH_DEPTH)

    @property
    def root_diameter(self) -> Length:
        """The root diameter, d3 = d - 1.226869 P (metric) or d - 1.299038 P (unified)."""
        return self.diameter - self.pitch * Fraction(_root_depth(self))

    @property
    def stress_area(self) -> Area:
        """The tensile stress area, As = π ((d2 + d3) / 2)² / 4."""
        return circle((self.pitch_diameter + self.root_diameter) / 2)


@dataclass(frozen=True, kw_only=True)
class Friction:
    """The friction of a bolt while it is tightened.

    Parameters
    ----------
    thread
        The effective coefficient μt in the thread, from 0 to 1. It includes the effect of the flank angle.
    head
        The coefficient μh under the head or the nut, from 0 to 1.
    head_radius
        The radius rh at which the head friction acts, in any unit. The default is 0.7 d.
    """

    thread: Number
    head: Number
    head_radius: Length | None = None


@dataclass(frozen=True)
class Tightening:
    """The torques and the stress of a bolt while it is tightened. `bolt` explains the symbols.

    Attributes
    ----------
    torque
        The tightening torque, Fv (d2 / 2 tan(p + a) + μh rh).
    loosening_torque
        Fv (d2 / 2 tan(p - a) + μh rh). It is negative if the bolt would come loose by itself.
    stress
        The von Mises stress, √((Fv / As)² + 3 t²). The torque in the thread causes the shear stress t.
    """

    torque: Torque
    loosening_torque: Torque
    stress: Stress


@dataclass(frozen=True)
class JointDiagram:
    """How a bolt and the clamped parts share a working load. `bolt` explains the symbols.

    Attributes
    ----------
    load
        The working load F.
    bolt_force
        Fb = Fv + F k / (1 + k). If the joint is open, it is F.
    clamp_force
        The force that is left between the parts, Fb - F.
    opening_load
        The working load at which the joint opens, Fv (1 + k).
    alternating_stress
        The stress amplitude at the root for a load that goes from 0 to F, (Fb - Fv) / (2 π d3² / 4).

    References
    ----------
    Machine Elements textbook, equations 6.11 to 6.13.
    """

    load: Force
    bolt_force: Force
    clamp_force: Force
    opening_load: Force
    alternating_stress: Stress


@dataclass(frozen=True, kw_only=True)
class BoltResult(CheckedCalculation):
    """The forces and stresses in a bolt, from `bolt`. It also has `checks`, `working` and `not_checked`.

    Attributes
    ----------
    preload
        The preload Fv, as given or as calculated from the torque. `None` if neither was given.
    preload_stress
        The axial stress from the preload, Fv / As.
    bolt_stress
        The axial stress under the working load, Fb / As. `None` with no working load.
    tightening
        The torques. `None` with no friction or no preload.
    diagram
        The joint diagram. `None` with no preload or no working load.
    """

    preload: Force | None
    preload_stress: Stress | None
    bolt_stress: Stress | None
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
    """Calculate the torque for a preload or the preload from a torque, and check the bolt under a load.

        T = Fv (d2 / 2 tan(a + p) + μh rh)      tan a = P / (π d2)      tan p = μt

    A working load F adds F k / (1 + k) to the force in the bolt, and the joint must stay closed. With no
    preload, the bolt takes all of F.

    Parameters
    ----------
    thread
        The thread, which gives P, d2, d3 and As.
    preload, torque
        The preload Fv or the tightening torque T, in any unit. Give one of them at most.
    friction
        μt, μh and rh. It is necessary to change a torque into a preload, or a preload into a torque.
    load
        The working load F, which pulls the joint apart.
    stiffness_ratio
        k, the stiffness of the bolt divided by that of the clamped parts. It is necessary for a working load
        on a tightened bolt.
    yield_
        The yield strength Sy. The axial stress may be 0.8 Sy, and the stress while tightening may be Sy.

    References
    ----------
    Machine Elements textbook, 6.5 to 6.13.

    Examples
    --------
    By hand: tan a = 1.75 / (π × 10.863) = 0.0513, so tan(a + p) = 0.1927.
    T = 30 kN × (5.432 mm × 0.1927 + 0.12 × 8.4 mm) = 61.6 N·m.

    >>> m12 = Thread(Length.of(12, "mm"), Length.of(1.75, "mm"))
    >>> result = bolt(m12, preload=Force.of(30, "kN"), friction=Friction(thread=0.14, head=0.12))
    >>> round(float(result.tightening.torque.to("Nm")), 1)
    61.6
    """
    above_zero(Force, preload=preload, load=load)
    above_zero(Torque, torque=torque)
    above_zero(Stress, yield_=yield_)
    _check_combination(preload, torque, friction, stiffness_ratio)
    work = Working(d=thread.diameter, P=thread.pitch, Fv=preload, T=torque)
    work.step("Pitch diameter", f"{{d}} - {_PITCH_DEPTH} × {{P}}", thread.pitch_diameter, "d2")
    work.step("Root diameter", f"{{d}} - {_root_depth(thread)} × {{P}}", thread.root_diameter, "d3")
    area = work.step("Stress area", "π × (({d2} + {d3}) / 2)² / 4", thread.stress_area, "As")

    tightening = None
    if friction and (applied := preload or torque):
        preload, tightening = _tighten(thread, friction, applied, work)
    preload_stress = None
    if preload:
        preload_stress = work.step("Preload stress", "{Fv} / {As}", stress_on(area, preload))

    checks = []
    diagram = None
    if preload and load:
        diagram = _diagram(thread, preload, load, stiffness_ratio, work)
        checks.append(LimitCheck("joint opening", load, diagram.opening_load))
    bolt_stress = None
    if load:
        bolt_force = diagram.bolt_force if diagram else load
        work.let(Fb=bolt_force)
        bolt_stress = work.step("Bolt stress", "{Fb} / {As}", stress_on(area, bolt_force))
    if yield_ and (axial_stress := bolt_stress or preload_stress):
        checks += _yield_checks(axial_stress, tightening, yield_, work)
    return BoltResult(
        preload=preload,
        preload_stress=preload_stress,
        bolt_stress=bolt_stress,
        tightening=tightening,
        diagram=diagram,
        checks=tuple(checks),
        working=work.steps,
        not_checked=tuple(_not_checked(yield_, tightening, load)),
    )


def _check_combination(
    preload: Force | None, torque: Torque | None, friction: Friction | None, stiffness_ratio: Number | None
) -> None:
    if preload and torque:
        raise InputError(
            "Give the preload or the torque, not both. One is calculated from the other.", "torque"
        )
    if torque and not friction:
        raise InputError("The preload from a torque depends on the friction.", "thread_friction")
    if stiffness_ratio is not None and not (preload or torque):
        raise InputError("The joint diagram needs the preload or the torque.", "preload")


def _yield_checks(
    axial_stress: Stress, tightening: Tightening | None, yield_: Stress, work: Working
) -> list[LimitCheck]:
    work.let(Sy=yield_)
    allowed = work.step("Allowed axial stress", "0.8 × {Sy}", yield_ * _YIELD_SHARE)
    checks = [LimitCheck("axial stress", axial_stress, allowed)]
    if tightening:
        checks.append(LimitCheck("tightening stress", tightening.stress, yield_))
    return checks


def _not_checked(yield_: Stress | None, tightening: Tightening | None, load: Force | None) -> Iterator[str]:
    if not yield_:
        yield "the bolt's strength: no yield strength given"
    if not tightening:
        yield "the stress while tightening: no friction given"
    if not load:
        yield "a working load: none given"
    yield from _NOT_CHECKED


def _root_depth(thread: Thread) -> str:
    return _UNIFIED_ROOT_DEPTH if thread.unified else _METRIC_ROOT_DEPTH


def _tighten(
    thread: Thread, friction: Friction, applied: Force | Torque, work: Working
) -> tuple[Force, Tightening]:
    """The preload and the torques, from a preload or from a torque."""
    on_thread = within("thread_friction", friction.thread, 0, 1)
    on_head = within("head_friction", friction.head, 0, 1)
    not_negative(Length, head_radius=friction.head_radius)
    radius = friction.head_radius or thread.diameter * _HEAD_RADIUS
    if on_head and radius < thread.diameter / 2:
        raise InputError(f"A head radius of {radius} is inside the {thread.diameter} shank.", "head_radius")
    if radius > thread.diameter * _LARGEST_HEAD_RADIUS:
        raise InputError(
            f"A {radius} head radius is too large for a {thread.diameter} bolt. Check its unit.",
            "head_radius",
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
        raise InputError(
            "For a working load, give the stiffness of the bolt divided by that of the clamped parts.",
            "stiffness_ratio",
        )
    ratio = within("stiffness_ratio", ratio, 0, 1000)
    work.let(F=load, k=ratio)
    opening = work.step("Opening load", "{Fv} × (1 + {k})", preload * (1 + ratio))
    force = max(preload + load * (ratio / (1 + ratio)), load)
    work.step("Bolt force", "max({Fv} + {F} × {k} / (1 + {k}), {F})", force, "Fb")
    clamp = work.step("Clamp force left", "{Fb} - {F}", force - load)
    amplitude = stress_on(circle(thread.root_diameter), force - preload) / 2
    work.step("Alternating stress", "({Fb} - {Fv}) / (2 × π × {d3}² / 4)", amplitude)
    return JointDiagram(load, force, clamp, opening, amplitude)
