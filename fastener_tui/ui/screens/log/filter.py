"""Choosing which entries the list shows."""

from collections.abc import Callable, Collection

from fastener_tui.ui.screens.base import Key
from fastener_tui.ui.screens.log.form import LogFormScreen, Typed
from fastener_tui.ui.widgets.form import Field
from inspections.logbook import Search
from inspections.logbook.wording import as_cell
from srm_data.errors import InputError

_LABELS = {
    "text": "Any words",
    "all": "Superseded too",
    "open": "Open only",
    "unsigned": "Unsigned only",
}


def search_fields(search: Search, names: Collection[str]) -> list[Field]:
    options = (Search.options()[name] for name in names)
    return [
        Field(
            each.name,
            as_cell(getattr(search, each.field) or ""),
            label=_LABELS.get(each.name, ""),
            option=each,
        )
        for each in options
    ]


def search_in(typed: Typed) -> Search:
    return Search.read({name: text for name, text in typed.items() if name in Search.options()})


FILTERS = (
    "aircraft",
    "work-order",
    "since",
    "until",
    "part",
    "check",
    "verdict",
    "by",
    "tool",
    "text",
    "all",
)


class FilterScreen(LogFormScreen):
    heading = "Find in the log"
    verb = "Find"
    about = ("Fill in any of these. Letter case never counts, nor do the spaces and dashes in a name.",)

    def __init__(self, search: Search, then: Callable[[Search], None]) -> None:
        super().__init__([], search_fields(search, dict.fromkeys(("text", *FILTERS))))
        self._then = then

    def keys(self) -> list[Key]:
        return [*super().keys(), Key("ctrl+o", "Clear all", "clear")]

    def action_clear(self) -> None:
        for field in self.form.fields.values():
            field.text = ""

    def action_submit(self) -> None:
        try:
            self._then(search_in(self.form.typed()))
        except InputError as fault:
            self.failed(fault)
        else:
            self.app.pop_screen()
