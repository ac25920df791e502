"""Holds the command line to what its releases offered: each command's flags, JSON keys and values on the example.

    check_interface.py PROGRAM                 checks it against every record in this folder
    check_interface.py PROGRAM --record FILE   records a release, once and for good
"""

import json
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from math import isclose
from pathlib import Path
from typing import Any

HERE = Path(__file__).resolve().parent
COMMANDS = ("inspect", "solve", "compare", "batch", "methods", "generate")
# These tell how fast or in which words, so only their type is promised.
FREE_KEYS = {"seconds", "iterations", "notes", "statistics", "phases", "error"}

TWO = "arcadia_2000.csv arcadia_2020.csv"
LOOK = "--width 12cm --height 5in --dpi 100 --font-size 8 --title T --codes --greyscale"
CASES = (
    "inspect arcadia_2020.csv --json",
    "inspect arcadia_2020.csv --json --table 1 --encoding UTF-8 --separator comma --decimal point --unit crowns",
    "inspect arcadia_2020.csv --json --transpose --zero-negatives --exclude Fishing --exclude Forestry",
    "solve arcadia_2020.csv --json --threads 1 --rank-ranges --save one.triangulum",
    "solve one.triangulum --json --threads 1 --table 1 --weights allocation",
    "solve arcadia_2000.csv --json --threads 1 --range C6:G10 --total-output AG --weights technical --threshold 0.001",
    "solve arcadia_2000.csv --json --threads 1 --first Construction --last Fishing --earlier Chemicals --later Forestry",
    "solve arcadia_2020.csv --json --method grasp --set beta=0.3 --iterations 200 --seed 4 --seeds 2",
    "solve arcadia_2020.csv --json --method branch-and-cut --log --time-limit 600",
    f"solve arcadia_2020.csv --json --threads 1 {LOOK} --output t.csv --output-separator semicolon"
    " --output-decimal comma --output t.json --output t.mat --ordering o.xlsx --feedback f.tsv --runs r.tex"
    " --curves c.csv --heatmap h.png --before-after b.svg --range-chart r.pdf --convergence c.pdf --report all.pdf",
    f"compare {TWO} --json --threads 1 --weights technical",
    f"compare {TWO} --json --threads 1 --align --time-limit 600 --output ranks.csv --correlations tau.csv"
    " --side-by-side two.pdf --slope-chart slope.svg --series series.png --save two.triangulum",
    "inspect two.triangulum --json",
    f"batch {TWO} --json --summary all.csv --export table.csv --folder out --rank-ranges",
    "batch arcadia_2000.csv missing.csv --json",
    "generate --kind euclidean --zeros 0.4 --sectors 8 --seed 3 --output e.csv",
    "inspect e.csv --json",
    "solve arcadia_2020.csv --json --range nonsense",
)


def run(program: str, words: list[str], folder: Path) -> dict[str, Any]:
    """The exit status, the JSON and the names of the new files."""
    before = set(folder.rglob("*"))
    done = subprocess.run([program, *words], cwd=folder, capture_output=True, text=True)
    files = {str(path.relative_to(folder)): True for path in sorted(set(folder.rglob("*")) - before)}
    return {"status": done.returncode, "json": json.loads(done.stdout or "null"), "files": files}


def interface_of(program: str, cases: list[str]) -> dict[str, Any]:
    def printed(*words: str) -> str:
        return subprocess.run([program, *words], capture_output=True, text=True, check=True).stdout

    flag = re.compile(r"^  (?:-\w, )?--([a-z-]+)( <)?", re.MULTILINE)
    flags = {name: {f: "value" if v else "switch" for f, v in flag.findall(printed(name, "--help"))} for name in COMMANDS}
    methods = {
        text.split()[0]: dict.fromkeys(re.findall(r"--set ([\w-]+)=", text), True)
        for text in printed("methods").strip().split("\n\n")
    }
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(HERE.parent.parent / "resources" / "examples", folder, dirs_exist_ok=True)
        runs = {case: run(program, shlex.split(case), Path(folder)) for case in cases}
    return {"flags": flags, "methods": methods, "cases": runs}


def without_ties(result: dict[str, Any]) -> dict[str, Any]:
    """Which of several optimal orderings is found is no promise. The objective, which is compared, says that it is one."""
    if result.get("status") != "optimal" or "order" not in result:
        return result
    return {**result, "order": sorted(result["order"], key=lambda sector: sector["index"])}


def breaks(then: Any, now: Any, place: str, is_free: bool = False) -> list[str]:
    """What differs. An object may have gained keys."""
    if isinstance(then, dict) and isinstance(now, dict):
        then, now = without_ties(then), without_ties(now)
        lost = [f"{place}/{key} is gone" for key in then if key not in now]
        kept = [key for key in then if key in now]
        return lost + [b for k in kept for b in breaks(then[k], now[k], f"{place}/{k}", is_free or k in FREE_KEYS)]
    if isinstance(then, list) and isinstance(now, list) and (is_free or len(then) == len(now)):
        return [b for i, pair in enumerate(zip(then, now)) for b in breaks(*pair, f"{place}/{i}", is_free)]
    if type(then) in (int, float) and type(now) in (int, float):
        is_same = is_free or isclose(then, now, rel_tol=1e-8, abs_tol=1e-8)
    else:
        is_same = type(then) is type(now) and (is_free or then == now)
    return [] if is_same else [f"{place} was {then!r}, and is {now!r}"]


def main() -> int:
    program = str(Path(sys.argv[1]).resolve())
    if sys.argv[2:3] == ["--record"]:
        parts = interface_of(program, list(CASES)).items()
        lines = (",\n".join(f"{json.dumps(k)}: {json.dumps(v)}" for k, v in part.items()) for _, part in parts)
        text = ",\n".join(f'"{name}": {{\n{body}\n}}' for (name, _), body in zip(parts, lines))
        Path(sys.argv[3]).write_text(f"{{\n{text}\n}}\n")
        return 0

    records = {path.stem: json.loads(path.read_text()) for path in sorted(HERE.glob("*.json"))}
    faults = [b for name, then in records.items() for b in breaks(then, interface_of(program, [*then["cases"]]), name)]
    print("\n".join(faults) or f"The interfaces of {', '.join(records)} are kept.")
    return 1 if faults or not records else 0


if __name__ == "__main__":
    sys.exit(main())
