"""The frames of the log's lesser screens: one that shows an answer, and one that asks and then acts."""

from collections.abc import Callable, Iterable, Mapping

from textual.app import ComposeResult

from fastener_tui.ui.screens.base import BACK, BaseScreen, Key
from fastener_tui.ui.screens.log.base import LogBaseScreen
from fastener_tui.ui.widgets.form import Field, Form
from inspections.logbook import Logbook
from srm_data.core.answers import Answer
from srm_data.core.options import Option
from srm_data.errors import InputError, StorageError

Typed = Mapping[str, str]


class LogReportScreen(LogBaseScreen):
    """It reads the log whenever it comes into view. `screens` has a label and a screen for each key."""

    def __init__(
        self,
        heading: str,
        read: Callable[[Logbook], Answer],
        screens: Mapping[str, tuple[str, Callable[[], BaseScreen]]],
    ) -> None:
        super().__init__()
        self.heading, self._read, self._screens = heading, read, screens

    def body(self) -> ComposeResult:
        yield self.view

    def context(self) -> list[str]:
        return []

    def keys(self) -> list[Key]:
        return [*(Key(key, label, f"open({key!r})") for key, (label, _) in self._screens.items()), BACK]

    def help(self) -> str:
        return "Reading the log…" if self.busy else ""

    def on_screen_resume(self) -> None:
        self.work(self._read, self.show)

    def action_open(self, key: str) -> None:
        self.app.push_screen(self._screens[key][1]())


class LogFormScreen(LogBaseScreen):
    """Enter goes to the next field that is needed and blank, and with none left does `act`."""

    AUTO_FOCUS = ""

    verb = ""
    patience = 1.5
    about: tuple[str, ...] = ()
    """What the screen says until it has something else to show."""

    def __init__(self, needed: Iterable[Field], optional: Iterable[Field] = ()) -> None:
        super().__init__()
        self._needed = list(needed)
        self.form = Form([*self._needed, *optional])

    def act(self, book: Logbook, typed: Typed) -> Answer:
        """This runs in a thread."""
        raise NotImplementedError

    def done(self, answer: Answer) -> None:
        """Go back, saying what was done."""
        said = " ".join([*answer.reasons, *answer.warnings])
        self.notify(said, markup=False, timeout=20 if answer.warnings else 4)
        if self.is_active:
            self.app.pop_screen()

    def body(self) -> ComposeResult:
        yield from (self.form, self.view)

    def context(self) -> list[str]:
        return []

    @property
    def unsaved(self) -> bool:
        return self.busy

    def keys(self) -> list[Key]:
        if self.busy:
            return []
        more = [Key("tab", "Field", "app.focus_next")] if len(self.form.fields) > 1 else []
        return [
            Key("enter", "Next" if self._blank(but=self.focused_field) else self.verb, "submit"),
            *more,
            BACK,
        ]

    def help(self) -> str:
        field = self.focused_field
        if self.busy:
            return "Working…"
        if field and field.numbers:
            return f"{field.help}  {'  '.join(f'{digit} {each}' for digit, each in field.numbers.items())}"
        return super().help()

    def on_mount(self) -> None:
        self.view.show_text(*self.about, role="quiet")
        (self._blank() or next(iter(self.form.fields.values()))).take_focus()

    def on_field_changed(self, event: Field.Changed) -> None:
        event.field.complain("")
        if event.picked and (blank := self._blank()):
            blank.take_focus()
        self.refresh_frame()

    def action_submit(self) -> None:
        self.form.complain(None)
        if blank := self._blank():
            if blank is self.focused_field:
                blank.complain("This is needed.")
            blank.take_focus()
            return
        typed = {key: field.text for key, field in self.form.fields.items()}
        self.work(lambda book: self.act(book, typed), self.done, patience=self.patience)

    def failed(self, fault: InputError | StorageError) -> None:
        wrong = (
            self.form.complain(fault) if isinstance(fault, InputError) and "\n" not in str(fault) else None
        )
        if wrong:
            wrong.take_focus()
        else:
            super().failed(fault)

    def _blank(self, but: Field | None = None) -> Field | None:
        return next((each for each in self._needed if each is not but and not each.text.strip()), None)


def one_of(choices: Iterable[str], help: str = "") -> Option:
    return Option("", "", help, False, None, False, tuple(choices), None, False, 1)


def stamp_field() -> Field:
    return Field("by", help="Your stamp.", personal=True)
