"""Part numbers: what a fastener or a nut is, read from what is printed on its bag."""

from srm_data.catalog.decode import decode, decode_listed
from srm_data.catalog.part import BOLTS, COLLARED, FAMILIES, RIVETS, Part
from srm_data.catalog.structures import COMPOSITES, Structure

__all__ = [
    "BOLTS",
    "COLLARED",
    "COMPOSITES",
    "FAMILIES",
    "RIVETS",
    "Part",
    "Structure",
    "decode",
    "decode_listed",
]
