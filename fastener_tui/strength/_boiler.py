"""The riveted shell of a boiler: plate, rivets, lengthwise seam and girth seam."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from fastener_tui.strength._inputs import above_zero, not_negative, whole_number, within
from fastener_tui.strength._numbers import PI, circle, force_on, mm, rectangle, root, stress_on
from fastener_tui.strength._seam import sizes_from
from fastener_tui.strength._working import CheckedCalculation, LimitCheck, Working
from srm_data.errors import InputError, ReferError
from srm_data.units import Length, Stress

_THINNEST_MM, _THICKEST_MM = 7, 60
_CORROSION_MM = 1
_RIVETS_TRIED = 3
_NOT_CHECKED = (
    "the heads, openings, stays and caulking",
    "bearing, the plate's inner rows, and the girth seam's straps",
    "heat, fatigue, and today's pressure vessel codes",
)


@dataclass(frozen=True, kw_only=True)
class SeamType:
    """One rivet pattern for a boiler seam, for `boiler`. s is the plate thickness, and d is the hole.

    Parameters
    ----------
    name
        What messages call the pattern.
    safety
        The tensile strength of the plate divided by its allowed stress, from 1 to 100.
    planes
        The number z of rivet sections that are sheared in one pitch.
    rivet_offset
        The ideal driven rivet is d = √(50 mm × s) - `rivet_offset`.
    pitch_factor, pitch_offset
        The pitch is t = `pitch_factor` × d + `pitch_offset`.
    strap
        The thickness of each of two straps divided by s. It is 0 for a lap seam.
    inner_holes
        The number of holes in one pitch of the row that weakens the straps.
    """

    name: str
    safety: Fraction
    planes: int
    rivet_offset: Length
    pitch_factor: Fraction
    pitch_offset: Length
    strap: Fraction = Fraction(0)
    inner_holes: int = 1

    def __post_init__(self) -> None:
        whole_number("planes", self.planes)
        not_negative(Length, rivet_offset=self.rivet_offset, pitch_offset=self.pitch_offset)
        least_pitch = whole_number("inner_holes", self.inner_holes) + 1
        for name, low, high in (("safety", 1, 100), ("pitch_factor", least_pitch, 100), ("strap", 0, 10)):
            object.__setattr__(self, name, within(name, getattr(self, name), low, high))


@dataclass(frozen=True)
class BoilerSeam:
    """One seam of a boiler shell, as `boiler` designed it.

    Attributes
    ----------
    type
        The rivet pattern.
    pitch
        The pitch t.
    efficiency
        The part of the plate that is left between the holes, v = (t - d) / t. It has no unit.
    """

    type: SeamType
    pitch: Length
    efficiency: Fraction


@dataclass(frozen=True, kw_only=True)
class BoilerResult(CheckedCalculation):
    """A riveted boiler shell, from `boiler`. It also has `checks`, `working` and `not_checked`.

    Attributes
    ----------
    thickness
        The plate thickness s.
    hole
        The hole diameter d, which is also the diameter of the driven rivet.
    strap
        The thickness of each strap of the lengthwise seam. `None` for a lap seam.
    lengthwise, girth
        The seam along the shell, and the seam around it.
    girth_pitches
        The number of pitches around the shell. It is a multiple of four, which makes the holes easy to mark.
    """

    thickness: Length
    hole: Length
    strap: Length | None
    lengthwise: BoilerSeam
    girth: BoilerSeam
    girth_pitches: int


class _Shell(NamedTuple):
    bore: Length
    pressure: Stress
    tensile: Stress
    shear: Stress


def boiler(
    bore: Length,
    pressure: Stress,
    *,
    tensile: Stress,
    shear: Stress,
    lengthwise: SeamType,
    girth: Sequence[SeamType],
    holes: Sequence[Length],
    thickness: Length | None = None,
) -> BoilerResult:
    """Find the thinnest plate, in whole mm from 7 mm, for which the seams of a riveted boiler are safe.

        plate   D p / (2 (s - 1 mm) v) ≤ tensile / safety      v = (t - d) / t
        rivets  D p t / (2 z π d² / 4) ≤ shear

    t is the pitch, and z is the number of sheared sections in one pitch. The girth seam carries half as much
    as the lengthwise seam. If no thin shell is safe, this raises `ReferError`.

    Parameters
    ----------
    bore
        The inside diameter D, in any unit.
    pressure
        The gage pressure p.
    tensile
        The tensile strength of the plate.
    shear
        The allowed shear stress of the rivets.
    lengthwise
        The pattern of the lengthwise seam.
    girth
        The patterns to try for the girth seam. The first one that is safe is used.
    holes
        The available hole diameters d. The one nearest to the seam's rule is used. If it fails, the next two
        larger ones are tried.
    thickness
        A plate thickness s to check, in place of the search.

    References
    ----------
    Iliadis, Part I, section 15.

    Examples
    --------
    The example of section 15 has a 14 mm plate, a lengthwise pitch of 115 mm, and 96 girth pitches.

    >>> def mm(number):
    ...     return Length.of(number, "mm")
    >>> butt = SeamType(name="5", safety=4, planes=6, rivet_offset=mm(6), pitch_factor=5,
    ...                 pitch_offset=mm(15), strap=0.8, inner_holes=2)
    >>> lap = SeamType(name="2", safety=4.75, planes=2, rivet_offset=mm(4), pitch_factor=2.6,
    ...                pitch_offset=mm(15))
    >>> result = boiler(mm(2000), Stress.of(11, "at"), tensile=Stress.of(4100, "kp/cm2"),
    ...                 shear=Stress.of(700, "kp/cm2"), lengthwise=butt, girth=[lap], holes=[mm(20)])
    >>> float(result.thickness.to("mm")), float(result.lengthwise.pitch.to("mm")), result.girth_pitches
    (14.0, 115.0, 96)
    """
    above_zero(Length, bore=bore, thickness=thickness)
    above_zero(Stress, pressure=pressure, tensile=tensile, shear=shear)
    if not (girth and holes):
        raise InputError("Give at least one girth seam and one hole size to choose from.")
    if thickness and thickness < mm(_THINNEST_MM):
        raise InputError(
            f"A boiler plate must be at least {mm(_THINNEST_MM)} thick, not {thickness}.", "thickness"
        )
    shell = _Shell(bore, pressure, tensile, shear)
    plates = [thickness] if thickness else [mm(size) for size in range(_THINNEST_MM, _THICKEST_MM + 1)]
    failed = []
    for design in _designs(shell, plates, lengthwise, girth, list(holes)):
        if (design.margin or 0) >= 0:
            return design
        failed.append(design)
    if thickness and failed:
        return max(failed, key=lambda design: design.margin or 0)
    raise ReferError(f"No thin shell with seam type {lengthwise.name} can hold {pressure} in a {bore} bore.")


def _designs(
    shell: _Shell, plates: list[Length], lengthwise: SeamType, girth: Sequence[SeamType], holes: list[Length]
) -> Iterator[BoilerResult]:
    for plate in plates:
        if plate * 10 >= shell.bore:
            return
        for hole in sizes_from(_ideal_rivet(plate, lengthwise), holes)[:_RIVETS_TRIED]:
            for girth_type in girth:
                if shell.bore * PI / _girth_pitches(shell.bore, hole, girth_type) <= hole * 2:
                    continue
                design = _design(shell, plate, hole, lengthwise, girth_type)
                yield design
                if any(check.usage > 1 and "girth" not in check.title for check in design.checks):
                    break  # A different girth seam cannot correct a fault in the lengthwise seam.


def _ideal_rivet(plate: Length, seam: SeamType) -> Length:
    return mm(root(50 * plate.to("mm"))) - seam.rivet_offset


def _girth_pitches(bore: Length, hole: Length, seam: SeamType) -> int:
    return 4 * math.ceil(bore * PI / (hole * seam.pitch_factor + seam.pitch_offset) / 4)


def _design(
    shell: _Shell, plate: Length, hole: Length, lengthwise: SeamType, girth: SeamType
) -> BoilerResult:
    work = Working(D=shell.bore, p=shell.pressure, St=shell.tensile, s=plate, c=mm(_CORROSION_MM), d=hole)
    work.let(d0=lengthwise.rivet_offset, a=lengthwise.pitch_factor, t0=lengthwise.pitch_offset)
    work.step("Ideal rivet", "√(50 mm × {s}) - {d0}", _ideal_rivet(plate, lengthwise))
    pitch = work.step(
        "Pitch", "{a} × {d} + {t0}", hole * lengthwise.pitch_factor + lengthwise.pitch_offset, "t"
    )
    long_seam, checks = _seam("lengthwise", 2, shell, plate, hole, lengthwise, pitch, work)
    strap = None
    if lengthwise.strap:
        strap = mm(math.ceil(plate.to("mm") * lengthwise.strap))
        work.let(sL=strap, k=lengthwise.inner_holes)
        net = rectangle(pitch - hole * lengthwise.inner_holes, strap * 2)
        strap_stress = stress_on(net, force_on(rectangle(shell.bore, pitch), shell.pressure) / 2)
        work.step("Strap stress", "{D} × {p} × {t} / (4 × {sL} × ({t} - {k} × {d}))", strap_stress)
        checks.append(LimitCheck("straps", strap_stress, shell.tensile / lengthwise.safety))

    pitches = _girth_pitches(shell.bore, hole, girth)
    work.let(n=pitches)
    pitch = work.step("Girth pitch", "π × {D} / {n}", shell.bore * PI / pitches, "t")
    girth_seam, girth_checks = _seam("girth", 4, shell, plate, hole, girth, pitch, work)
    return BoilerResult(
        thickness=plate,
        hole=hole,
        strap=strap,
        lengthwise=long_seam,
        girth=girth_seam,
        girth_pitches=pitches,
        checks=(*checks, *girth_checks),
        working=work.steps,
        not_checked=_NOT_CHECKED,
    )


def _seam(
    name: str,
    divisor: int,
    shell: _Shell,
    plate: Length,
    hole: Length,
    seam: SeamType,
    pitch: Length,
    work: Working,
) -> tuple[BoilerSeam, list[LimitCheck]]:
    """One pitch of this seam carries D p t / `divisor`."""
    title = name.capitalize()
    work.let(z=seam.planes, S=seam.safety)
    efficiency = work.step(f"{title} efficiency", "({t} - {d}) / {t}", (pitch - hole) / pitch, "v")
    force = force_on(rectangle(shell.bore, pitch), shell.pressure) / divisor
    in_plate = stress_on(rectangle(pitch - hole, plate - mm(_CORROSION_MM)), force)
    in_rivets = stress_on(circle(hole) * seam.planes, force)
    work.step(f"{title} plate stress", f"{{D}} × {{p}} / ({divisor} × ({{s}} - {{c}}) × {{v}})", in_plate)
    allowed = work.step(f"{title} plate allowed", "{St} / {S}", shell.tensile / seam.safety)
    work.step(
        f"{title} rivet stress", f"{{D}} × {{p}} × {{t}} / ({divisor} × {{z}} × π × {{d}}² / 4)", in_rivets
    )
    checks = [
        LimitCheck(f"{name} plate", in_plate, allowed),
        LimitCheck(f"{name} rivets", in_rivets, shell.shear),
    ]
    return BoilerSeam(seam, pitch, efficiency), checks
