"""The application: the job, the timers, and the way from screen to screen."""

import time
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, ClassVar

from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType

from fastener_tui import commands
from fastener_tui.ui.screens.base import BaseScreen
from fastener_tui.ui.screens.job_card import JobCardScreen
from fastener_tui.ui.settings import Settings
from fastener_tui.ui.state import Job
from fastener_tui.ui.timers import Timers
from fastener_tui.ui.typeahead import TypeaheadApp
from fastener_tui.ui.widgets.menu_items import ACTIONS
from srm_data.core.answers import Answer
from srm_data.errors import StorageError
from srm_data.units._display import System

if TYPE_CHECKING:
    from srm_data.core.questions import Question

_WIDE = 126
"""From this many columns on, a form stands beside its answer."""
_CRAMPED = 76
_LEFT_ALONE = 10 * 60
"""After this many seconds without a key, the next one may be somebody else's."""


class FastenerApp(TypeaheadApp):
    """Each screen but the job card is imported when it is first opened, to keep the first frame quick."""

    TITLE = "fastener"
    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False  # Ours is a screen like any other, and keeps up with keys typed ahead.
    HORIZONTAL_BREAKPOINTS = [(0, "-cramped"), (_CRAMPED, "-narrow"), (_WIDE, "-wide")]  # noqa: RUF012
    BINDINGS: ClassVar[list[BindingType]] = [
        *(Binding(each.key, each.action, show=False) for each in ACTIONS if each.key),
        Binding("ctrl+c", "quit", show=False),
        Binding("f2", "units", show=False),
    ]

    def __init__(self, units: System = "in") -> None:
        super().__init__()
        self.job, self.settings = Job(units), Settings()
        self.timers = Timers(self.settings)
        self._touched = time.time()
        self.animation_level = "none"
        if self.settings.light:
            self.theme = "textual-light"

    @property
    def wide(self) -> bool:
        return self.size.width >= _WIDE

    def get_default_screen(self) -> JobCardScreen:
        self.card = JobCardScreen(self.settings)
        return self.card

    def on_mount(self) -> None:
        self.set_interval(1, self.tick)

    def on_ready(self) -> None:
        self.run_worker(self._warm_up, thread=True, exit_on_error=False)

    def _warm_up(self) -> None:
        """Load the card's code and tables while the technician reaches for the first key."""
        commands.question("card").read({"part": "BACB30MY6K5", "gage": "2 mm"}).answer()
        self.call_later(self.card.load)

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.Key | events.Paste | events.MouseDown):
            self._mind_the_stamp()
            self._touched = time.time()
        await super().on_event(event)

    def _mind_the_stamp(self) -> None:
        if time.time() - self._touched > _LEFT_ALONE:
            self._touched = time.time()
            self.forget_the_person()

    def forget_the_person(self) -> None:
        """The next entry asks for its location and its stamp."""
        self.job.details.pop("by", None)
        self.job.last_passed = None
        for screen in self._screens():
            screen.forget_the_person()

    def tick(self) -> None:
        self._mind_the_stamp()
        for alarm in self.timers.alarms():
            self.bell()
            self.notify(f"{alarm} 0 in the menu clears it.", severity="warning", timeout=30)
        for screen in self._screens()[-1:]:
            if screen.is_mounted:
                screen.refresh_frame()

    def ask(self, command: str, given: Mapping[str, str] | None = None) -> None:
        """Open a question's screen, with the job's facts and `given` filled in."""
        if command == "card":
            self.show_on_card(self.job.facts)
        elif commands.question(command).loggable:
            from fastener_tui.ui.screens.questions.verdict import VerdictScreen

            self.push_screen(VerdictScreen(command, given))
        else:
            from fastener_tui.ui.screens.questions.question import QuestionScreen

            self.push_screen(QuestionScreen(command, given))

    def request(self, command: str, question: "Question", answer: Answer, place: Mapping[str, str]) -> None:
        from fastener_tui.ui.screens.request import RequestScreen

        self.push_screen(RequestScreen(command, question, answer, place))

    def show_on_card(self, facts: Mapping[str, str]) -> None:
        def go() -> None:
            self.card.show(facts)
            while len(self.screen_stack) > 1:
                self.pop_screen()

        self._leave(self._screens(), go)

    def action_ask(self, command: str) -> None:
        self.ask(command)

    def action_choose(self, group: str) -> None:
        from fastener_tui.ui.screens.picker import PickerScreen

        titles = {command: commands.question(command).title for command in commands.in_group(group)}
        names = {command.rpartition(" ")[2]: title for command, title in titles.items()}
        self.push_screen(PickerScreen("Which one?", names, lambda name: self.ask(f"{group} {name}".strip())))

    def action_pick_part(self) -> None:
        from fastener_tui.ui.screens.part_picker import pick_part

        try:
            pick_part(self, self.show_on_card)
        except StorageError as damage:
            self.notify(str(damage), severity="error", markup=False)

    def action_log(self) -> None:
        from fastener_tui.ui.screens.log import LogScreen

        if not isinstance(self.screen, LogScreen):
            self.push_screen(LogScreen())

    def action_tables(self, name: str | None = None) -> None:
        from fastener_tui.ui.screens.tables import tables_screen

        self.push_screen(tables_screen(name))

    def action_command_palette(self) -> None:
        from fastener_tui.ui.screens.palette import PaletteScreen

        if not isinstance(self.screen, PaletteScreen):
            self.push_screen(PaletteScreen(self))

    def action_help(self) -> None:
        from fastener_tui.ui.screens.help import HelpScreen

        if not isinstance(self.screen, HelpScreen):
            self.push_screen(HelpScreen())

    def action_units(self) -> None:
        before = self.job.units
        self.job.units = "mm" if before == "in" else "in"
        for screen in self._screens():
            screen.units_changed(before)
            screen.refresh_frame()

    def action_light(self) -> None:
        self.settings.light = not self.settings.light
        self.settings.save()
        self.theme = "textual-light" if self.settings.light else "textual-dark"

    def action_timer(self, kind: str) -> None:
        self.timers.start(kind)
        self.tick()

    def action_clear_timers(self) -> None:
        from fastener_tui.ui.screens.picker import ConfirmScreen

        def clear() -> None:
            self.timers.clear()
            self.clear_notifications()
            self.tick()

        faces = self.timers.faces()
        if faces and not any(ended for _, ended in faces):
            self.push_screen(
                ConfirmScreen("No timer has ended. Stop them all? (y/n)", "Yes, stop them", clear)
            )
        else:
            clear()

    async def action_back(self) -> None:
        if len(self.screen_stack) > 1:
            self._leave(self._screens()[-1:], self.pop_screen)

    async def action_quit(self) -> None:
        self._leave(self._screens(), self.exit)

    def _fatal_error(self) -> None:
        """Textual's own report is a traceback with every local variable, which could hold a PIN."""
        fault = self._exception
        self.panic(Text(f"Internal error ({type(fault).__name__}: {fault}). What was logged is safe."))

    def _screens(self) -> list[BaseScreen]:
        return [screen for screen in self.screen_stack if isinstance(screen, BaseScreen)]

    def _leave(self, screens: list[BaseScreen], go: Callable[[], object]) -> None:
        """Do `go`, which closes `screens`, but ask first if that would lose something."""
        from fastener_tui.ui.screens.picker import ConfirmScreen

        lost = next((screen for screen in screens if screen.unsaved), None)
        if lost is None:
            go()
        elif not isinstance(self.screen, ConfirmScreen):
            question = f"What you entered in '{lost.heading}' is not saved. Leave it? (y/n)"
            self.push_screen(ConfirmScreen(question, "Yes, leave it", go))
