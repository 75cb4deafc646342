"""Measures reduction speed, with start-up and JSON outside the timed part."""

from __future__ import annotations

import argparse
import itertools
import json
import time
from pathlib import Path

import deep
from reduction import step
from syntax import Malformed, Node, read_command


def measure(commands: list[tuple[list[Node], Node]], seconds: float) -> dict[str, float]:
    """Runs the commands to their end, round and round, until the time is up."""
    steps = programs = 0
    start = time.perf_counter()
    for frames, focus in itertools.cycle(commands):
        stack = list(frames)
        while (taken := step(stack, focus)) is not None:
            focus = taken[1]
            steps += 1
            if steps % 1024 == 0 and time.perf_counter() - start >= seconds:
                break  # an ill-typed command may never end
        else:
            programs += 1
        if time.perf_counter() - start >= seconds:
            break
    return {"programs": programs, "steps": steps, "seconds": time.perf_counter() - start}


def load(path: Path) -> list[tuple[list[Node], Node]]:
    """The commands of a file with one on each line."""
    commands = []
    for number, line in enumerate(path.read_bytes().splitlines(), 1):
        try:
            if line.strip():
                commands.append(read_command(deep.loads(line.decode())))
        except (Malformed, ValueError) as error:
            raise Malformed(f"{path}:{number}: {error}") from error
    if not commands:
        raise Malformed(f"{path}: no commands")
    return commands


def main() -> None:
    """Prints one JSON line."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mode", choices=["steps"])
    parser.add_argument("file", type=Path, help="one JSON command a line")
    parser.add_argument("seconds", type=float)
    arguments = parser.parse_args()
    try:
        commands = load(arguments.file)
    except (Malformed, OSError) as error:
        parser.error(str(error))
    print(json.dumps(measure(commands, arguments.seconds)))


if __name__ == "__main__":
    deep.run(main)
