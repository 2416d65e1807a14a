"""A finding: an open item that a person describes, with no reading. The description is the entry's note."""

from inspections.logbook.text import cleaned
from srm_data.core.questions import Question, option
from srm_data.core.result import Result

FINDING = "finding"
"""Its command, and its name in the `check` column."""


class Finding(Question):
    title = "Finding"

    part: str | None = option("The part number, if the finding is about one")

    @classmethod
    def name(cls) -> str:
        return FINDING

    def evaluate(self, result: Result) -> None:
        result.refer("This is a written finding. It stays open until someone closes it.")
        result.next_step("do the work. Then close the item, and say what was done.")


def read_description(typed: str | None, field: str = "text") -> str:
    return cleaned(field, typed, "Describe the finding, such as: collar missing.")
