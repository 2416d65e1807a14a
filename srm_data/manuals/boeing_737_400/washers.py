"""Which washers go with a fastener (Figs. 9, 10, 14 and 16)."""

from functools import partial

from srm_data.catalog import COMPOSITES, Part
from srm_data.core.result import Result, alternatives
from srm_data.errors import InputError, ReferError
from srm_data.manuals.cells import cell_text
from srm_data.manuals.joint import Collar, Joint, assume_standard_size
from srm_data.tables import table, table_names
from srm_data.tables.model import key

_ROWS = {"aluminum": "aluminum", "cres": "unplated", "monel": "unplated"}
"""Every other collar is cad plated."""
_COLLARS = {"aluminum": "aluminum", "cad plated": "plated", "unplated CRES or Monel": "unplated"}
_TABLES_OF = {
    "lockbolt": "lockbolt",
    "hex-drive": "hex-drive",
    "bolt": "hex-drive",
    "radius-lead-in": "lockbolt",
}
"""For each family, the family whose tables of washer materials and numbers it uses."""


def add_washers(part: Part, joint: Joint, result: Result) -> None:
    if not table_names(f"washer-rules-{part.family}"):
        raise InputError(f"The SRM gives no washers for a {part.noun}, which has no collar or nut.", "part")
    if joint.structure in COMPOSITES:
        raise ReferError(f"The SRM's washer tables are for metal structure, not {joint.structure}.")
    if part.family in _TABLES_OF:
        _add_washers(part, joint, result)
    rules = table(f"washer-rules-{part.family}")
    result["rules"] = [cell_text(row.cells[key("rule")], result) for row in rules.rows.values()]


def _add_washers(part: Part, joint: Joint, result: Result) -> None:
    joint.structure_stated(result)
    if joint.collar is None:
        result.say("Enter the material of the collar or nut. The washers and their numbers depend on it.")
        result["alternatives"] = alternatives(_COLLARS, partial(_add_materials, part, joint), result)
        return
    row = _ROWS.get(joint.collar, "plated")
    if joint.collar in ("steel", "cres", "monel"):
        finish = "cad plated" if row == "plated" else "unplated"
        result.assume(f"the {joint.collar} collar or nut is {finish}")
    _add_materials(part, joint, row, result)
    assume_standard_size(part, result)
    if part.oversize and part.family == "radius-lead-in":
        result.warn("Fig. 14b gives no washer numbers for an oversize bolt.")
        return
    materials = _materials(part, joint, row, result)
    relief = materials.pop("fillet relief", "")
    result["part_numbers"] = [
        *_numbers("plain", " ".join(materials.values()), part, result),
        *_numbers("countersunk", relief, part, result),
    ]


def _materials(part: Part, joint: Joint, collar: str, result: Result) -> dict[str, str]:
    """The material of each washer that the part can take, by its purpose."""
    purposes = ["grip"] if part.family == "radius-lead-in" else ["corrosion", "grip"]
    if part.known_head != "flush":
        purposes.append("fillet relief")
    listed = table(f"washer-material-{_TABLES_OF[part.family]}")
    return {
        purpose: cell_text(listed.cell((collar, joint.structure), purpose), result) for purpose in purposes
    }


def _add_materials(part: Part, joint: Joint, collar: str, result: Result) -> None:
    for purpose, material in _materials(part, joint, collar, result).items():
        suffix = " (mandatory)" if purpose == "corrosion" and material != "none" else ""
        result[f"{purpose.replace(' ', '_')}_washer"] = material + suffix


def corrosion_washers(part: Part, collar: Collar | None, structure: str, result: Result) -> set[int]:
    """How many corrosion washers go under the collar or nut. An unknown collar can give several counts."""
    if structure in COMPOSITES:
        raise ReferError(f"The SRM's washer tables are for metal structure, not {structure}.")
    listed = table(f"washer-material-{_TABLES_OF[part.family]}")
    rows = (_ROWS.get(collar, "plated"),) if collar else _COLLARS.values()
    stacks = [cell_text(listed.cell((row, structure), "corrosion"), result) for row in rows]
    return {0 if stack == "none" else len(stack.split(" then ")) for stack in stacks}


def _numbers(shape: str, materials: str, part: Part, result: Result) -> list[dict[str, str]]:
    """The part numbers of one shape of washer, in each material that `materials` names."""
    numbers = table(f"washer-{shape}-{_TABLES_OF[part.family]}")
    washers = []
    for row in numbers.rows.values():
        if row.labels[0].lower() in materials.lower():
            cell = numbers.cell(row.key, part.oversize_name)
            listed = (
                "none listed: ask engineering" if cell.blank and not cell.fault else cell_text(cell, result)
            )
            washers.append({"washer": f"{shape} {row.labels[0]}", "numbers": listed})
    return washers


def locknut_washer() -> str:
    """The rule for a hex-drive bolt, as a sentence."""
    return table("washer-rules-hex-drive").cell("locknut", "rule").text
