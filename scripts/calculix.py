"""Runs shaftbench, and CalculiX on the model that it exports. Shared by the scripts beside it."""

import json
import math
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
MILL_SHAFT = ROOT / "examples" / "mill-shaft.json"
LOADS = ("axial", "bending", "torsion")


def shaftbench(*arguments):
    """The standard output of a command; if it fails, the script ends with its status."""
    done = subprocess.run([ROOT / "shaftbench", *map(str, arguments)], stdout=subprocess.PIPE)
    if done.returncode:
        sys.exit(done.returncode)
    return done.stdout


def scf(case, *flags):
    """shaftbench's result for a case."""
    return json.loads(shaftbench("scf", case, "--json", *flags))


def solve(case):
    """CalculiX's factors by load, its number of unknowns, and its wall time in seconds."""
    ccx = shutil.which(os.environ.get("CCX", "ccx"))
    if not ccx:
        sys.exit("CalculiX is missing. Install it (Debian: calculix-ccx), or set CCX to its path.")
    with tempfile.TemporaryDirectory() as folder:
        deck = Path(folder, "notch.inp")
        shaftbench("export", case, "--out", deck, "--json")
        environment = {"OMP_NUM_THREADS": str(os.cpu_count()), **os.environ}
        start = time.perf_counter()
        done = subprocess.run([ccx, deck.stem], cwd=folder, env=environment, capture_output=True, text=True)
        seconds = time.perf_counter() - start
        if done.returncode or "*ERROR" in done.stdout:
            sys.exit("CalculiX failed:\n" + done.stdout[-2000:])
        factors, nodes = read_factors(deck.read_text(), deck.with_suffix(".frd").read_text())
    return factors, 3 * nodes, seconds


def read_factors(deck, results):
    """The peaks on the deck's outer surface over its nominal stresses, and the number of nodes."""
    nominals = [float(line.split("nominal=")[1].split()[0]) for line in deck.splitlines() if line.startswith("** step")]
    outer = set(map(int, deck.split("\n*NSET, NSET=OUTER\n")[1].split("*")[0].replace(",", " ").split()))
    blocks = results.split(" -4  STRESS")[1:]
    if len(blocks) != len(LOADS):
        sys.exit(f"CalculiX wrote the stresses of {len(blocks)} steps, not {len(LOADS)}.")
    factors = {}
    for load, nominal, block in zip(LOADS, nominals, blocks):
        rows = [row for row in block.split("\n -3")[0].splitlines() if row.startswith(" -1")]
        stresses = [
            measures(*(float(row[at : at + 12]) / nominal for at in range(13, 85, 12)))
            for row in rows
            if int(row[3:13]) in outer
        ]
        factors[load] = {
            "kt": max(principal for principal, _ in stresses),
            "ktVonMises": max(mises for _, mises in stresses) / (math.sqrt(3) if load == "torsion" else 1),
        }
    return factors, len(rows)


def measures(xx, yy, zz, xy, yz, zx):
    """The largest principal stress and the von Mises stress of a tensor."""
    mean = (xx + yy + zz) / 3
    a, b, c = xx - mean, yy - mean, zz - mean
    mises = math.sqrt(1.5 * (a * a + b * b + c * c) + 3 * (xy * xy + yz * yz + zx * zx))
    if mises == 0:
        return mean, 0
    third = a * b * c + 2 * xy * yz * zx - a * yz * yz - b * zx * zx - c * xy * xy
    lode = math.acos(max(-1, min(1, 13.5 * third / mises**3))) / 3
    return mean + 2 / 3 * mises * math.cos(lode), mises


def deviations(factors, reference):
    """Each factor over its reference, less 1, by load and name."""
    return {
        (load, name): factors[load][name] / reference[load][name] - 1
        for load in LOADS
        for name in ("kt", "ktVonMises")
    }
