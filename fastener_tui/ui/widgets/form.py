"""Form fields, made from a question's options."""

from collections.abc import Callable, Iterable

from textual import events
from textual.app import ComposeResult
from textual.content import Content
from textual.message import Message
from textual.suggester import Suggester
from textual.widget import Widget
from textual.widgets import Input, Static

from fastener_tui.render.answer_text import safe
from srm_data.core.options import Option
from srm_data.errors import InputError
from srm_data.units._display import System, unit_label
from srm_data.units._grammar import read_quantity

_LABELS = {"by": "Stamp", "from": "Measured from", "of": "Protrusion of", "output": "File"}


class _Completer(Suggester):
    def __init__(self, words: Callable[[str], Iterable[str]]) -> None:
        super().__init__(use_cache=False, case_sensitive=True)
        self._words = words

    async def get_suggestion(self, value: str) -> str | None:
        fitting = (word for word in self._words(value) if word.lower().startswith(value.lower()))
        return next(fitting, None)


class _Entry(Input):
    """In a list of choices, a digit picks one at once and the space bar steps through them."""

    def on_key(self, event: events.Key) -> None:
        field = self.parent
        if not (isinstance(field, Field) and field.choices and event.character):
            return
        if event.key == "space":
            steps = ("", *field.choices)
            field.type(steps[(steps.index(field.text) + 1) % len(steps)] if field.text in steps else "")
        elif event.character in field.numbers and (not self.value or not self.selection.is_empty):
            field.pick(field.numbers[event.character])
        else:
            return
        event.stop()
        event.prevent_default()

    def on_paste(self, event: events.Paste) -> None:
        """Textual would keep only the first line, and a column of readings would pass on that alone."""
        option = self.parent.option if isinstance(self.parent, Field) else None
        event.text = one_line(event.text, "; " if option and option.quantity else " ")


class Field(Widget):
    """A label, an entry, and under them whatever is wrong with it. What was typed always stays."""

    class Changed(Message):
        """The technician edited the field; setting `text` posts nothing."""

        def __init__(self, field: "Field", picked: bool = False) -> None:
            super().__init__()
            self.field, self.picked = field, picked

    def __init__(
        self,
        key: str,
        text: str = "",
        *,
        label: str = "",
        option: Option | None = None,
        help: str = "",
        password: bool = False,
        personal: bool = False,
        completions: Callable[[str], Iterable[str]] | None = None,
    ) -> None:
        super().__init__()
        self.key, self.help, self.error = key, help, ""
        self.label = label or _LABELS.get(key, key.replace("-", " ").capitalize())
        self.personal = personal or password
        """Whether it is emptied when the terminal is left alone."""
        self.option: Option | None = None
        self.choices: tuple[str, ...] = ()
        self.entry = _Entry(
            text, password=password, compact=True, suggester=completions and _Completer(completions)
        )
        self.entry.cursor_blink = False
        self._known = text
        self._label, self._error = Static(Content(self.label), classes="label"), Static(classes="error")
        if option:
            self.describe(option)

    def describe(self, option: Option) -> None:
        self.option = option
        self.choices = ("yes", "no") if option.flag else option.choices
        self.help = self.help or option.help
        default = "no" if option.flag else option.default
        self.entry.placeholder = "" if default in (None, ()) else f"{default}"
        if self.choices:
            self.entry.add_class("-choices")
            self.entry.suggester = _Completer(lambda _start: self.choices)

    def compose(self) -> ComposeResult:
        yield self._label
        yield self.entry
        yield self._error

    @property
    def text(self) -> str:
        """What was typed; the start of one choice counts as that choice."""
        typed = self.entry.value
        fitting = [choice for choice in self.choices if choice.lower().startswith(typed.strip().lower())]
        return fitting[0] if typed.strip() and len(fitting) == 1 else typed

    @text.setter
    def text(self, text: str) -> None:
        self._known = self.entry.value = text
        self.entry.cursor_position = len(text)

    @property
    def numbers(self) -> dict[str, str]:
        """The digit for each choice, unless the choices are numbers themselves."""
        wordy = not any(choice[0].isdigit() for choice in self.choices)
        return dict(zip("123456789", self.choices, strict=False)) if wordy else {}

    def type(self, text: str) -> None:
        """Set the text as if the technician had."""
        self.text = text
        self.post_message(Field.Changed(self))

    def pick(self, choice: str) -> None:
        self.text = choice
        self.entry.select_all()
        self.post_message(Field.Changed(self, picked=True))

    def take_focus(self, selecting: bool = True) -> None:
        """What is there stays in sight, but selected: a gage's next reading must not be joined to it."""
        self.display, self.entry.select_on_focus = True, selecting
        self.screen.set_focus(self.entry)
        if selecting:
            self.entry.select_all()

    def complain(self, message: str) -> None:
        if message != self.error:
            self.error = message
            self._error.update(Content(f"↑ {safe(message)}" if message else ""))
            self.set_class(bool(message), "-wrong")

    def pin(self, system: System) -> None:
        """Write `system`'s unit after each bare number, so that switching units keeps its meaning."""
        if self.option and self.option.quantity and self.text:
            self.text = pinned(self.text, unit_label(self.option.quantity.units[system]), self.option.width)

    def on_input_changed(self, event: Input.Changed) -> None:
        event.stop()
        if self.entry.value != self._known:
            self._known = self.entry.value
            self.post_message(Field.Changed(self))

    def on_descendant_focus(self) -> None:
        """Without color, the label's underline is what shows the focus."""
        self._label.set_class(self.entry.has_focus, "-current")

    def on_descendant_blur(self) -> None:
        self._label.set_class(self.entry.has_focus, "-current")
        self.entry.select_on_focus = True
        if self.text != self.entry.value:
            self.text = self.text

    def on_click(self) -> None:
        self.entry.focus()


class Form(Widget):
    """Fields in two columns. The arrow keys move between them, as Tab does."""

    BINDINGS = [("down", "app.focus_next"), ("up", "app.focus_previous")]  # noqa: RUF012

    def __init__(self, fields: Iterable[Field], id: str | None = None) -> None:
        self.fields = {field.key: field for field in fields}
        super().__init__(*self.fields.values(), id=id)

    def __getitem__(self, key: str) -> Field:
        return self.fields[key]

    def add(self, field: Field) -> None:
        """Add a field, hidden until it is wanted."""
        field.display = False
        self.fields[field.key] = field
        self.mount(field)

    def typed(self) -> dict[str, str]:
        return {key: field.text for key, field in self.fields.items() if field.text.strip()}

    def complain(self, fault: InputError | None) -> Field | None:
        """Show `fault` at its field and no other error. Returns that field, if it is in this form."""
        wrong = self.fields.get(fault.field or "") if fault else None
        for field in self.fields.values():
            field.complain(str(fault) if field is wrong else "")
        if wrong:
            wrong.display = True
        return wrong


def long(field: Field) -> Field:
    """`field`, across the whole form."""
    return field.add_class("-long")


def one_line(pasted: str, between: str) -> str:
    r"""The lines and cells of `pasted`, joined.

    >>> one_line("\n.188\t.189\r\n.195\n", "; ")
    '.188; .189; .195'
    """
    cells = pasted.replace("\t", "\n").splitlines()
    return safe(between.join(cell for cell in cells if cell.strip()))


def pinned(text: str, unit: str, width: int = 1) -> str:
    """`text` with `unit` after each bare number. A value of several words, such as a point, keeps its words.

    >>> pinned("0.188; 4.8 mm", "in"), pinned("0 3; 1 2mm", "in", 2)
    ('0.188 in; 4.8 mm', '0in 3in; 1in 2mm')
    """

    def one(value: str, gap: str) -> str:
        try:
            return value if read_quantity(value)[1] else f"{value}{gap}{unit}"
        except InputError:
            return value

    values = (value.strip() for value in text.split(";"))
    return "; ".join(
        one(value, " ") if width == 1 else " ".join(one(word, "") for word in value.split())
        for value in values
    )
