"""What every check has in common."""

from dataclasses import replace
from typing import ClassVar

from srm_data.core.answers import Answer
from srm_data.lookups.manual_question import ManualQuestion


class Check(ManualQuestion):
    """A question whose answer is a verdict on what the technician observed.

    A check asks for a missing fact with `need`, only when the verdict hangs on it. The UI's guided flow is
    nothing more than those requests, one at a time.
    """

    loggable = True
    lists_alternatives = False

    observations: ClassVar[tuple[str, ...]] = ()
    """The fields that hold what was seen. With none of them given, a REFER asks for the first instead."""

    def answer(self) -> Answer:
        answer = super().answer()
        if answer.status == "refer" and self.observations and not any(map(self.given, self.observations)):
            raise self._missing(self.observations[0])
        if answer.status == "ok":
            return replace(answer, status="refer", reasons=("No rule covers this.", *answer.reasons))
        return answer
