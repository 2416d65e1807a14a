"""One manual, as a question sees it."""

from srm_data.core.publications import DEFAULT_MANUAL, manual_names
from srm_data.errors import InputError
from srm_data.manuals.signatures.checks import CheckRules
from srm_data.manuals.signatures.planning import PlanningRules


class Manual(CheckRules, PlanningRules):
    """Ask it for a rule: `manual.edge_margin(part, joint, result)`."""

    def __repr__(self) -> str:
        return f"Manual({self.name!r})"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Manual) and other.name == self.name

    def __hash__(self) -> int:
        return hash(self.name)


DEFAULT = Manual(DEFAULT_MANUAL)


def find_manual(typed: object) -> Manual:
    """The manual with this name, or the only one whose name starts so.

    >>> find_manual("Boeing")
    Manual('boeing-737-400')
    """
    start = str(typed).strip().lower()
    names = manual_names()
    matches = [start] if start in names else [name for name in names if name.startswith(start)]
    if len(matches) != 1:
        raise InputError(
            f"'{start[:40]}' does not name one manual. Type one of: {', '.join(names)}.", "manual"
        )
    return Manual(matches[0])
