"""Fails if a text of the source lacks a translation, or if a translation loses or invents a placeholder."""

import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LUPDATE = "/usr/lib/qt6/bin/lupdate"


def placeholders(text: str) -> set[str]:
    """Besides the arguments: a file dialog's patterns, and the flags that a message names."""
    return set(re.findall(r"%L?n|%\d|\*\.\w+|--[a-z-]+", text))


def faults(catalogue: Path) -> Iterator[str]:
    with tempfile.TemporaryDirectory() as folder:
        fresh = shutil.copy(catalogue, folder)
        subprocess.run([LUPDATE, "-silent", "-I", ".", "core", "widgets", "app", "-locations", "none", "-ts", fresh], cwd=ROOT, check=True)
        tree = ElementTree.parse(fresh)
    for context in tree.iter("context"):
        if context.findtext("name") != "Tr":
            yield f"lupdate does not see Tr where it reads: {context.findtext('message/source')}"
    for message in tree.iter("message"):
        source = message.findtext("source", "")
        translation = message.findall("translation")[0]
        forms = [form.text or "" for form in translation.findall("numerusform") or [translation]]
        if translation.get("type") in ("vanished", "obsolete"):
            yield f"no longer in the source: {source}"
        elif translation.get("type") == "unfinished" or not all(forms):
            yield f"not translated: {source}"
        elif any(placeholders(form) != placeholders(source) for form in forms):
            yield f"other placeholders: {source}"


def main() -> int:
    found = [f"{catalogue.name}: {fault}" for catalogue in sorted(ROOT.glob("translations/*.ts")) for fault in faults(catalogue)]
    print(*found, f"translations: {len(found)} faults.", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
