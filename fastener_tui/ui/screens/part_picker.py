"""Finding a part without typing all of its number."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from fastener_tui.ui.screens.picker import PickerScreen
from srm_data.catalog import FAMILIES, RIVETS, decode
from srm_data.catalog.decode import completions
from srm_data.errors import InputError

if TYPE_CHECKING:
    from fastener_tui.ui.app import FastenerApp

_RIVET_SIZES = ("3/32", "1/8", "5/32", "3/16", "7/32", "1/4", "5/16", "3/8")
_BOLT_SIZES = ("5/32", "3/16", "1/4", "5/16", "3/8", "7/16", "1/2", "9/16", "5/8", "3/4", "7/8", "1")
_SCREW_NUMBERS = {"5/32": "No. 8", "3/16": "No. 10"}


def described(names: list[str]) -> dict[str, str]:
    """Each name with what it is. One that no longer reads, since its pack is gone, is left out."""
    found = {}
    for name in names:
        try:
            found[name] = decode(name).description
        except InputError:
            continue
    return found


def pick_part(app: "FastenerApp", then: Callable[[dict[str, str]], object]) -> None:
    """Offer the recent parts, or a family, a size and a series. `then` gets the facts for the card."""

    def pick_size(name: str) -> None:
        if name not in FAMILIES:
            then({"part": name})
            return
        sizes = dict.fromkeys(_RIVET_SIZES, "")
        if name not in RIVETS:
            sizes = {size: _SCREW_NUMBERS.get(size, "") for size in _BOLT_SIZES}
        app.push_screen(PickerScreen("Which size?", sizes, lambda size: pick_series(name, size)))

    def pick_series(family: str, size: str) -> None:
        series = [name for name in completions("") if name != family and decode(name).family == family]
        # The first of a run such as NAS6603-NAS6620 has a size of its own.
        choices = {family: "series not known"} | described(
            [s for s in series if not decode(s).known_diameter]
        )
        app.push_screen(
            PickerScreen(
                "Which series?", choices, lambda part: then({"part": part, "diameter": f"{size} in"})
            )
        )

    families = dict.fromkeys(FAMILIES, "choose by size")
    recent = described([name for name in app.settings.recent_parts if name not in FAMILIES])
    app.push_screen(PickerScreen("Recent parts, or a family", recent | families, pick_size))
