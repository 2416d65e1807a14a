"""How a question asks for a fact that was not given."""

from collections.abc import Mapping, Sequence

from srm_data.core.answers import Answer
from srm_data.errors import InputError


class MissingFactError(InputError):
    """The answer depends on a fact that was not given. The UI asks for `field` and tries again."""

    so_far: Answer | None = None
    """What was worked out before the fact was missed, such as the limits. Its status means nothing."""


class UndecidedError(MissingFactError):
    """A missing fact with few possible outcomes: a look-up lists them, and a check asks for the fact."""

    def __init__(self, message: str, field: str, alternatives: Sequence[Mapping[str, object]]) -> None:
        super().__init__(message, field)
        self.alternatives = list(alternatives)
