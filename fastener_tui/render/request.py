"""A request to engineering: one printable page for a question that the data could not settle."""

import html
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path

from fastener_tui.render.answer_text import plain_text
from fastener_tui.render.terminal_text import wrap
from fastener_tui.render.text_table import GAP, column_widths, row_lines
from srm_data.core.answers import Answer
from srm_data.core.publications import publication
from srm_data.core.questions import Question
from srm_data.errors import InputError
from srm_data.files.atomic import replacing

LONGEST_DETAIL = 400

_WIDTH = 78
_LABEL_WIDTH = 10
_FULL_LINE = (_LABEL_WIDTH, _WIDTH - _LABEL_WIDTH - len(GAP))
_HALF_LINE = (_LABEL_WIDTH, _WIDTH // 2 - _LABEL_WIDTH - 2 * len(GAP))
"""The widths of a label and its text, where one field or two share a line."""
_HEADING = "Request to engineering"
_DETAILS = {"aircraft": "Aircraft", "work_order": "Work order", "by": "Raised by", "location": "Location"}
_DISPOSITION = (
    "[ ] Approved as asked   [ ] Approved with changes   [ ] Not approved",
    f"Instructions {'_' * 65}",
    "_" * _WIDTH,
    f"Reference {'_' * 18}  Engineer {'_' * 22}  Date {'_' * 10}",
)
_PAGE_POINTS, _LARGEST_TYPE = 590, 10
"""The height that A4 and Letter both leave for lines of text, over their spacing; and the usual type size."""
_HTML = """<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>{heading}</title>
<style>
@page {{ margin: 12mm }}
body {{ font: {size:.1f}pt/1.15 ui-monospace, Consolas, monospace; width: {width}ch; margin: auto }}
h1, h2 {{ font-family: system-ui, sans-serif; margin: .7em 0 .3em }}
h1 {{ font-size: 1.6em }}
h2 {{ font-size: 1.1em; border-bottom: 1px solid }}
pre {{ font: inherit; margin: 0 }}
pre:last-of-type {{ line-height: 2 }}
</style>
<h1>{heading}</h1>
{body}
</html>
"""


def request_page(
    command: str, question: Question, answer: Answer, details: Mapping[str, str], *, as_html: bool = False
) -> str:
    """The page, for a REFER or a REJECT.

    `details` may hold `aircraft`, `location`, `number`, `by`, `work_order`, `note` and `date` (today's if
    left off). An aircraft, location, stamp or work order that is left off becomes a blank to fill in by hand.
    """
    if answer.status not in ("refer", "reject"):
        raise InputError(f"The answer is {answer.status.upper()}, so there is nothing to ask engineering.")
    for name, text in details.items():
        if len(text) > LONGEST_DETAIL:
            raise InputError(f"That is longer than the {LONGEST_DETAIL} characters that fit here.", name)
    sections = {
        "": _who_and_where(details),
        f"Question: {question.title}": _facts(command, question),
        "Finding": _finding(answer),
        "Disposition": list(_DISPOSITION),
    }
    return _as_html(sections) if as_html else _as_text(sections)


def write_request(
    path: Path, command: str, question: Question, answer: Answer, details: Mapping[str, str]
) -> None:
    """Write the page as text or as HTML, by the file's suffix."""
    suffix = path.suffix.lower()
    if suffix not in (".txt", ".html", ".htm"):
        raise InputError(f"A request is written as .txt or .html, not as '{path.name}'.", "output")
    page = request_page(command, question, answer, details, as_html=suffix != ".txt")
    with replacing(path) as file:
        file.write(page.encode())


def _who_and_where(details: Mapping[str, str]) -> list[str]:
    said = {label: details.get(name) or "_" * 14 for name, label in _DETAILS.items()}
    location = said.pop("Location")
    if number := details.get("number"):
        location += f" no. {number}"
    said["Date"] = details.get("date") or date.today().isoformat()
    fields = list(said.items())
    lines = []
    for left, right in zip(fields[::2], fields[1::2], strict=True):
        if column_widths([left, right])[1] <= _HALF_LINE[1]:
            lines += row_lines([*left, *right], [*_HALF_LINE, *_HALF_LINE])
        else:
            lines += [*_wrap(*left), *_wrap(*right)]
    return [*lines, *_wrap("Location", location), *_wrap("Note", details.get("note", ""))]


def _facts(command: str, question: Question) -> list[str]:
    parts_first = sorted(question.typed.items(), key=lambda fact: fact[0] not in question.arguments)
    facts = [name if typed is True else f"{name} {_flat(typed)}" for name, typed in parts_first]
    return [*_wrap("Command", f"fastener {command}"), *_wrap("As typed", "; ".join(facts))]


def _flat(typed: object) -> str:
    if isinstance(typed, list):
        return (", " if len(typed) and isinstance(typed[0], str) else " | ").join(map(_flat, typed))
    return str(typed)


def _finding(answer: Answer) -> list[str]:
    """The answer as the technician saw it, less the advice to write this request."""
    steps = tuple(step for step in answer.next_steps if not step.lower().startswith("ask engineering"))
    text = plain_text(replace(answer, next_steps=steps), _WIDTH)
    lines = [line for line in text.split("\n") if line]
    if answer.notice:
        lines += wrap(f"Figures: {publication().origin}.", _WIDTH)
    return lines


def _wrap(label: str, text: str) -> list[str]:
    return row_lines((label, text), _FULL_LINE) if text.strip() else []


def _as_text(sections: Mapping[str, list[str]]) -> str:
    lines = [_HEADING.upper()]
    for title, body in sections.items():
        lines += [f"-- {title} ".ljust(_WIDTH, "-"), *body] if title else body
    return "\n".join(lines) + "\n"


def _as_html(sections: Mapping[str, list[str]]) -> str:
    """Self-contained, in type as small as one page needs."""
    parts = []
    for title, body in sections.items():
        text = html.escape("\n".join(body))
        parts += [f"<h2>{html.escape(title)}</h2>"] * bool(title) + [f"<pre>{text}</pre>"]
    lines = sum(len(body) + 3 for body in sections.values()) + len(_DISPOSITION)
    return _HTML.format(
        heading=_HEADING, width=_WIDTH, size=min(_PAGE_POINTS / lines, _LARGEST_TYPE), body="\n".join(parts)
    )
