"""An empty sheet to fill in."""

import os
from collections.abc import Collection
from pathlib import Path

from inspections.logbook.importing.columns import NEEDED, OPTIONAL, Questions, command_of
from inspections.logbook.importing.rows import GUIDE
from srm_data.errors import InputError
from srm_data.files.spreadsheets import write_worksheets


def write_template(path: Path, questions: Questions, checks: Collection[str] = ()) -> list[str]:
    """Write the columns that `checks` take, or all checks, and give them. A workbook explains each."""
    if os.path.exists(path):
        raise InputError(f"{path} exists, and may hold readings. Give a new name.", "file")
    models = [questions[command_of(check, questions)] for check in checks] or questions.values()
    options = [(model.name(), option) for model in models for option in model.options().values()]
    names = sorted(dict.fromkeys(option.name for _, option in options), key=_usual_first)
    header = [*NEEDED, *names[:2], *OPTIONAL, *names[2:]]
    sheets = {"Inspections": [header]}
    if path.suffix.lower() == ".xlsx":
        guide = [[check, option.name, option.prompt] for check, option in options]
        sheets[GUIDE] = [["check", "column", "what to type"], ["all", "date", "2026-11-13"], *guide]
    write_worksheets(path, sheets)
    return header


def _usual_first(name: str) -> tuple[bool, bool, bool]:
    return name != "part", name != "measured", name == "units"
