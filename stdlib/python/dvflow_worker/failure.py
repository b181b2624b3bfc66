"""An exception as a message and the line of the user's code that it belongs to."""

from __future__ import annotations

import gc
import os
import sys
import warnings
from collections.abc import Iterable
from types import CoroutineType
from typing import Any

from .channel import Message
from .imports import API, is_installed, is_runtime

_NEVER_RAN = "a command never ran: exec and exec_parallel need 'await'"


class Mistake(Exception):
    """A fault that its message explains, with no traceback."""


def is_projects(file: str) -> bool:
    return not is_runtime(file) and not is_installed(os.path.abspath(file))


def _own_place(frames: Iterable[tuple[str, int | None]]) -> Message | None:
    """The deepest frame in the project, or else in the installed package that the call began in."""
    places = [(os.path.abspath(file), line) for file, line in frames if not is_runtime(file)]
    own = [place for place in places if not is_installed(place[0])]
    if places and not own:
        own = [place for place in places if place[0].startswith(os.path.dirname(places[0][0]) + os.sep)]
    return {"path": own[-1][0], "line": own[-1][1]} if own else None


def describe(error: BaseException) -> Message:
    """Also prints the traceback, from the user's first frame on."""
    if isinstance(error, Mistake):
        return {"msg": str(error), "loc": None}
    import traceback

    trace = error.__traceback__
    while trace and is_runtime(trace.tb_frame.f_code.co_filename):
        trace = trace.tb_next
    frames: list[tuple[str, int | None]] = [
        (frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(trace)
    ]
    if isinstance(error, SyntaxError) and error.filename and not error.filename.startswith(API):
        frames.append((error.filename, error.lineno))
    if isinstance(error, SystemExit):
        return {"msg": f"the function called sys.exit({error.code!r}) instead of returning", "loc": _own_place(frames)}
    with open(2, "w", encoding="utf-8", errors="backslashreplace", closefd=False) as log:
        traceback.print_exception(type(error), error, trace, file=log)
    # The summary's first unindented line starts the message; those before it quote a syntax error.
    summary = "".join(part for part in traceback.format_exception_only(type(error), error) if not part.startswith(" "))
    return {"msg": summary.rstrip(), "loc": _own_place(frames)}


def _is_called_bare(name: str) -> bool:
    """Whether the project's current line starts by calling it. A cancellation also drops coroutines, but elsewhere."""
    import re
    import traceback

    lines = [frame.line or "" for frame in traceback.extract_stack() if is_projects(frame.filename)]
    return any(
        re.match(rf"(assert |if |elif |while )?(not )?([\w.]+\.)?{re.escape(name)}\(", one) for one in lines[-1:]
    )


def watch_for_lost_commands() -> list[Message]:
    """A list that gains a failure for each `exec`, or async function of the project, that lacked its `await`."""
    lost: list[Message] = []
    warnings.filterwarnings("error", "coroutine '.*' was never awaited", RuntimeWarning)
    usual = sys.unraisablehook

    def note(message: str) -> None:
        import traceback

        place = _own_place((frame.filename, frame.lineno) for frame in traceback.extract_stack())
        lost.append({"msg": message, "loc": place})

    def notice(event: Any) -> None:
        coroutine = event.object
        if not (isinstance(event.exc_value, RuntimeWarning) and isinstance(coroutine, CoroutineType)):
            usual(event)
        elif "Ctxt.exec" in coroutine.__qualname__:
            note(_NEVER_RAN)
        elif is_projects(coroutine.cr_code.co_filename) and _is_called_bare(coroutine.__name__):
            note(f"'{coroutine.__name__}' never ran: an async function needs 'await'")
        else:
            print(f"RuntimeWarning: {event.exc_value}", file=sys.stderr)

    sys.unraisablehook = notice
    return lost


def kept_commands() -> list[Message]:
    """The same failure for each such `exec` that something still refers to, so that Python has not complained."""
    coroutines = [found for found in gc.get_objects() if type(found) is CoroutineType]
    kept = [one for one in coroutines if "Ctxt.exec" in one.__qualname__ and one.cr_frame and one.cr_await is None]
    return [{"msg": _NEVER_RAN, "loc": None} for one in kept if not one.cr_running]
