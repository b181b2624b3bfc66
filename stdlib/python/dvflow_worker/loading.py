"""The calls that are made while a flow is loaded and its graph is built."""

from __future__ import annotations

import os
from importlib import metadata
from types import SimpleNamespace
from typing import Any, Callable

from dv_flow.mgr.model import Params
from dv_flow.mgr.task_gen_ctxt import TaskGenCtxt, TaskGenInputData, TaskNode

from .channel import Message
from .failure import Mistake, describe
from .functions import invoke
from .values import to_json


def _plugins(_call: Message) -> Message:
    """The flow files of the installed plug-ins, by package name. The first on the module path wins."""
    packages: dict[str, str] = {}
    broken: list[str] = []
    # Plug-ins share the names of their entry points, so these are told apart by module.
    points = {
        point.value: point for found in metadata.distributions() for point in found.entry_points if _is_ours(point)
    }
    for point in points.values():
        try:
            module = point.load()
            hook = getattr(module, "dvfm_packages", None) or getattr(module, "dfm_packages", dict)
            for name, file in hook().items():
                packages.setdefault(str(name), os.path.abspath(file))
        except (Exception, SystemExit) as error:
            broken.append(f"the plug-in {point.value} did not load: {describe(error)['msg']}")
    return {"packages": packages, "broken": broken}


def _is_ours(point: metadata.EntryPoint) -> bool:
    return point.group == "dv_flow.mgr"


def _needs_of(node: TaskNode) -> list[TaskNode]:
    # dfm keeps each need as a pair, and code that appends to `needs` writes one.
    needs = [need[0] if isinstance(need, tuple) else need for need in node.needs]
    for need in needs:
        if not isinstance(need, TaskNode):
            raise Mistake(f"the needs of '{node.name}' must be nodes from mkTaskNode, not {need!r}")
    return needs


def _generate(call: Message) -> list[Message]:
    ctxt = TaskGenCtxt(call["rundir"], call["srcdir"], call["name"])
    returned = invoke(call, ctxt=ctxt, input=TaskGenInputData(params=Params(**call["params"])))
    if returned is not None:
        for node in returned if isinstance(returned, (list, tuple)) else [returned]:
            if not isinstance(node, TaskNode):
                raise Mistake(f"the function must return nodes from mkTaskNode or None, not {node!r:.80}")
            ctxt.addTask(node)
    nodes = list(dict.fromkeys(ctxt.tasks))
    places = {node: place for place, node in enumerate(nodes)}
    for node in nodes:
        for need in _needs_of(node):
            if need not in places:
                places[need] = len(nodes)
                nodes.append(need)
    return [
        {
            **to_json({"name": node.name, "uses": node.uses, "srcdir": node.srcdir}, f"the task '{node.name}'"),
            "needs": [places[need] for need in _needs_of(node)],
            "params": to_json(vars(node.params), f"the parameters of '{node.name}'"),
            "loc": node.origin and {"path": node.origin[0], "line": node.origin[1]},
        }
        for node in nodes
    ]


def _checked(task: Message, **more: object) -> SimpleNamespace:
    return SimpleNamespace(name=task["name"], params=Params(**task["params"]), produces=task["produces"], **more)


class CheckCtxt:
    """What a type's `check` function is given. It may look and report, and nothing else."""

    def __init__(self, call: Message) -> None:
        task = call["task"]
        self.needs = [_checked(need) for need in task["needs"]]
        self.task = self.node = _checked(task, needs=self.needs)
        self.params = Params(**call["params"])
        self.check_name = call["name"]
        self.severity = call["params"].get("severity") or "error"
        self.hint = call["params"].get("hint") or ""
        self.findings: list[Message] = []

    def _report(self, severity: str, *texts: object) -> None:
        message = "\n".join(str(text).rstrip() for text in (*texts, self.hint) if text)
        self.findings.append({"severity": severity, "msg": message})

    def error(self, msg: str, detail: str | None = None, fix: str | None = None) -> None:
        self._report(self.severity, msg, detail, fix)

    def warning(self, msg: str, detail: str | None = None, fix: str | None = None) -> None:
        self._report("warning", msg, detail, fix)


def _check(call: Message) -> list[Message]:
    ctxt = CheckCtxt(call)
    invoke(call, ctxt=ctxt)
    return ctxt.findings


CALLS: dict[str, Callable[[Message], Any]] = {"plugins": _plugins, "generate": _generate, "check": _check}
