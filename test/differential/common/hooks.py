"""The Python functions that the flows name."""

from typing import Any

from dv_flow.mgr import TaskDataResult


async def emit(ctxt: Any, _input: Any) -> Any:
    return TaskDataResult(output=[ctxt.mkDataItem("p.Note", text="from Python")])


async def never(_ctxt: Any) -> bool:
    return False


async def forgive(_ctxt: Any, _input: Any) -> Any:
    return TaskDataResult(status=0)


def generate(ctxt: Any, _input: Any) -> None:
    ctxt.addTask(ctxt.mkTaskNode("p.Job", name=ctxt.mkName("made")))


def elaborate(ctxt: Any, task: Any, name: str) -> Any:
    return ctxt.buildDefault(task, name)


def summary(_ctxt: Any) -> str:
    return "done"


def check(_ctxt: Any) -> None:
    return None
