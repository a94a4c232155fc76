"""The HTTP API under 20 clients at once, and beside a long search, against the library in this process."""

from __future__ import annotations

import http.client
import json
import re
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import yaml

import configurator
from configurator.ruleset.library import BUNDLED

CLIENTS, CALLS_EACH = 20, 5
EXAMPLES = ("pinion-bearing", "robot-wrist", "chain-conveyor")
# No whole number is a quarter away from a half, and no bound can show it, so this runs until it is stopped.
ENDLESS = """
format: 1
choices: {a: {from: 1, to: 10000}, b: {from: 1, to: 10000}, c: {from: 1, to: 10000}, d: {from: 1, to: 10000}}
checks:
  never: {require: "abs((a * b + c * d) / 2 - floor((a * b + c * d) / 2) - 0.25) <= 0.1"}
"""
Request = Mapping[str, Any]


@contextmanager
def _server(workspace: str) -> Iterator[int]:
    command = [sys.executable, "-m", "configurator", "serve", "--port", "0", "--workspace", workspace]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            assert process.stdout
            port = re.search(r"127\.0\.0\.1:(\d+)", process.stdout.readline())
            assert port, "the server did not start"
            yield int(port[1])
        finally:
            process.terminate()


def _connect(port: int) -> closing[http.client.HTTPConnection]:
    return closing(http.client.HTTPConnection("127.0.0.1", port, timeout=120))


def _timed(call: Callable[[], Any]) -> tuple[float, Any]:
    start = time.perf_counter()
    outcome = call()
    return time.perf_counter() - start, outcome


def _client(port: int, request: Request, calls: int) -> list[tuple[float, tuple[int, bytes]]]:
    with _connect(port) as connection:

        def call() -> tuple[int, bytes]:
            connection.request("POST", "/api/select", json.dumps(request).encode())
            response = connection.getresponse()
            return response.status, response.read()

        return [_timed(call) for _ in range(calls)]


def _median(timings: Sequence[tuple[float, Any]]) -> float:
    return statistics.median(seconds for seconds, _ in timings)


def _library_call(request: Request, workspace: str) -> Callable[[], str]:
    rules = configurator.load_rules(request["rules"], workspace=workspace)
    return lambda: json.dumps(rules.select(request["inputs"]).to_dict())


def _under_load(port: int, name: str, request: Request, workspace: str) -> None:
    call = _library_call(request, workspace)
    expected = json.loads(call())
    # In turns, so that whatever else the machine is doing slows both alike.
    turns = [(_timed(call), *_client(port, request, 1)) for _ in range(20)]
    library, alone = (_median(side) for side in zip(*turns, strict=True))
    with ThreadPoolExecutor(CLIENTS) as pool:
        wall, each = _timed(lambda: list(pool.map(lambda _: _client(port, request, CALLS_EACH), range(CLIENTS))))
    calls = [one for client in each for one in client]
    errors = sum(status != 200 for _, (status, _) in calls)
    different = sum(json.loads(body) != expected for _, (_, body) in calls)
    slow = statistics.quantiles([seconds for seconds, _ in calls], n=20)[-1]
    ratios = " | ".join(f"{seconds / library:.1f}" for seconds in (alone, _median(calls), slow, wall / len(calls)))
    print(f"| {name} | {ratios} | {errors} | {different} |")
    if errors or different:
        wrong = next(body for _, (_, body) in calls if json.loads(body) != expected)
        raise SystemExit(f"the API did not give the library's answer: {wrong[:1000].decode(errors='replace')}")


def _beside_searches(port: int, request: Request) -> None:
    quiet = _median(_client(port, request, 20))
    with _connect(port) as first, _connect(port) as second:
        for count, connection in enumerate((first, second), 1):
            # The server stops each search when its connection closes.
            connection.request("POST", "/api/select", b'{"rules": "endless"}')
            time.sleep(4)  # for its process to start
            print(f"| {count} in the server's worker processes | {_median(_client(port, request, 20)) / quiet:.1f} |")


def main() -> None:
    examples = {name: yaml.safe_load((BUNDLED / "examples" / f"{name}.yaml").read_bytes()) for name in EXAMPLES}
    requests = {name: {"rules": one["rules"], "inputs": one["inputs"]} for name, one in examples.items()}
    with tempfile.TemporaryDirectory() as workspace:
        Path(workspace, "rules").mkdir()
        Path(workspace, "rules", "endless.yaml").write_text(ENDLESS)
        with _server(workspace) as port:
            with _connect(port) as connection:
                connection.request("GET", "/api/rules")  # returns once everything is compiled
                connection.getresponse().read()
            print("Latency of `POST /api/select`, as a ratio to the library call with its JSON.\n")
            print(
                f"| request | 1 client | {CLIENTS} clients, median | {CLIENTS} clients, 95th percentile "
                "| server time a call | errors | different answers |\n| --- | --- | --- | --- | --- | --- | --- |"
            )
            for name, request in requests.items():
                _under_load(port, name, request, workspace)
            print("\nLatency of one client while long searches run, as a ratio to that with none.\n")
            print("| searches | latency |\n| --- | --- |")
            _beside_searches(port, requests[EXAMPLES[0]])


if __name__ == "__main__":
    main()
