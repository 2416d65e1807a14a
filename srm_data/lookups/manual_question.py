"""A question that is answered by a manual."""

from typing import Annotated

from pydantic import PlainValidator

from srm_data.core.questions import Question, option
from srm_data.manuals.joint import Joint
from srm_data.manuals.manual import DEFAULT, Manual, find_manual


class ManualQuestion(Question):
    manual: Annotated[Manual, PlainValidator(find_manual)] = option("The manual to use", DEFAULT)

    def manual_name(self) -> str:
        return self.manual.name

    @property
    def joint(self) -> Joint:
        """This question's facts, as the manual's rules take them."""
        return Joint.from_question(self)
