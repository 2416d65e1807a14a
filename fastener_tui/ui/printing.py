"""Handing a written file to the desktop, whose browser prints it."""

import os
import sys
from pathlib import Path
from typing import Any

import click
from textual.app import App


def open_to_print(app: App[Any], path: Path) -> None:
    """Without a desktop there is nothing to open it in, so the technician is told where the file is."""
    desktop = sys.platform in ("win32", "darwin") or {"DISPLAY", "WAYLAND_DISPLAY"} & os.environ.keys()
    if not desktop or app.is_headless or click.launch(str(path)) != 0:
        app.notify(f"Open {path} in a browser to print it.", markup=False, timeout=15)
