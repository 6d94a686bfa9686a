#!/usr/bin/python3
"""Usage: responses.py. Times Analyse on five responses of the steel example, together and one by one."""

import statistics
import subprocess

from measure import CLI, covaria, print_row, scratch

RESPONSES = ["Scale defects", "Coiling temperature", "Finishing temperature", "Strip thickness", "F5 current"]


def main() -> None:
    table = scratch("steel.csv")
    subprocess.run([CLI, "example", "steel", "--out", table], check=True, capture_output=True)
    alone = [covaria("analyse", table, "--response", name, "--ignore", ",".join(set(RESPONSES) - {name})).seconds for name in RESPONSES]
    together = covaria("analyse", table, *[word for name in RESPONSES for word in ("--response", name)])
    print_row(*RESPONSES, "Their mean", "Together", "Ratio", "Memory (MB)")
    print_row(*alone, statistics.mean(alone), together.seconds, together.seconds / statistics.mean(alone), together.megabytes)


if __name__ == "__main__":
    main()
