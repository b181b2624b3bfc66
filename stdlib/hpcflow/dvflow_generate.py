"""Calls a project's sequence generator. The request comes on standard input, and the answer goes to descriptor 3."""

from __future__ import annotations

import inspect
import json
import os
import sys
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from dvflow_user_code import describe, load_function, plain

# One more than a sequence may have, so that an endless generator is reported as too long.
MOST = 1_000_001


def generate(request: dict[str, Any]) -> Any:
    function = load_function(Path(request["file"]), request["name"])
    arguments = request["args"]
    if request["multi"]:
        arguments["paths"] = request["paths"]
    if "seed" in inspect.signature(function).parameters and arguments.get("seed") is None:
        arguments["seed"] = request["seed"]
    values = function(**arguments)
    return plain(list(islice(values, MOST)) if isinstance(values, (Iterator, range)) else values, "its result")


def main() -> None:
    request = json.load(sys.stdin.buffer)
    try:
        answer = {"values": generate(request)}
    except (Exception, SystemExit) as error:
        answer = describe(error, Path(request["file"]))
    with os.fdopen(3, "w") as pipe:
        json.dump(answer, pipe)


if __name__ == "__main__":
    main()
