"""Citing a place in this manual that is not one of our tables."""

from srm_data.core.citations import Citation


def srm(place: str) -> Citation:
    """Such as `srm("Fig. 19d, note G")`."""
    return Citation(place, "boeing-737-400")
