"""What the technician is working on. It carries from screen to screen, and ends with the run."""

from dataclasses import dataclass, field

from srm_data.units._display import System

OF_THE_PLACE = ("structure", "gage", "stack", "material")
"""Facts that outlast a change of part."""


@dataclass
class Job:
    units: System = "in"
    facts: dict[str, str] = field(default_factory=dict)
    """The job card's fields as typed, by option name."""
    details: dict[str, str] = field(default_factory=dict)
    """The place, stamp and work order of the last entry. Never stored: the terminal is shared."""
    tools: dict[str, str] = field(default_factory=dict)
    """The tool last used for each check."""
    last_passed: tuple[str, str] | None = None
    """The last entry's command and part, if it was an ACCEPT: more of the same is the next fastener."""


def outlasts(name: str, part_before: str, part: str) -> bool:
    """Whether a fact still holds once the part is edited.

    A size or a flag given for one part must not pass to the next. The nut stays in sight, so it outlasts a
    correction of the number's end, but not a new number.
    """
    corrected = part.startswith(part_before[: len(part_before) // 2])
    return name in ("part", *OF_THE_PLACE) or (name == "nut" and corrected)
