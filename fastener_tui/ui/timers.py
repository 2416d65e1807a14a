"""Countdowns for the times that the manual sets, such as the wait before a re-torque."""

import math
import time

from fastener_tui.ui.settings import Settings
from srm_data.core.publications import publication

_MAX_SHOWN = 2


class Timers:
    """Timers use the wall clock and are stored, so neither sleep nor a restart stops them.

    With no timer stored, nothing here reads the manual's file. That keeps the first frame quick.
    """

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._announced: set[tuple[str, float]] = set()
        settings.timers = [(kind, end) for kind, end in settings.timers if kind in publication().timers]

    def start(self, kind: str) -> None:
        """Add a timer. One that is running is never restarted, because it belongs to another batch."""
        self._settings.timers.append((kind, time.time() + publication().timers[kind].minutes * 60))
        self._settings.save()

    def clear(self) -> None:
        """Remove the timers that have ended. If none has ended, stop them all."""
        running = [(kind, end) for kind, end in self._settings.timers if end > time.time()]
        self._settings.timers = [] if running == self._settings.timers else running
        self._settings.save()

    def new_alarms(self) -> list[str]:
        """The message for each timer that has ended since the last call."""
        ended = {(kind, end) for kind, end in self._settings.timers if end <= time.time()} - self._announced
        self._announced |= ended
        return [publication().timers[kind].alarm for kind, _ in ended]

    def labels(self) -> list[tuple[str, bool]]:
        """The timers that end first, as text. Each comes with whether it has ended."""
        timers = sorted(self._settings.timers, key=lambda timer: timer[1])
        labels = [_label(kind, end) for kind, end in timers[:_MAX_SHOWN]]
        if len(timers) > _MAX_SHOWN:
            labels.append((f"+{len(timers) - _MAX_SHOWN}", False))
        return labels


def _label(kind: str, end: float) -> tuple[str, bool]:
    timer = publication().timers[kind]
    seconds = math.ceil(end - time.time())
    if seconds <= 0:
        return timer.ended, True
    return f"{timer.running} {seconds // 60}:{seconds % 60:02}", False
