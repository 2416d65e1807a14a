"""A finding: an open item in words, with no reading. Its words are the entry's note."""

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
        result.refer("This is a finding in words. It stays open until someone closes it.")
        result.next_step("do the work. Then close the item, and say what was done.")


def words_of(typed: str | None, field: str = "text") -> str:
    return cleaned(field, typed, "Give the finding in words, such as: collar missing.")
