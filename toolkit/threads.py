"""Persistent worker threads, which outlive even an unloading. The plugin's next load reuses them.

When a thread ends, QGIS clears the definitions of the coordinate systems that were created on it,
and Qt clears its fonts, while other threads may be using both.
"""

from __future__ import annotations

import threading
from concurrent.futures import Future
from queue import SimpleQueue
from typing import Any, Callable, TypeVar

_Result = TypeVar("_Result")
_Inbox = SimpleQueue[tuple[Callable[[], Any], "Future[Any]"]]
_STARTING = threading.Lock()


def submit(thread_name: str, task: Callable[[], _Result]) -> Future[_Result]:
    """Queue a task on the thread of this name, and return its future. Tasks run in their order."""
    future: Future[_Result] = Future()
    _inbox(thread_name).put((task, future))
    return future


def _inbox(thread_name: str) -> _Inbox:
    """Return a thread's inbox. The thread is started unless an earlier load of the plugin left it."""
    name = f"Spheroid {thread_name}"
    with _STARTING:
        for thread in threading.enumerate():
            # After an upgrade, a thread of release 0.2.0 has the name but no inbox.
            if thread.name == name and hasattr(thread, "inbox"):
                return thread.inbox
        worker = _Worker(name)
        worker.start()
        return worker.inbox


class _Worker(threading.Thread):
    def __init__(self, name: str) -> None:
        super().__init__(name=name, daemon=True)
        self.inbox = _Inbox()

    def run(self) -> None:
        while True:
            _run_task(*self.inbox.get())


def _run_task(task: Callable[[], Any], future: Future[Any]) -> None:
    if future.set_running_or_notify_cancel():
        try:
            future.set_result(task())
        except Exception as error:  # noqa: BLE001 - it is raised in the caller's thread
            future.set_exception(error)
