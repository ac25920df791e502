"""Runs clang-tidy on every source of the build in build/, or on those whose path contains an argument.

A source that passed is remembered by the content of all that it includes, so that it is checked again only when
that changes. The memory is shared between clones.

Nearly all of clang-tidy's time goes to the headers of Qt and the standard library. So neighbouring sources are
joined and checked as one. Where that fails, for a finding or a clash of names, the halves are tried, and only a
source that fails by itself counts.
"""

import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

TIDY = "clang-tidy-16"
ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "triangulum" / "tidy"
MOST_JOINED = 10


@dataclass(frozen=True)
class Source:
    path: Path
    flags: tuple[str, ...]
    mark: Path  # It exists once the source has passed.

    @property
    def folder(self) -> tuple[str, ...]:
        return self.path.relative_to(ROOT).parent.parts[:2]

    @functools.cached_property
    def private_names(self) -> set[str]:
        """Roughly, what its unnamed namespaces declare."""
        blocks = re.findall(r"^namespace \{$(.*?)^\} // namespace$", self.path.read_text(), re.M | re.S)
        return set(re.findall(r"^(?=\w)[^(={\n]*?(\w+)(?: : .*| ?[(={].*)?$", "\n".join(blocks), re.M))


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


def sources_of_build(wanted: list[str]) -> list[Source]:
    setup = [output_of(TIDY, "--version"), digest(str(ROOT / ".clang-tidy"))]
    includes = includes_by_object()
    sources: dict[Path, Source] = {}
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        path, command = Path(entry["file"]), entry["command"]
        if path.is_relative_to(BUILD) or not any(part in str(path) for part in wanted or [""]):
            continue
        flags, target = command.split(" -o ")
        contents = sorted(digest(name) for name in includes[target.split()[0]])
        key = "\n".join([*setup, command.replace(str(ROOT), ""), *contents])
        words = shlex.split(flags.replace("-isystem ", "-isystem"))[1:]
        sources[path] = Source(path, tuple(words), PASSED / hashlib.sha256(key.encode()).hexdigest())
    return sorted(sources.values(), key=lambda source: source.path)


def in_groups(sources: list[Source]) -> list[list[Source]]:
    """Each holds sources of one folder whose private names differ."""
    groups: list[list[Source]] = []
    for source in sources:
        for group in groups:
            clashes = any(source.private_names & other.private_names for other in group)
            if group[0].folder == source.folder and len(group) < MOST_JOINED and not clashes:
                group.append(source)
                break
        else:
            groups.append([source])
    return sorted(groups, key=len, reverse=True)


def joined_text(group: list[Source]) -> str:
    """One file, since some checks pass over what is only included."""
    lines: list[str] = []
    for number, source in enumerate(group):
        earlier = {line for line in lines if line.startswith("#include")}
        own = [line for line in source.path.read_text().splitlines() if line not in earlier]
        lines += [f"#define main main{number}", *own, "#undef main"]
    return "\n".join(lines) + "\n"


def run_tidy(group: list[Source]) -> subprocess.CompletedProcess[str]:
    if len(group) == 1:
        return subprocess.run([TIDY, "-p", BUILD, "--quiet", group[0].path], capture_output=True, text=True)
    flags = dict.fromkeys(flag for source in group for flag in source.flags)
    with tempfile.NamedTemporaryFile("w", suffix=".cpp", dir=BUILD) as joined:
        joined.write(joined_text(group))
        joined.flush()
        # One source's local name may well be another's global one.
        command = [TIDY, "--quiet", joined.name, "--", *flags, "-Wno-shadow"]
        return subprocess.run(command, cwd=BUILD, capture_output=True, text=True)


def failures_in(group: list[Source]) -> int:
    run = run_tidy(group)
    if run.returncode == 0:
        for source in group:
            source.mark.touch()
        return 0
    if len(group) == 1:
        print(run.stdout or run.stderr, flush=True)
        return 1
    return failures_in(group[: len(group) // 2]) + failures_in(group[len(group) // 2 :])


def main() -> int:
    PASSED.mkdir(parents=True, exist_ok=True)
    sources = sources_of_build(sys.argv[1:])
    changed = [source for source in sources if not source.mark.exists()]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failures = sum(pool.map(failures_in, in_groups(changed)))
    print(f"clang-tidy: {len(sources)} sources, {len(changed)} checked anew, {failures} with findings")
    return 1 if failures or not sources else 0


if __name__ == "__main__":
    sys.exit(main())
