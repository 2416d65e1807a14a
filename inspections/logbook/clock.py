"""Detecting that this terminal's clock is behind the log, as it is after a reset."""

from collections.abc import Collection, Mapping
from datetime import datetime, timedelta
from functools import lru_cache
from pathlib import Path

from inspections.logbook import dates
from inspections.logbook.storage import codec
from inspections.logbook.storage.chain import Anchor
from inspections.logbook.storage.folder import LogFolder, last_line

_TOLERANCE = timedelta(minutes=5)
"""The clocks of two terminals can differ by this much with no warning."""


def lines_ahead(files: LogFolder) -> dict[str, datetime]:
    """The time of each chain's last line, by the line's hash, if that time is later than the clock."""
    limit = (dates.now() + _TOLERANCE).timestamp()
    folder = str(files.path)
    return {
        end.hash: datetime.fromtimestamp(timestamp).astimezone()
        for name, end in files.anchors.all().items()
        if (timestamp := _timestamp_at(folder, name, end)) > limit
    }


def latest(ahead: Mapping[str, datetime], known_wrong: Collection[str]) -> datetime | None:
    return max((time for line, time in ahead.items() if line not in known_wrong), default=None)


def warning(log_time: datetime) -> str:
    return (
        f"The clock is behind the log. The clock shows {dates.shown(dates.now())}, but the log has reached "
        f"{dates.shown(log_time)}. Set the clock. If the clock is correct, use log confirm-clock."
    )


@lru_cache(maxsize=4096)
def _timestamp_at(folder: str, name: str, end: Anchor) -> float:
    """It is 0 for a damaged line. The damage is reported when the chain is read."""
    try:
        return codec.time_reached(last_line(Path(folder, name), end)).timestamp()
    except (OSError, ValueError, LookupError, TypeError):
        return 0
