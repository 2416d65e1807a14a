"""Finding the question that a module defines, with no need to import pydantic first."""

import importlib
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from srm_data.core.questions import Question


def question_in(module: str) -> "type[Question]":
    """The class that the module defines with a `title` of its own."""
    return next(
        member
        for member in vars(importlib.import_module(module)).values()
        if isinstance(member, type) and member.__module__ == module and "title" in vars(member)
    )
