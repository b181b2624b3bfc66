"""Runs a filter written in Python: a script over stdin and stdout, or one that defines `filter`."""

import ast
import contextlib
import json
import re
import sys
from typing import Any


def uncalled(text: str) -> str:
    """The last function of a script that does nothing but define things."""
    body = ast.parse(text).body
    functions = [each for each in body if isinstance(each, ast.FunctionDef) and not each.decorator_list]
    if functions and all(each in functions or isinstance(each, (ast.Import, ast.ImportFrom)) for each in body):
        return functions[-1].name
    return ""


def main(name: str, text: str, arguments: str) -> None:
    given = json.loads(arguments)
    sys.argv = [name]
    sys.path[0] = ""
    names: dict[str, Any] = {"__name__": "__main__", "json": json, "re": re}
    exec(compile(text, f"<filter {name}>", "exec"), names)
    function = names.get("filter")
    if not callable(function):
        idle = uncalled(text)
        if idle:
            sys.exit(f"'{idle}' is never called. Name the function 'filter'")
        return
    named = given["named"] or {f"arg{i}": value for i, value in enumerate(given["args"])}
    # What the function prints must not be taken for its result.
    with contextlib.redirect_stdout(sys.stderr):
        result = function(json.load(sys.stdin), **named)
    json.dump(result, sys.stdout)


if __name__ == "__main__":
    main(*sys.argv[1:])
