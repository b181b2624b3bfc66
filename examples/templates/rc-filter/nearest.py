def nearest(corner, target):
    return {"best": min(corner, key=lambda one: abs(one["hertz"] - target))}
