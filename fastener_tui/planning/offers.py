"""A fastener as `select` and `substitute` list it."""

from typing import Any, NamedTuple

from fastener_tui.planning.joint_question import JointQuestion
from fastener_tui.planning.ordering import mate_of
from fastener_tui.planning.rating import Rating
from srm_data.catalog import Part
from srm_data.core.result import Result
from srm_data.core.sides import Side

MOST_OFFERED, _MOST_OF_A_FAMILY = 5, 3

_BASES = ("tabulated", "table in doubt", "estimate", "not rated")
_SIDES = {
    "hole_min": Side.MIN,
    "hole_max": Side.MAX,
    "edge_margin": Side.MIN,
    "allowable": Side.MAX,
    "estimate": Side.MAX,
    "margin": Side.MAX,
}


class Offer(NamedTuple):
    part: Part
    rating: Rating
    proven: bool
    """Whether a table value that is not in doubt shows that it is strong enough."""
    notes: Result
    """The values of its look-ups, with their warnings, assumptions and sources."""

    @property
    def basis(self) -> str:
        if not self.rating.allowable:
            return "estimate" if self.rating.estimate else "not rated"
        if self.rating.limit and self.rating.limit.trust != "sound":
            return "table in doubt"
        return "tabulated"


def best_first(offers: list[Offer]) -> list[Offer]:
    """Sort by how well the strength is known, then by family, size and series.

    `offers` has the preferred families and series first.
    """
    families = list(dict.fromkeys(offer.part.family for offer in offers))

    def rank(offer: Offer) -> tuple[Any, ...]:
        return (
            -1 if offer.proven else _BASES.index(offer.basis),
            families.index(offer.part.family),
            offer.part.diameter,
        )

    return sorted(offers, key=rank)


def shortlist(ranked: list[Offer]) -> list[Offer]:
    """The first few, with room left for another family."""
    kept: list[Offer] = []
    for offer in ranked:
        same_family = [other for other in kept if other.part.family == offer.part.family]
        if len(same_family) < _MOST_OF_A_FAMILY:
            kept.append(offer)
    return kept[:MOST_OFFERED]


def add_offers(offers: list[Offer], question: JointQuestion, result: Result) -> None:
    result["candidates"] = [_row(offer, question) for offer in offers]
    result.sides |= _SIDES
    parts_by_warning: dict[str, list[str]] = {}
    for offer in offers:
        result.cite(*offer.notes.sources)
        result.assumptions += offer.notes.assumptions
        for warning in dict.fromkeys(offer.notes.warnings):
            parts_by_warning.setdefault(warning, []).append(offer.part.number)
    for warning, parts in parts_by_warning.items():
        if len(parts) == len(offers):
            result.warn(warning)
        else:
            result.warn(f"{', '.join(parts)}: {warning}")


def _row(offer: Offer, question: JointQuestion) -> dict[str, Any]:
    part, load = offer.part, offer.rating.load
    row = {
        "part": part.number,
        "family": part.family,
        "head": part.head,
        **{name: offer.notes.values[name] for name in ("hole_min", "hole_max", "edge_margin")},
        "allowable": offer.rating.allowable,
        "estimate": offer.rating.estimate,
        "margin": load / question.load - 1 if load and question.load else None,
        "basis": offer.basis,
        "mate": mate_of(question.manual, part),
    }
    return {name: value for name, value in row.items() if value is not None}
