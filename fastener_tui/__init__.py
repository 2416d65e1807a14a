"""An offline assistant for aircraft fastener work.

The public API is the names in `__all__` here, in `fastener_tui.strength` and in `srm_data.units`.
docs/python.md describes them. Every other name can change in any release.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from fastener_tui.api import ask
    from srm_data.core.answers import Answer
    from srm_data.core.citations import Citation
    from srm_data.errors import InputError, StorageError

__all__ = ["Answer", "Citation", "InputError", "StorageError", "ask"]

_MODULES = {
    "Answer": "srm_data.core.answers",
    "Citation": "srm_data.core.citations",
    "InputError": "srm_data.errors",
    "StorageError": "srm_data.errors",
    "ask": "fastener_tui.api",
}

if not TYPE_CHECKING:  # A type checker would take this to mean that every attribute exists.

    def __getattr__(name: str) -> Any:
        """Import a public name on first use, so that the command starts quickly."""
        if name not in _MODULES:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(importlib.import_module(_MODULES[name]), name)
