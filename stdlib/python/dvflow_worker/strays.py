"""Exceptions that Python only prints, since no caller gets them: those of threads, asyncio tasks and callbacks."""

from __future__ import annotations

import threading
from typing import Any, Callable

from .channel import Message
from .failure import describe, is_projects

_ENDS_OF_STREAMS = (ConnectionError, EOFError)
# A task that nothing waits for may be a spare attempt, which is free to fail in other ways.
_FAULTS = (AssertionError, AttributeError, LookupError, NameError, TypeError)

_reporters: list[Callable[[Message], None]] = []


def _report(error: BaseException | None) -> bool:
    """False for one that never passed through the project's code, and is a library's own business."""
    if not _reporters or not isinstance(error, Exception) or isinstance(error, _ENDS_OF_STREAMS):
        return False
    trace = error.__traceback__
    while trace and not is_projects(trace.tb_frame.f_code.co_filename):
        trace = trace.tb_next
    if trace:
        _reporters[-1](describe(error))
    return trace is not None


def report_strays(reporter: Callable[[Message], None]) -> None:
    """From now on, each such exception is a failure. A daemon thread may be left to die."""
    _reporters.append(reporter)
    usual = threading.excepthook

    def notice(event: Any) -> None:
        if (event.thread and event.thread.daemon) or not _report(event.exc_value):
            usual(event)

    threading.excepthook = notice


def notice_in_loop(loop: Any, context: dict[str, Any]) -> None:
    """An event loop's exception handler."""
    error = context.get("exception")
    if ("future" in context and not isinstance(error, _FAULTS)) or not _report(error):
        loop.default_exception_handler(context)
