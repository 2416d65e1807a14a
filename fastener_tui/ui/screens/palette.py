"""The command palette: every question, action, task of the log and table, by any words of its name."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from fastener_tui import commands
from fastener_tui.ui.screens.log import LogScreen
from fastener_tui.ui.screens.log.tasks import TASKS, Task
from fastener_tui.ui.screens.picker import PickerScreen
from fastener_tui.ui.screens.tables.packs import PacksScreen
from fastener_tui.ui.widgets.menu_items import ACTIONS
from inspections.logbook import Search
from srm_data.errors import StorageError
from srm_data.tables import table, table_names

if TYPE_CHECKING:
    from fastener_tui.ui.app import FastenerApp


class PaletteScreen(PickerScreen):
    def __init__(self, app: "FastenerApp") -> None:
        found = {name: (text, go) for name, text, go in _entries(app)}
        texts = {name: text for name, (text, _) in found.items()}
        super().__init__("Find anything", texts, lambda name: found[name][1]())


def _entries(app: "FastenerApp") -> Iterator[tuple[str, str, Callable[[], object]]]:
    def start(task: Task) -> None:
        app.push_screen(task.screen(Search()))

    for group in ("check", "", "strength"):
        for command in commands.in_group(group):
            yield command, commands.question(command).title, partial(app.ask, command)
    for each in ACTIONS:
        if not each.action.startswith(("ask", "command_palette")):
            yield each.text, f"Menu, {each.letter}", partial(app.call_later, app.run_action, each.action)
    yield "Forget my stamp", "Sign off, and leave the terminal to someone else", app.forget_the_person
    yield (
        "log open",
        "Open items: each REJECT, REFER and finding not yet closed",
        lambda: app.push_screen(LogScreen("o")),
    )
    yield "log sign", "Review the unsigned entries, and sign them", lambda: app.push_screen(LogScreen("u"))
    for name, task in TASKS.items():
        yield f"log {name.lower().replace(' ', '')}", task.text, partial(start, task)
    yield "packs", "Load, export or remove a pack of your own tables", lambda: app.push_screen(PacksScreen())
    try:
        for each_table in map(table, table_names()):
            text = f"{each_table.figure}: {each_table.title}"
            yield f"table {each_table.name}", text, partial(app.action_tables, each_table.name)
    except StorageError:
        yield "table", "A damaged pack hides the tables", app.action_tables
