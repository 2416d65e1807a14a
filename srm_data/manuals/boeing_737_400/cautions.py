"""What a technician must know before fitting a part. The job card shows these."""

from collections.abc import Iterator

from srm_data.catalog import Part
from srm_data.manuals.boeing_737_400.placement import corrosion_rule
from srm_data.manuals.joint import Joint

_FITTED_WET = {"lockbolt": "3.4", "hex-drive": "3.5", "bolt": "3.7", "taper-shank": "3.8"}
_DRIVEN_IN = {"radius-lead-in": ("Section 3.6", "Fig. 14b"), "taper-shank": ("Section 3.8", "Fig. 16b")}
"""Where each of these families has its re-torque rule, and its seal nut rule."""


def cautions(part: Part, joint: Joint) -> list[str]:
    """The cautions that apply, gravest first: lines of at most 70 characters, each ending in its source.

    >>> from srm_data.catalog import decode
    >>> cautions(decode("MS20470DD6-8"), Joint())[0]
    'Drive within 15 minutes of leaving cold storage (Section 3.1)'
    """
    structure = joint.structure
    found = [*_corrosion(part, structure)]
    found += _solid_rivet(part, structure) if part.family == "solid-rivet" else _blind(part)
    found += _threaded(part, joint)
    return [f"{text} ({source})" for text, source in found]


def _corrosion(part: Part, structure: str) -> Iterator[tuple[str, str]]:
    verdict = corrosion_rule(part, structure).verdict
    if verdict == "broken":
        yield f"No {part.material or part.noun} in {structure}: use titanium or CRES", "Section 4"
    elif verdict == "unknown" and structure == "graphite":
        yield "No aluminum or alloy steel in graphite", "Section 4"


def _solid_rivet(part: Part, structure: str) -> Iterator[tuple[str, str]]:
    if part.code == "DD":
        yield "Drive within 15 minutes of leaving cold storage", "Section 3.1"
        yield "Never return a rivet to cold storage", "Section 3.1"
    elif not part.code and part.material != "monel":
        yield "If 2024 (DD): drive within 15 minutes of cold storage", "Section 3.1"
        if structure != "magnesium":
            yield "If 5056 (B): install wet with sealant", "Section 3.1"
    elif part.code == "B" and structure == "aluminum":
        yield "Install 5056 rivets wet with sealant in aluminum", "Section 3.1"
    elif part.code == "B" and structure != "magnesium":
        yield "5056 rivets go in dry only in magnesium", "Section 3.1"


def _blind(part: Part) -> Iterator[tuple[str, str]]:
    if part.family == "blind-rivet":
        yield "Not at hinges, wing fittings or landing gear", "Section 3.2"
        yield "Not in tension or in any highly stressed place", "Section 3.2"
        yield "In a repair, check often for looseness", "Section 3.2"
    elif part.family == "blind-bolt":
        yield "Not in air intakes; for loads mainly in shear", "Section 3.3"
        yield "In a repair, check often for looseness", "Section 3.3"


def _threaded(part: Part, joint: Joint) -> Iterator[tuple[str, str]]:
    if part.family in _FITTED_WET:
        yield "Install wet with sealant", f"Section {_FITTED_WET[part.family]}"
    if part.family in _DRIVEN_IN:
        section, figure = _DRIVEN_IN[part.family]
        yield "With faying sealant, re-torque after 20 minutes", section
        yield "Never reuse a seal nut", figure
    elif part.family in ("bolt", "hex-drive") and joint.seal:
        yield "Never reuse a seal nut", "Fig. 16b"
