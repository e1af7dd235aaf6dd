"""Stopping a long computation when the user cancels it.

The caller that starts the work wraps it in `cancellable`. A loop that can take over a few tenths
of a second iterates through `checked`, or calls `check_cancel`. Outside `cancellable`, and on other
threads, those two functions do nothing.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor, wait
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Callable, TypeVar

from .arrays import Array

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

_POLLING_SECONDS = 0.1
_is_cancelled: ContextVar[Callable[[], bool]] = ContextVar("is_cancelled", default=lambda: False)


class Cancelled(Exception):
    """The user pressed Cancel."""


@contextmanager
def cancellable(is_cancelled: Callable[[], bool]) -> Iterator[None]:
    """Make the work in the block raise `Cancelled` soon after `is_cancelled` returns true."""
    token = _is_cancelled.set(is_cancelled)
    try:
        yield
    finally:
        _is_cancelled.reset(token)


def check_cancel() -> None:
    """Raise `Cancelled` if the work of this thread has been cancelled."""
    if _is_cancelled.get()():
        raise Cancelled


def checked(items: Iterable[_Item]) -> Iterator[_Item]:
    """Yield the items, and check for Cancel before each."""
    for item in items:
        check_cancel()
        yield item


def interruptibly(solve: Callable[[Array], _Result], matrix: Array) -> _Result:
    """Return the result of one long call to LAPACK, and check for Cancel while it lasts.

    The call cannot be stopped, so it is made on its own thread, and after Cancel it finishes there.
    """
    check_cancel()
    executor = ThreadPoolExecutor(max_workers=1)
    future = executor.submit(solve, matrix)
    executor.shutdown(wait=False)
    while wait([future], _POLLING_SECONDS).not_done:
        check_cancel()
    return future.result()
