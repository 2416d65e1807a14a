"""The two clocks of the job: ice-box rivets, and the wait before a re-torque."""

import math
import time

from fastener_tui.ui.settings import Settings
from srm_data.core.publications import publication

_SHOWN = 2


class Timers:
    """They run on the wall clock and are stored, so neither sleep nor a restart stops them."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._rung: set[tuple[str, float]] = set()
        settings.timers = [timer for timer in settings.timers if timer[0] in publication().timers]

    def start(self, kind: str) -> None:
        """Another batch gets a timer of its own: a running one is never put back."""
        self._settings.timers.append((kind, time.time() + publication().timers[kind].minutes * 60))
        self._settings.save()

    def clear(self) -> None:
        """Take away those that have ended; if none has, stop them all."""
        running = [timer for timer in self._settings.timers if timer[1] > time.time()]
        self._settings.timers = running if running != self._settings.timers else []
        self._settings.save()

    def alarms(self) -> list[str]:
        """What to announce for each timer that has ended since the last call."""
        ended = {timer for timer in self._settings.timers if timer[1] <= time.time()} - self._rung
        self._rung |= ended
        return [publication().timers[kind].alarm for kind, _ in ended]

    def faces(self) -> list[tuple[str, bool]]:
        """The soonest timers as text, each with whether it has ended."""
        timers = sorted(self._settings.timers, key=lambda timer: timer[1])
        faces = []
        for kind, end in timers[:_SHOWN]:
            left = math.ceil(end - time.time())
            running = f"{publication().timers[kind].running} {left // 60}:{left % 60:02}"
            faces.append((running if left > 0 else publication().timers[kind].ended, left <= 0))
        return faces + ([(f"+{len(timers) - _SHOWN}", False)] if timers[_SHOWN:] else [])
