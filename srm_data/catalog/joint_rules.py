"""The rules that a fastener must keep in its structure and its sheet.

Each lives here once. `PartQuestion` and `StructureQuestion` apply them to every question that has the facts,
and the planning questions apply them to each fastener that they try.
"""

from srm_data.catalog.part import BOLTS, Part
from srm_data.catalog.practice import countersink_depth, rule_of_thumb
from srm_data.catalog.sizes import shank
from srm_data.core.result import Result
from srm_data.core.rule_outcomes import MET, RuleOutcome, broken, unknown
from srm_data.errors import InputError
from srm_data.tables import Cell, table
from srm_data.tables.model import key
from srm_data.units import Length

_FOR_THIN_SHEET = ("NAS1738", "NAS1739")
"""With an E sleeve, Fig. 30 sends thin sheet to these. Their own limits are in its lost Table II."""


def family_fact(part: Part, column: str) -> Cell:
    return table("planning-families").cell(part.family, column)


def corrosion_in(part: Part, structure: str) -> RuleOutcome:
    """Whether the fastener's metal may go into the structure."""
    pairs = table("planning-corrosion")
    material = part.material or ("unknown bolt" if part.family in BOLTS else "")
    if not material:
        return unknown(f"The material of {part.number} is not known, so corrosion cannot be judged.")
    allowed = pairs.cell(structure, material).text.lower()
    if part.code and key(material, part.code) in pairs.columns:
        allowed = pairs.cell(structure, (material, part.code)).text.lower() or allowed
    if allowed == "no":
        return broken(f"{material.capitalize()} corrodes in {structure}: use titanium or CRES (Section 4).")
    if allowed != "yes":
        what = part.material or f"{part.series or part.noun}, whose material is not known,"
        return unknown(f"Our sources do not say that {what} may go into {structure}.")
    return MET


def has_blind_side(part: Part) -> bool:
    return not family_fact(part, "blind side").blank


def blind_side_in(part: Part, gage: Length) -> RuleOutcome:
    """Whether a sheet of this gage is thick enough to be on the blind side."""
    share = family_fact(part, "blind side").value
    if not share or gage >= part.diameter * share:
        return MET
    least = part.diameter * share
    if part.series in _FOR_THIN_SHEET and part.code in ("", "E"):
        return unknown(
            f"For a blind side sheet under {least:min}, the limits of {part.series}E are in Fig. 30, "
            "Table II, which is missing from our copy."
        )
    return broken(
        f"A {part.diameter:size} {part.noun} needs a blind side sheet of {least:min} "
        f"or more, not {gage:max}; thinner sheet takes NAS1738E or NAS1739E (Fig. 30)."
    )


def countersink_in(part: Part, gage: Length, result: Result) -> RuleOutcome:
    """Whether a sheet of this gage is thick enough for the countersink that the part's head needs."""
    depth = countersink_depth(part, result)
    if depth is None:
        return unknown(f"The head depth of {part.number} is not known, so a knife edge cannot be ruled out.")
    size = shank(part) if part.family == "solid-rivet" else part.diameter
    return knife_edge(f"A {size:size} countersink about {depth} deep", depth, gage, result)


def knife_edge(countersink: str, depth: Length, gage: Length, result: Result) -> RuleOutcome:
    """The rule for a countersink of a known depth. `countersink` opens the reason."""
    if depth >= gage:
        return broken(f"{countersink} leaves a knife edge in {gage} sheet (general practice).")
    if depth > gage * rule_of_thumb("deepest countersink", result):
        return unknown(f"{countersink} comes close to a knife edge in {gage} sheet (general practice).")
    return MET


def thin_stack_outcomes(part: Part, stack: Length, result: Result) -> list[RuleOutcome]:
    """The rules that a stack breaks with no gage given, as no sheet is thicker than the whole stack."""
    if part.known_diameter is None:
        return []
    outcomes = []
    if has_blind_side(part):
        outcomes.append(blind_side_in(part, stack))
    if part.known_head == "flush":
        outcomes.append(countersink_in(part, stack, result))
    return [outcome for outcome in outcomes if outcome.verdict == "broken"]


def spans_sheet(part: Part, gage: Length) -> RuleOutcome:
    """Whether the part's length or grip reaches through one sheet. This needs no stack."""
    if part.length is None or gage <= part.length:
        return MET
    length = "length" if part.family == "solid-rivet" else "grip"
    return broken(
        f"A {gage} sheet is thicker than the whole {part.length} {length} of {part.number}, so the "
        "fastener is too short. Check the gage and the part number."
    )


def thinnest_sheet(gage: Length, stack: Length | None) -> Length:
    """The gage, or what is left of the stack beside it if that is less.

    >>> f"{thinnest_sheet(Length(0.063), Length(0.103))}"
    '0.040 in'
    """
    return min(gage, stack - gage) if stack and stack > gage else gage


def refuse_a_stack_under_its_gage(gage: Length | None, stack: Length | None) -> None:
    if gage and stack and gage > stack:
        raise InputError(f"The stack, {stack}, is thinner than the gage of one sheet, {gage}.", "stack")
