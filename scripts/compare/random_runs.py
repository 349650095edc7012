"""Runs on seeded random inputs. An input depends on the seed and on its own name alone."""

import json

from . import cases, mistakes, shafts
from .dice import Dice
from .runner import Run

COLUMNS = "name,d,D,r,r2,height,bore,type,width,din509,ellipse.axial,ellipse.radial,remark".split(",")


def runs(seed, count):
    for kind, share, make in (("notch", 1, notch), ("shaft", 1 / 6, shaft), ("table", 1 / 8, table),
                              ("files", 1 / 8, side_files), ("bad", 4, bad)):
        for i in range(round(count * share)):
            yield from make(Dice(f"{seed}/{kind}/{i}"), f"random/{kind}-{i}", i)


def on_case(dice, name, case, index):
    files = {"case.json": json.dumps(case, indent=1)}
    flags = "@/case.json" + dice.pick("", "", " --units US", " --strict", " --tolerance 0.01")
    job = dice.pick("size", "size", "scf")
    yield Run(f"{name}/check-json", f"check {flags} --json", files)
    yield Run(f"{name}/check-text", f"check {flags}{dice.pick('', ' -v', ' -v')}", files)
    if index % 3 == 0:
        yield Run(f"{name}/{job}-json", f"{job} {flags} --json", files)
        yield Run(f"{name}/{job}-text", f"{job} {flags} -v", files)
    if index % 7 == 3:
        yield Run(f"{name}/report", f"{dice.pick('check', 'check', job)} {flags} --report @/r.html", files)
    if index % 5 == 0:
        yield Run(f"{name}/export", "export @/case.json --out @/notch.dxf", files)
    if index % 13 == 5:
        yield Run(f"{name}/sweep", "sweep @/case.json --vary fatigue.requiredSafety=1.2,2", files)


def notch(dice, name, index):
    case = cases.notch_case(dice, index)
    return on_case(dice, f"{name}-{case['notch']['type']}", case, index)


def shaft(dice, name, index):
    return on_case(dice, name, shafts.shaft_case(dice, index), index)


def bad(dice, name, index):
    case = (shafts.shaft_case if index % 5 == 4 else cases.notch_case)(dice, dice.randrange(22))
    mistake, text = mistakes.spoilt(dice, case, index)
    line = f"{dice.pick('check', 'check', 'check', 'scf')} @/case.json --json --tolerance 0.05"
    yield Run(f"{name}-{mistake}", line, {"case.json": text})


def csv(dice, header, rows):
    """A table in one of several dialects, now and then with a bad cell."""
    cells = [list(header)] + [[str(row.get(column, "")) for column in header] for row in rows]
    if dice.chance(0.4):
        line = dice.choice(cells)
        line[dice.randrange(len(line))] = dice.pick("bor", "-3", "n/a", "5 kg", "Total", "=A1", "d")
    delimiter = dice.pick(",", ",", ";", "\t", "|")
    if delimiter == ";":
        cells[1:] = [[cell.replace(".", ",") for cell in line] for line in cells[1:]]
    return dice.pick("", "\ufeff", "A title\n\n") + dice.pick("\n", "\r\n").join(map(delimiter.join, cells))


def table(dice, name, _):
    rows = [{"name": f"row {i}", "d": 40, "D": dice.near(46, 60), **dice.some(0.3, bore=15, remark="+x"),
             **dice.pick({"r": dice.near(0.5, 3)}, {"r": 8, "r2": 2, "height": 2.5},
                         {"type": "groove", "r": 1, "width": 4}, {"type": "undercut", "din509": "E 0.8x0.3"},
                         {"ellipse.axial": 5, "ellipse.radial": 2})} for i in range(3)]
    flags = dice.pick("", "--json", "--decimal-comma", "--out @/factors.csv", "--units US")
    yield Run(name, f"scf --table @/notches.csv {flags}", {"notches.csv": csv(dice, COLUMNS, rows)})


def side_files(dice, name, index):
    """A case that names a spectrum and steels beside it."""
    case = cases.settings(dice, 40, index % 2 == 1, True) | {
        "notch": {"type": "keyseat", "diameter": 40}, "spectrum": "duty.csv", "material": "Ours",
        "materials": dice.pick("steels.csv", "steels.json")}
    blocks = [{"name": f"block {i}", "cycles": 10**(7 - 2 * i), "bending [N·m]": dice.near(200, 900),
               "torque min": 0, "torque max": dice.near(200, 900)} for i in range(3)]
    steel = {"name": "Ours", "ultimate": dice.near(700, 900), "yield": 550, "group": "quenched-tempered"}
    yield Run(name, "check @/case.json --json", {
        "case.json": json.dumps(case), "duty.csv": csv(dice, blocks[0], blocks),
        "steels.csv": csv(dice, steel, [steel]),
        "steels.json": json.dumps({"units": "SI", "materials": [steel]})})
