"""Random whole shafts that are meant to be good, in SI."""

from . import cases, notches
from .dice import short

BEARINGS = ("tapered-roller", "cylindrical-roller", "deep-groove-ball", "spherical",
            "self-aligning-ball")


def surface(dice, din):
    if din:
        return dice.some(0.15, rz=1.6, kv=1.1)
    return dice.some(0.15, finish=dice.choice(cases.FINISHES), kf=cases.factors(dice))


def step(dice, left, right):
    small, height = min(left, right), abs(right - left) / 2
    r = short(height / 3)
    points = [{"x": 0, "diameter": each, **({"radius": r} if each == small else {})}
              for each in (left, right)]
    return dice.pick({"fillet": notches.fillet(dice, height)}, {"fillet": notches.fillet(dice, height)},
                     {"fillet": r, "faceAngle": 60}, {"undercut": notches.undercut(dice, small)},
                     {"profile": {"points": points}})


def feature(dice, at, d):
    kind = dice.pick("groove", "keyseat", "crossHole", "pressFit", "spline")
    keys = notches.connection(dice, kind, d)
    if kind == "groove":
        keys = dice.pick({"depth": short(d / 20), "radius": short(d / 30)},
                         {"smallDiameter": short(d * 0.94), "radius": 0.3, "width": 2, "ring": True},
                         {"din471": True, "radius": 0.15})
    elif kind != "crossHole":
        keys |= dice.some(0.7, length=short(0.8 * d))
    return {"type": kind, "at": at, **keys}


def drive(dice, d, length):
    """Loads whose torques balance."""
    torque = dice.near(0.2, 1.2, cases.moment(d))
    force = 2000 * cases.moment(d) / length
    gear = {"at": short(0.5 * length), "pitchDiameter": 6 * d, "torque": -torque,
            **dice.some(0.4, helixAngle=15, meshAngle=dice.near(0, 360), pressureAngle=25, crowned=True),
            **dice.pick({}, {"module": 3}, {"teeth": 40}, {"maxDeflection": 0.05, "maxSlope": 0.001})}
    push = {"at": dice.near(0.3, 0.7, length), "fy": dice.fluctuating(dice.near(-2, 2, force)),
            **dice.some(0.3, fz=short(force), fx=short(force / 2), my=torque / 4, length=d)}
    if dice.chance(0.6):
        return {"gears": [gear], "forces": [push, {"at": d / 2, "torque": torque}]}
    return {"forces": [push, {"at": d / 2, "torque": {"min": 0, "max": torque}},
                       {"at": gear["at"], "torque": {"min": -torque, "max": 0}}]}


def shaft_case(dice, index):
    din, summed = index % 2 == 1, dice.chance(0.35)
    diameters = dice.pick((30, 40, 30), (40, 50, 60, 45), (50, 60), (80, 100, 90))
    d, bore = diameters[0], dice.some(0.2, bore=diameters[0] / 3)
    length = 3 * d * len(diameters)
    segments = [{"length": 3 * d, "diameter": each, **bore} for each in diameters]
    for segment, right in zip(segments, diameters[1:]):
        segment |= step(dice, segment["diameter"], right) | surface(dice, din)
    features = [feature(dice, (3 * i + 1.5) * d, each) | surface(dice, din)
                for i, each in enumerate(diameters) if dice.chance(0.5)]
    if dice.chance(0.25):
        segments[-1] |= {"fillet": d / 4}
        segments.append({"length": d, "diameter": diameters[-1], "endDiameter": 0.8 * diameters[-1], **bore})
    bearings = [{"at": at, **dice.some(0.6, type=dice.choice(BEARINGS)),
                 **dice.some(0.2, stiffness=5e5, maxSlope=0.002)}
                for at in (d, length - d, short(0.6 * length))[:dice.pick(2, 2, 3)]]
    bearings[0] |= dice.some(0.7, locating=True)
    shaft = {"segments": segments, "bearings": bearings, "features": features,
             **dice.some(0.7, speed=dice.pick(300, 1450, 24000)),
             **dice.some(0.2, rotating=False, peakFactor=1.8, selfWeight=False, shearDeformation=False,
                         criticalSpeedMargin=0.3, stations=[d, 2 * d], masses=[{"at": 4 * d, "mass": 12}])}
    if summed:
        shaft["loadCases"] = [{"name": f"duty {i}", **cases.duration(dice), **drive(dice, d, length)}
                              for i in range(dice.randint(1, 3))]
    else:
        shaft |= drive(dice, d, length)
    return {**cases.settings(dice, d, din, summed), "shaft": shaft,
            **dice.some(0.2, scf={"source": dice.choice(cases.CHARTS)})}
