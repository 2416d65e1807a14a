"""The limits behind a look-up's values, with their doubts, for the checks and procedures that build on it."""

from collections.abc import Callable

from srm_data.core.limits import Band, Limit
from srm_data.core.missing_facts import MissingFactError
from srm_data.core.result import Result
from srm_data.core.sides import Side
from srm_data.errors import ReferError


class NotedLimits(Result):
    """Runs a look-up as a side calculation, and keeps each limit that it gives.

    If the look-up stops early, its error is raised only when a limit that it did not reach is asked for.
    """

    def __init__(self, look_up: Callable[[Result], None]) -> None:
        super().__init__()
        self.bands: dict[str, Band] = {}
        self._stop: Exception | None = None
        try:
            look_up(self)
        except (ReferError, MissingFactError) as stop:
            self._stop = stop

    def add_limit(self, name: str, limit: Limit) -> None:
        band = Band(low=limit) if limit.side is Side.MIN else Band(high=limit)
        self.bands.setdefault(name.removesuffix(f"_{limit.side}"), band)
        super().add_limit(name, limit)

    def add_band(self, name: str, band: Band) -> None:
        self.bands[name] = band
        super().add_band(name, band)

    def band(self, name: str, result: Result, otherwise: str) -> Band:
        """The limits under `name`. If there are none, it raises the look-up's error, or a REFER."""
        result.assumptions += self.assumptions
        result.unused |= self.unused
        if name in self.bands:
            return self.bands[name]
        result.cite(*self.sources)
        raise self._stop or ReferError(otherwise)
