"""Finds the function that a flow names, and calls it."""

from __future__ import annotations

import importlib
import importlib.util
import opcode
import os
import sys
from importlib.machinery import SourceFileLoader
from types import CoroutineType, ModuleType
from typing import Any, Awaitable, Callable

from .channel import Message
from .failure import Mistake
from .strays import notice_in_loop

Afterwards = Callable[[], Awaitable[None]]

_SUSPENDS = {number for name, number in opcode.opmap.items() if "YIELD" in name}


def invoke(call: Message, afterwards: Afterwards | None = None, **arguments: object) -> Any:
    """Calls the flow's function, plain or async. Inline code knows the arguments by these names.

    `afterwards` runs in the function's event loop, if it leaves tasks there.
    """
    function = _load(call["code"], inline_header=f"async def inline({', '.join(arguments)})")
    returned = function(*arguments.values())
    return _awaited(returned, afterwards) if hasattr(type(returned), "__await__") else returned


def _awaited(awaitable: Any, afterwards: Afterwards | None) -> Any:
    # An event loop costs more than all the rest of a small task, and code with no `await` has no use for one.
    if isinstance(awaitable, CoroutineType) and not _needs_loop(awaitable):
        try:
            awaitable.send(None)
        except StopIteration as end:
            return end.value
    import asyncio

    async def finish() -> Any:
        asyncio.get_running_loop().set_exception_handler(notice_in_loop)
        value = await awaitable
        if afterwards and len(asyncio.all_tasks()) > 1:
            await afterwards()
        return value

    return asyncio.run(finish())


def _needs_loop(coroutine: Any) -> bool:
    can_suspend = not _SUSPENDS.isdisjoint(coroutine.cr_code.co_code[::2])
    return can_suspend or "asyncio" in coroutine.cr_code.co_names or "asyncio" in coroutine.cr_frame.f_globals


def _load(code: Message, *, inline_header: str) -> Callable[..., Any]:
    sys.path += [entry for entry in dict.fromkeys(code["dirs"]) if entry not in sys.path]
    if code["form"] == "inline":
        return _inline(code["text"], code["file"], code["line"], inline_header)
    module = _from_file(code["file"]) if code["form"] == "file" else _imported(code["module"], code["dirs"])
    function = getattr(module, code["name"], None)
    if not callable(function):
        where = getattr(module, "__file__", None) or f"the package '{module.__name__}'"
        raise Mistake(f"{where} has no function '{code['name']}'{_hidden_file_hint(code, where)}")
    return function  # type: ignore[no-any-return]


def _hidden_file_hint(code: Message, found: str) -> str:
    """The project comes last on the module path, so its `test.py` or `code.py` loses to Python's own."""
    own = f"{code.get('module', '').replace('.', '/')}.py"
    files = [os.path.join(entry, own) for entry in code["dirs"]]
    is_hidden = found not in files and any(map(os.path.isfile, files))
    return f". That module hides the project's: write '{own}::{code['name']}'" if is_hidden else ""


def _inline(text: str, file: str, line: int, header: str) -> Callable[..., Any]:
    """The text as a function's body. It keeps its lines, so that a traceback points into the flow file."""
    import ast
    import textwrap

    margin = "\n" * (line - 1)
    try:
        # Under another name, or the parser would quote the flow file with the columns of this text.
        body = ast.parse(margin + textwrap.dedent(text), "<inline>").body
    except SyntaxError as error:
        error.filename = file
        raise
    _refuse_uncalled(body)
    tree = ast.parse(f"{header}: pass")
    definition: Any = tree.body[0]
    definition.body = body or definition.body
    scope: dict[str, Any] = {"os": os, "__name__": "inline"}
    exec(compile(tree, file, "exec", dont_inherit=True), scope)
    return scope[definition.name]  # type: ignore[no-any-return]


def _refuse_uncalled(body: list[Any]) -> None:
    """Text that only defines functions would pass without having done anything."""
    import ast

    functions = [each for each in body if isinstance(each, (ast.FunctionDef, ast.AsyncFunctionDef))]
    imports = [each for each in body if isinstance(each, (ast.Import, ast.ImportFrom))]
    if not functions or any(each.decorator_list for each in functions):
        return
    last = functions[-1]
    ends_with_task = last is body[-1] and [each.arg for each in last.args.args[:1]] == ["ctxt"]
    if ends_with_task or len(functions) + len(imports) == len(body):
        raise Mistake(f"'{last.name}' is never called. Inline code is a function's body: leave out the 'def'")


def _from_file(file: str) -> ModuleType:
    stem = os.path.splitext(os.path.basename(file))[0].replace(".", "_")
    # Its own name lets its neighbours import it, but a file called `random.py` must not replace Python's module.
    rival = None if stem in sys.modules else importlib.util.find_spec(stem)
    name = stem if rival is not None and rival.origin == file else f"dvflow_task_{stem}"
    loader = SourceFileLoader(name, file)
    spec = importlib.util.spec_from_file_location(name, file, loader=loader)
    assert spec is not None
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    loader.exec_module(module)
    return module


def _imported(name: str, dirs: list[str]) -> ModuleType:
    try:
        return importlib.import_module(name)
    except ModuleNotFoundError as error:
        if not f"{name}.".startswith(f"{error.name}."):
            raise
        raise Mistake(f"there is no module '{name}' in {' or '.join(dirs)}, and {sys.executable} has none") from None
