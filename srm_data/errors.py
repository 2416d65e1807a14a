"""The ways in which a question ends without an ordinary answer. Every package may import this."""

from collections.abc import Sequence


class InputError(ValueError):
    """Bad input. The message names the cause and what to type; `field` names the option at fault.

    Messages show on the command line, in forms and beside spreadsheet rows, so they spell no `--option`.
    """

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field and option_name(field)


class ReferError(Exception):
    """The data cannot answer the question. `Question.answer` turns this into a REFER with the message."""


class StorageError(Exception):
    """A stored file cannot be read or written. The message names the file and the cause."""


def option_name(field: str) -> str:
    """The name that users see for a model's field.

    >>> option_name("in_five"), option_name("from_")
    ('in-five', 'from')
    """
    return field.rstrip("_").replace("_", "-")


def suggestion(nearest: Sequence[str], otherwise: str = "") -> str:
    """What follows the message for an unknown name.

    >>> suggestion(["hole", "tools"]), suggestion([], "Type a command.")
    (' Nearest: hole, tools.', ' Type a command.')
    """
    return f" Nearest: {', '.join(nearest)}." if nearest else f" {otherwise}".rstrip()
