"""Opening a file in the desktop's browser, which can print it."""

import os
import sys
from pathlib import Path
from typing import Any

import click
from textual.app import App


def open_to_print(app: App[Any], path: Path) -> None:
    """If there is no desktop, tell the technician where the file is."""
    has_desktop = sys.platform in ("win32", "darwin") or {"DISPLAY", "WAYLAND_DISPLAY"} & os.environ.keys()
    if not has_desktop or app.is_headless or click.launch(str(path)) != 0:
        app.notify(f"To print the file, open {path} in a browser.", markup=False, timeout=15)
