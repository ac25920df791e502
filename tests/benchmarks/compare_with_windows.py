"""Holds the Windows build to the Linux one: the same labels and optima of the published files, and the time of proofs.

    tests/with_wine python3 tests/benchmarks/compare_with_windows.py LINUX_PROGRAM WINDOWS_PROGRAM
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

DATA = Path(os.environ.get("TRIANGULUM_DATA", Path(__file__).parents[3] / "shared" / "data")).resolve()
REPEATS = 5

Program = list[str]


def printed(program: Program, *words: str) -> Any:
    # Not a pipe, which the services that Wine starts would hold open for seconds.
    with tempfile.TemporaryFile() as output:
        subprocess.run([*program, *words, "--json"], cwd=DATA, stdout=output, stderr=subprocess.DEVNULL)
        output.seek(0)
        return json.load(output)


def findings(program: Program, file: str) -> list[dict[str, Any]]:
    """Of each table of the file. Tied optima may differ, so the sectors are taken in the file's order."""
    tables = printed(program, "batch", file, "--time-limit", "300")["tables"]
    return [
        {
            **{key: table.get(key) for key in ("id", "name", "error")},
            **{key: result.get(key) for key in ("status", "reading", "objective", "off_diagonal")},
            "labels": sorted((each["index"], each["code"], each["name"]) for each in result.get("order", [])),
        }
        for table in tables
        for result in [table.get("result", {})]
    ]


def seconds_to_prove(program: Program, file: str) -> float:
    results = [printed(program, "solve", file) for _ in range(REPEATS)]
    assert all(result["status"] == "optimal" for result in results), file
    return float(statistics.median(result["seconds"] for result in results))


def main() -> int:
    linux, windows = [str(Path(sys.argv[1]).resolve())], ["wine", str(Path(sys.argv[2]).resolve())]
    files = [f"published/{path.name}" for path in sorted((DATA / "published").iterdir()) if path.name != "expected.json"]
    differing = proven = 0
    for file in files:
        expected, found = findings(linux, file), findings(windows, file)
        proven += sum(table["status"] == "optimal" for table in found)
        if found != expected:
            differing += 1
            print(file, "differs in", {key for a, b in zip(expected, found) for key in a if a[key] != b[key]})
    print(f"{len(files)} files, with {proven} proven tables. Files that differ: {differing}.")

    for path in sorted((DATA / "benchmarks" / "national").iterdir()):
        here, there = (seconds_to_prove(each, str(path.relative_to(DATA))) for each in (linux, windows))
        print(f"{path.name}: {here:.3f} s on Linux, {there:.3f} s under Wine, {there / here:.2f} times as long")
    return 1 if differing or not proven else 0


if __name__ == "__main__":
    sys.exit(main())
