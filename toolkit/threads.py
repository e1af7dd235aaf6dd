"""Threads that never end, not even on unloading. The plugin's next load takes them over.

As a thread ends, QGIS takes the definitions from the coordinate systems that were created on it,
and Qt clears its fonts, while other threads may be using both.
"""

from __future__ import annotations

import threading
from concurrent.futures import Future
from queue import SimpleQueue
from typing import Any, Callable, TypeVar

_Made = TypeVar("_Made")
_Inbox = SimpleQueue[tuple[Callable[[], Any], "Future[Any]"]]
_STARTING = threading.Lock()


def submit(thread_name: str, make: Callable[[], _Made]) -> Future[_Made]:
    """Have the thread of this name do something, after all that it was given before."""
    answer: Future[_Made] = Future()
    _inbox(thread_name).put((make, answer))
    return answer


def _inbox(thread_name: str) -> _Inbox:
    """Return a thread's inbox. The thread is started unless an earlier load of the plugin left it."""
    name = f"Spheroid {thread_name}"
    with _STARTING:
        for thread in threading.enumerate():
            # After an upgrade, a thread of release 0.2.0 has the name but no inbox.
            if thread.name == name and hasattr(thread, "inbox"):
                return thread.inbox
        server = _Server(name)
        server.start()
        return server.inbox


class _Server(threading.Thread):
    def __init__(self, name: str) -> None:
        super().__init__(name=name, daemon=True)
        self.inbox = _Inbox()

    def run(self) -> None:
        while True:
            _answer(*self.inbox.get())


def _answer(make: Callable[[], Any], answer: Future[Any]) -> None:
    if answer.set_running_or_notify_cancel():
        try:
            answer.set_result(make())
        except Exception as error:  # noqa: BLE001 - it is raised in the caller's thread
            answer.set_exception(error)
