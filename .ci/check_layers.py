"""Fails if a source includes from a folder that its own folder does not use.

Every target sees the whole tree, so the compiler would not notice.
"""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


def declared_uses() -> dict[Path, list[str]]:
    uses = {}
    for top in ("core", "widgets", "app"):
        for lists in (ROOT / top).rglob("CMakeLists.txt"):
            if call := re.search(r"covaria_folder\(\s*(?:USES([a-z\s]*))?", lists.read_text()):
                uses[lists.parent] = (call[1] or "").split()
    return uses


def within_reach(folder: Path, uses: dict[Path, list[str]]) -> set[Path]:
    return {folder}.union(*(within_reach(other, uses) for other in uses if other.name in uses[folder]))


def main() -> int:
    uses = declared_uses()
    faults = []
    for folder in uses:
        barred = uses.keys() - within_reach(folder, uses)
        for source in sorted([*folder.rglob("*.cpp"), *folder.rglob("*.h")]):
            for name in re.findall(r'#include "(.*)"', source.read_text()):
                if barred.intersection((ROOT / name).parents):
                    faults.append(f"{source.relative_to(ROOT)} includes {name}, whose folder it does not use.")
    print("\n".join(faults) or f"Layers: {len(uses)} folders keep to what they use.")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
