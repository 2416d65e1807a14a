"""One entry, whole, with its history."""

from dataclasses import replace

from textual.app import ComposeResult

from fastener_tui import commands
from fastener_tui.ui.prefill import is_an_observation
from fastener_tui.ui.screens.base import BACK, UNITS, BaseScreen, Key
from fastener_tui.ui.screens.log.amend import AmendScreen, CloseItemScreen
from fastener_tui.ui.screens.log.base import LogBaseScreen
from fastener_tui.ui.screens.log.sign import SignScreen
from fastener_tui.ui.widgets.form import pinned
from inspections.logbook import Entry
from inspections.logbook.index import Row
from inspections.logbook.wording import as_cell, described
from srm_data.errors import InputError
from srm_data.units._display import System, unit_label


def keys_for(state: str, check: str) -> list[Key]:
    """What can be done to an entry in this state."""
    amend = Key("a", "Settle" if state == "conflict" else "Amend", "amend")
    keys = [] if state == "superseded" else [amend]
    if state == "open":
        keys.append(Key("c", "Close", "close"))
        if f"check {check}" in commands.in_group("check"):
            keys.append(Key("g", "Check again", "check_again"))
    return keys


def check_again(screen: BaseScreen, item: Entry) -> None:
    """Open the item's check with its place and its facts, for a new reading after the rework."""
    command, inputs = item.detail.command, item.detail.inputs
    options, units = commands.question(command).options(), item.answer.units
    given = {name: "" for name in options if name != "units"}
    for name in given.keys() & inputs.keys():
        option = options[name]
        if not is_an_observation(command, option):
            given[name] = as_cell(inputs[name])
            if option.quantity and units != screen.job.units:
                given[name] = pinned(given[name], unit_label(option.quantity.units[units]))
    place = {"aircraft": item.aircraft, "location": item.location, "number": item.number}
    screen.ui.ask(command, given | place | {"work-order": item.work_order})


class EntryScreen(LogBaseScreen):
    def __init__(self, entry: Entry) -> None:
        super().__init__()
        self.entry, self._versions = entry, [entry]

    def body(self) -> ComposeResult:
        yield self.view

    def context(self) -> list[str]:
        return [self.entry.aircraft, self.entry.place]

    def keys(self) -> list[Key]:
        sign = [Key("s", "Sign", "sign")] if self.entry.state not in ("superseded", "conflict") else []
        others = [Key("v", "Other version", "version")] if len(self._versions) > 1 else []
        return [*keys_for(self.entry.state, self.entry.check), *sign, *others, BACK, UNITS]

    def help(self) -> str:
        if self.entry.rivals:
            return "Two terminals corrected this. v shows each; press a on the right one."
        return "↑, ↓, PgUp and PgDn scroll."

    def on_screen_resume(self) -> None:
        self._show()
        self.work(lambda book: book.versions(self.entry.id), self._was_read)

    def units_changed(self, before: System) -> None:
        self._show()

    def action_amend(self) -> None:
        try:
            self.app.push_screen(AmendScreen(self.entry))
        except InputError as fault:  # A later release logged a check that this one lacks.
            self.failed(fault)

    def action_close(self) -> None:
        self.app.push_screen(CloseItemScreen(self.entry))

    def action_check_again(self) -> None:
        check_again(self, self.entry)

    def action_sign(self) -> None:
        self.app.push_screen(SignScreen([Row.of(self.entry)]))

    def action_version(self) -> None:
        self.entry = self._versions[self._versions.index(self.entry) - 1]
        self._show()

    def _was_read(self, found: tuple[Entry, list[Entry]]) -> None:
        """An entry that has just been amended gives way to its correction."""
        stood = not self.entry.superseded_by
        self.entry, self._versions = found
        if stood and self.entry.superseded_by:
            self.entry = self._versions[-1]
        self._show()

    def _show(self) -> None:
        self.heading = f"Entry {self.entry.short_id}"
        self.view.show(replace(described(self.entry, self._versions), units=self.job.units))
        self.refresh_frame()
