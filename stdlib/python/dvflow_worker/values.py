"""Data on its way between the engine's JSON and the API's classes."""

from __future__ import annotations

import json
import math
from typing import Any, Callable

from dv_flow.mgr import FileSet, TaskDataItem, TaskDataResult, TaskFailure, TaskMarker
from dv_flow.mgr.model import plain

from .channel import Message
from .failure import Mistake

#: The engine's numbers are doubles. In a memento, one that does not fit is kept as text under this key.
_EXACT = "$number"
_LARGEST = 2**53 - 1


def to_json(value: Any, what: str, unfit: Callable[[str], Any] = str) -> Any:
    """Plain JSON data. A number that a double cannot hold becomes its text, as it does in a flow file."""

    def convert(entry: Any) -> Any:
        if entry is None or isinstance(entry, (str, bool)):
            return entry
        if isinstance(entry, (int, float)):
            fits = abs(entry) <= _LARGEST if isinstance(entry, int) else math.isfinite(entry)
            return entry if fits else unfit(json.dumps(entry))
        if isinstance(entry, (list, tuple)):
            return [convert(each) for each in entry]
        if isinstance(entry, dict):
            return {key_of(key): convert(each) for key, each in entry.items()}
        return convert(plain(entry))

    def key_of(key: Any) -> str:
        simple = key if key is None or isinstance(key, (str, int, float)) else plain(key)
        return simple if isinstance(simple, str) else json.dumps(simple)

    try:
        return convert(value)
    except TypeError as error:
        raise Mistake(f"in {what}, {error}") from None
    except RecursionError:
        raise Mistake(f"{what} contains itself, so it does not fit JSON") from None


def memento_from(value: Any) -> Any:
    if isinstance(value, list):
        return [memento_from(entry) for entry in value]
    if not isinstance(value, dict):
        return value
    if value.keys() == {_EXACT}:
        return json.loads(value[_EXACT])
    return {key: memento_from(entry) for key, entry in value.items()}


def item_from(fields: Message) -> Any:
    if fields["type"] == "std.TaskFailure":
        return TaskFailure.model_construct(
            **{**fields, "markers": [TaskMarker(**marker) for marker in fields.get("markers", [])]}
        )
    return (FileSet if fields["type"] == "std.FileSet" else TaskDataItem).model_construct(**fields)


def _fields_of(item: Any) -> Any:
    """An item is any object with a `type`, which its class may hold."""
    if isinstance(item, dict) or not hasattr(item, "type"):
        return item
    try:
        fields = plain(item)
    except TypeError:
        own = item._asdict() if hasattr(item, "_asdict") else getattr(item, "__dict__", {})
        fields = {name: value for name, value in own.items() if not name.startswith("_")}
    return {**fields, "type": item.type}


def result_to_json(result: object) -> Message | None:
    if result is None:
        return None
    if not isinstance(result, TaskDataResult):
        raise Mistake(f"the function must return a TaskDataResult or None, not {type(result).__name__} {result!r:.80}")
    if not isinstance(result.output, (list, tuple)):
        raise Mistake(f"the result's output must be a list, not {type(result.output).__name__}")
    return {
        "status": to_json(int(result.status) if isinstance(result.status, bool) else result.status, "the status"),
        "changed": bool(result.changed),
        "output": [to_json(_fields_of(item), f"output item {index}") for index, item in enumerate(result.output)],
        "markers": to_json(result.markers, "the markers"),
        "memento": to_json(result.memento, "the memento", lambda text: {_EXACT: text}),
    }
