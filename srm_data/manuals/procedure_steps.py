"""Writing a procedure's steps for one fastener. A manual's `procedures/shared.toml` gives the format."""

import re
import tomllib
from collections.abc import Callable, Iterator, Mapping
from functools import cache
from typing import Any, NamedTuple

from srm_data.core.citations import Citation
from srm_data.core.consultation import manual_in_force
from srm_data.core.limits import Band, Limit, show
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.publications import folder_of, publication
from srm_data.core.result import Result
from srm_data.errors import ReferError

Condition = Callable[[], bool | None]
Source = Callable[[Result], Band | Limit | str]
"""Looks up one number, and adds its sources and assumptions to the result."""

_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_OPTIONAL = re.compile(r"\[([^\]]*)\]")
_ABSENT = "Our copy cannot give this value. See the warning."
_SUSPECT = "This value is in doubt or incomplete. See the warning."


class _Number(NamedTuple):
    text: str = ""
    """Blank if it is not known."""
    remark: str = ""
    """A sentence to add to each step that uses the number."""


class Writer:
    """Puts the numbers into the steps. If a condition is not known (`None`), its step starts with "Only"."""

    def __init__(
        self, conditions: Mapping[str, Condition], sources: Mapping[str, Source], result: Result
    ) -> None:
        self._conditions, self._sources, self._result = conditions, sources, result
        self._numbers: dict[str, _Number] = {}

    def steps(self, subject: str, task: str) -> list[str]:
        procedure = _load(manual_in_force(), subject)[task]
        self._result.cite(*(Citation(place, manual_in_force()) for place in procedure["sources"]))
        if "warning" in procedure:
            self._result.warn(procedure["warning"])
        texts = self._steps_that_apply(procedure["steps"])
        return [f"{number}. {self._filled(text)}" for number, text in enumerate(texts, 1)]

    def _steps_that_apply(self, steps: list[Any]) -> Iterator[str]:
        shared = _load(manual_in_force(), "shared")
        for step in steps:
            if isinstance(step, str):
                yield step
            elif "use" in step:
                yield from self._steps_that_apply(shared["steps"][step["use"]])
            elif (applies := self._conditions[step["when"]]()) is None:
                yield f"{shared['conditions'][step['when']]} {step['text']}"
            elif applies:
                yield step["text"]

    def _filled(self, text: str) -> str:
        """A part of the text in square brackets is left out unless all its numbers are known."""
        numbers = {name: self._number(name) for name in _PLACEHOLDER.findall(text)}
        where_to_look = f"the limit in {publication(manual_in_force()).current_edition}"

        def optional_part(match: re.Match[str]) -> str:
            all_known = all(numbers[name].text for name in _PLACEHOLDER.findall(match[1]))
            return match[1] if all_known else ""

        text = _OPTIONAL.sub(optional_part, text)
        text = _PLACEHOLDER.sub(lambda match: numbers[match[1]].text or where_to_look, text)
        remarks = dict.fromkeys(number.remark for number in numbers.values())
        return " ".join(filter(None, (text, *remarks)))

    def _number(self, name: str) -> _Number:
        """A look-up that is REFER becomes a warning, because the other steps are still correct."""
        if name not in self._numbers:
            scratch = Result()
            self._numbers[name] = self._look_up(self._sources[name], scratch)
            self._result.take_notes(scratch)
            self._result.warnings += [reason for status, reason in scratch.reasons if status == "refer"]
        return self._numbers[name]

    def _look_up(self, source: Source, scratch: Result) -> _Number:
        try:
            value = source(scratch)
        except ReferError as reason:
            scratch.refer(str(reason))
            return _Number(remark=_ABSENT)
        except MissingFactError as missing:
            if missing.field == "diameter":  # Most numbers need it, so ask once and not in each step.
                self._result.say("Enter the diameter to see the values for this part.")
                return _Number()
            fact = str(missing.field).replace("-", " ")
            return _Number(remark=f"Enter the {fact}. This value depends on it.")
        return _as_number(value, scratch)


def _as_number(value: Band | Limit | str, scratch: Result) -> _Number:
    if isinstance(value, str):
        return _Number(remark=_ABSENT) if scratch.status == "refer" else _Number(value)
    band = Band(high=value) if isinstance(value, Limit) else value
    scratch.add_band("number", band)
    if scratch.status == "refer":
        return _Number(remark=_ABSENT)
    text = show(value.strict, value.side) if isinstance(value, Limit) else str(band)
    if any(limit.doubt for limit in band.limits):
        return _Number(text, _SUSPECT)
    return _Number(text)


@cache
def _load(manual: str, subject: str) -> dict[str, Any]:
    return tomllib.loads((folder_of(manual) / "procedures" / f"{subject}.toml").read_text(encoding="utf-8"))
