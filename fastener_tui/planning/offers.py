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
    """Whether a sound value of a table shows that it is strong enough."""
    notes: Result
    """What its look-ups gave, with their small print."""

    @property
    def basis(self) -> str:
        if self.rating.allowable:
            return (
                "table in doubt" if self.rating.limit and self.rating.limit.trust != "sound" else "tabulated"
            )
        return "estimate" if self.rating.estimate else "not rated"


def best(offers: list[Offer]) -> list[Offer]:
    """Proven, tabulated, estimated; then the preferred family, the smallest, and the preferred series."""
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
        if sum(each.part.family == offer.part.family for each in kept) < _MOST_OF_A_FAMILY:
            kept.append(offer)
    return kept[:MOST_OFFERED]


def add_offers(offers: list[Offer], job: JointQuestion, result: Result) -> None:
    result["candidates"] = [_row(offer, job) for offer in offers]
    result.sides |= _SIDES
    warned: dict[str, list[str]] = {}
    for offer in offers:
        result.cite(*offer.notes.sources)
        result.assumptions += offer.notes.assumptions
        for warning in dict.fromkeys(offer.notes.warnings):
            warned.setdefault(warning, []).append(offer.part.number)
    for warning, parts in warned.items():
        result.warn(warning if len(parts) == len(offers) else f"{', '.join(parts)}: {warning}")


def _row(offer: Offer, job: JointQuestion) -> dict[str, Any]:
    part, load = offer.part, offer.rating.load
    row = {
        "part": part.number,
        "family": part.family,
        "head": part.head,
        **{name: offer.notes.values[name] for name in ("hole_min", "hole_max", "edge_margin")},
        "allowable": offer.rating.allowable,
        "estimate": offer.rating.estimate,
        "margin": load / job.load - 1 if load and job.load else None,
        "basis": offer.basis,
        "mate": mate_of(job.manual, part),
    }
    return {name: value for name, value in row.items() if value is not None}
