"""The kinds of call that the engine makes."""

from __future__ import annotations

import os
from typing import Any, Callable

from dv_flow.mgr import CompoundRunInput, SubtaskSummary, TaskDataInput, TaskRunCtxt, UpToDateCtxt
from dv_flow.mgr.model import Params
from dv_flow.mgr.task_node_ctxt import TaskNodeCtxt

from .channel import Channel, Message
from .failure import describe, kept_commands
from .functions import invoke
from .imports import Watcher
from .runner import Runner
from .strays import report_strays
from .values import item_from, memento_from, result_to_json


def _shared_fields(call: Message) -> Message:
    return {
        "srcdir": call["srcdir"],
        "rundir": call["rundir"],
        "params": Params(**call["params"]),
        "inputs": [item_from(item) for item in call["inputs"]],
        "memento": memento_from(call["memento"]),
    }


def _task(call: Message, channel: Channel) -> Any:
    run = TaskNodeCtxt(root_pkgdir=call["rootPkgdir"], root_rundir=call["rootRundir"], env=dict(os.environ))
    runner = Runner(channel, call)
    ctxt = TaskRunCtxt(runner, run, call["rundir"])
    fields = {"name": call["name"], "changed": call["changed"], **_shared_fields(call)}
    if "subtasks" in call:
        subtasks = [SubtaskSummary(**subtask) for subtask in call["subtasks"]]
        given: object = CompoundRunInput(**fields, subtasks=subtasks)
    else:
        given = TaskDataInput(**fields)
    return result_to_json(invoke(call, runner.check_nothing_is_left, ctxt=ctxt, input=given))


def _uptodate(call: Message, _channel: Channel) -> Any:
    fields = _shared_fields(call)
    last = {"name": call["name"], "params": call["params"], "result": {"status": 0, "memento": fields["memento"]}}
    return bool(invoke(call, ctxt=UpToDateCtxt(**fields, exec_data=last)))


def _while_loading(call: Message, _channel: Channel) -> Any:
    # Loaded late, since tasks have no use for the slow `importlib.metadata`.
    from . import loading

    return loading.CALLS[call["kind"]](call)


_CALLS: dict[str, Callable[[Message, Channel], Any]] = {"task": _task, "uptodate": _uptodate}


def answer(call: Message, channel: Channel, lost: list[Message]) -> None:
    """`lost` is from `watch_for_lost_commands`."""
    watcher = Watcher(channel)
    process = os.getpid()

    def fail(failure: Message) -> None:
        if os.getpid() == process:
            channel.send(kind="failed", **failure)

    if call["kind"] == "task":
        report_strays(fail)
    try:
        value = _CALLS.get(call["kind"], _while_loading)(call, channel)
        lost += kept_commands()
        outcome = {"kind": "failed", **lost[0]} if lost else {"kind": "returned", "value": value}
    except BaseException as error:
        if os.getpid() != process and isinstance(error, SystemExit):
            os._exit(error.code if isinstance(error.code, int) else int(error.code is not None))
        outcome = {"kind": "failed", **describe(error)}
    # A process that the task forked may get here too, and must not answer in its name.
    if os.getpid() != process:
        os._exit(int(outcome["kind"] == "failed"))
    channel.send(kind="imported", **watcher.report())
    channel.send(**outcome)
