import json


def halve(_input_files, _output_files):
    given = json.loads(_input_files["json"].read_text())
    window = given["window"]
    period = (window["fails"] + window["meets"]) // 2
    window["meets" if period >= given["delay"] else "fails"] = period
    _output_files["json"].write_text(json.dumps({"window": window, "width": window["meets"] - window["fails"]}))
