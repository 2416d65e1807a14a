"""What a field suggests as one types. The tables behind it load at the first key."""

from collections.abc import Callable, Iterable

from fastener_tui.ui.settings import Settings
from srm_data.errors import StorageError

Completions = Callable[[str], list[str]]


def completions_for(name: str, settings: Settings, command: str = "card") -> Completions:
    """The suggestions for one option of a command, given the start of its text."""

    def suggest(start: str) -> list[str]:
        try:
            strength = command.startswith("strength")
            found = _strength_words(name) if strength else _words(name, start, settings)
            fitting = (word for word in found if word.upper().startswith(start.strip().upper()))
            return list(dict.fromkeys(fitting))
        except StorageError:
            return []

    return suggest


def _words(name: str, start: str, settings: Settings) -> Iterable[str]:
    from srm_data.catalog.decode import completions
    from srm_data.tables import table

    if name in ("part", "candidate"):
        return [*settings.recent_parts, *completions(start)]
    if name == "nut":
        return [row.labels[0] for row in table("nuts").rows.values()]
    if name == "material":
        from srm_data.materials.sheet_materials import material_names

        return material_names()
    return ()


def _strength_words(name: str) -> Iterable[str]:
    from fastener_tui.calculations.material_tables import materials

    if name not in ("material", "other-material", "rivet"):
        return ()
    return [each.name for each in materials("rivet" if name == "rivet" else None)]
