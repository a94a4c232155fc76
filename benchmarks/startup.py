"""A cold command beside importing the libraries that it needs."""

from __future__ import annotations

import compileall
import subprocess
import sys
import time

import configurator

LIBRARIES = "import lark, networkx, numpy, pint, rich.console, typer, yaml; from pydantic import BaseModel"
COMMANDS = {
    "imports": ["-c", LIBRARIES],
    "select": ["-m", "configurator", "select", "robot-wrist"],
    "help": ["-m", "configurator", "--help"],
}
ROUNDS = 9


def main() -> None:
    compileall.compile_dir(configurator.__path__[0], quiet=1)  # as an installer does
    times: dict[str, list[float]] = {name: [] for name in COMMANDS}
    for _ in range(ROUNDS):  # in turn, so that a busy moment costs every side alike
        for name, arguments in COMMANDS.items():
            start = time.perf_counter()
            subprocess.run([sys.executable, *arguments], check=True, stdout=subprocess.DEVNULL)
            times[name].append(time.perf_counter() - start)
    imports, select, help_ = (min(times[name]) for name in COMMANDS)
    print("| command | time | ratio |\n| --- | --: | --- |")
    print(f"| `configurator select robot-wrist` | {select:.2f} s | {select / imports:.2f} × importing its libraries |")
    print(f"| `configurator --help` | {help_:.2f} s | {help_ / select:.2f} × that selection |")
