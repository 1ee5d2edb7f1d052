"""Keeps Ctrl-C working during a call into C.

Python handles signals only in the main thread and only between its own instructions, so that thread
hands the work to another and waits. The worker is kept, because FLINT and OpenMP hold memory and
threads for each thread that has called them.
"""
from __future__ import annotations

import os
import queue
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import Any, TypeVar

T = TypeVar("T")

_GRACE_SECONDS = 0.5
_idle: list[_Worker] = []
os.register_at_fork(after_in_child=_idle.clear)


class _Worker:
    def __init__(self) -> None:
        self.jobs: queue.SimpleQueue[tuple[Callable[[], Any], Future[Any]]] = queue.SimpleQueue()
        threading.Thread(target=self._serve, name="dipol", daemon=True).start()

    def _serve(self) -> None:
        while True:
            self._run(*self.jobs.get())

    def _run(self, work: Callable[[], Any], future: Future[Any]) -> None:
        try:
            try:
                result = work()
            finally:
                _idle.append(self)
        except BaseException as error:
            future.set_exception(error)
        else:
            future.set_result(result)


def run_interruptibly(work: Callable[[], T], cancel: Callable[[], None]) -> T:
    if threading.current_thread() is not threading.main_thread():
        return work()
    future: Future[T] = Future()
    try:
        (_idle.pop() if _idle else _Worker()).jobs.put((work, future))
        # A signal that another thread receives does not end a wait, so each wait is short.
        while not wait([future], 0.1).done:
            pass
    except BaseException:
        cancel()
        wait([future], _GRACE_SECONDS)
        raise
    return future.result()
