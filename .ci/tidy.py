"""Runs clang-tidy on every source of the build in build/, or on those whose path contains an argument.

A source that passed is remembered by the content of all that it includes, so that it is checked again only when
that changes. The memory is shared between clones.
"""

import functools
import hashlib
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TIDY = "clang-tidy-16"
ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "triangulum" / "tidy"


def output_of(*command: str) -> str:
    return subprocess.run(command, cwd=BUILD, check=True, capture_output=True, text=True).stdout


@functools.cache
def digest(name: str) -> str:
    """Of a file that Ninja names. Generated files follow from the others, and spell out the clone's path."""
    path = (BUILD / name).resolve()
    return "" if path.is_relative_to(BUILD) else hashlib.sha256(path.read_bytes()).hexdigest()


def includes_by_object() -> dict[str, list[str]]:
    entries = (entry.splitlines() for entry in output_of("ninja", "-t", "deps").split("\n\n"))
    return {lines[0].split(":")[0]: [line.strip() for line in lines[1:]] for lines in entries if lines}


def passes(source: str, mark: Path) -> bool:
    run = subprocess.run([TIDY, "-p", BUILD, "--quiet", source], capture_output=True, text=True)
    if run.returncode == 0:
        mark.touch()
    else:
        print(run.stdout or run.stderr, flush=True)
    return run.returncode == 0


def main() -> int:
    PASSED.mkdir(parents=True, exist_ok=True)
    setup = [output_of(TIDY, "--version"), digest(str(ROOT / ".clang-tidy"))]
    includes = includes_by_object()
    marks: dict[str, Path] = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        source, command = entry["file"], entry["command"]
        if Path(source).is_relative_to(BUILD) or not any(part in source for part in sys.argv[1:] or [""]):
            continue
        contents = sorted(digest(name) for name in includes[command.split(" -o ")[1].split()[0]])
        key = "\n".join([*setup, command.replace(str(ROOT), ""), *contents])
        marks[source] = PASSED / hashlib.sha256(key.encode()).hexdigest()

    changed = {source: mark for source, mark in marks.items() if not mark.exists()}
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failures = list(pool.map(passes, changed.keys(), changed.values())).count(False)
    print(f"clang-tidy: {len(marks)} sources, {len(changed)} checked anew, {failures} with findings")
    return 1 if failures or not marks else 0


if __name__ == "__main__":
    sys.exit(main())
