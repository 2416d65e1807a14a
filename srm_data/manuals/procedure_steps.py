"""Writing out a procedure's steps for one job. A manual's `procedures/shared.toml` gives the format."""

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
"""Looks one number up, and notes its sources and assumptions on the result."""

_PLACE = re.compile(r"\{(\w+)\}")
_OPTIONAL = re.compile(r"\[([^\]]*)\]")
_ABSENT = "Our copy cannot give the number: see the warning."
_SUSPECT = "The number is in doubt or incomplete: see the warning."


class _Filling(NamedTuple):
    text: str = ""
    """Blank if it is not known."""
    remark: str = ""
    """What its step must say of it."""


class Writer:
    """Fills steps in for one job. A condition that is `None` is open, so its steps show with an "only"."""

    def __init__(
        self, conditions: Mapping[str, Condition], sources: Mapping[str, Source], result: Result
    ) -> None:
        self._conditions, self._sources, self._result = conditions, sources, result
        self._numbers: dict[str, _Filling] = {}

    def steps(self, subject: str, task: str) -> list[str]:
        procedure = _load(manual_in_force(), subject)[task]
        self._result.cite(*(Citation(place, manual_in_force()) for place in procedure["sources"]))
        if "warning" in procedure:
            self._result.warn(procedure["warning"])
        texts = self._applying(procedure["steps"])
        return [f"{count}. {self._filled(text)}" for count, text in enumerate(texts, 1)]

    def _applying(self, steps: list[Any]) -> Iterator[str]:
        shared = _load(manual_in_force(), "shared")
        for step in steps:
            if isinstance(step, str):
                yield step
            elif "use" in step:
                yield from self._applying(shared["steps"][step["use"]])
            elif (holds := self._conditions[step["when"]]()) is None:
                yield f"{shared['conditions'][step['when']]} {step['text']}"
            elif holds:
                yield step["text"]

    def _filled(self, text: str) -> str:
        unknown = f"the limit in {publication(manual_in_force()).current_edition}"
        numbers = {name: self._number(name) for name in _PLACE.findall(text)}
        text = _OPTIONAL.sub(
            lambda part: part[1] if all(numbers[name].text for name in _PLACE.findall(part[1])) else "", text
        )
        text = _PLACE.sub(lambda place: numbers[place[1]].text or unknown, text)
        return " ".join(dict.fromkeys(filter(None, (text, *(each.remark for each in numbers.values())))))

    def _number(self, name: str) -> _Filling:
        if name not in self._numbers:
            own = Result()
            self._numbers[name] = self._look_up(self._sources[name], own)
            self._result.take_notes(own)
            self._result.warnings += [why for status, why in own.reasons if status == "refer"]
        return self._numbers[name]

    def _look_up(self, source: Source, own: Result) -> _Filling:
        try:
            found = source(own)
        except ReferError as reason:
            own.refer(str(reason))
            return _Filling(remark=_ABSENT)
        except MissingFactError as missing:
            if missing.field != "diameter":
                return _Filling(
                    remark=f"The number hangs on the {str(missing.field).replace('-', ' ')}: give it."
                )
            self._result.say("Give the diameter to have this part's numbers filled in.")
            return _Filling()
        if isinstance(found, str):
            return _Filling(remark=_ABSENT) if own.status == "refer" else _Filling(found)
        band = Band(high=found) if isinstance(found, Limit) else found
        own.add_band("number", band)
        if own.status == "refer":
            return _Filling(remark=_ABSENT)
        text = show(found.strict, found.side) if isinstance(found, Limit) else str(band)
        return _Filling(text, _SUSPECT if any(limit.doubt for limit in band.limits) else "")


@cache
def _load(manual: str, subject: str) -> dict[str, Any]:
    return tomllib.loads((folder_of(manual) / "procedures" / f"{subject}.toml").read_text(encoding="utf-8"))
