"""A worker's life. It loads the API once and forks for each call, so that no call can leave anything to the next.

A fork costs more for every module that is loaded, so here and in the API, slow ones are imported where they are used.
"""

from __future__ import annotations

import atexit
import contextlib
import faulthandler
import gc
import io
import json
import os
import sys
from typing import Any, NoReturn

from . import imports, site_files
from .calls import answer
from .channel import Channel, Message
from .failure import watch_for_lost_commands

_FILES = (io.TextIOWrapper, io.BufferedWriter, io.BufferedRandom)
# The class below the abstract one, which is slow to ask.
_STREAM = io.IOBase.__mro__[1]


def main(args: list[str]) -> None:
    del sys.argv[1:]
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Whole lines keep their order among those of child processes.
            stream.reconfigure(encoding="utf-8", errors="backslashreplace", line_buffering=True)
    faulthandler.enable()
    lost = watch_for_lost_commands()
    if args[0] == "serve":
        serve(lost)
    else:
        call = json.loads(sys.stdin.buffer.read())
        answer(call, Channel(os.open(args[1], os.O_WRONLY | os.O_CREAT | os.O_APPEND, 0o600)), lost)


def serve(lost: list[Message]) -> None:
    jobs = os.fdopen(os.dup(0), "rb")
    channel = Channel(os.dup(1))
    redirect(os.devnull, os.O_RDONLY, 0)
    os.dup2(2, 1)
    for count, job in enumerate(map(json.loads, jobs)):
        if count > 0 and site_files.have_changed():
            channel.send(kind="outdated")
            channel.send(kind="exit", status=1)
            break
        imports.warm_up(job["warm"])
        # The collector would otherwise touch, and so copy, every page that the child shares with this process.
        gc.freeze()
        child = os.fork()
        if child == 0:
            work(job, channel, lost)
        _, status = os.waitpid(child, 0)
        if os.WIFSIGNALED(status):
            channel.send(kind="exit", signal=os.WTERMSIG(status))
        else:
            channel.send(kind="exit", status=os.WEXITSTATUS(status))
    os._exit(0)


def redirect(file: str, flags: int, *targets: int) -> None:
    opened = os.open(file, flags, 0o666)
    for target in targets:
        os.dup2(opened, target)
    os.close(opened)


def work(job: Message, channel: Channel, lost: list[Message]) -> NoReturn:
    status = 1
    try:
        os.setsid()
        channel.send(kind="started", pid=os.getpid())
        redirect(job["log"], os.O_WRONLY | os.O_CREAT | os.O_TRUNC | os.O_APPEND, 1, 2)
        os.chdir(job["cwd"])
        for name, value in job["env"].items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value
        answer(job["call"], channel, lost)
        wind_up()
        status = 0
    except BaseException:
        sys.excepthook(*sys.exc_info())
    finally:
        os._exit(status)


def wind_up() -> None:
    """What a task can see of a normal exit. The rest, taking every module apart, costs more than most tasks do."""
    sys.modules["threading"]._shutdown()
    atexit._run_exitfuncs()
    # Only objects made since the fork are listed: among them, files that the task left open.
    streams: list[Any] = [found for found in gc.get_objects() if issubclass(type(found), _STREAM)]
    files = [*(stream for stream in streams if isinstance(stream, _FILES)), sys.stdout, sys.stderr]
    _flush(files)
    # A compressed stream lies between two of those, and is whole only once it is closed.
    for stream in streams:
        with contextlib.suppress(Exception):
            if type(stream).__module__ != "_io" and stream not in files and stream.writable():
                stream.close()
    _flush(files)


def _flush(files: list[Any]) -> None:
    for file in files:
        with contextlib.suppress(Exception):
            file.flush()
