"""An answer on the screen."""

from collections.abc import Callable
from typing import ClassVar, get_args

from rich.segment import Segment
from textual.geometry import Size
from textual.scroll_view import ScrollView
from textual.strip import Strip

from fastener_tui.render.answer_text import Line, Role, lay_out, paragraph
from srm_data.core.answers import Answer

_WIDEST = 110


class AnswerView(ScrollView, can_focus=True):
    """Scrollable lines, laid out anew for each width. It draws text only, so users' text is never markup."""

    COMPONENT_CLASSES: ClassVar[set[str]] = {f"answer--{role}" for role in get_args(Role) if role}

    def __init__(self) -> None:
        super().__init__()
        self._lay_out: Callable[[int], list[Line]] = lambda _width: []
        self._lines: list[Line] = []

    @property
    def text(self) -> str:
        return "\n".join("".join(text for text, _ in line) for line in self._lines)

    def show(self, *answers: Answer) -> None:
        self.show_lines(lambda width: [line for each in answers for line in ([], *lay_out(each, width))][1:])

    def show_text(self, *paragraphs: str, role: Role = "") -> None:
        self.show_lines(lambda width: [line for text in paragraphs for line in paragraph(text, width, role)])

    def show_lines(self, lines_for_width: Callable[[int], list[Line]]) -> None:
        self._lay_out = lines_for_width
        if self._fit() and self.scroll_offset.y:
            self.scroll_to(y=0, animate=False, immediate=True)

    def on_resize(self) -> None:
        self._fit()

    def _fit(self) -> bool:
        """Whether the lines changed. One column is kept free for the scroll bar."""
        width = min((self.size.width or self.app.size.width - 1) - 1, _WIDEST)
        lines = self._lay_out(width)
        if lines == self._lines:
            return False
        self._lines = lines
        self.virtual_size = Size(width, len(lines))
        self.refresh()
        return True

    def render_line(self, y: int) -> Strip:
        place, plain = y + self.scroll_offset.y, self.rich_style
        line = self._lines[place] if place < len(self._lines) else []
        segments = [
            Segment(text, self.get_component_rich_style(f"answer--{role}") if role else plain)
            for text, role in line
        ]
        return Strip(segments).crop_extend(0, self.size.width, plain)
