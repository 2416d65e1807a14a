"""Printing an answer or a failure, for people or as JSON."""

import os
import shutil
import sys
from typing import Any

import click

from fastener_tui.render.answer_text import Role, lay_out, safe
from srm_data.core.answers import Answer

EXIT_STATUS = {"ok": 0, "accept": 0, "reject": 3, "refer": 4}

_ARGUMENTS = ("part", "candidate", "thread", "file", "folder", "id")
_STYLES: dict[Role, dict[str, Any]] = {
    "accept": {"fg": "green", "bold": True},
    "reject": {"fg": "red", "bold": True},
    "refer": {"fg": "yellow", "bold": True},
    "warning": {"fg": "yellow"},
    "value": {"bold": True},
    "quiet": {"dim": True},
}


def report(answer: Answer, as_json: bool) -> None:
    if as_json:
        _print_json(answer.as_json())
        return
    terminal = sys.stdout.isatty()
    styles = _STYLES if terminal and not os.environ.get("NO_COLOR") else {}
    lines = (
        "".join(click.style(text, **styles[role]) if text and role in styles else text for text, role in line)
        for line in lay_out(answer, min(shutil.get_terminal_size().columns, 120) if terminal else 80)
    )
    click.echo("\n".join(line.rstrip() for line in lines))


def report_failure(message: str, as_json: bool, field: str | None = None, prefix: str = "Error: ") -> None:
    if field and field not in _ARGUMENTS:
        message = f"--{field}: {message}"
    if as_json:
        empty: dict[str, list[str]] = {"warnings": [], "sources": []}
        _print_json({"status": "error", "values": {}, "reasons": [message], "field": field, **empty})
    else:
        click.echo(prefix + "\n".join(map(safe, message.split("\n"))), err=True)


def _print_json(reply: dict[str, Any]) -> None:
    import json

    click.echo(json.dumps(reply, ensure_ascii=False, allow_nan=False))
