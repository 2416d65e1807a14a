"""The packs in force."""

from functools import partial

from textual.app import ComposeResult
from textual.content import Content
from textual.widgets import OptionList
from textual.widgets.option_list import Option

from fastener_tui.render.answer_text import safe
from fastener_tui.ui.screens.base import BACK, BaseScreen, Key
from fastener_tui.ui.screens.picker import ConfirmScreen
from fastener_tui.ui.screens.tables.files import ExportScreen, LoadPackScreen
from fastener_tui.ui.screens.tables.report import ReportScreen, show_fault
from fastener_tui.ui.widgets.answer_view import AnswerView
from srm_data import packs as shop_packs
from srm_data.errors import InputError, StorageError
from srm_data.tables import store

_ABOUT = (
    "A pack is your own tables, from the current revision of your manual. Its values override ours, and each "
    "answer that uses it names it. Where two packs hold one cell, the upper governs."
)


class PacksScreen(BaseScreen):
    heading = "Packs"
    AUTO_FOCUS = "OptionList"
    DEFAULT_CSS = """
    PacksScreen OptionList { height: auto; max-height: 12; margin: 1 1 0 1; background: $background; }
    PacksScreen OptionList > .option-list--option-highlighted { text-style: reverse; }
    """

    def __init__(self) -> None:
        super().__init__()
        self._list, self.view = OptionList(compact=True), AnswerView()

    def body(self) -> ComposeResult:
        yield from (self._list, self.view)

    def keys(self) -> list[Key]:
        chosen = [Key("enter", "Changes", "show"), Key("e", "Export", "export"), Key("x", "Remove", "remove")]
        return [Key("l", "Load a pack", "load"), *(chosen if self._chosen else []), BACK]

    def on_screen_resume(self) -> None:
        self._fill()

    def on_option_list_option_selected(self) -> None:
        self.action_show()

    def action_load(self) -> None:
        self.app.push_screen(LoadPackScreen())

    def action_show(self) -> None:
        self.app.push_screen(
            ReportScreen(f"Pack {self._chosen}", partial(shop_packs.show_pack, self._chosen))
        )

    def action_export(self) -> None:
        self.app.push_screen(ExportScreen(self._chosen, partial(shop_packs.export_pack, self._chosen)))

    def action_remove(self) -> None:
        question = f"Remove the pack {self._chosen}? Answers go back to the values beneath it. (y/n)"
        self.app.push_screen(ConfirmScreen(question, "Yes, remove it", partial(self._remove, self._chosen)))

    @property
    def _chosen(self) -> str:
        chosen = self._list.highlighted_option
        return chosen.id or "" if chosen else ""

    def _remove(self, name: str) -> None:
        try:
            shop_packs.remove_pack(name)
        except (InputError, StorageError) as fault:
            self.notify(str(fault), severity="error", markup=False, timeout=15)
        self._fill()

    def _fill(self) -> None:
        """A damaged pack is listed too, so that it can be removed."""
        packs, damaged = [], {}
        try:
            paths = store.paths()
        except StorageError as fault:
            show_fault(self.view, fault)
            return
        for path in paths:
            try:
                packs.append(store.read(path))
            except StorageError as fault:
                damaged[store.name_of(path)] = str(fault)
        packs.sort(key=lambda pack: pack.precedence, reverse=True)
        lines = {name: f"{name}: DAMAGED" for name in damaged}
        lines |= {pack.name: f"{pack.label}: {', '.join(pack.tables)}" for pack in packs}
        self._list.set_options(Option(Content(safe(line)), name) for name, line in lines.items())
        self._list.highlighted = 0 if lines else None
        if damaged:
            self.view.show_text(*damaged.values(), role="warning")
        else:
            self.view.show_text(*([] if lines else ["No pack is loaded.", ""]), _ABOUT)
        self.refresh_frame()
