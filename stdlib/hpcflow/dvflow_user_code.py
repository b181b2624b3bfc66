"""Loads a project's function, and brings back what it returns or raises."""

from __future__ import annotations

import importlib.util
import sys
import traceback
from pathlib import Path
from typing import Any, Callable


class Mistake(Exception):
    """A fault that its message explains, with no traceback."""


def load_function(file: Path, name: str, original: Path | None = None) -> Callable[..., Any]:
    """The function `name` of a file, which may import its neighbours. Tracebacks name the `original` of a copy."""
    sys.path.insert(0, str(file.parent))
    # A script called `random.py` must not replace the module that others have imported.
    module_name = f"dvflow_{file.stem}" if file.stem in sys.modules else file.stem
    spec = importlib.util.spec_from_file_location(module_name, file)
    if spec is None:
        raise Mistake(f"{file.name} is not a Python file")
    module = importlib.util.module_from_spec(spec)
    sys.modules[module_name] = module
    # Compiled here, because cached bytecode misses an edit that keeps the file's size and second.
    exec(compile(source_of(file), str(original or file), "exec", dont_inherit=True), module.__dict__)
    function: object = getattr(module, name, None)
    if not callable(function):
        raise Mistake(f"{file.name} has no function '{name}'")
    return function


def source_of(file: Path) -> bytes | str:
    source = file.read_bytes()
    return source.decode("utf-16") if source[:2] in (b"\xff\xfe", b"\xfe\xff") else source


def plain(value: object, what: str) -> Any:
    """The value as JSON holds it: tuples and NumPy values become lists and numbers."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if value is None or isinstance(value, (bool, int, float, str)):
        return value
    if isinstance(value, (list, tuple, range)):
        return [plain(entry, what) for entry in value]
    if isinstance(value, dict):
        return {plain_key(key, what): plain(entry, what) for key, entry in value.items()}
    raise Mistake(f"{what} holds a value of type '{type(value).__name__}', which does not fit JSON")


def plain_key(key: object, what: str) -> Any:
    converted = plain(key, what)
    if isinstance(converted, (list, dict)):
        raise Mistake(f"{what} has the key {key!r}, which does not fit JSON")
    return converted


def describe(error: BaseException, file: Path) -> dict[str, Any]:
    """The message of an exception, and the last line of `file` that it passed through."""
    if isinstance(error, Mistake):
        return {"error": str(error), "line": None}
    name = type(error).__name__
    if isinstance(error, SyntaxError) and error.filename == str(file):
        return {"error": f"{name}: {error.msg}", "line": error.lineno}
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(file)]
    return {"error": f"{name}: {error}" if str(error) else name, "line": lines[-1] if lines else None}
