"""The frame of every screen: the job and timers above, help and keys below."""

from typing import TYPE_CHECKING, Any, NamedTuple, cast

from textual import events
from textual.app import ComposeResult
from textual.content import Content
from textual.screen import Screen
from textual.style import Style
from textual.widgets import Static

from fastener_tui.render.answer_text import safe
from fastener_tui.ui.state import Job
from fastener_tui.ui.widgets.answer_view import AnswerView
from fastener_tui.ui.widgets.form import Field, one_line
from srm_data.units._display import System

if TYPE_CHECKING:
    from fastener_tui.ui.app import FastenerApp

_KEY_NAMES = {"escape": "Esc", "enter": "Enter", "tab": "Tab", "up": "↑", "f1": "F1", "slash": "/"}


class Key(NamedTuple):
    """One row of a screen's table of keys, which both runs them and fills the footer."""

    key: str
    """Textual's name for it. A letter works whenever no field has the focus."""
    text: str
    """For the footer; blank to leave it out."""
    action: str
    """The screen's action, or `app.` and the app's."""


BACK = Key("escape", "Back", "app.back")
UNITS = Key("ctrl+t", "in/mm", "app.units")
FIND = Key("ctrl+p", "Find", "app.command_palette")


class KeyText(Static):
    """Text with `clickable` parts, which keep their own colors in place of a link's."""

    def on_mount(self) -> None:
        self.auto_links = False


class BaseScreen(Screen[Any]):
    """Subclass this with a `heading`, a `body` and its `keys`. Users' text is `Content`, never markup."""

    heading = ""
    ignores_stray_keys = False
    """Whether one key here can log or lose something, so that text meant for a field must not run keys."""
    _stray = ""

    @property
    def ui(self) -> "FastenerApp":
        return cast("FastenerApp", self.app)

    @property
    def job(self) -> Job:
        return self.ui.job

    @property
    def unsaved(self) -> bool:
        """Whether leaving would lose something, so that the app must ask first."""
        return False

    @property
    def focused_field(self) -> Field | None:
        parent = self.focused and self.focused.parent
        return parent if isinstance(parent, Field) else None

    def body(self) -> ComposeResult:
        raise NotImplementedError

    def keys(self) -> list[Key]:
        """The keys that work now, most useful first. The footer shows as many as fit."""
        return [BACK, FIND]

    def help(self) -> str:
        """One line about whatever has the focus."""
        return self.focused_field.help if self.focused_field else ""

    def units_changed(self, before: System) -> None:
        """Bare numbers keep the unit that they were typed in. Extend this to show the answer anew."""
        for field in self.query(Field):
            field.pin(before)

    def take_typing(self, text: str) -> bool:
        """Put text that came while no field had the focus where it belongs, if that is sure."""
        return False

    def forget_the_person(self) -> None:
        for field in self.query(Field):
            if field.personal:
                field.text = ""

    def compose(self) -> ComposeResult:
        self._top, self._help, self._keys = Static(id="top"), Static(id="help"), KeyText(id="keys")
        self._shown: dict[Static, Content] = {}
        yield self._top
        yield from self.body()
        yield self._help
        yield self._keys

    def on_mount(self) -> None:
        self.refresh_frame()

    def on_screen_resume(self) -> None:
        self.refresh_frame()

    def on_resize(self) -> None:
        self.refresh_frame()

    def on_descendant_focus(self) -> None:
        self.refresh_frame()

    async def on_key(self, event: events.Key) -> None:
        action = next((each.action for each in self.keys() if each.key == event.key), None)
        if self.ignores_stray_keys and self._went_astray(event, bool(action)):
            event.stop()
            event.prevent_default()
        elif action:
            event.stop()
            event.prevent_default()
            await self.run_action(action)
        elif event.key in ("pageup", "pagedown") and self.focused_field:
            for view in self.query(AnswerView):
                view.scroll_relative(
                    y=view.size.height * (1 if event.key == "pagedown" else -1), animate=False
                )

    def on_paste(self, event: events.Paste) -> None:
        if (
            self.ignores_stray_keys
            and not self.focused_field
            and (text := one_line(event.text, "; ").strip())
        ):
            self._note_stray(text)

    def _went_astray(self, event: events.Key, has_action: bool) -> bool:
        """After a character that is no key here, the rest of the text and its Enter do nothing."""
        if not self.focused_field and event.is_printable and (self._stray or not has_action):
            self._note_stray(event.character or "")
            return True
        stray, self._stray = self._stray, ""
        if not stray:
            return False
        self.refresh_frame()
        if event.key != "enter" or self.focused_field:
            return False
        self.notify(
            f"'{safe(stray)}' was NOT TAKEN: the cursor is in no field.", severity="error", markup=False
        )
        return True

    def _note_stray(self, text: str) -> None:
        if not self._stray:
            if not text.strip() or self.take_typing(text):
                return
            self.app.bell()
        self._stray += text
        self.refresh_frame()

    def refresh_frame(self) -> None:
        """Call this when `keys` or `help` may have changed."""
        width = self.app.size.width - 2
        help = f"No key here. Enter or Backspace clears it: {self._stray}" if self._stray else self.help()
        for line, content in (
            (self._top, self._top_line(width)),
            (self._help, Content(safe(help))),
            (self._keys, _footer(self.keys(), width)),
        ):
            if line not in self._shown or not self._shown[line].is_same(content):
                self._shown[line] = content
                line.update(content, layout=False)

    def context(self) -> list[str]:
        """What the top line says of the job."""
        facts = self.job.facts
        return [facts.get("part", ""), facts.get("structure", ""), self.job.details.get("aircraft", "")]

    def _top_line(self, width: int) -> Content:
        right = Content(" ").join(
            Content.styled(f" {text} ", "bold reverse" if ended else "bold")
            for text, ended in (*self.ui.timers.faces(), ("mm" if self.job.units == "mm" else "inch", False))
        )
        left = Content.assemble(
            (self.heading, "bold"), *(f" · {safe(each)}" for each in self.context() if each)
        )
        return left.truncate(max(width - right.cell_length, 1), ellipsis=True, pad=True) + right


def key_name(key: str) -> str:
    return f"^{key[5:].upper()}" if key.startswith("ctrl+") else _KEY_NAMES.get(key, key)


def clickable(content: Content, action: str) -> Content:
    """`content`, running an action of the app or of the screen when clicked."""
    return content.stylize(
        Style.from_meta({"@click": action if action.startswith("app.") else f"screen.{action}"})
    )


def _footer(keys: list[Key], width: int) -> Content:
    footer = Content()
    for key in keys:
        item = clickable(
            Content.assemble((key_name(key.key), "bold $text-accent"), f" {key.text}"), key.action
        )
        if key.text and footer.cell_length + item.cell_length <= width:
            footer += item + "  "
    return footer.rstrip()
