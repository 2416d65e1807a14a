"""The Python API for look-ups, checks and planning."""

from numbers import Number
from typing import Any

from fastener_tui import commands
from srm_data.core.answers import Answer


def ask(command: str, /, **options: Any) -> Answer:
    """Answer a question, as `fastener COMMAND` does. Nothing is logged.

    `command` is the command's name, such as "hole", "check hole" or "strength joint". Each option has its
    name on the command line, with `_` in place of `-`. Its value is text, a number, a quantity of
    `srm_data.units`, `True` for a flag, or a list for an option that repeats. A number with no unit is read
    in the system that `units` names: "in" by default, or "mm".

    Raises `InputError` for bad input or a missing fact, and `StorageError` if a shop's pack cannot be read.

    >>> ask("check hole", part="BACB30MY6K5", measured="0.192").status
    'reject'
    """
    typed = {name: _as_typed(value) for name, value in options.items()}
    return commands.question(" ".join(command.split())).read(typed).answer()


def _as_typed(value: Any) -> Any:
    """A number becomes the text that a user would type, so it also suits an option such as `alloy=2024`."""
    if isinstance(value, list | tuple):
        return [_as_typed(item) for item in value]
    if isinstance(value, Number) and not isinstance(value, bool):
        return str(value)
    return value
