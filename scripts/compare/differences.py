"""Finds and words the differences between two outputs of one run."""

import difflib
import json
import math
import os
import re
from dataclasses import dataclass

NUMBER = re.compile(r"(-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?)")
COMMA_NUMBER = re.compile(r"(-?\d+(?:[.,]\d+)?(?:[eE][-+]?\d+)?)")
ABSENT = "(absent)"
within = 1e-9


@dataclass
class Difference:
    kind: str
    place: str
    lines: list

    def text(self, most):
        more = [f"... and {len(self.lines) - most} more"] if len(self.lines) > most else []
        text = "\n    ".join([f"  {self.kind} in {self.place}", *self.lines[:most], *more])
        return text.encode(errors="replace").decode()


def between(run, old, new):
    number = COMMA_NUMBER if "--decimal-comma" in run.words() else NUMBER
    for place in {**old, **new}:
        if place not in old or place not in new:
            yield Difference("data", place, [f"only the {'old' if place in old else 'new'} writes it"])
            continue
        before, after = old[place], new[place]
        if before == after:
            continue
        kind, trees = kind_of(run, place), (parsed(before), parsed(after))
        if place != "status" and None not in trees:
            if lines := list(tree_lines("", *trees)):
                yield Difference("data", place, lines)
                continue
            kind = "wording"
        if lines := text_lines(before, after, number):
            yield Difference(kind, place, lines)


def kind_of(run, place):
    if place != "stdout":
        return "wording" if place.endswith((".html", ".svg", ".md")) else "data"
    words = set(run.words())
    is_data = words & {"--json", "--table", "sweep", "completion"} and "--help" not in words
    return "data" if is_data else "wording"


def parsed(text):
    """The JSON of a file, or of each line; None for other text."""
    for pieces in ([text], text.splitlines()):
        try:
            values = [json.loads(piece) for piece in pieces]
            return values[0] if len(values) == 1 else values or None
        except ValueError:
            continue
    return None


def close(old, new):
    return math.isclose(old, new, rel_tol=within)


def alike(old, new, number=NUMBER):
    if old == new:
        return True
    olds, news = number.split(old), number.split(new)
    return olds[0::2] == news[0::2] and all(
        a == b or close(float(a.replace(",", ".")), float(b.replace(",", ".")))
        for a, b in zip(olds[1::2], news[1::2]))


def tree_lines(path, old, new):
    if isinstance(old, dict) and isinstance(new, dict):
        for key in {**old, **new}:
            yield from tree_lines(f"{path}.{key}", old.get(key, ABSENT), new.get(key, ABSENT))
    elif isinstance(old, list) and isinstance(new, list):
        for i in range(max(len(old), len(new))):
            yield from tree_lines(
                f"{path}[{i}]", *(side[i] if i < len(side) else ABSENT for side in (old, new)))
    elif not same_value(old, new):
        texts = (json.dumps(side, ensure_ascii=False) for side in (old, new))
        yield f"{path.lstrip('.')}: " + " -> ".join(excerpts(*texts))


def same_value(old, new):
    if {type(old), type(new)} <= {int, float}:
        return close(old, new)
    return type(old) is type(new) and (alike(old, new) if isinstance(old, str) else old == new)


def text_lines(old, new, number):
    olds, news = old.split("\n"), new.split("\n")
    if len(olds) == len(news) or len(olds) > 5000:
        olds, news = (side + [ABSENT] * (len(other) - len(side))
                      for side, other in ((olds, news), (news, olds)))
        return [line for a, b in zip(olds, news) if not alike(a, b, number)
                for line in map("{} {}".format, "-+", excerpts(a, b))]
    return [line[0] + " " + line[1:160]
            for line in list(difflib.unified_diff(olds, news, n=0))[2:] if line[0] != "@"]


def excerpts(old, new):
    """Both texts, cut to where they part."""
    start = max(0, len(os.path.commonprefix([old, new])) - 60)
    return [("..." if start else "") + text[start:start + 160] for text in (old, new)]
