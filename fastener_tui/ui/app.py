"""The application: the job, the timers, and the way from page to page."""

import time
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, ClassVar

from rich.text import Text
from textual import events
from textual.binding import Binding, BindingType

from fastener_tui import commands
from fastener_tui.ui.actions import ACTIONS
from fastener_tui.ui.card import CardPage
from fastener_tui.ui.job import Job
from fastener_tui.ui.page import Page
from fastener_tui.ui.settings import Settings
from fastener_tui.ui.timers import Timers
from fastener_tui.ui.typeahead import TypeaheadApp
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
    """Each page but the job card is imported when it is first opened, to keep the first frame quick."""

    TITLE = "fastener"
    CSS_PATH = "app.tcss"
    ENABLE_COMMAND_PALETTE = False  # Ours is a page like any other, and keeps up with keys typed ahead.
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

    def get_default_screen(self) -> CardPage:
        self.card = CardPage(self.settings)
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
        for page in self._pages():
            page.forget_the_person()

    def tick(self) -> None:
        self._mind_the_stamp()
        for alarm in self.timers.alarms():
            self.bell()
            self.notify(f"{alarm} 0 in the menu clears it.", severity="warning", timeout=30)
        for page in self._pages()[-1:]:
            if page.is_mounted:
                page.refresh_frame()

    def ask(self, command: str, given: Mapping[str, str] | None = None) -> None:
        """Open a question's page, with the job's facts and `given` filled in."""
        if command == "card":
            self.show_on_card(self.job.facts)
        elif commands.question(command).loggable:
            from fastener_tui.ui.logged import LoggedPage

            self.push_screen(LoggedPage(command, given))
        else:
            from fastener_tui.ui.ask import AskPage

            self.push_screen(AskPage(command, given))

    def request(self, command: str, question: "Question", answer: Answer, place: Mapping[str, str]) -> None:
        from fastener_tui.ui.request import RequestPage

        self.push_screen(RequestPage(command, question, answer, place))

    def show_on_card(self, facts: Mapping[str, str]) -> None:
        def go() -> None:
            self.card.show(facts)
            while len(self.screen_stack) > 1:
                self.pop_screen()

        self._leave(self._pages(), go)

    def action_ask(self, command: str) -> None:
        self.ask(command)

    def action_choose(self, group: str) -> None:
        from fastener_tui.ui.picker import Picker

        titles = {command: commands.question(command).title for command in commands.in_group(group)}
        names = {command.rpartition(" ")[2]: title for command, title in titles.items()}
        self.push_screen(Picker("Which one?", names, lambda name: self.ask(f"{group} {name}".strip())))

    def action_pick_part(self) -> None:
        from fastener_tui.ui.parts import pick_part

        try:
            pick_part(self, self.show_on_card)
        except StorageError as damage:
            self.notify(str(damage), severity="error", markup=False)

    def action_log(self) -> None:
        from fastener_tui.ui.log import LogPage

        if not isinstance(self.screen, LogPage):
            self.push_screen(LogPage())

    def action_tables(self, name: str | None = None) -> None:
        from fastener_tui.ui.tables import tables_page

        self.push_screen(tables_page(name))

    def action_command_palette(self) -> None:
        from fastener_tui.ui.palette import Palette

        if not isinstance(self.screen, Palette):
            self.push_screen(Palette(self))

    def action_help(self) -> None:
        from fastener_tui.ui.help import HelpPage

        if not isinstance(self.screen, HelpPage):
            self.push_screen(HelpPage())

    def action_units(self) -> None:
        before = self.job.units
        self.job.units = "mm" if before == "in" else "in"
        for page in self._pages():
            page.units_changed(before)
            page.refresh_frame()

    def action_light(self) -> None:
        self.settings.light = not self.settings.light
        self.settings.save()
        self.theme = "textual-light" if self.settings.light else "textual-dark"

    def action_timer(self, kind: str) -> None:
        self.timers.start(kind)
        self.tick()

    def action_clear_timers(self) -> None:
        from fastener_tui.ui.picker import Confirm

        def clear() -> None:
            self.timers.clear()
            self.clear_notifications()
            self.tick()

        faces = self.timers.faces()
        if faces and not any(ended for _, ended in faces):
            self.push_screen(Confirm("No timer has ended. Stop them all? (y/n)", "Yes, stop them", clear))
        else:
            clear()

    async def action_back(self) -> None:
        if len(self.screen_stack) > 1:
            self._leave(self._pages()[-1:], self.pop_screen)

    async def action_quit(self) -> None:
        self._leave(self._pages(), self.exit)

    def _fatal_error(self) -> None:
        """Textual's own report is a traceback with every local variable, which could hold a PIN."""
        fault = self._exception
        self.panic(Text(f"Internal error ({type(fault).__name__}: {fault}). What was logged is safe."))

    def _pages(self) -> list[Page]:
        return [screen for screen in self.screen_stack if isinstance(screen, Page)]

    def _leave(self, pages: list[Page], go: Callable[[], object]) -> None:
        """Do `go`, which closes `pages`, but ask first if that would lose something."""
        from fastener_tui.ui.picker import Confirm

        lost = next((page for page in pages if page.unsaved), None)
        if lost is None:
            go()
        elif not isinstance(self.screen, Confirm):
            question = f"What you entered in '{lost.heading}' is not saved. Leave it? (y/n)"
            self.push_screen(Confirm(question, "Yes, leave it", go))
