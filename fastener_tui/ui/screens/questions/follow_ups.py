"""What an answer leads to, each one letter away."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any, NamedTuple

from fastener_tui.render.answer_text import word
from fastener_tui.ui.prefill import torque_range
from fastener_tui.ui.screens.picker import PickerScreen
from srm_data.core.answers import Answer
from srm_data.units._display import shown_in

if TYPE_CHECKING:
    from fastener_tui.ui.screens.questions.question import QuestionScreen

_NO_OVERSIZE_CURES = ("check edge", "check torque", "check washers", "check seal-nut", "check seal-washer")
_CANDIDATE_FACTS = ("family", "head", "allowable", "basis")


class FollowUp(NamedTuple):
    key: str
    text: str
    go: Callable[[], object]


def follow_ups(screen: "QuestionScreen") -> Iterator[FollowUp]:
    answer, question, app = screen.shown, screen.question, screen.ui
    if answer is None or question is None:
        return
    typed = question.typed
    if answer.values.get("candidates"):
        yield FollowUp("enter", "Choose a part", lambda: _choose(screen, answer))
    if screen.command.startswith("check") and answer.status == "reject" and "part" in typed:
        damaged = {"measured": _largest(question)} if screen.command == "check hole" else {}
        if screen.command not in _NO_OVERSIZE_CURES:
            yield FollowUp("o", "Oversize", lambda: app.ask("oversize", damaged | screen.place()))
        yield FollowUp("r", "Removal", lambda: app.ask("procedure", {"task": "remove"}))
    if answer.status in ("refer", "reject"):
        yield FollowUp(
            "e", "Engineering", lambda: app.request(screen.command, question, answer, screen.place())
        )
    if torque := torque_range(answer.values, screen.job):
        yield FollowUp("w", "Wrench", lambda: app.ask("wrench", torque))
    if screen.command == "check torque" and answer.status == "accept":
        yield FollowUp("t", "Re-torque timer", lambda: app.action_timer("re-torque"))
    part = answer.values.get("part") or typed.get("candidate") or (screen.command == "plan" and typed["part"])
    if isinstance(part, str) and answer.status != "reject":
        yield FollowUp("c", "Job card", lambda: app.show_on_card({"part": part}))


def _largest(check: Any) -> str:
    return str(max(check.measured).typed)


def _choose(screen: "QuestionScreen", answer: Answer) -> None:
    """A substitute is first laid beside the original; any other choice goes on the job card."""

    def compare(part: str) -> None:
        screen.form["candidate"].text = part
        screen.action_submit()

    def on_card(part: str) -> None:
        screen.ui.show_on_card({"part": part})

    with shown_in(screen.job.units):
        facts = {
            each["part"]: ", ".join(
                word(each[name], answer.sides.get(name)) for name in _CANDIDATE_FACTS if each.get(name)
            )
            for each in answer.values["candidates"]
        }
    screen.app.push_screen(
        PickerScreen("Which part?", facts, compare if "candidate" in screen.form.fields else on_card)
    )
