"""Exact, typed quantities, read as people type them.

>>> Length.parse("4,826 mm", "in")
Traceback (most recent call last):
srm_data.errors.InputError: '4,826' could be 4.826 or 4826. Type it without the comma.
>>> Length.parse("4.826 mm") == Length.of(0.190, "in")
True
"""

from srm_data.units._quantity import Angle, Area, Force, Length, Quantity, Stress, Torque

__all__ = ["Angle", "Area", "Force", "Length", "Quantity", "Stress", "Torque"]
