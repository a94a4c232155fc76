"""A batch of bearing requests beside calling `select` for each, and its memory as the rows grow.

A batch is the whole command in a process of its own: starting, reading, selecting
and writing. `select` is timed warm, on a sample of the same rows, and its answers must be the batch's. Needs Linux.
"""

from __future__ import annotations

import csv
import math
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

ROWS = 100_000
SAMPLE = 2000
MEMORY_ROWS = (100_000, 300_000)
INPUTS = ("radial_load", "axial_load", "speed", "life", "lubrication", "bore_min")


@dataclass(frozen=True)
class Run:
    seconds: float
    processor_seconds: float
    memory: int
    """Peak, in KiB."""


def requests(count: int) -> Iterator[dict[str, str]]:
    """No two alike, with units in the cells. Nothing fits a few in a hundred."""
    chance = random.Random(7)
    for _ in range(count):
        radial = 10 ** chance.uniform(2, 4.3)
        yield {
            "radial_load": f"{radial / 1000:.4f} kN",
            "axial_load": f"{radial * chance.uniform(0, 0.6):.1f} N" if chance.random() < 0.6 else "",
            "speed": f"{10 ** chance.uniform(1.5, 3.6):.0f} rpm",
            "life": f"{chance.randrange(2, 40) * 1000} h",
            "lubrication": chance.choice(["", "grease", "oil"]),
            "bore_min": f"{chance.randrange(10, 60)} mm" if chance.random() < 0.5 else "",
        }


def write_requests(path: Path, count: int) -> Path:
    with path.open("w", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["quote", *INPUTS])
        writer.writerows([f"Q{number}", *inputs.values()] for number, inputs in enumerate(requests(count)))
    return path


def run_batch(source: Path, target: Path, *options: str) -> Run:
    command = [sys.executable, "-m", "configurator", "batch", "ball-bearing", source.name, "-o", target.name, *options]
    started = time.perf_counter()
    process = subprocess.Popen(command, cwd=source.parent, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode not in (0, 1):
        raise SystemExit(f"the batch ended with {process.returncode}")
    return Run(time.perf_counter() - started, usage.ru_utime + usage.ru_stime, usage.ru_maxrss)


def select_each(answers: Path) -> dict[str, Run]:
    """Scaled from the sample to all rows."""
    import configurator

    rules, step = configurator.load_rules("ball-bearing"), ROWS // SAMPLE
    rules.select(next(requests(1))).to_dict()
    spent = {"the selection alone": [0.0, 0.0], "with its governing check": [0.0, 0.0]}
    with answers.open(encoding="utf-8-sig", newline="") as file:
        for inputs, row in islice(zip(requests(ROWS), csv.DictReader(file), strict=True), 0, None, step):
            marks = [(time.perf_counter(), time.process_time())]
            result = rules.select(inputs, top=1)
            selected = result.selected.id if result.selected else ""
            marks.append((time.perf_counter(), time.process_time()))
            assert result.leading
            governing = result.leading.governing
            marks.append((time.perf_counter(), time.process_time()))
            for total, mark in zip(spent.values(), marks[1:], strict=True):
                total[:] = [so_far + end - start for so_far, end, start in zip(total, mark, marks[0], strict=True)]
            assert governing
            same = (result.status, selected, governing.name) == (row["status"], row["selected"], row["governing"])
            if not same or not math.isclose(governing.utilization or 0, float(row["utilization"] or 0), rel_tol=1e-5):
                raise SystemExit(f"the batch and `select` disagree on {row}")
    return {name: Run(wall * step, processor * step, 0) for name, (wall, processor) in spent.items()}


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # A child's peak memory starts from its parent's, so these come before the engine is imported here.
        sources = {count: write_requests(folder / f"in-{count}.csv", count) for count in {ROWS, *MEMORY_ROWS}}
        alone = {count: run_batch(path, folder / f"{count}.csv", "--jobs", "1") for count, path in sources.items()}
        spread = run_batch(sources[ROWS], folder / "spread.csv")
        if (folder / "spread.csv").read_bytes() != (folder / f"{ROWS}.csv").read_bytes():
            raise SystemExit("the output depends on the number of processes")
        each = select_each(folder / f"{ROWS}.csv")
    print(f"{ROWS:,} bearing requests. `select` ran on {SAMPLE:,} of them, and gave the same answers.\n")
    print("| times faster than `select` for each | `--jobs 1` | the same, in processor time | default |")
    print("| --- | ---: | ---: | ---: |")
    for title, run in each.items():
        one = alone[ROWS]
        ratios = run.seconds / one.seconds, run.processor_seconds / one.processor_seconds, run.seconds / spread.seconds
        print(f"| {title} | {' | '.join(f'{ratio:.1f}' for ratio in ratios)} |")
    print(f"\n| rows | peak memory, against {MEMORY_ROWS[0]:,} rows | processor time a row, likewise |")
    print("| ---: | ---: | ---: |")
    for count in MEMORY_ROWS:
        run, first = alone[count], alone[MEMORY_ROWS[0]]
        per_row = run.processor_seconds / count / (first.processor_seconds / MEMORY_ROWS[0])
        print(f"| {count:,} | {run.memory / first.memory:.2f} | {per_row:.2f} |")


if __name__ == "__main__":
    main()
