"""Times `shaftbench scf` beside peer.py on different compound fillets, warm and on one thread.

Ours is the extra time of 1,200 fillets over 400, each a whole process from its files to JSON through
the launcher. The peer's is the mean on some of the same fillets, in this process after a first one.
The two take turns, and the median turn counts. The peer's factors must agree with ours.
"""

import argparse
import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")
sys.dont_write_bytecode = True
import peer

LAUNCHER = Path(__file__).resolve().parents[4] / "shaftbench"
FEW, MANY, FOR_PEER = 400, 1200, 20
AGREEMENT = 0.002

# On the low step, the peer's mesh must grow this slowly to agree.
ONE_STEP_GROWTH = 0.62


def fillets(one_step):
    """Round the mill shaft's: d, D, the two radii and the height. One step has one single radius."""
    draw = random.Random(1).uniform
    for _ in range(MANY):
        second = draw(2, 5)
        large, first, height = draw(716, 800), draw(12, 40), second + draw(0.5, 2.5)
        yield [round(v, 3) for v in ((700, 720, first, second, 6) if one_step else (700, large, first, second, height))]


def table(rows):
    Path("fillets.csv").write_text("d,D,r,r2,height\n" + "".join(",".join(map(str, row)) + "\n" for row in rows))
    return ["--table", "fillets.csv"]


def files(rows):
    for i, (small, large, *radii, height) in enumerate(rows):
        fillet = {"radii": radii, "height": height}
        notch = {"type": "shoulder", "smallDiameter": small, "largeDiameter": large, "fillet": fillet}
        Path(f"{i}.json").write_text(json.dumps({"notch": notch}))
    return [f"{i}.json" for i in range(len(rows))]


def ours(inputs):
    """The seconds, and the results."""
    with open("results", "w+") as out:
        start = time.perf_counter()
        subprocess.run([LAUNCHER, "scf", "--json", "--threads", "1", *inputs], stdout=out, check=True)
        seconds = time.perf_counter() - start
        out.seek(0)
        return seconds, [json.loads(line) for line in out]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--files", action="store_true", help="a case file for each fillet, in place of one table")
    parser.add_argument("--one-step", action="store_true", help="all on 700/720 and 6 high, in place of a step for each")
    parser.add_argument("--turns", type=int, default=3, help="default: 3")
    arguments = parser.parse_args()
    if not 1 <= arguments.turns <= MANY // FOR_PEER:
        parser.error(f"--turns must be from 1 to {MANY // FOR_PEER}")
    if arguments.one_step:
        peer.GROWTH = ONE_STEP_GROWTH
    write = files if arguments.files else table
    rows = list(fillets(arguments.one_step))
    # The first builds the program if it must, and the second loads the peer's libraries.
    ours(write(rows[:1]))
    peer.factors(*rows[0])

    print("shaftbench, ms  peer, ms  ratio")
    ratios, gaps = [], []
    for turn in range(arguments.turns):
        few = ours(write(rows[:FEW]))[0]
        chosen = slice(turn * FOR_PEER, (turn + 1) * FOR_PEER)
        start = time.perf_counter()
        theirs = [peer.factors(*row) for row in rows[chosen]]
        other = (time.perf_counter() - start) / FOR_PEER
        many, results = ours(write(rows))
        own = (many - few) / (MANY - FEW)
        ratios.append(other / own)
        gaps += [abs(kt / our["fea"][load]["kt"] - 1) for our, their in zip(results[chosen], theirs) for load, kt in their.items()]
        print(f"{1e3 * own:14.2f} {1e3 * other:9.1f} {other / own:6.1f}", flush=True)
    print(f"The peer takes {statistics.median(ratios):.1f} times as long.")
    print(f"Its factors differ from ours by {100 * statistics.median(gaps):.3f} % in the median, and {100 * max(gaps):.3f} % at most.")
    if max(gaps) > AGREEMENT:
        sys.exit(f"That is more than {100 * AGREEMENT} %, so one of the two is wrong, and the ratio means nothing.")


with tempfile.TemporaryDirectory() as folder:
    os.chdir(folder)
    main()
