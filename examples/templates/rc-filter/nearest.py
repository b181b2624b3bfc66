import json


def nearest(_input_files):
    given = json.loads(_input_files["json"].read_text())
    return {"best": min(given["corner"], key=lambda one: abs(one["hertz"] - given["target"]))}
