"""Arithmetic across kinds of quantity, kept exact wherever the mathematics allows."""

import math
from fractions import Fraction
from typing import TypeVar

from srm_data.units import Area, Force, Length, Quantity, Stress, Torque
from srm_data.units._quantity import Number

Q = TypeVar("Q", bound=Quantity)

PI = Fraction(math.pi)

_PSI_PER_KSI = 1000


def root(number: Fraction) -> Fraction:
    """The square root: exact if it is rational, so that a margin of exactly 0 stays 0.

    >>> root(Fraction(9, 49))
    Fraction(3, 7)
    """
    scale = 10**20
    return Fraction(math.isqrt(number.numerator * number.denominator * scale**2), number.denominator * scale)


def hypot(a: Q, b: Q, weight: int = 1) -> Q:
    """√(a² + weight b²)."""
    return type(a)(root(a.value**2 + weight * b.value**2))


def mm(number: Number) -> Length:
    return Length.of(number, "mm")


def rectangle(a: Length, b: Length) -> Area:
    return Area(a.value * b.value)


def circle(diameter: Length) -> Area:
    return Area(PI * diameter.value**2 / 4)


def ring(outer: Length, inner: Length) -> Area:
    return circle(outer) - circle(inner)


def ring_bending(moment: Torque, outer: Length, inner: Length) -> Stress:
    """A round section's greatest bending stress, 32 M D / (π (D⁴ - d⁴)). Its torsion stress is half."""
    return psi(32 * abs(moment.value) * outer.value / (PI * (outer.value**4 - inner.value**4)))


def force_on(area: Area, stress: Stress) -> Force:
    return Force(area.value * stress.value * _PSI_PER_KSI)


def stress_on(area: Area, force: Force) -> Stress:
    return psi(force.value / area.value)


def psi(pounds_per_square_inch: Fraction) -> Stress:
    return Stress(pounds_per_square_inch / _PSI_PER_KSI)
