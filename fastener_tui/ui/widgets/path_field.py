"""Asking for a file or a folder."""

import glob
import os
from collections.abc import Mapping
from pathlib import Path

from fastener_tui.ui.widgets.form import Field, long
from srm_data.core.missing_facts import MissingFactError


def path_field(key: str, text: str, help: str, *suffixes: str) -> Field:
    """It suggests folders, and files with those suffixes."""

    def paths(start: str) -> list[str]:
        found = sorted(glob.glob(f"{glob.escape(start)}*")) if "\0" not in start else []
        return [path for path in found if path.lower().endswith(suffixes) or os.path.isdir(path)]

    return long(Field(key, text, help=help, completions=paths))


def path_in(typed: Mapping[str, str], key: str) -> Path:
    """Windows puts quotation marks round a copied path."""
    text = typed.get(key, "").strip().strip('"')
    if not text or "\0" in text:
        raise MissingFactError(f"Type the {key}'s name.", key)
    return Path(os.path.expanduser(text))
