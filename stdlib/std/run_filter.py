"""Runs a filter written in Python: a script over stdin and stdout, or one that defines `filter`."""

import contextlib
import json
import re
import sys
from typing import Any


def main(name: str, text: str, arguments: str) -> None:
    given = json.loads(arguments)
    sys.argv = [name]
    sys.path[0] = ""
    names: dict[str, Any] = {"__name__": "__main__", "json": json, "re": re}
    exec(compile(text, f"<filter {name}>", "exec"), names)
    function = names.get("filter")
    if not callable(function):
        return
    named = given["named"] or {f"arg{i}": value for i, value in enumerate(given["args"])}
    # What the function prints must not be taken for its result.
    with contextlib.redirect_stdout(sys.stderr):
        result = function(json.load(sys.stdin), **named)
    json.dump(result, sys.stdout)


if __name__ == "__main__":
    main(*sys.argv[1:])
