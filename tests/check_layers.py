"""Fails if an include in app/ runs against the order of its folders, as docs/architecture.md gives it."""

import re
import sys
from pathlib import Path

APP = Path(__file__).resolve().parent.parent / "app"

# Each may include from itself and from those before it. A bare folder stands for the files directly in it.
LAYERS = (
    "base table import prepare study/document study/runs study/analyses study/storage study figures export "
    "window/widgets window/exporting window/panels window/pages window/opening window/preparing window/shell window cli"
).split()


def layer_of(path: str) -> int:
    """The place of the longest layer that holds the path."""
    return LAYERS.index(max((layer for layer in LAYERS if path.startswith(layer + "/")), key=len))


def is_allowed(source: str, included: str) -> bool:
    is_across_programs = source.startswith("cli/") and included.startswith("window/")
    return layer_of(included) <= layer_of(source) and not is_across_programs


def main() -> int:
    includes = [
        (path.relative_to(APP).as_posix(), included)
        for path in sorted([*APP.rglob("*.h"), *APP.rglob("*.cpp")])
        for included in re.findall(r'#include "app/(.*)"', path.read_text(encoding="utf-8"))
    ]
    faults = [f"{source} includes {included}" for source, included in includes if not is_allowed(source, included)]
    print("\n".join(faults) or f"All {len(includes)} includes keep to the layers.")
    return 1 if faults or not includes else 0


if __name__ == "__main__":
    sys.exit(main())
