"""Printing an answer or a failure, for people or as JSON."""

import os
import shutil
import sys
from typing import Any

import click

from fastener_tui.render.answer_text import Role, lay_out
from fastener_tui.render.terminal_text import safe
from srm_data.core.answers import Answer

EXIT_STATUS = {"ok": 0, "accept": 0, "reject": 3, "refer": 4}

_ARGUMENTS = ("part", "candidate", "thread", "file", "folder", "id")
"""The fields that are given by position, so a message must not name them as `--options`."""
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
    is_terminal = sys.stdout.isatty()
    width = min(shutil.get_terminal_size().columns, 120) if is_terminal else 80
    use_color = is_terminal and not os.environ.get("NO_COLOR")
    lines = (
        "".join(_styled(text, role, use_color) for text, role in line) for line in lay_out(answer, width)
    )
    click.echo("\n".join(line.rstrip() for line in lines))


def _styled(text: str, role: Role, use_color: bool) -> str:
    if use_color and text and role in _STYLES:
        return click.style(text, **_STYLES[role])
    return text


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
