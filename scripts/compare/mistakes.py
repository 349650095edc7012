"""Spoils a good case in the ways that people do."""

import json

from . import cases

WRONG_TYPES = (True, "many", "", [], [1, 2], {}, {"value": 3}, None, 7)
STRAY_KEYS = ("colour", "radius", "diameter", "faceDepth", "rz", "kf", "finish", "cycles", "loads",
              "spectrum", "height", "form", "length", "bending", "min", "speed", "depth")
BAD_UNITS = ("{} kg", "{} furlong", "{} MPa", "{} N", "{} m", "{} mn", "R{}", "Ø{}", "{} ±", "1,250", "{} h99")


def places(node):
    """Every container in the tree, with each of its keys."""
    for key in list(node) if isinstance(node, dict) else range(len(node)):
        yield node, key
        if isinstance(node[key], (dict, list)):
            yield from places(node[key])


def place(dice, case, fits=lambda node, key: True):
    return dice.choice([each for each in places(case) if fits(*each)])


def is_number(node, key):
    return type(node[key]) in (int, float)


def is_named(node, _):
    return isinstance(node, dict)


def wrong_type(dice, case):
    node, key = place(dice, case)
    node[key] = dice.choice(WRONG_TYPES)


def unknown_key(dice, case):
    place(dice, case, is_named)[0][dice.choice(STRAY_KEYS)] = dice.pick(2, "ground")


def misspelt_key(dice, case):
    node, key = place(dice, case, is_named)
    i = dice.randrange(len(key))
    node[dice.pick(key[:i] + key[i + 1:], key + "e", key.upper(), f"{key[:i]}_{key[i:]}")] = node.pop(key)


def misspelt_value(dice, case):
    node, key = place(dice, case, lambda node, key: isinstance(node[key], str))
    node[key] = dice.pick(node[key][:-1], node[key] + "x", node[key].upper())


def other_method(dice, case):
    din = case["fatigue"].get("method") == "din743"
    keys = {"criterion": "gerber", **cases.shigley_keys(dice)} if din else cases.din_keys(dice)
    key = dice.choice(list(keys))
    if dice.chance(0.25):
        case["fatigue"]["method"] = "shigley" if din else "din743"
    elif din and dice.chance(0.3):
        case |= dice.pick({"finish": "ground"}, {"scf": {"measure": "principal"}})
    else:
        case["fatigue"][key] = keys[key]


def missing_key(dice, case):
    node, key = place(dice, case)
    del node[key]


def bad_unit(dice, case):
    node, key = place(dice, case, is_number)
    node[key] = dice.choice(BAD_UNITS).format(node[key])


def out_of_range(dice, case):
    node, key = place(dice, case, is_number)
    node[key] = dice.pick(0, -1, -node[key], node[key] * 1000, node[key] / 1000, 1e30)


def bad_syntax(dice, case):
    text = json.dumps(case, indent=1)
    return dice.pick(text[:dice.randrange(len(text))], text.replace(",", "", 1), f"[{text}]", text + text,
                     text.replace("{", '{"format": 1,', 1), "\ufeff// remark\n" + text.replace('"', "'"))


KINDS = (wrong_type, unknown_key, misspelt_key, misspelt_value, other_method, missing_key, bad_unit,
         out_of_range, bad_syntax)


def spoilt(dice, case, index):
    """The name of the mistake, and the text of the case with it."""
    mistake = KINDS[index % len(KINDS)]
    return mistake.__name__.replace("_", "-"), mistake(dice, case) or json.dumps(case, indent=1)
