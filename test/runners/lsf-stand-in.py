#!/usr/bin/env python3
"""Stands in for bsub, bjobs and bkill, by the name that it is called by. Jobs are local processes.

It keeps its state in $OUT/lsf. A job can write `STAT|code|reason` to $LSF_FATE to say how LSF will report it.
While $OUT/down exists, no command gets an answer.
"""

import json
import os
import re
import signal
import subprocess
import sys
from pathlib import Path

OUT = Path(os.environ["OUT"])
STATE = OUT / "lsf"
STATE.mkdir(exist_ok=True)
COMMAND, ARGS = Path(sys.argv[0]).name, sys.argv[1:]
RUN = 'bash "$0.script"; echo $? >"$0.part"; mv "$0.part" "$0.code"'


def bsub() -> None:
    name = ARGS[ARGS.index("-J") + 1]
    array = re.fullmatch(r"(.*)\[1-(\d+)\]", name)
    job = 101 + len(list(STATE.glob("*.job")))
    script = sys.stdin.read()
    for index in range(1, int(array[2]) + 1) if array else [0]:
        stem = STATE / f"{job}-{index}"
        stem.with_suffix(".script").write_text(script)
        env = {**os.environ, "LSB_JOBID": str(job), "LSB_JOBINDEX": str(index), "LSF_FATE": f"{stem}.fate"}
        quiet = subprocess.DEVNULL
        child = subprocess.Popen(
            ["bash", "-c", RUN, str(stem)], env=env, stdin=quiet, stdout=quiet, stderr=quiet, start_new_session=True
        )
        stem.with_suffix(".job").write_text(json.dumps([child.pid, f"{array[1]}[{index}]" if array else name]))
    print(f"Job <{job}> is submitted to default queue <normal>.")


def bjobs() -> None:
    lines = []
    for file in sorted(STATE.glob("*.job")):
        fate = "RUN|-|-"
        if file.with_suffix(".code").exists():
            code = file.with_suffix(".code").read_text().strip()
            fate = "DONE|-|-" if code == "0" else f"EXIT|{code}|-"
            fate = file.with_suffix(".fate").read_text().strip() if file.with_suffix(".fate").exists() else fate
        stat, code, reason = fate.split("|")
        if stat != "FORGOTTEN":
            lines.append("|".join([*file.stem.split("-"), stat, code, json.loads(file.read_text())[1], reason]))
    if not lines:
        sys.exit("No job found")
    print("\n".join(lines))


def bkill() -> None:
    for word in ARGS:
        job, _, index = word.rstrip("]").partition("[")
        stem = STATE / f"{job}-{index or 0}"
        if not stem.with_suffix(".code").exists():
            os.killpg(json.loads(stem.with_suffix(".job").read_text())[0], signal.SIGKILL)
            stem.with_suffix(".fate").write_text("EXIT|130|TERM_OWNER: job killed by owner")
            stem.with_suffix(".code").write_text("130")


with (OUT / "calls").open("a") as calls:
    calls.write(json.dumps([COMMAND, *ARGS]) + "\n")
if (OUT / "down").exists():
    sys.exit("LSF is down. Please wait ...")
{"bsub": bsub, "bjobs": bjobs, "bkill": bkill}[COMMAND]()
