"""Random notches of every kind, in mm."""

from .dice import short

KINDS = ("shoulder groove undercut keyseat shoulder profile crossHole shoulder pressFit spline "
         "plain").split()


def drawn(dice, value):
    """A length, now and then with a tolerance or a unit."""
    if dice.chance(0.85):
        return value
    error = short(value * 0.02)
    return dice.pick(f"{value} ±{error}", f"{value} +{error}/-0", {"nominal": value, "tolerance": error},
                     {"min": value - error, "max": value + error}, f"{short(value / 25.4)} in",
                     {"nominal": value, "plus": 0, "minus": error})


def fillet(dice, step):
    r = dice.near(0.15, 0.6, step)
    return dice.pick(
        r, {"radius": drawn(dice, r)}, {"radius": dice.near(1, 2, step)},
        {"radii": [short(4 * r), drawn(dice, r)], "height": short(1.3 * r)},
        {"radii": [short(4 * r), r], "length": short(2 * r)},
        {"radii": [short(6 * r), short(2 * r), short(r / 2)], "joinAngles": [12, 35]},
        {"ellipse": {"axial": dice.near(1.2, 3, r), "radial": drawn(dice, r)}})


def undercut(dice, d):
    own = {"radius": short(d * 0.02), "depth": short(d * 0.006), "width": short(d * 0.07)}
    return dice.pick({"din509": "E 0.8x0.3"}, {"din509": "F 0.8x0.3"}, own,
                     {**own, "faceDepth": short(d * 0.004)})


def connection(dice, kind, d):
    """The keys of a notch that is not turned, without its diameter."""
    if kind == "keyseat":
        return dice.some(0.4, radius=dice.near(0.005, 0.03, d), length=short(0.6 * d),
                         count=dice.pick(1, 2), form=dice.pick("end-milled", "sled-runner"))
    if kind == "crossHole":
        return {"holeDiameter": drawn(dice, dice.near(0.04, 0.35, d))}
    return {"form": dice.pick("straight", "serrated", "involute")} if kind == "spline" else {}


def notch(dice, kind, d):
    large = dice.near(1.1, 1.8, d)
    step, r = (large - d) / 2, dice.near(0.1, 0.45, (large - d) / 2)
    keys = {"smallDiameter": f"{d} h6" if dice.chance(0.08) else d, "largeDiameter": large}
    if kind in ("shoulder", "groove") and dice.chance(0.15):
        keys = {"smallDiameter": d, "diameterRatio": short(large / d), "radiusRatio": short(r / d)}
    elif kind == "shoulder":
        keys |= {"fillet": fillet(dice, step), **dice.some(0.15, faceAngle=dice.pick(45, 60, 80))}
    elif kind == "groove":
        keys |= {"radius": drawn(dice, r), **dice.some(0.4, width=dice.near(2.2, 6, r), ring=True)}
    elif kind == "undercut":
        keys |= undercut(dice, d)
    elif kind == "profile":
        collar = dice.near(0.2, 1, d)
        points = [{"x": 0, "diameter": d, "radius": drawn(dice, r)}, {"x": 0, "diameter": large},
                  {"x": collar, "diameter": large}, {"x": collar + step, "diameter": d, "radius": r}]
        keys = {"points": points[:dice.pick(2, 4)]}
    else:
        keys = {"diameter": drawn(dice, d), **connection(dice, kind, d)}
    return {"type": kind, **keys, **dice.some(0.2, bore=dice.near(0.2, 0.7, d))}
