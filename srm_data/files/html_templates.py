"""Jinja templates for the HTML files that the product writes. Jinja is imported only when one is loaded."""

import re
from functools import cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from jinja2 import Template

_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")
"""Control characters other than tabs and line breaks, and the characters that reverse the text after them."""


@cache
def load_template(package: str, name: str) -> "Template":
    """The template `name` in the `templates` folder of `package`.

    Every value is escaped, and a name that is not defined is an error. Never mark users' text as safe.
    """
    from jinja2 import Environment, PackageLoader, StrictUndefined

    environment = Environment(
        loader=PackageLoader(package),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_replace_control_characters,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return environment.get_template(name)


def _replace_control_characters(value: object) -> object:
    """The output of a macro has `__html__`. The values in it have already passed through here."""
    if isinstance(value, str) and not value.isprintable() and not hasattr(value, "__html__"):
        return _CONTROL.sub("\ufffd", value)
    return value
