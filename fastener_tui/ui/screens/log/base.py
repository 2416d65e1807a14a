"""Using the log without freezing the screen: it may be large, or locked by another program."""

import asyncio
from collections.abc import Callable
from concurrent.futures import Future, wait
from dataclasses import replace
from threading import Thread
from typing import Any, TypeVar

from fastener_tui.ui.screens.base import BaseScreen
from fastener_tui.ui.screens.tables.report import show_fault
from fastener_tui.ui.widgets.answer_view import AnswerView
from inspections.logbook import Logbook
from inspections.logbook.storage.disk import reporting
from srm_data.core.answers import Answer
from srm_data.errors import InputError, StorageError

T = TypeVar("T")

_FOR_SCRIPTS = ("count", "added", "new", "conflicts", "already_logged")


class LogBaseScreen(BaseScreen):
    def __init__(self) -> None:
        super().__init__()
        self.view = AnswerView()
        self._latest: dict[str, Future[Any]] = {}

    @property
    def busy(self) -> bool:
        return "" in self._latest

    def work(
        self, job: Callable[[Logbook], T], then: Callable[[T], object], patience: float = 0.1, kind: str = ""
    ) -> None:
        """Run `job` in a thread, and give `then` its result, unless a later job of its `kind` has begun.

        One that ends within `patience` seconds is over before the next key is read, so keys typed ahead work.
        """
        future = self._latest[kind] = Future[T]()
        future.set_running_or_notify_cancel()

        def run() -> None:
            try:
                with reporting("go on"):
                    future.set_result(job(Logbook()))
            except Exception as fault:
                future.set_exception(fault)

        def finish() -> None:
            if self._latest.get(kind) is future:
                del self._latest[kind]
                try:
                    then(future.result())
                except (InputError, StorageError) as fault:
                    self.failed(fault)

        async def finish_later() -> None:
            while not future.done():
                await asyncio.sleep(0.02)
                self.waiting()
            finish()
            self.refresh_frame()

        Thread(target=run, daemon=True).start()
        if wait([future], patience).done:
            finish()
        else:
            self.run_worker(finish_later)  # type: ignore[arg-type]
        self.refresh_frame()

    def show(self, answer: Answer) -> None:
        """Without the numbers that are there for scripts: the answer's words give them too."""
        values = {name: each for name, each in answer.values.items() if name not in _FOR_SCRIPTS}
        self.view.show(replace(answer, values=values))

    def waiting(self) -> None:
        """Called often while a slow job runs."""

    def failed(self, fault: InputError | StorageError) -> None:
        show_fault(self.view, fault)
