"""Letting Ctrl-C stop a long call.

Python handles signals on the main thread, between bytecodes. So a long call goes to a helper
thread, and the main thread waits where it can be interrupted.
"""

import ctypes
import os
import threading
from collections.abc import Callable
from typing import ParamSpec, TypeVar

from ptg._binding import abi
from ptg._errors import LibraryError

P = ParamSpec("P")
T = TypeVar("T")

WORTH_A_THREAD = 100_000  # vertices and arcs
_POLL_SECONDS = 0.02  # a signal that lands on another thread does not end a wait
_GRACE_SECONDS = 0.05


def interruptible(
    size: Callable[..., float] | None = None,
) -> Callable[[Callable[P, T]], Callable[P, T]]:
    """Let Ctrl-C cancel a function. If ``size`` of its arguments is small, it is just called."""

    def decorate(function: Callable[P, T]) -> Callable[P, T]:
        def call(*args: P.args, **kwargs: P.kwargs) -> T:
            if size and size(*args, **kwargs) < WORTH_A_THREAD:
                return function(*args, **kwargs)
            return on_helper_thread(lambda: function(*args, **kwargs))

        return call

    return decorate


def on_helper_thread(call: Callable[[], T], while_waiting: Callable[[], object] | None = None) -> T:
    """Return ``call()``. An exception while waiting cancels it, and leaves it to end by itself."""
    if not while_waiting and threading.current_thread() is not threading.main_thread():
        return call()  # No signal comes here, so there is nothing to wait for.
    cancel, process, running = ctypes.c_int32(), os.getpid(), threading.Lock()
    results: list[T] = []
    failures: list[BaseException] = []

    def work() -> None:
        abi.this_thread.cancel = ctypes.pointer(cancel)
        try:
            results.append(call())
        except BaseException as failure:
            failures.append(failure)
        finally:
            running.release()

    running.acquire()
    try:
        started = _start(work)
        while started and not running.acquire(timeout=_POLL_SECONDS):
            if os.getpid() != process:  # A callback or a signal handler forked.
                raise LibraryError("a call that began before a fork goes on only in the parent")
            if while_waiting:
                while_waiting()
    except BaseException:
        cancel.value = 1
        running.acquire(timeout=_GRACE_SECONDS)  # so that the caller may change the arrays again
        raise
    if failures:
        raise failures.pop()
    return results.pop() if started else call()


def _start(work: Callable[[], None]) -> bool:
    try:
        threading.Thread(target=work, name="ptg").start()
    except RuntimeError:  # The process is out of threads, or is shutting down.
        return False
    return True
