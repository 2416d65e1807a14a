"""Where this terminal keeps its log, packs and settings."""

import os
from pathlib import Path


def home() -> Path:
    """`FASTENER_HOME`, or the platform's user data folder. It may not exist yet."""
    if folder := os.environ.get("FASTENER_HOME"):
        return Path(folder).expanduser()
    from platformdirs import user_data_path

    return user_data_path("fastener", appauthor=False)
