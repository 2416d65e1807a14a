"""The facts that a question hands to a rule."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Self, TypeVar, dataclass_transform

from srm_data.core.missing_facts import MissingFactError
from srm_data.core.options import Option
from srm_data.core.questions import Question
from srm_data.core.unused import NAMES_READ
from srm_data.errors import option_name

T = TypeVar("T")


@dataclass_transform(kw_only_default=True, frozen_default=True)
class Facts:
    """Subclass this with annotated fields and their defaults, as for a dataclass.

    Like a question, it notes each field that is read, so the answer can name the facts that no rule used.
    """

    def __init__(self, **facts: Any) -> None:
        self.__dict__.update(facts)
        self._given = set(facts)
        self._options: Mapping[str, Option] = {}

    if not TYPE_CHECKING:  # A type checker would take this to mean that every attribute exists.

        def __getattribute__(self, name: str) -> Any:
            names = NAMES_READ.get()
            if names is not None:
                names.add(name)
            return object.__getattribute__(self, name)

    @classmethod
    def from_question(cls, question: Question) -> Self:
        """The question's fields that have the names of these facts. Any other fact keeps its default."""
        fields = vars(question)
        facts = cls(**{name: fields[name] for name in fields.keys() & cls.__annotations__.keys()})
        facts._given = set(question.model_fields_set)
        facts._options = question.options()
        return facts

    def changed(self, **changes: Any) -> Self:
        """A copy with some facts changed. They count as given."""
        copy = object.__new__(type(self))
        copy.__dict__.update(vars(self), **changes)
        copy._given = self._given | changes.keys()
        return copy

    def given(self, field: str) -> bool:
        """Whether the user gave `field`. State each default that affects the answer with `result.assume`."""
        return field in self._given

    def need(self, field: str, value: T | None, prompt: str = "") -> T:
        """`value`, or else a request for it: `joint.need("gage", joint.gage)`."""
        if value is None:
            raise MissingFactError(prompt or self.prompt(field), field)
        return value

    def prompt(self, field: str) -> str:
        """How the question asks for `field`."""
        name = option_name(field)
        return self._options[name].prompt if name in self._options else f"Enter the {name}."
