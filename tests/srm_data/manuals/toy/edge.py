from srm_data.catalog import Part
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.manuals.joint import Joint
from srm_data.manuals.returns import Margin
from srm_data.tables import table


def edge_margin(part: Part, joint: Joint, result: Result) -> Margin:
    cell = table("edge-toy").cell(part.diameter, "margin min")
    return Margin.exactly(cell.limit(Side.MIN))
