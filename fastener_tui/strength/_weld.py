"""Butt and fillet welds under static load."""

from collections.abc import Sequence
from dataclasses import dataclass

from fastener_tui.strength._bar import Loads
from fastener_tui.strength._inputs import above_zero, not_negative
from fastener_tui.strength._numbers import force_on, hypot, psi, rectangle, ring, ring_bending, stress_on
from fastener_tui.strength._working import CheckedCalculation, LimitCheck, Working
from srm_data.errors import InputError
from srm_data.units import Area, Force, Length, Stress

_NOT_CHECKED = ("fatigue, and the weld's quality", "the parts beside the weld, and end craters")


@dataclass(frozen=True, kw_only=True)
class WeldResult(CheckedCalculation):
    """The stresses in a weld, from `weld`. It also has `checks`, `working` and `not_checked`.

    Attributes
    ----------
    area
        The throat area A.
    normal_stress
        s = P / A + M / W.
    shear_stress
        t = V / A + T / Wp.
    combined_stress
        √(s² + t²).
    capacity
        The maximum force through the center of the weld, A multiplied by the allowable stress. `None` with no
        allowable stress, or if there is a moment or a torque.
    """

    area: Area
    normal_stress: Stress
    shear_stress: Stress
    combined_stress: Stress
    capacity: Force | None


def weld(
    throat: Length,
    loads: Loads,
    *,
    lengths: Sequence[Length] = (),
    spacing: Length | None = None,
    bore: Length | None = None,
    allowable: Stress | None = None,
) -> WeldResult:
    """Calculate the stress in the throat of a butt weld or a fillet weld under static load.

        s = P / A + M / W      t = V / A + T / Wp      combined = √(s² + t²)

    Straight welds are side by side and centered, and a moment bends them along their length, so
    W = Σ a l³ / (6 max l). A torque turns straight fillets in the plane of their face, so Wp = J / r. J is
    their polar moment, and r is the distance to the farthest end. A ring weld has the moduli of a tube.

    Parameters
    ----------
    throat
        The throat thickness a, in any unit.
    loads
        P, V, M and T at the center of the weld. Their signs have no effect.
    lengths
        The length l of each straight weld.
    spacing
        The distance between straight welds. It is necessary for a torque on two welds or more.
    bore
        The inside diameter of a ring weld, in place of `lengths`.
    allowable
        The maximum combined stress. Without it, the result has no checks.

    References
    ----------
    Machine Elements textbook, equations 4.1 to 4.6.

    Examples
    --------
    By hand: 60000 N / (4 mm × (80 mm + 120 mm)) = 75 MPa.

    >>> lengths = [Length.of(80, "mm"), Length.of(120, "mm")]
    >>> result = weld(Length.of(4, "mm"), Loads(transverse=Force.of(60, "kN")), lengths=lengths)
    >>> float(result.combined_stress.to("MPa"))
    75.0
    """
    above_zero(Length, throat=throat, spacing=spacing)
    not_negative(Length, bore=bore)
    above_zero(Stress, allowable=allowable)
    if bool(lengths) == (bore is not None):
        raise InputError(
            "Give either the length of each straight weld or the diameter of a ring weld.", "length"
        )
    if spacing and len(lengths) < 2:
        raise InputError("A spacing needs two straight welds or more.", "spacing")
    work = Working(a=throat, P=abs(loads.axial), V=abs(loads.transverse), F=allowable)
    work.let(M=abs(loads.moment), T=abs(loads.torque))
    if bore is None:
        area, bending, torsion = _straight(throat, lengths, spacing, loads, work)
    else:
        area, bending, torsion = _ring(throat, bore, loads, work)
    normal = stress_on(area, abs(loads.axial)) + bending
    shear = stress_on(area, abs(loads.transverse)) + torsion
    work.step("Normal stress", "{P} / {A}" + (" + {sb}" if bending.value else ""), normal, "s")
    work.step("Shear stress", "{V} / {A}" + (" + {tt}" if torsion.value else ""), shear, "t")
    combined = work.step("Combined stress", "√({s}² + {t}²)", hypot(normal, shear))
    capacity = None
    if allowable and not (bending.value or torsion.value):
        capacity = work.step("Capacity", "{A} × {F}", force_on(area, allowable))
    no_strength = () if allowable else ("the weld's strength: no allowable given",)
    return WeldResult(
        area=area,
        normal_stress=normal,
        shear_stress=shear,
        combined_stress=combined,
        capacity=capacity,
        checks=(LimitCheck("weld stress", combined, allowable),) if allowable else (),
        working=work.steps,
        not_checked=(*no_strength, *_NOT_CHECKED),
    )


def _straight(
    throat: Length, lengths: Sequence[Length], spacing: Length | None, loads: Loads, work: Working
) -> tuple[Area, Stress, Stress]:
    """The area, the bending stress and the torsional stress."""
    for length in lengths:
        above_zero(Length, length=length)
    symbols = {f"l{place}": length for place, length in enumerate(lengths, 1)}
    work.let(**symbols, lmax=max(lengths))
    total = " + ".join(f"{{{symbol}}}" for symbol in symbols)
    cubes = " + ".join(f"{{{symbol}}}³" for symbol in symbols)
    area = work.step("Throat area", f"{{a}} × ({total})", rectangle(throat, sum(lengths, Length(0))), "A")
    modulus = throat.value * sum(length.value**3 for length in lengths) / (6 * max(lengths).value)
    bending = psi(abs(loads.moment.value) / modulus)
    if bending.value:
        work.step("Bending", f"6 × {{M}} × {{lmax}} / ({{a}} × ({cubes}))", bending, "sb")
    if not loads.torque.value:
        return area, bending, Stress(0)
    if spacing is None and len(lengths) > 1:
        raise InputError("A torque on straight welds needs the distance between them.", "spacing")
    return area, bending, _torsion(throat, lengths, spacing or Length(0), loads, work)


def _torsion(
    throat: Length, lengths: Sequence[Length], spacing: Length, loads: Loads, work: Working
) -> Stress:
    """The torsional stress by the elastic method, with each weld taken as a line."""
    total = sum(lengths, Length(0))
    center = sum(place * (length / total) for place, length in enumerate(lengths))
    offsets = [(spacing * (place - center), length) for place, length in enumerate(lengths)]
    gyration = Area(sum((length / total) * (x.value**2 + length.value**2 / 12) for x, length in offsets))
    work.step("Polar moment over area", "Σ l (x² + l² / 12) / Σ l", gyration, "j")
    farthest = max(hypot(x, length / 2) for x, length in offsets)
    work.step("Farthest end", "max √(x² + l² / 4)", farthest, "r")
    torsion = psi(
        abs(loads.torque.value) * farthest.value / (rectangle(throat, total).value * gyration.value)
    )
    return work.step("Torsion", "{T} × {r} / ({A} × {j})", torsion, "tt")


def _ring(throat: Length, bore: Length, loads: Loads, work: Working) -> tuple[Area, Stress, Stress]:
    work.let(d=bore)
    outer = work.step("Outside diameter", "{d} + 2 × {a}", bore + throat * 2, "D")
    area = work.step("Throat area", "π × ({D}² - {d}²) / 4", ring(outer, bore), "A")
    bending = ring_bending(loads.moment, outer, bore)
    torsion = ring_bending(loads.torque, outer, bore) / 2
    if bending.value:
        work.step("Bending", "32 × {M} × {D} / (π × ({D}⁴ - {d}⁴))", bending, "sb")
    if torsion.value:
        work.step("Torsion", "16 × {T} × {D} / (π × ({D}⁴ - {d}⁴))", torsion, "tt")
    return area, bending, torsion
