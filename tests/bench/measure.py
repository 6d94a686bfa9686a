"""Runs Covaria and its peers in R, for the benchmarks beside this file."""

import json
import statistics
import subprocess
import sys
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
CLI = ROOT / "build/release/bin/covaria-cli"
SCRATCH = ROOT / "build/bench"
WITH_PEER = "--no-peer" not in sys.argv
FILES = [Path(argument) for argument in sys.argv[1:] if argument != "--no-peer"]


@dataclass(frozen=True)
class Run:
    """The median of several runs of the command line."""

    result: dict[str, Any]
    seconds: float  # Computing, without reading the file.
    read_seconds: float
    megabytes: float  # The whole process, at its peak.


def covaria(*arguments: object, repeats: int = 5) -> Run:
    results, peaks = [], []
    for _ in range(repeats):
        with tempfile.NamedTemporaryFile("r") as peak:
            command = ["/usr/bin/time", "-f%M", "-o", peak.name, str(CLI), *map(str, arguments), "--json"]
            output = subprocess.run(command, capture_output=True, check=True).stdout
            results.append(json.loads(output))
            peaks.append(int(peak.read()) * 1024 / 1e6)
    return Run(
        results[0],
        statistics.median(result["seconds"] or 0 for result in results),
        statistics.median(result.get("read_seconds", 0) for result in results),
        max(peaks),
    )


def r_numbers(script: str) -> list[float]:
    """The numbers on the last line that a script prints. In it, timed(x) is the seconds that x takes."""
    prelude = 'timed <- function(work) system.time(work)[["elapsed"]]; '
    run = subprocess.run(["Rscript", "-e", prelude + " ".join(script.split())], capture_output=True, text=True, check=False)
    if run.returncode != 0:
        raise SystemExit(f"R failed:\n{run.stderr}")
    return [float(word) for word in run.stdout.splitlines()[-1].split()]


def scratch(name: str) -> Path:
    SCRATCH.mkdir(parents=True, exist_ok=True)
    return SCRATCH / name


def print_row(*cells: object) -> None:
    print("| " + " | ".join(f"{cell:.4g}" if isinstance(cell, float) else str(cell) for cell in cells) + " |", flush=True)
