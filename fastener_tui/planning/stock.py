"""The fasteners that there are to choose from."""

from typing import NamedTuple

from srm_data.catalog import Part, decode, decode_listed
from srm_data.tables import table
from srm_data.tables.model import key
from srm_data.units import Length

MATES = {
    "lockbolt": "collar",
    "hex-drive": "collar",
    "bolt": "nut",
    "radius-lead-in": "nut",
    "taper-shank": "nut",
}


class StockLine(NamedTuple):
    """One series in one alloy or finish."""

    name: str
    sizes: list[Part]
    """Smallest first, with no length yet."""


def stock(head: str) -> list[StockLine]:
    """The lines with this head style, the preferred first."""
    lines = []
    for row in table("planning-stock").rows.values():
        part = decode_listed(row.labels[0])
        if part.known_head == head:
            diameters = sorted(Length.parse(each, "in") for each in row.cells[key("diameters")].text.split())
            sizes = [part._replace(known_diameter=diameter) for diameter in diameters]
            lines.append(StockLine(row.labels[0], sizes))
    return lines


def numbered(part: Part) -> Part | None:
    """`part` under the number that its facts spell; `None` if that cannot be written."""
    number = part.order_number
    return decode(number) if number else None


def mate_of(part: Part) -> str | None:
    """The collar or nut that goes with `part`, by number where that is known."""
    listed = table("planning-stock")
    cells = (listed.cell(name, "nut") for name in (f"{part.series}*{part.code}", part.series))
    nut = next((f" {cell.text}{part.diameter.value * 16}" for cell in cells if cell.text), "")
    if (part.diameter.value * 16).denominator != 1:
        nut = ""
    if part.family == "hex-drive":
        return f"collar, or locknut{nut}" if nut else "collar"
    if part.family == "bolt":
        return f"self-locking nut{nut}"
    return MATES.get(part.family)
