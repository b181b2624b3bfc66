"""Starts a worker: `serve` takes one call after another, and `once FILE` takes one and answers in the file.

Every Python 3 must be able to parse this file, so that one that is too old can say so.
"""

import os.path
import sys

OLDEST = (3, 8)

if __name__ == "__main__":
    if sys.version_info[:2] < OLDEST:
        sys.exit("Python tasks need Python 3.8 or later, and " + sys.executable + " is " + sys.version.split()[0])
    here = os.path.dirname(os.path.realpath(__file__))
    if sys.path[0] != here:
        sys.path.insert(0, here)

    import dv_flow

    # An installed `dv_flow/__init__.py` would hide this directory, and with it our `dv_flow.mgr`.
    if getattr(dv_flow, "__file__", None):
        dv_flow.__path__.insert(0, os.path.join(here, "dv_flow"))

    from dvflow_worker.process import main

    main(sys.argv[1:])
