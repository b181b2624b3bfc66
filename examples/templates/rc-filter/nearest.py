import json


def nearest(_input_files, _output_files):
    given = json.loads(_input_files["json"].read_text())
    best = min(given["corner"], key=lambda one: abs(one["hertz"] - given["target"]))
    _output_files["json"].write_text(json.dumps({"best": best}))
