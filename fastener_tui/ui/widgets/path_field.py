"""A field for a file or a folder."""

import glob
import os
from collections.abc import Mapping
from pathlib import Path

from fastener_tui.ui.widgets.form import Field, full_width
from srm_data.core.missing_facts import MissingFactError


def path_field(key: str, text: str, help: str, *suffixes: str) -> Field:
    """The field suggests folders, and files that end in one of `suffixes`."""

    def suggest(start: str) -> list[str]:
        if "\0" in start:
            return []
        paths = sorted(glob.glob(f"{glob.escape(start)}*"))
        return [path for path in paths if path.lower().endswith(suffixes) or os.path.isdir(path)]

    return full_width(Field(key, text, help=help, completions=suggest))


def read_path(typed: Mapping[str, str], key: str) -> Path:
    """Quotation marks are removed, because Windows puts them around a copied path."""
    text = typed.get(key, "").strip().strip('"')
    if not text or "\0" in text:
        raise MissingFactError(f"Type the name of the {key}.", key)
    return Path(os.path.expanduser(text))


def default_folder_help(folder: Path) -> str:
    return f"If you do not give a folder, the file is saved in {folder}."
