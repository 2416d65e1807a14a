"""The job card's menu: one letter starts anything."""

from textual import events
from textual.app import ComposeResult
from textual.content import Content
from textual.widget import Widget

from fastener_tui.ui.screens.base import KeyText, clickable
from fastener_tui.ui.widgets.menu_items import ACTIONS, MENU


class Menu(Widget, can_focus=True):
    def compose(self) -> ComposeResult:
        for heading, actions in MENU.items():
            items = (
                clickable(
                    Content.assemble((each.letter, "bold $text-accent"), f" {each.text}"),
                    f"app.{each.action}",
                )
                for each in actions
            )
            yield KeyText(Content("\n").join([Content.styled(heading, "bold"), *items]))

    async def on_key(self, event: events.Key) -> None:
        for action in ACTIONS:
            if action.letter == (event.character or "").lower():
                event.stop()
                await self.app.run_action(action.action)
