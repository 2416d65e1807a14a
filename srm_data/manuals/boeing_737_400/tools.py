"""The numbers of the special tools (Figs. 1b, 12, 17a, 22k and 22l)."""

from srm_data.catalog import Part
from srm_data.core.readings import stack_thickness
from srm_data.core.result import Result
from srm_data.errors import ReferError
from srm_data.manuals.boeing_737_400 import taper_holes
from srm_data.manuals.cells import add_dimension, cell_text
from srm_data.manuals.joint import Joint
from srm_data.tables import Row, Table, table, table_names
from srm_data.tables.model import key


def add_tools(part: Part, joint: Joint, result: Result) -> None:
    rows = _rows(table(f"tools-{part.family}"), part) if table_names(f"tools-{part.family}") else []
    if not rows:
        result.next_step("see the installation procedure for the ordinary tools.")
        name = part.series or f"a {part.noun}"
        raise ReferError(f"Our copy of the SRM lists no tool numbers for {name}.")
    result["tools"] = [tool for row in rows if (tool := _tool(row, result))] or None
    if part.family == "hollow-ended":
        _add_squeeze(part, result)
    elif part.family == "taper-shank":
        stack = stack_thickness(joint.stack) if joint.stack else part.length
        if stack is None:
            raise taper_holes.undecided_stack(part, result)
        taper_holes.add_reamer(part, taper_holes.span_for(part, stack), result)
    elif part.family == "radius-lead-in" and not part.oversize:
        result.assume("standard size, not oversize")


def tool_number(part: Part, tool: str, result: Result) -> str:
    """The number of one tool, named as in its table, in this part's size."""
    tools = table(f"tools-{part.family}")
    for row in _rows(tools, part):
        if key(row.labels[0]) == key(tool):
            return cell_text(row.cells[key("number")], result)
    raise ReferError(f"{tools.source} has no {tool} for a {part.description}.")


def _rows(tools: Table, part: Part) -> list[Row]:
    """The tools for the part. A row may name a diameter, and an oversize, head style or series."""
    heads = [part.known_head] if part.known_head else taper_holes.HEADS
    variants = {"", part.oversize_name, part.series.lower(), *heads}
    rows = []
    specific_rows_apply = []  # For each row that names both a diameter and a variant.
    for row in tools.rows.values():
        _, diameter, variant = (*row.labels, "", "")[:3]
        applies = variant.lower() in variants and (not diameter or key(diameter) == key(part.diameter))
        if applies:
            rows.append(row)
        if diameter and variant:
            specific_rows_apply.append(applies)
    if specific_rows_apply and not any(specific_rows_apply):
        raise ReferError(f"{tools.source} has no tools for a {part.description}.")
    return rows


def _tool(row: Row, result: Result) -> dict[str, str] | None:
    try:
        return {"tool": row.labels[0], "number": cell_text(row.cells[key("number")], result)}
    except ReferError as no_number:
        result.refer(str(no_number))
        return None


def _add_squeeze(part: Part, result: Result) -> None:
    lengths = table("flaring-tool-length")
    result.cite(lengths.source)
    result["flaring_tool_lengths"] = [
        {"number": f"-{row.labels[0]}", "length": row.cells[key("length")].value}
        for row in lengths.rows.values()
    ]
    result["notes"] = list(table("tools-hollow-ended").notes)
    if part.oversize:
        raise ReferError(f"{table('squeeze-force').source} has no oversizes. Enter the rivet's own diameter.")
    add_dimension("squeeze_force", table("squeeze-force"), part.diameter, "force", result)
