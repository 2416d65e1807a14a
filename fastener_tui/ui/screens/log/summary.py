"""A screen that shows one answer from the log, such as the list of tools."""

from collections.abc import Callable, Mapping

from textual.app import ComposeResult

from fastener_tui.ui.screens.base import BaseScreen
from fastener_tui.ui.screens.log.base import LogBaseScreen
from fastener_tui.ui.widgets.keys import BACK, Key
from inspections.logbook import Logbook
from srm_data.core.answers import Answer


class SummaryScreen(LogBaseScreen):
    """Reads the log each time it comes into view. `links` has a label and a screen for each key."""

    def __init__(
        self,
        heading: str,
        read: Callable[[Logbook], Answer],
        links: Mapping[str, tuple[str, Callable[[], BaseScreen]]],
    ) -> None:
        super().__init__()
        self.heading = heading
        self._read = read
        self._links = links

    def body(self) -> ComposeResult:
        yield self.view

    def keys(self) -> list[Key]:
        return [*(Key(key, label, f"open({key!r})") for key, (label, _) in self._links.items()), BACK]

    def help(self) -> str:
        return "Reading the log…" if self.busy else ""

    def on_screen_resume(self) -> None:
        self.use_log(self._read, self.show)

    def action_open(self, key: str) -> None:
        _, make_screen = self._links[key]
        self.app.push_screen(make_screen())
