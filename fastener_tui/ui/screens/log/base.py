"""The base of the log's screens. The log may be large or locked, so it is used from a thread."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Future, wait
from dataclasses import replace
from threading import Thread
from typing import Any, TypeVar

from fastener_tui.ui.screens.base import BaseScreen
from fastener_tui.ui.widgets.answer_view import AnswerView
from inspections.logbook import Logbook
from inspections.logbook.storage.disk import reporting
from srm_data.core.answers import Answer
from srm_data.errors import InputError, StorageError

T = TypeVar("T")

_MAIN_WORK = "main"
_VALUES_FOR_SCRIPTS = ("count", "added", "new", "conflicts", "already_logged")


class LogBaseScreen(BaseScreen):
    def __init__(self) -> None:
        super().__init__()
        self.view = AnswerView()
        self._latest_work: dict[str, Future[Any]] = {}

    @property
    def busy(self) -> bool:
        return _MAIN_WORK in self._latest_work

    def heading_facts(self) -> list[str]:
        return []

    def use_log(
        self,
        work: Callable[[Logbook], T],
        on_result: Callable[[T], object],
        wait_seconds: float = 0.1,
        kind: str = _MAIN_WORK,
    ) -> None:
        """Run `work` in a thread. Give its result to `on_result`, unless later work of its `kind` has begun.

        Work that ends within `wait_seconds` is finished before the next key is read, so typing ahead works.
        """
        future = self._latest_work[kind] = Future[T]()
        future.set_running_or_notify_cancel()

        def finish() -> None:
            if self._latest_work.get(kind) is future:
                del self._latest_work[kind]
                try:
                    on_result(future.result())
                except (InputError, StorageError) as error:
                    self.failed(error)

        async def finish_later() -> None:
            while not future.done():
                await asyncio.sleep(0.02)
                self.show_progress()
            finish()
            self.refresh_frame()

        Thread(target=_run, args=(work, future), daemon=True).start()
        if wait([future], wait_seconds).done:
            finish()
        else:
            self.run_worker(finish_later)  # type: ignore[arg-type]
        self.refresh_frame()

    def show(self, answer: Answer) -> None:
        """The counts for scripts are left out, because the answer's sentences give them too."""
        values = {name: value for name, value in answer.values.items() if name not in _VALUES_FOR_SCRIPTS}
        self.view.show(replace(answer, values=values))

    def show_progress(self) -> None:
        """This is called often while slow work runs."""

    def failed(self, error: InputError | StorageError) -> None:
        self.view.show_error(error)


def _run(work: Callable[[Logbook], T], future: Future[T]) -> None:
    try:
        with reporting("continue"):
            future.set_result(work(Logbook()))
    except Exception as error:
        future.set_exception(error)
