"""The Python API for look-ups, checks and planning."""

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
    return commands.question(" ".join(command.split())).read(options).answer()
