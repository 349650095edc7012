"""Runs command lines in one JVM, and collects what each of them leaves."""

import gzip
import hashlib
import json
import os
import shlex
import subprocess
import tempfile
from dataclasses import dataclass, field
from pathlib import Path

from . import programs

# The optimising compiler is kept to the solver's loops: elsewhere it costs more than it saves.
JVM = ["java", "-Djava.security.manager=allow", "-Dfile.encoding=UTF-8", "-Xmx768m",
       "-XX:+UseSerialGC", "-Xmn128m", "-XX:-UsePerfData", "-XX:FreqInlineSize=50",
       "-XX:MaxInlineLevel=4", "-XX:InlineSmallCode=1000", "-XX:Tier4InvocationThreshold=100000",
       "-XX:Tier4MinInvocationThreshold=6000", "-XX:Tier4CompileThreshold=150000",
       "-XX:Tier4BackEdgeThreshold=1000000"]


@dataclass
class Run:
    """A command line. Its files lie in a folder of its own, which the arguments call `@`."""

    name: str
    line: str
    files: dict = field(default_factory=dict)
    stdin: str = ""
    quick: bool = False

    def words(self):
        return shlex.split(self.line)

    def command(self):
        return "shaftbench " + self.line.replace("@/", "")


def write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(errors="surrogateescape"))


def decoded(data):
    return data.decode(errors="surrogateescape")


def outputs(classpath, runs, cache):
    """Yields each run's status, stdout, stderr and written files, by name."""
    with tempfile.TemporaryDirectory() as scratch:
        root = Path(scratch).resolve()
        for run in runs:
            for name, text in run.files.items():
                write(root / run.name / name, text)
        (version, *_), *streams = drive(classpath, [Run("version", "--version"), *runs], root, cache)
        for run, (out, err, status) in zip(runs, streams):
            texts = {"status": status, "stdout": out, "stderr": err}
            for file in sorted((root / run.name).rglob("*")):
                name = file.relative_to(root / run.name).as_posix()
                if file.is_file() and (text := decoded(file.read_bytes())) != run.files.get(name):
                    texts[name] = text
            yield {name: without_version(text, version.strip()).replace(str(root), "SCRATCH")
                   for name, text in texts.items()}


def without_version(text, version):
    """A report's footer has it in CSS escapes."""
    escaped = "".join(c if c.isalnum() else f"\\{ord(c):x} " for c in version)
    return text.replace(version, "VERSION").replace(escaped, "VERSION")


def drive(classpath, runs, root, cache):
    write(root / "runs", "\x1e".join(
        "\x1f".join([run.stdin, *(word.replace("@/", f"{run.name}/") for word in run.words())])
        for run in runs))
    done = subprocess.run(
        [*JVM, "-cp", programs.driver(cache) + os.pathsep + classpath, "Driver", "runs"],
        cwd=root, capture_output=True, env={**os.environ, "LC_ALL": "C.UTF-8"})
    out, err = decoded(done.stdout).split("\0"), decoded(done.stderr).split("\0")
    if len(out) != 2 * len(runs) + 1 or len(err) != len(out):
        last = runs[min(len(out) // 2, len(runs) - 1)]
        programs.stop(f"The program died or hung in {last.name}: {last.command()}\n{err[-1]}")
    if out[1] != "0" or not out[0].strip():
        programs.stop(f"The program does not start: {out[1]}\n{err[0]}")
    return list(zip(out[0::2], err[0::2], out[1::2]))


def cached_outputs(classpath, runs, cache):
    """Like `outputs`, but runs only what this program has not yet run."""
    folder = cache / f"outputs-{programs.fingerprint(classpath + os.pathsep + __file__)}"
    folder.mkdir(parents=True, exist_ok=True)

    def file(run):
        inputs = json.dumps([JVM, run.name, run.line, run.files, run.stdin])
        return folder / f"{hashlib.sha256(inputs.encode()).hexdigest()[:24]}.json.gz"

    missing = [run for run in runs if not file(run).exists()]
    if missing:
        for texts, run in zip(outputs(classpath, missing, cache), missing):
            draft = file(run).with_suffix(f".{os.getpid()}")
            draft.write_bytes(gzip.compress(json.dumps(texts).encode(), 1))
            draft.replace(file(run))
    return (json.loads(gzip.decompress(file(run).read_bytes())) for run in runs)
