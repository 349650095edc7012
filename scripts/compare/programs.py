"""Builds the two programs, and tells one build from another."""

import hashlib
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def stop(message):
    print(f"compare-with: {message}", file=sys.stderr)
    sys.exit(2)


def call(*command, **options):
    """The output of a command that must succeed."""
    done = subprocess.run(command, capture_output=True, **options)
    if done.returncode:
        stop(f"{command[0]} failed.\n{(done.stdout + done.stderr).decode(errors='replace')}")
    return done.stdout


def of_tree(folder):
    print(f"compare-with: building {folder} ...", file=sys.stderr)
    call("mvn", "-B", "-ntp", "-q", "-Dmaven.test.skip=true", "-pl", "cli", "-am", "package",
         cwd=folder)
    return str(folder / "cli/target/shaftbench.jar")


def of_commit(commit, cache):
    full = call("git", "rev-parse", "--verify", f"{commit}^{{commit}}", cwd=ROOT).decode().strip()
    jar = cache / f"{full}.jar"
    if not jar.exists():
        cache.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=cache) as folder:
            call("tar", "-x", "-C", folder, input=call("git", "archive", full, cwd=ROOT))
            shutil.move(of_tree(Path(folder)), jar)
    return str(jar)


def absolute(classpath):
    return os.pathsep.join(os.path.abspath(entry) for entry in classpath.split(os.pathsep) if entry)


def fingerprint(classpath):
    """Changes with the content of the classpath, and with the JVM."""
    digest = hashlib.sha256(os.path.realpath(shutil.which("java") or "").encode())
    for entry in map(Path, classpath.split(os.pathsep)):
        entry = entry.parent if entry.name == "*" else entry
        for file in sorted(entry.rglob("*")) if entry.is_dir() else [entry]:
            if file.is_file():
                digest.update(file.read_bytes())
    return digest.hexdigest()[:16]


def driver(cache):
    """The folder of the compiled driver."""
    source = Path(__file__).with_name("Driver.java")
    folder = cache / f"driver-{hashlib.sha256(source.read_bytes()).hexdigest()[:16]}"
    if not (folder / "done").exists():
        call("javac", "--release", "17", "-d", folder, source)
        (folder / "done").touch()
    return str(folder)
