"""What every check has in common."""

from dataclasses import replace
from typing import ClassVar

from srm_data.core.answers import Answer
from srm_data.lookups.manual_question import ManualQuestion


class Check(ManualQuestion):
    """A question whose answer is a verdict on what the technician observed.

    A check asks for a missing fact with `need`, and only when the verdict depends on it. The UI's guided flow
    shows those requests one at a time.
    """

    loggable = True
    lists_alternatives = False

    observations: ClassVar[tuple[str, ...]] = ()
    """The fields that hold what was seen. If none was given, a REFER becomes a request for the first."""

    def answer(self) -> Answer:
        answer = super().answer()
        if answer.status == "refer" and self._lacks_observations():
            raise self._missing(self.observations[0])
        if answer.status == "ok":
            return replace(answer, status="refer", reasons=("No rule covers this.", *answer.reasons))
        return answer

    def _lacks_observations(self) -> bool:
        return bool(self.observations) and not any(self.given(field) for field in self.observations)
