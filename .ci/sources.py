"""What the checks share: the files that the build compiles, what they include, and the memory of clean results."""

import hashlib
import json
import os
import re
import shlex
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ("app", "core", "tests", "widgets")
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "covaria-lint"
CLANG = "clang++-19"

Item = TypeVar("Item")
Result = TypeVar("Result")


@dataclass(frozen=True)
class Source:
    path: Path
    target: str
    flags: tuple[str, ...]
    object_file: Path | None = None


def flags_of(command: str) -> tuple[str, ...]:
    """What decides how a file parses."""
    words = shlex.split(command)
    return tuple(
        word
        for previous, word in zip(["", *words], words)
        if word.startswith(("-D", "-I", "-std", "-isystem", "-fPIC")) or previous == "-isystem"
    )


def sources_in(unit: Path) -> list[Path]:
    """The build compiles most sources through a file that only includes them."""
    if unit.parent.name != "Unity":
        return [unit]
    return [Path(name).resolve() for name in re.findall(r'#include "(.*)"', unit.read_text())]


def find_sources(build: Path, root: Path = ROOT) -> list[Source]:
    sources = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        target = re.findall(r"CMakeFiles/([\w-]+)\.dir", entry["command"])[0]
        flags = flags_of(entry["command"])
        object_file = Path(entry["directory"], re.findall(r" -o (\S+)", entry["command"])[0])
        for path in sources_in(Path(entry["file"]).resolve()):
            if path.is_relative_to(root) and path.relative_to(root).parts[0] in FOLDERS:
                sources.append(Source(path, target, flags, object_file))
    return sources


class Tree:
    """The sources of a build, and the headers, each with the target and flags of the nearest source."""

    def __init__(self, build: Path, root: Path = ROOT) -> None:
        self.root = root
        self.sources = sorted(find_sources(build, root), key=lambda source: source.path)
        headers = sorted(path for folder in FOLDERS for path in (root / folder).rglob("*.h"))
        self.texts = {path: path.read_text() for path in [*headers, *(source.path for source in self.sources)]}
        self._includes = {
            path: [found for name in re.findall(r'^\s*#\s*include "(.*)"', text, re.M) if (found := self.find(name, path))]
            for path, text in self.texts.items()
        }
        self._seen = {path: self._reached_from(path) for path in self.texts}
        self.headers = [self._as_source(header) for header in headers]

    def find(self, name: str, includer: Path) -> Path | None:
        places = (Path(os.path.normpath(folder / name)) for folder in (includer.parent, self.root))
        return next((path for path in places if path in self.texts), None)

    def seen_by(self, path: Path) -> set[Path]:
        """The file, and all of the project's that it may include."""
        return self._seen[path]

    def _reached_from(self, path: Path) -> set[Path]:
        reached, waiting = {path}, [path]
        while waiting:
            fresh = set(self._includes[waiting.pop()]) - reached
            reached |= fresh
            waiting += fresh
        return reached

    def _as_source(self, header: Path) -> Source:
        own = header.with_suffix(".cpp").parts
        users = [source for source in self.sources if header in self._seen[source.path]]
        nearest = max(users or self.sources, key=lambda source: len(os.path.commonprefix([own, source.path.parts])))
        return Source(header, nearest.target, nearest.flags)


def stamp_of(content: bytes, root: Path = ROOT, cache: Path = CACHE) -> Path:
    """The file that exists once this content has passed, in whichever checkout."""
    cache.mkdir(parents=True, exist_ok=True)
    return cache / hashlib.sha256(content.replace(bytes(root), b"")).hexdigest()


def in_parallel(work: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        return list(pool.map(work, items))
