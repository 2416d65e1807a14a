"""Finding a rule in a manual's folder. A rule that the folder lacks is REFER, and never another manual's."""

import importlib
from collections.abc import Callable
from functools import cache, wraps
from typing import Any, TypeVar, cast

from srm_data.core.consultation import consulting, manual_in_force
from srm_data.core.publications import Publication, folder_of, publication
from srm_data.errors import ReferError

Signature = TypeVar("Signature", bound=Callable[..., Any])

MODULE_OF_RULE: dict[str, str] = {}
"""For each rule, the module of a manual's folder that defines it."""


class NoRuleError(ReferError):
    """The manual has no rule for this at all. Never treat that as "no limit is needed"."""


class Rules:
    """A set of rule signatures. Each method calls the function of the same name in the manual's folder."""

    def __init__(self, name: str) -> None:
        self.name = name

    @property
    def publication(self) -> Publication:
        return publication(self.name)

    def lacks(self, subject: str) -> str:
        """The sentence for a rule that the manual does not have."""
        return f"We have no rule for {subject} in {self.publication.title}."


def rule(module: str, subject: str) -> Callable[[Signature], Signature]:
    """A rule that an answer cannot do without. `subject` completes "We have no rule for ..."."""

    def refer(manual: Rules, *args: Any, **kwargs: Any) -> Any:
        raise NoRuleError(manual.lacks(subject))

    return lambda signature: _dispatching(signature, module, refer)


def optional_rule(module: str) -> Callable[[Signature], Signature]:
    """A rule that only adds to an answer. Where a manual lacks it, the method's own body runs."""
    return lambda signature: _dispatching(signature, module, signature)


def _dispatching(signature: Signature, module: str, otherwise: Callable[..., Any]) -> Signature:
    MODULE_OF_RULE[signature.__name__] = module

    @wraps(signature)
    def call(manual: Rules, *args: Any, **kwargs: Any) -> Any:
        function = find_rule(manual.name, signature.__name__)
        if function is None:
            return otherwise(manual, *args, **kwargs)
        if manual_in_force() == manual.name:
            return function(*args, **kwargs)
        with consulting(manual=manual.name):
            return function(*args, **kwargs)

    return cast(Signature, call)


@cache
def find_rule(manual: str, name: str) -> Callable[..., Any] | None:
    """The manual's function for a rule. Its module is imported only now, to keep a look-up quick."""
    folder, module = folder_of(manual), MODULE_OF_RULE[name]
    if not (folder / f"{module}.py").exists():
        return None
    return getattr(importlib.import_module(f"{__package__}.{folder.name}.{module}"), name, None)
