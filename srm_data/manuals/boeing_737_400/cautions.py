"""What a technician must know before installing a part. The job card shows these."""

from collections.abc import Iterator

from srm_data.catalog import Part
from srm_data.manuals.boeing_737_400.placement import corrosion_rule
from srm_data.manuals.joint import Joint

_INSTALLED_WET = {"lockbolt": "3.4", "hex-drive": "3.5", "bolt": "3.7", "taper-shank": "3.8"}
_DRIVEN_IN = {"radius-lead-in": ("Section 3.6", "Fig. 14b"), "taper-shank": ("Section 3.8", "Fig. 16b")}
"""Where each of these families has its re-torque rule, and its seal nut rule."""


def cautions(part: Part, joint: Joint) -> list[str]:
    """The cautions that apply, most serious first. Each has at most 70 characters, with its source last.

    >>> from srm_data.catalog import decode
    >>> cautions(decode("MS20470DD6-8"), Joint())[0]
    'Drive within 15 minutes of leaving cold storage (Section 3.1)'
    """
    structure = joint.structure
    lines = list(_corrosion(part, structure))
    if part.family == "solid-rivet":
        lines += _solid_rivet(part, structure)
    lines += _blind(part)
    lines += _threaded(part, joint)
    return [f"{text} ({source})" for text, source in lines]


def _corrosion(part: Part, structure: str) -> Iterator[tuple[str, str]]:
    verdict = corrosion_rule(part, structure).verdict
    if verdict == "broken":
        yield f"No {part.material or part.noun} in {structure}. Use titanium or CRES", "Section 4"
    elif verdict == "unknown" and structure == "graphite":
        yield "Do not use aluminum or alloy steel in graphite", "Section 4"


def _solid_rivet(part: Part, structure: str) -> Iterator[tuple[str, str]]:
    if part.code == "DD":
        yield "Drive within 15 minutes of leaving cold storage", "Section 3.1"
        yield "Never return a rivet to cold storage", "Section 3.1"
    elif not part.code and part.material != "monel":
        yield "Drive 2024 (DD) within 15 minutes out of cold storage", "Section 3.1"
        if structure != "magnesium":
            yield "Install 5056 (B) rivets wet with sealant", "Section 3.1"
    elif part.code == "B" and structure == "aluminum":
        yield "Install 5056 rivets wet with sealant in aluminum", "Section 3.1"
    elif part.code == "B" and structure != "magnesium":
        yield "Install 5056 rivets dry only in magnesium", "Section 3.1"


def _blind(part: Part) -> Iterator[tuple[str, str]]:
    if part.family == "blind-rivet":
        yield "Do not use at hinges, wing fittings or landing gear", "Section 3.2"
        yield "Do not use in tension or in a highly stressed area", "Section 3.2"
        yield "In a repair, check often for looseness", "Section 3.2"
    elif part.family == "blind-bolt":
        yield "Do not use in air intakes. Use mainly for shear loads", "Section 3.3"
        yield "In a repair, check often for looseness", "Section 3.3"


def _threaded(part: Part, joint: Joint) -> Iterator[tuple[str, str]]:
    if part.family in _INSTALLED_WET:
        yield "Install wet with sealant", f"Section {_INSTALLED_WET[part.family]}"
    if part.family in _DRIVEN_IN:
        section, figure = _DRIVEN_IN[part.family]
        yield "With faying sealant, re-torque after 20 minutes", section
        yield "Never reuse a seal nut", figure
    elif part.family in ("bolt", "hex-drive") and joint.seal:
        yield "Never reuse a seal nut", "Fig. 16b"
