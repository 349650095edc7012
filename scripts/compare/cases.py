"""Random cases that are meant to be good, in SI."""

from . import notches

STEELS = ("C45", "42CrMo4", "S355", "E335", "16MnCr5", "18CrNiMo7-6", "31CrMoV9", "34CrNiMo6")
US_STEELS = ("1050 CD", "1020 HR", "4140 Q&T 540", "AISI 1045 cold drawn")
GROUPS = ("structural", "quenched-tempered", "case-hardening", "case-hardening-CrNiMo", "nitriding")
FINISHES = ("machined", "cold-drawn", "ground", "hot-rolled", "as-forged")
CHARTS = ("norton", "pilkey", "roark", "tipton", "din743")


def moment(d):
    """The bending moment in N·m that gives a nominal stress of about 100 MPa."""
    return d**3 / 100


def material(dice, din):
    ultimate = dice.near(400, 1500)
    own = {"ultimate": ultimate, "yield": dice.near(0.55, 0.9, ultimate),
           **dice.some(0.7 if din else 0.3, group=dice.choice(GROUPS))}
    elastic = dice.some(0.3, poisson=0.28, youngsModulus="210 GPa", density=7800)
    return dice.pick(
        {"material": dice.choice(STEELS)}, {"material": dice.choice(STEELS + US_STEELS)},
        {"material": own | elastic}, {"material": {"name": dice.choice(STEELS), **elastic}},
        {"material": "Ours", "materials": [{"name": "Ours", "condition": "as bought", **own}]})


def factors(dice):
    return {"bending": dice.near(1.2, 3), "torsion": dice.near(1.1, 2), "axial": dice.near(1.2, 3)}


def shigley_keys(dice):
    return {
        **dice.some(0.5, criterion=dice.pick("goodman", "gerber", "elliptic", "soderberg"),
                    edition=dice.pick(10, 11), reliability=dice.pick(50, 90, 99, "99.9 %")),
        **dice.some(0.15, temperature=dice.pick(20, 150, 400, "600 °F"), kf=factors(dice)),
        **dice.pick({}, {}, {}, {"enduranceLimit": dice.near(90, 200)},
                    {"specimenEnduranceLimit": dice.near(200, 300)},
                    dice.some(0.5, ka=0.8, kb=0.85, kc=0.9, kd=0.95, ke=0.87, kMisc=0.9))}


def din_keys(dice):
    return {"rz": dice.pick(0.8, 3.2, 6.3, 25, 100),
            **dice.some(0.4, overloadCase=dice.pick(1, 2)),
            **dice.some(0.2, kv=dice.near(1, 1.4), hardCase=True)}


def settings(dice, d, din, summed):
    """All but the part and its loads. A summed case has a spectrum or load cases."""
    fatigue = {"method": "din743", **din_keys(dice)} if din else shigley_keys(dice)
    fatigue |= dice.some(0.7, requiredSafety=dice.pick(1.2, 1.5, 2, 3))
    fatigue |= dice.some(0.15, requiredYieldSafety=dice.near(1, 2.5), blankDiameter=3 * d)
    if summed:
        fatigue |= dice.some(0.5, miner=dice.pick("original", "haibach"), allowedDamage=0.5)
    elif dice.chance(0.3):
        fatigue |= dice.pick({"cycles": dice.pick(500, 2e4, 3e5, 1e8)}, {"hours": 50, "speed": 120})
    return {"format": 1, **material(dice, din), "fatigue": fatigue,
            **dice.some(0 if din else 0.6, finish=dice.choice(FINISHES)),
            **dice.some(0.2, title="A <b>shaft</b> & \"Ø\"", project="=1+1", drawing="4711",
                        revision="B", preparedBy="A", checkedBy="C",
                        size={"hold": dice.pick("step", "proportions")})}


def loads(dice, d):
    size = moment(d) * dice.pick(0.3, 1, 1, 2.5)
    every = {"bending": dice.near(0.3, 1.2, size), "torque": dice.near(0.3, 2, size),
             "axial": dice.near(-6000, 8000, size / d)}
    chosen = dice.some(0.65, **every) or {"bending": every["bending"]}
    return {**{key: dice.fluctuating(value) for key, value in chosen.items()},
            **dice.some(0.2, rotating=dice.chance(0.5), peakFactor=dice.near(1, 2.5))}


def duration(dice):
    return dice.pick({"cycles": dice.pick(800, 1e4, 2e5, 1e7)}, {"hours": 200, "speed": 90})


def source(dice, kind, din):
    chart = dice.choice(CHARTS if kind == "shoulder" else ("pilkey", "roark", "din743"))
    charted = 0.35 if kind in ("shoulder", "groove") else 0.05
    scf = ({"source": chart} if dice.chance(charted)
           else {"source": "given", **factors(dice)} if dice.chance(0.12) else {})
    scf |= dice.some(0 if din else 0.15, measure="principal")
    return {"scf": scf} if scf else {}


def notch_case(dice, index):
    """The index goes through the kinds of notch, each under both methods."""
    kind, din = notches.KINDS[index % len(notches.KINDS)], index % 2 == 1
    d, summed = dice.pick(20, 25, 35, 50, 80, 140, 320), dice.chance(0.25)
    duty = {"loads": loads(dice, d)}
    if summed:
        duty = {"spectrum": [{**dice.some(0.5, name=f"block {i}"), **duration(dice), **loads(dice, d)}
                             for i in range(dice.randint(1, 4))]}
    return {**settings(dice, d, din, summed), "notch": notches.notch(dice, kind, d), **duty,
            **source(dice, kind, din)}
