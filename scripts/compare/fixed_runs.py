"""Every command on the project's own examples and test cases."""

import json
import re

from .programs import ROOT, stop
from .runner import Run

COMMANDS = ("scf check size optimize sweep compare validate export view materials fit key pin "
            "setscrew ring press-fit example completion").split()

# Each is also run with --json. One that starts with ! is left out of the quick set.
LINES = """
materials
materials 4340
materials cold drawn --units US
materials unobtainium
materials --file @/steels.csv
example
example nothing
fit 34 H11/c11
fit 50 k6
fit 2 H7/s6 --units US
fit 120 P7
fit 50 z99
key -d 40
key -d 1.4375 --torque 4200 --yield 54 --safety 1.5 --units US
key -d 40 --torque 300 --yield 350 --length 70 --width 12 --height 8
key -d 2 --series rectangular --units US
key -d 4
pin -d 30 --torque 120 --yield 400 --safety 2 --pin-diameter 8
pin -d 1 --torque 900 --yield 60 --units US
pin -d 30
setscrew -d 1 --torque 200 --safety 4 --units US
setscrew -d 30 --torque 20 --axial 500 --static
setscrew -d 30 --torque 20000
ring -d 40
ring -d 41.3
press-fit -d 50 --hub-diameter 80 --length 40 --interference 0.04 --friction 0.12
press-fit -d 50 --hub-diameter 80 --length 40 --fit H7/s6 --hub-yield 350 --bore 20
press-fit -d 2 --hub-diameter 3 --length 2 --interference 0.002 --hub-modulus 14500 --units US
press-fit -d 50 --hub-diameter 40 --length 40 --interference 0.04
scf -d 700 -D 720 -r 20,5 --height 6
scf -d 700 -D 720 -r 20,5 --length 10 --tolerance 0.01 --threads 1
scf -d "1 7/16" -D 1.75 -r 0.06 --units US
scf -d 46 -D 50 -r 1.5 --groove --bore 20
scf -d 50 -D 80 -r 30,8,2 --join-angles 12,35 --face-angle 70
scf -d 50 -D 40 -r 1
scf -d 50 -D 60 -r 0
scf -d 50 -D 60 -r 2 --tolerance 5
scf --table @/shoulders.csv
scf --table @/shoulders.csv --units US --decimal-comma --out @/factors.csv
check @/missing.json
check @/keyseat.json --strikt
check @/keyseat.json --set fatigue.criterium=gerber
check @/mill-shaft.json --set finish=ground --set 'notch.fillet={"radius": 8}' --set fatigue=
check @/gearbox-shoulder.json @/missing.json @/keyseat.json --units SI --strict --report @/r.html
sweep @/mill-shaft.json --vary notch.fillet.height=5.5:9:3 --vary finish=machined,ground
sweep @/size-shoulder.json --vary material=C45,42CrMo4 --out @/steels-out.csv --decimal-comma
sweep @/keyseat.json --vary loads.bending=1000:4000:4 --vary material=C45,C60 --report @/r.html
sweep @/din743-shoulder.json --vary notch.largeDiameter=40:60:3 --job scf --units US --strict
sweep @/keyseat.json --vary notch.diametre=1,2
!sweep @/countershaft.json --vary shaft.segments[4].diameter=1.625:1.75:3 --report @/r.html
!sweep @/load-spectrum.json --vary notch.fillet.radius=1:3:3 --report @/r.html
export @/mill-shaft.json --out @/notch.step
!optimize @/best-fillet.json --shape ellipse --objective torsion --out @/saved.json
!optimize @/best-fillet.json --shape three-arc --min-radius 1 --radius-error 0.1 --out @/best.dxf
!optimize @/din743-shoulder.json --length 6 --height 3 --units US --out @/saved.json
!optimize @/best-fillet.json --shape free --objective axial --min-radius 3
optimize @/best-fillet.json --min-radius 50
!compare --out @/study --diameter-ratios 1.2,2 --radius-ratios 0.02,0.1 --bore-ratio 0.7
!validate
"""
STEELS = "name,ultimate,yield,group\nOurs <b>,800,600,quenched-tempered\n=Theirs,500,300,\n"
QUICK_REPORTS = {"check": ("din743-shoulder", "load-spectrum", "countershaft", "keyseat"),
                 "scf": ("relief-groove",), "size": ("size-shoulder",), "optimize": ("best-fillet",)}


def runs():
    examples = {file.name: file.read_text("utf-8")
                for file in sorted((ROOT / "examples").iterdir()) if file.is_file()}
    yield from usage()
    yield Run("study", "compare --out @/study --diameter-ratios 1.1,1.5 --radius-ratios 0.05:0.3:2 "
              "--tolerance 0.01", quick=True)
    yield from lines({**examples, "steels.csv": STEELS})
    for name, text in examples.items():
        stem = name.rsplit(".", 1)[0]
        yield Run(f"example/{stem}/print", f"example {stem}", quick=True)
        if name.endswith(".json"):
            yield from on_example(stem, text)
    for i, case in enumerate(resource("format-1.json")):
        job = "check" if case.keys() & {"loads", "spectrum", "shaft"} else "scf"
        yield from on_test_case(f"format-1/{i}", case, job, quick=True)
    for i, worked in enumerate(resource("worked-cases.json")):
        yield from on_test_case(f"worked/{i}", worked["case"], worked["command"], quick=False)


def resource(name):
    found = sorted(ROOT.glob(f"*/src/test/resources/**/{name}"))
    if not found:
        stop(f"No module has the test resource {name}.")
    return json.loads(re.sub(r"(?m)^\s*//.*", "", found[0].read_text("utf-8")))


def usage():
    for i, line in enumerate(["", "--help", "--version", "help check", "chek", "check", "completion",
                              "--json ring -d 40", "example --schema", "example keyseat --out @/a.json",
                              "example keyseat --out @/b.json", "example keyseat --out @/b.json --force"]):
        yield Run(f"usage/{i}", line, {"b.json": "{}"}, quick=True)
    for command in COMMANDS:
        yield Run(f"help/{command}", f"{command} --help", quick=True)


def lines(files):
    for i, marked in enumerate(LINES.strip().splitlines()):
        line = marked.lstrip("!")
        name, used = f"line/{line.split()[0]}-{i}", {k: v for k, v in files.items() if k in line}
        yield Run(f"{name}/text", line, used, quick=line == marked)
        yield Run(f"{name}/json", f"{line} --json", used, quick=line == marked)


def on_example(stem, text):
    def run(name, line, quick):
        return Run(f"example/{stem}/{name}", line, {"case.json": text}, text, quick)

    other = "SI" if '"US"' in text else "US"
    for job, reported in QUICK_REPORTS.items():
        if job == "optimize" and '"hub"' in text:
            continue  # A search in contact takes minutes, and the driver would take it for hung.
        quick = job in ("scf", "check") or stem in reported
        yield run(f"{job}-json", f"{job} - --json --strict", quick)
        yield run(f"{job}-report", f"{job} @/case.json -v --report @/r.html", stem in reported)
        if job != "optimize":
            yield run(f"{job}-text", f"{job} @/case.json", quick)
            yield run(f"{job}-{other}-text", f"{job} @/case.json -v --units {other}", False)
            yield run(f"{job}-{other}-json", f"{job} @/case.json --json --units {other}", False)
    yield run("sweep", "sweep @/case.json --vary material=C45,42CrMo4", False)
    for ending in ("dxf", "vtu", "inp"):
        yield run(f"export-{ending}", f"export @/case.json --out @/notch.{ending}",
                  ending == "dxf" or stem == "din743-shoulder")


def on_test_case(name, case, own_job, quick):
    files = {"case.json": json.dumps(case)}
    for job in ("scf", "check", "size"):
        yield Run(f"{name}/{job}-json", f"{job} @/case.json --json", files, quick=quick and job == own_job)
    yield Run(f"{name}/text", f"{own_job} @/case.json -v", files, quick=quick)
    yield Run(f"{name}/export", "export @/case.json --out @/notch.dxf", files, quick=quick)
    if "optimize" in case:
        yield Run(f"{name}/optimize", "optimize @/case.json --json --out @/saved.json", files)
