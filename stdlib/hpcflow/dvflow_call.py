"""Calls a template's script, generator or parser, and converts its HDF5 data. Request and answer are JSON files."""

from __future__ import annotations

import json
import os
import sys
import traceback
from pathlib import Path
from types import AsyncGeneratorType, CoroutineType, GeneratorType
from typing import Any

from dvflow_hdf5 import read_hdf5, write_hdf5
from dvflow_user_code import Mistake, describe, load_function, plain

RANK_VARIABLES = ("OMPI_COMM_WORLD_RANK", "PMI_RANK", "PMIX_RANK")


def is_first_rank() -> bool:
    return any(os.environ.get(name) == "0" for name in RANK_VARIABLES)


def beside(file: str) -> Path:
    """Under MPI every rank writes, and a reader must see one whole file."""
    return Path(f"{file}.{os.urandom(6).hex()}")


def as_paths(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: as_paths(entry) for key, entry in value.items()}
    return [as_paths(entry) for entry in value] if isinstance(value, list) else Path(value)


def call(request: dict[str, Any]) -> Any:
    name = request["name"]
    try:
        function = load_function(Path(request["file"]), name, Path(request["source"]))
    except SystemExit as stop:
        if stop.code not in (0, None):
            raise
        raise Mistake(f"the script exited while it was imported, so {name} was never called") from None
    result = function(**request["values"], **as_paths(request["paths"]))
    # Calling these runs none of their code.
    if isinstance(result, (CoroutineType, GeneratorType, AsyncGeneratorType)):
        if isinstance(result, CoroutineType):
            result.close()
        raise Mistake(f"{name} must be a plain function, without 'async' or 'yield'")
    if not request["returns"]:
        return None
    if isinstance(result, dict) and all(isinstance(key, str) for key in result):
        return {key: plain(value, f"'{key}' in the result of {name}") for key, value in result.items()}
    return plain(result, f"the result of {name}")


def serve(request: dict[str, Any]) -> dict[str, Any]:
    answer = {}
    if "hdf5_in" in request:
        partial = beside(request["hdf5_in"]["file"])
        write_hdf5(partial, request["hdf5_in"]["values"])
        partial.replace(request["hdf5_in"]["file"])
    if "file" in request:
        answer["result"] = call(request)
    if "hdf5_out" in request and Path(request["hdf5_out"]["file"]).exists():
        answer["hdf5"] = read_hdf5(Path(request["hdf5_out"]["file"]), request["hdf5_out"]["names"])
    return answer


def show(error: BaseException) -> None:
    """Prints the traceback from the first frame that is not dvflow's."""
    frames = error.__traceback__
    while frames and Path(frames.tb_frame.f_code.co_filename).parent == Path(__file__).parent:
        frames = frames.tb_next
    sys.stdout.flush()
    traceback.print_exception(type(error), error, frames)


def give(answer: dict[str, Any], file: str) -> None:
    partial = beside(file)
    partial.write_text(json.dumps(answer), encoding="utf-8")
    partial.replace(file)


def main(request_file: str) -> None:
    request = json.loads(Path(request_file).read_bytes())
    try:
        answer = serve(request)
    except SystemExit as stop:
        # A script with nothing to return may well end in `sys.exit(0)`.
        if stop.code in (0, None) and not request["returns"]:
            answer = serve({key: request[key] for key in ["hdf5_out"] if key in request})
        else:
            answer = describe(stop, Path(request["source"]))
    except Exception as error:
        if not isinstance(error, Mistake):
            show(error)
        answer = describe(error, Path(request.get("source", "")))
    # The last rank to end has seen the whole HDF5 file, and the first holds what was gathered.
    give(answer, request["answer"])
    if "result" in answer and is_first_rank():
        give({"result": answer["result"]}, f"{request['answer']}.first")
    if "error" in answer:
        sys.exit(1)


if __name__ == "__main__":
    main(sys.argv[1])
