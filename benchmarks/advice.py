"""What remedies, headroom and the least change cost, beside the selection that they explain."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np

import configurator
from configurator import Result, Rules

# Each with a change after which nothing fits.
EXAMPLES = {
    "pinion-bearing": {"speed": "30000 rpm"},
    "chain-conveyor": {"load_power": "300 kW"},
    "cobot-joint": {"emergency_torque": "50 kN*m"},
    "robot-wrist": {"emergency_torque": "2500 N*m"},
    "flap-folder": {"mass": "8 kg"},
}
TRACE_ROWS = 1_000_000


def seconds(prepare: Callable[[], Any], run: Callable[[Any], object], repeats: int) -> float:
    """The best of some runs, in processor time, each on a fresh result so that nothing is remembered."""
    times = []
    for _ in range(repeats):
        made, start = prepare(), time.process_time()
        run(made)
        times.append(time.process_time() - start)
    return min(times)


def remedies(result: Result) -> object:
    candidate = (result.passed_over("rejected", 1) or result.listed("rejected", 1))[0]
    return candidate.remedies, candidate.remedies_by_check


def headroom(result: Result) -> object:
    return [change.to_dict() for change in result.explain().headroom]


def row(name: str, rules: Rules, inputs: dict[str, Any], overload: dict[str, str] | None, repeats: int) -> None:
    def select(changes: dict[str, str] | None = None) -> Result:
        return rules.select({**inputs, **(changes or {})})

    selection = seconds(lambda: None, lambda _: select().selected, repeats)
    costs = [
        seconds(select, remedies, repeats) if select().counts else None,
        seconds(select, headroom, repeats),
        seconds(lambda: select(overload), lambda result: result.least_changes, repeats) if overload else None,
    ]
    cells = ["–" if cost is None else f"{cost * 1e3:.0f} ms ({cost / selection:.1f}×)" for cost in costs]
    print(f"| {name} | {selection * 1e3:.1f} ms | {' | '.join(cells)} |")


def opened(example: str) -> tuple[Rules, dict[str, Any]]:
    space = configurator.run_request(example)._space
    return configurator.load_rules(space.rules.name), dict(space.duty.given)


def write_trace(path: Path) -> None:
    step = np.arange(TRACE_ROWS)
    speed = np.where(step % 1000 < 500, 2400 * np.abs(np.sin(step / 160)), 0)
    columns = np.column_stack([np.full(TRACE_ROWS, 1e-5), speed, 380 * np.sin(step / 90)])
    np.savetxt(path, columns, "%.5g", ",", header="time [s],speed [rpm],torque [N*m]", comments="")


def main() -> None:
    print("| request | selection | remedies | headroom, with what is selected then | least change |")
    print("| --- | --- | --- | --- | --- |")
    for example, overload in EXAMPLES.items():
        row(example, *opened(example), overload, 3)
    with tempfile.TemporaryDirectory() as folder:
        write_trace(trace := Path(folder) / "trace.csv")
        rules, inputs = opened("robot-wrist")
        name = f"robot-wrist, a trace of {TRACE_ROWS:,} rows"
        row(name, rules, {**inputs, "cycle": {"file": str(trace)}}, EXAMPLES["robot-wrist"], 1)
    row("two-stage-gearbox (headroom only, no new search)", *opened("two-stage-gearbox"), None, 1)


if __name__ == "__main__":
    main()
