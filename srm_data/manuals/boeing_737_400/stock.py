"""The fasteners to choose from."""

from srm_data.catalog import Part, decode_listed
from srm_data.core.citations import Citation
from srm_data.manuals.boeing_737_400.citing import srm
from srm_data.manuals.returns import StockLine
from srm_data.tables import table
from srm_data.tables.model import key
from srm_data.units import Length


def selection_sources() -> list[Citation]:
    return [srm("Sections 3 and 4"), srm("Fig. 28")]


def stock(head: str) -> list[StockLine]:
    """The lines with this head style, the preferred first."""
    lines = []
    for row in table("planning-stock").rows.values():
        part = decode_listed(row.labels[0])
        if part.known_head == head:
            diameters = sorted(Length.parse(size, "in") for size in row.cells[key("diameters")].text.split())
            sizes = [part._replace(known_diameter=diameter) for diameter in diameters]
            lines.append(StockLine(row.labels[0], sizes))
    return lines


def usual_nut(part: Part) -> str:
    listed = table("planning-stock")
    series = listed.cell(f"{part.series}*{part.code}", "nut").text or listed.cell(part.series, "nut").text
    sixteenths = part.diameter.value * 16
    return f"{series}{sixteenths}" if series and sixteenths.denominator == 1 else ""
