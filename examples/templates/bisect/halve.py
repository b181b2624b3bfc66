def halve(delay, window):
    period = (window["fails"] + window["meets"]) // 2
    window = {**window, "meets" if period >= delay else "fails": period}
    return {"window": window, "width": window["meets"] - window["fails"]}
