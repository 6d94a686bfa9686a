"""Runs clang-tidy on every source file, and remembers the clean results by content.

Nearly all of clang-tidy's time goes into Qt's and Eigen's headers, so the files of one target
are checked as one translation unit, which reads those headers once. A file with a branch for Windows is checked
a second time, against MinGW-w64's headers and this system's Qt, so that no library needs building for Windows.
"""

import re
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from sources import CLANG, FOLDERS, ROOT, find_sources, in_parallel, stamp_of


@dataclass(frozen=True)
class Batch:
    name: str
    flags: tuple[str, ...]
    files: tuple[Path, ...]


def find_batches(build: Path) -> list[Batch]:
    groups: dict[tuple[str, tuple[str, ...]], list[Path]] = {}
    for source in find_sources(build):
        # Highway includes its file by name, again and again.
        name = source.path.name if "HWY_TARGET_INCLUDE" in source.path.read_text() else source.target
        groups.setdefault((name, source.flags), []).append(source.path)
    return [Batch(name, flags, tuple(sorted(files))) for (name, flags), files in groups.items()]


def windows_flags() -> tuple[str, ...]:
    headers = subprocess.run(
        ["x86_64-w64-mingw32-g++-posix", "-print-file-name=include/c++"], capture_output=True, text=True, check=True
    ).stdout.strip()
    folders = (headers, f"{headers}/x86_64-w64-mingw32")
    return ("--target=x86_64-w64-mingw32", "-DNOMINMAX", "-DWIN32_LEAN_AND_MEAN", "-idirafter/usr/include",
            *(f"-isystem{folder}" for folder in folders))


def windows_batches(batches: list[Batch]) -> list[Batch]:
    flags = windows_flags()
    return [
        Batch(f"{file.name} for Windows", (*(flag for flag in batch.flags if flag != "-fPIC"), *flags), (file,))
        for batch in batches
        for file in batch.files
        if re.search(r"^#if.*(Q_OS_WIN|__MINGW32__)", file.read_text(), re.M)
    ]


def write_unit(batch: Batch, build: Path) -> Path:
    if len(batch.files) == 1:
        return batch.files[0]
    unit = build / "lint" / (str(batch.files[0].relative_to(ROOT)).replace("/", "_"))
    unit.parent.mkdir(exist_ok=True)
    unit.write_text("".join(f'#include "{file}"  // NOLINT(bugprone-suspicious-include)\n' for file in batch.files))
    return unit


def content_of(unit: Path, batch: Batch) -> bytes:
    """Covers every header and comment that the unit sees, the checks, and the tool's version."""
    commands = ([CLANG, "-E", "-frewrite-includes", *batch.flags, str(unit)], ["clang-tidy-19", "--version"])
    seen = b"".join(subprocess.run(command, capture_output=True, check=False).stdout for command in commands)
    return seen + " ".join(batch.flags).encode() + (ROOT / ".clang-tidy").read_bytes() + Path(__file__).read_bytes()


def check(batch: Batch, build: Path) -> bool:
    unit = write_unit(batch, build)
    stamp = stamp_of(content_of(unit, batch))
    if stamp.exists():
        return True
    started = time.monotonic()
    run = subprocess.run(
        ["clang-tidy-19", "--quiet", f"--config-file={ROOT / '.clang-tidy'}",
         f"--header-filter=^({ROOT}/)?({'|'.join(FOLDERS)})/", str(unit), "--", *batch.flags],
        capture_output=True, text=True, check=False,
    )
    print(f"{run.stdout}clang-tidy {batch.name}: {time.monotonic() - started:.0f} s", flush=True)
    if run.returncode == 0:
        stamp.touch()
    elif not run.stdout:
        print(run.stderr)
    return run.returncode == 0


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    batches = find_batches(build)
    checked = {file for batch in batches for file in batch.files}
    unchecked = sorted(file for folder in FOLDERS for file in (ROOT / folder).rglob("*.cpp") if file not in checked)
    for file in unchecked:
        print(f"{file} is in no target, so nothing checks it.")
    batches += windows_batches(batches)
    batches.sort(key=lambda batch: -len(batch.files))
    passed = in_parallel(lambda batch: check(batch, build), batches)
    print(f"clang-tidy: {len(checked)} files in {len(batches)} units, {passed.count(False)} with findings.")
    return 0 if all(passed) and not unchecked else 1


if __name__ == "__main__":
    sys.exit(main())
