"""The list of entries, newest first, and the way to every other screen of the log."""

import time
from collections.abc import Callable
from dataclasses import replace
from typing import NamedTuple

from textual.app import ComposeResult
from textual.content import Content

from fastener_tui.render.answer_text import lay_out, paragraph, safe
from fastener_tui.ui.screens.base import BACK, Key, KeyText, clickable
from fastener_tui.ui.screens.log.amend import AmendScreen, CloseItemScreen
from fastener_tui.ui.screens.log.base import LogBaseScreen
from fastener_tui.ui.screens.log.entry import EntryScreen, check_again, keys_for
from fastener_tui.ui.screens.log.filter import FilterScreen
from fastener_tui.ui.screens.log.sign import MOST_AT_ONCE, SignScreen
from fastener_tui.ui.screens.log.tasks import TASKS
from fastener_tui.ui.screens.picker import PickerScreen
from fastener_tui.ui.widgets.entry_list import EntryList
from inspections.logbook import Entry, Logbook, Search
from inspections.logbook.empty_results import why_empty
from inspections.logbook.findings import FINDING
from inspections.logbook.index import Index, Row, entries_at
from srm_data.core.answers import Answer
from srm_data.core.words import counted


class _Tab(NamedTuple):
    label: str
    holds: Callable[[Row], bool]
    when_empty: str


class _Remarks(NamedTuple):
    absence: str
    reminder: str | None
    clock_is_behind: bool
    has_pending_lines: bool


_TABS = {
    "l": _Tab("Log", lambda _row: True, "Nothing is logged yet. A check's verdict goes in with Enter."),
    "o": _Tab("Open items", lambda row: row.is_open, "No item is open."),
    "u": _Tab("Unsigned", lambda row: row.needs_signing, "Every entry is signed."),
}
_REDRAW = 1.0
"""Seconds between the lists that are shown while a large log is read."""


class LogScreen(LogBaseScreen):
    heading = "Log"
    AUTO_FOCUS = "EntryList"
    DEFAULT_CSS = """
    LogScreen .line { height: 1; padding: 0 1; text-wrap: nowrap; text-overflow: ellipsis; }
    LogScreen #notice { color: $text-warning; text-style: bold; }
    """

    def __init__(self, tab: str = "l") -> None:
        super().__init__()
        self.list, self._index, self._tab = EntryList(), Index(Search()), tab
        self.view.can_focus, self.view.styles.height = False, "22%"
        self._tabs, self._notice = KeyText(classes="line"), KeyText(id="notice", classes="line")
        self._rows: dict[str, list[Row]] = {key: [] for key in _TABS}
        self._share, self._drawn, self._reading = 0.0, 0.0, 0
        self._absence = ""

    def body(self) -> ComposeResult:
        yield from (self._tabs, self._notice, self.list, self.view)

    def context(self) -> list[str]:
        return [str(self._index.search)]

    def keys(self) -> list[Key]:
        row, unsigned = self.list.chosen, 0 if self.busy else min(len(self._to_sign()), MOST_AT_ONCE)
        keys = keys_for(row.state, row.check) if row else []
        return [
            *([Key("enter", "Show", "show"), Key("space", "", "mark")] if row else []),
            Key("s", f"Sign {unsigned:,}" if unsigned else "", "sign"),
            Key("p", "Print", "task('Print')"),
            Key("f", "Find", "filter"),
            Key("m", "More", "more"),
            *keys[:2],
            BACK,
            *keys[2:],
            Key("slash", "", "filter"),
            Key("x", "", "clear"),
            *(Key(key, "", f"tab({key!r})") for key in _TABS),
            *(Key(key, "", f"turn({step})") for key, step in {"tab": 1, "right": 1, "left": -1}.items()),
            *(Key(task.key, "", f"task({name!r})") for name, task in TASKS.items()),
        ]

    def help(self) -> str:
        if self.busy:
            return f"Reading the log: {self._share:.0%}. The list is not yet whole."
        if marked := len(self.list.marked):
            return f"{counted(marked, 'entry')} marked: s signs only these. x clears the marks."
        if any(key.key == "g" for key in self.keys()):
            return "g checks this item again, after rework. Space marks entries to sign."
        return "Space marks entries, to sign only those." if self.list.rows else ""

    def on_screen_resume(self) -> None:
        self._read()

    def on_entry_list_moved(self) -> None:
        row = self.list.chosen
        self.work(lambda book: entries_at(book, [row] if row else []), self._explain, kind="finding")

    def on_entry_list_opened(self) -> None:
        self.action_show()

    def waiting(self) -> None:
        if self.busy and self._share and time.monotonic() > self._drawn + _REDRAW:
            self._fill()
        self.refresh_frame()

    def action_tab(self, key: str) -> None:
        self._tab = key
        self._show_tab(from_the_top=True)

    def action_turn(self, step: int) -> None:
        keys = list(_TABS)
        self.action_tab(keys[(keys.index(self._tab) + step) % len(keys)])

    def action_mark(self) -> None:
        self.list.mark()
        self.list.action_move(1)

    def action_clear(self) -> None:
        if self.list.marked:
            self.list.marked.clear()
            self._show_tab()
        else:
            self._narrow(Search())
            self._read()

    def action_filter(self) -> None:
        self.app.push_screen(FilterScreen(self._index.search, self._narrow))

    def action_show(self) -> None:
        self._open(EntryScreen)

    def action_amend(self) -> None:
        self._open(AmendScreen)

    def action_close(self) -> None:
        self._open(CloseItemScreen)

    def action_check_again(self) -> None:
        self._with_the_chosen(lambda item: check_again(self, item))

    def action_sign(self) -> None:
        if self.busy:
            self.notify("The log is still being read. Sign when the list is whole.")
        else:
            self.app.push_screen(SignScreen(self._to_sign(), self.list.marked.clear))

    def action_more(self) -> None:
        choices = {name: f"{task.text} ({task.key})" for name, task in TASKS.items()}
        self.app.push_screen(PickerScreen("Log: more", choices, self.action_task))

    def action_task(self, name: str) -> None:
        self.app.push_screen(TASKS[name].screen(self._index.search))

    def _open(self, screen: Callable[[Entry], LogBaseScreen]) -> None:
        self._with_the_chosen(lambda entry: self.app.push_screen(screen(entry)))

    def _with_the_chosen(self, then: Callable[[Entry], object]) -> None:
        def go(entries: list[Entry]) -> None:
            if entries and self.is_active:
                then(entries[0])
            elif not entries:
                self._read()

        if row := self.list.chosen:
            self.work(lambda book: entries_at(book, [row]), go, patience=1, kind="opening")

    def _to_sign(self) -> list[Row]:
        marked = self.list.marked
        return [row for row in self._rows["l"] if row.id in marked] if marked else self._rows["u"]

    def _narrow(self, search: Search) -> None:
        self._index = Index(search)
        self.list.marked.clear()
        self._fill(from_the_top=True)

    def _read(self) -> None:
        self._share, self._reading = 0, self._reading + 1
        index, reading = self._index, self._reading

        def progress(share: float) -> None:
            if reading != self._reading or not self.is_attached:
                raise InterruptedError
            self._share = share

        def read(book: Logbook) -> _Remarks:
            index.refresh(book, progress)
            return _Remarks(
                absence="" if index.has_rows() else why_empty(book, index.search),
                reminder=book.backups.reminder(),
                clock_is_behind=bool(book.time_ahead_of_the_clock()),
                has_pending_lines=bool(book.files.pending),
            )

        self._drawn = 0
        self.work(read, self._was_read)

    def _was_read(self, remarks: _Remarks) -> None:
        self._absence, reminder = remarks.absence, remarks.reminder
        self._fill()
        reopened = sum(row.reopened for row in self._rows["o"])
        self.list.marked &= {row.id for row in self._rows["l"]} if self.list.marked else set()
        conflicts = sum(row.state == "conflict" for row in self._rows["o"])
        notices = [
            ("The log is DAMAGED, so entries may be missing here. v shows where.", "task('Verify')")
            * bool(self._index.damage()),
            (f"{conflicts:,} corrections are in conflict. o lists them.", "tab('o')") * bool(conflicts),
            (f"{counted(reopened, 'item')} reopened, as no rework is on record. o lists them.", "tab('o')")
            * bool(reopened),
            ("A save did not finish, so its work is not in the log. v shows where.", "task('Verify')")
            * remarks.has_pending_lines,
            (
                "The clock is behind the log. Set the clock, or press k if it is right.",
                "task('Confirm clock')",
            )
            * remarks.clock_is_behind,
            (f"{reminder} b backs it up.", "task('Back up')") * bool(reminder),
        ]
        lines = [clickable(Content(each[0]), each[1]) for each in notices if each]
        self._notice.styles.height = max(len(lines), 1)
        self._notice.update(Content("\n").join(lines))

    def _fill(self, from_the_top: bool = False) -> None:
        rows = self._index.rows()
        self._rows = {key: list(filter(tab.holds, rows)) for key, tab in _TABS.items()}
        self._drawn = time.monotonic()
        self._show_tab(from_the_top)

    def _show_tab(self, from_the_top: bool = False) -> None:
        def title(key: str, text: str, action: str) -> Content:
            style = "bold reverse" if key == self._tab else ""
            label = Content.assemble(" ", (key, "bold" if style else "bold $text-accent"), f" {text} ")
            return clickable(label.stylize(style) if style else label, action)

        counts = {key: "…" if self.busy else f"{len(rows):,}" for key, rows in self._rows.items()}
        titles = [title(key, f"{tab.label} ({counts[key]})", f"tab({key!r})") for key, tab in _TABS.items()]
        clear = [title("x", "Clear filter", "clear")] if str(self._index.search) else []
        self._tabs.update(Content(" ").join([*titles, *clear]))
        self.list.show(self._rows[self._tab], from_the_top=from_the_top)

    def _explain(self, entries: list[Entry]) -> None:
        if not entries:
            nothing = "No entry fits the filter." if str(self._index.search) else _TABS[self._tab].when_empty
            self.view.show_text("" if self.busy or self.list.rows else self._absence or nothing)
            return
        (entry,) = entries
        facts = " · ".join(filter(None, (entry.short_id, entry.place, entry.part, entry.work_order)))
        answer = entry.answer
        finding = replace(
            Answer(), status=answer.status, reasons=answer.reasons, next_steps=answer.next_steps
        )
        self.view.show_lines(
            lambda width: [
                *paragraph(safe(facts), width, "value"),
                *(paragraph(f"Reopened. {entry.reopened}", width, "warning") if entry.reopened else ()),
                *(paragraph(entry.note, width) if entry.check == FINDING else lay_out(finding, width)),
                *(paragraph(f"Note: {entry.note}", width) if entry.note and entry.check != FINDING else ()),
            ]
        )
