"""Choosing entries."""

from collections.abc import Callable
from typing import Any, Literal

from pydantic import field_validator

from inspections.logbook.dates import read_day
from inspections.logbook.entries import Entry
from inspections.logbook.text import bare, cleaned, folded
from inspections.logbook.tools import names_in
from srm_data.catalog.decode import tidy
from srm_data.core.questions import Question, option
from srm_data.errors import InputError


class Search(Question):
    """Build it with `Search.read`. Letter case never counts, nor do the spaces and dashes in a name."""

    aircraft: str | None = option("Only this registration")
    part: str | None = option("Only this part number, or this series")
    check: str | None = option("Only this check: hole, edge, torque")
    verdict: Literal["accept", "reject", "refer", "ok"] | None = option("Only this verdict")
    by: str | None = option("Only what this stamp recorded or corrected")
    work_order: str | None = option("Only this work order")
    tool: str | None = option("Only what this tool measured")
    since: str | None = option("From this date, included: 2026-11-13")
    until: str | None = option("Up to this date, included")
    text: str | None = option("Only entries with these words in their id, location, part, stamp or note")
    open: bool = option("Only open items", False)
    unsigned: bool = option("Only entries that nobody has signed", False)
    all: bool = option("Superseded entries too", False)

    @field_validator("aircraft")
    @classmethod
    def _registration(cls, typed: str) -> str:
        return cleaned("aircraft", typed)

    @field_validator("since", "until")
    @classmethod
    def _day(cls, typed: str, info: Any) -> str:
        day = read_day(typed, info.field_name)
        if (info.data.get("since") or day) > day:
            raise InputError(f"{day} is before {info.data['since']}, where the search starts.", "until")
        return day

    def tests(self) -> list[Callable[[Entry], bool]]:
        """What an entry must pass."""
        wanted = {name: folded(value) for name, value in vars(self).items() if isinstance(value, str)}
        names = {name: bare(value) for name, value in wanted.items()}
        tests: dict[str, Callable[[Entry], bool]] = {
            "aircraft": lambda entry: bare(entry.aircraft) == names["aircraft"],
            "part": lambda entry: _is_part(entry.part, wanted["part"]),
            "check": lambda entry: entry.check == wanted["check"].replace(" ", "-"),
            "verdict": lambda entry: entry.verdict == self.verdict,
            "by": lambda entry: names["by"] in map(bare, (entry.by, *entry.earlier_by)),
            "work_order": lambda entry: bare(entry.work_order) == names["work_order"],
            "tool": lambda entry: names["tool"] in names_in(entry.tool),
            "since": lambda entry: entry.day >= wanted["since"],
            "until": lambda entry: entry.day <= wanted["until"],
            "text": lambda entry: _mentions(entry, wanted["text"].split()),
            "open": lambda entry: entry.is_open,
            "unsigned": lambda entry: not entry.signatures,
        }
        chosen = [test for name, test in tests.items() if getattr(self, name)]
        return chosen if self.all else [lambda entry: not entry.superseded_by, *chosen]

    def subject(self) -> "Search":
        """The same search for entries in any state, to tell "none is open" from "none is logged"."""
        return self.model_copy(update={"verdict": None, "open": False, "unsigned": False})

    def __str__(self) -> str:
        """Such as "aircraft SX-TST, since 2026-11-13"."""
        flags = {"open": "open items", "unsigned": "unsigned", "all": "superseded entries included"}
        given = ((name, value) for name, value in vars(self).items() if value and name != "units")
        return ", ".join(flags.get(name, f"{name.replace('_', ' ')} {value}") for name, value in given)


def _is_part(part: str, wanted: str) -> bool:
    """A number's start will do, but not half of a dash number: K5 does not find K50."""
    part, wanted = tidy(part), tidy(wanted)
    rest = part.removeprefix(wanted)
    return rest != part and not (wanted[-1].isdigit() and rest[:1] in tuple("0123456789."))


def _mentions(entry: Entry, words: list[str]) -> bool:
    names = [entry.aircraft, entry.by, entry.work_order, entry.tool]
    others = [entry.id, entry.when, entry.place, entry.note, entry.check, entry.part, entry.verdict]
    text = folded(" ".join([*names, *others]))
    bare_names = " ".join(map(bare, names))
    return all(word in text or bare(word) in bare_names for word in words)
