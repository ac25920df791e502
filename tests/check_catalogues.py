"""Fails if a catalogue lacks a text of the source, keeps one that is gone, or changes a text's placeholders.

Its argument is the path of lupdate.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
Key = tuple[str, str]


def messages_of(path: Path) -> dict[Key, ElementTree.Element]:
    contexts = ElementTree.parse(path).findall("context")
    return {(c.findtext("name", ""), m.findtext("source", "")): m for c in contexts for m in c.findall("message")}


def marks_of(text: str) -> set[str]:
    return set(re.findall(r"%L?[n\d]|--[a-z-]+[a-z]|</?b>|<br>", text))


def faults_of(catalogue: dict[Key, ElementTree.Element], wanted: set[Key]) -> list[str]:
    faults = [f"missing: {key}" for key in sorted(wanted - catalogue.keys())]
    faults += [f"not in the source: {key}" for key in sorted(catalogue.keys() - wanted)]
    for key, message in catalogue.items():
        forms = message.findall("translation/numerusform") or message.findall("translation")
        if message.find("translation[@type]") is not None or not all(form.text for form in forms):
            faults.append(f"not translated: {key}")
        elif any(marks_of(form.text or "") != marks_of(key[1]) for form in forms):
            faults.append(f"other placeholders: {key}")
    return faults


def main() -> int:
    with tempfile.TemporaryDirectory() as folder:
        fresh = Path(folder) / "fresh.ts"
        options = (ROOT / "translations" / "lupdate-options").read_text().split()
        subprocess.run([sys.argv[1], *options, "-ts", fresh], cwd=ROOT, check=True)
        source = messages_of(fresh)

    # English needs a catalogue for its plurals only.
    plurals = {key for key, message in source.items() if message.get("numerus")}
    faults = []
    for language in ("en", "de", "es", "ja"):
        catalogue = messages_of(ROOT / "translations" / f"triangulum_{language}.ts")
        faults += [f"{language}: {fault}" for fault in faults_of(catalogue, plurals if language == "en" else set(source))]
    print("\n".join(faults) or f"All {len(source)} texts are translated.")
    return 1 if faults or not source else 0


if __name__ == "__main__":
    sys.exit(main())
