"""Runs templates under dvflow and under hpcflow, and compares every input and output of every element.

Usage: VENV/bin/python scripts/compare-hpcflow.py [DIR...], where VENV has hpcflow and each DIR a workflow.yaml.
"""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent

# hpcflow keeps a template's components for the life of its process, so each template gets its own.
UNDER_HPCFLOW = """
import json, sys
from hpcflow.app import app
made = app.Workflow.from_file(sys.argv[1], name="reference", status=None)
made.submit(wait=True, add_to_known=False, status=False)

def last(element, task):
    ran = [one for one in element.iterations if not one.action_runs or not all(run.skip for run in one.action_runs)]
    schema = task.template.schemas[0]
    sides = {"inputs": schema.input_types, "outputs": schema.output_types}
    return {side: {name: ran[-1].get(f"{side}.{name}") for name in names} for side, names in sides.items()}

tasks = app.Workflow(made.path).tasks
results = [{"name": task.unique_name, "elements": [last(one, task) for one in task.elements]} for task in tasks]
with open("reference.json", "w") as file:
    json.dump({"tasks": results}, file, default=lambda value: value.tolist())
"""


def spelled(file: Path) -> list[str]:
    """A line for each element, in which 2 and 2.0 differ."""
    tasks: list[Any] = json.loads(file.read_text())["tasks"]
    return [f"{task['name']} {json.dumps(one, sort_keys=True)}" for task in tasks for one in task["elements"]]


def compare(example: Path, scratch: Path) -> bool:
    work = shutil.copytree(example, scratch / "work", ignore=shutil.ignore_patterns("rundir"))
    env = {name: value for name, value in os.environ.items() if not name.startswith("XDG_")}
    env.update(HOME=str(scratch), PATH=f"{Path(sys.executable).parent}{os.pathsep}{env['PATH']}")
    # hpcflow finds a script only by an absolute path.
    text = re.sub(r"<<script:(?!/)", f"<<script:{work}/", (work / "workflow.yaml").read_text())
    (work / "reference.yaml").write_text(text)
    commands = {
        "dvflow": ["node", str(ROOT / "bin/dvflow.js"), "go", "workflow.yaml"],
        "hpcflow": [sys.executable, "-c", UNDER_HPCFLOW, "reference.yaml"],
    }
    for name, command in commands.items():
        done = subprocess.run(command, cwd=work, env=env, capture_output=True, text=True, check=False)
        if done.returncode != 0:
            print(f"{example.name}: {name} failed: {(done.stdout + done.stderr).strip().splitlines()[-1]}")
            return False
    ours, theirs = spelled(next(work.glob("rundir/*/results.json"))), spelled(work / "reference.json")
    print(f"{example.name}: {len(ours)} elements, {'the same' if ours == theirs else f'{len(theirs)} in hpcflow'}")
    for mine, other in zip(ours, theirs):
        if mine != other:
            print(f"  dvflow  {mine}\n  hpcflow {other}")
    return ours == theirs


def main() -> int:
    examples = [Path(name).resolve() for name in sys.argv[1:]] or sorted((ROOT / "examples/templates").glob("*/"))
    verdicts = []
    for example in examples:
        with tempfile.TemporaryDirectory() as scratch:
            verdicts.append(compare(example, Path(scratch)))
    return 0 if all(verdicts) else 1


if __name__ == "__main__":
    sys.exit(main())
