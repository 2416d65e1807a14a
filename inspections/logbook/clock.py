"""Noticing that this terminal's clock is behind the log, as it is after a reset."""

from collections.abc import Collection
from datetime import datetime, timedelta
from functools import lru_cache
from pathlib import Path

from inspections.logbook import dates
from inspections.logbook.storage.chain import Anchor
from inspections.logbook.storage.database import Record, record_in
from inspections.logbook.storage.folder import LogFolder, last_line

_LEEWAY = timedelta(minutes=5)
"""The clocks of two terminals may differ by this much with no warning."""


def lines_ahead(files: LogFolder) -> dict[str, str]:
    """The last line of each chain that is later than the clock: its time, by its hash."""
    limit = (datetime.fromisoformat(dates.now()) + _LEEWAY).timestamp()
    folder = str(files.path)
    return {
        end.hash: datetime.fromtimestamp(time).astimezone().isoformat("T", "microseconds")
        for name, end in files.anchors.all().items()
        if (time := _time_at(folder, name, end)) > limit
    }


def latest(ahead: dict[str, str], known_wrong: Collection[str]) -> str | None:
    times = (time for line, time in ahead.items() if line not in known_wrong)
    return max(times, key=datetime.fromisoformat, default=None)


def marked(record: Record, log_time: str) -> Record:
    """An entry's `detail` must stay its last field."""
    fields = {name: value for name, value in record.items() if name != "detail"}
    return {**fields, "clock_behind": log_time, **record}


def warning(log_time: str) -> str:
    return (
        f"The clock is behind the log. It says {dates.shown(dates.now())}, but the log has reached "
        f"{dates.shown(log_time)}. Set the clock. If the clock is right, use log confirm-clock."
    )


@lru_cache(maxsize=4096)
def _time_at(folder: str, name: str, end: Anchor) -> float:
    """Its timestamp, or 0 for a line that is damaged, which reading the chain reports."""
    try:
        record = record_in(last_line(Path(folder, name), end))
        return datetime.fromisoformat(record.get("clock_behind") or record["saved"]).timestamp()
    except (OSError, ValueError, LookupError, TypeError):
        return 0
