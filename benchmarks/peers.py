"""The nine checks of reducer.yaml in other tools. Each is prepared once, and gives the same Answer."""

from __future__ import annotations

import heapq
import json
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

Catalog = Mapping[str, Any]
Answer = tuple[int, list[int]]
"""How many rows are feasible, and the best five."""
Side = Callable[[Catalog], Callable[[], Answer]]

CYCLE = [(0.3, 1250, 600), (3.0, 2500, 250), (0.3, 1250, 400), (3.6, 0, 0)]
LOADS = {"emergency_torque": 1800, "Pr": 196, "Pa": 80, "Pr_out": 3433, "Cf": 1.25, "Fs1": 1.2}
# In a syntax that zen-engine and rule-engine share.
CHECKS = [
    "derating * T0 >= T_E",
    "n_top <= n_max",
    "n_E <= (ED <= 0.5 ? n_50 : n_100)",
    "T_top <= T_peak",
    "emergency_torque <= T_emergency",
    "Pr <= Pro / (Lf * Cf * Fs1)",
    "Pa <= Pao / (Cf * Fs1)",
    "(Pr * Lf / Pro + Pa / Pao) * Cf * Fs1 <= 1",
    "Pr_out <= Pro_out / (Cf * Fs1)",
]


def duty() -> dict[str, float]:
    """The peers get the cycle reduced in Python, once a selection, which only helps them."""
    running, turns = sum(t for t, n, _ in CYCLE if n), sum(t * n for t, n, _ in CYCLE)
    return LOADS | {
        "n_E": turns / running,
        "T_E": (sum(t * n * torque ** (10 / 3) for t, n, torque in CYCLE) / turns) ** 0.3,
        "derating": (600 / max(turns / running, 600)) ** 0.3,
        "ED": running / sum(t for t, _, _ in CYCLE),
        "n_top": max(n for _, n, _ in CYCLE),
        "T_top": max(torque for _, _, torque in CYCLE),
    }


def verdicts(row: Catalog, d: Mapping[str, float]) -> list[Any]:
    """For one row, or for whole columns."""
    factor = d["Cf"] * d["Fs1"]
    return [
        d["derating"] * row["T0"] >= d["T_E"],
        d["n_top"] <= row["n_max"],
        d["n_E"] <= row["n_50" if d["ED"] <= 0.5 else "n_100"],
        d["T_top"] <= row["T_peak"],
        d["emergency_torque"] <= row["T_emergency"],
        d["Pr"] <= row["Pro"] / (row["Lf"] * factor),
        d["Pa"] <= row["Pao"] / factor,
        (d["Pr"] * row["Lf"] / row["Pro"] + d["Pa"] / row["Pao"]) * factor <= 1,
        d["Pr_out"] <= row["Pro_out"] / factor,
    ]


def bare_numpy(catalog: Catalog) -> Callable[[], Answer]:
    def select() -> Answer:
        feasible = np.flatnonzero(np.logical_and.reduce(verdicts(catalog, duty())))
        keys = catalog["T0"][feasible]
        near = np.flatnonzero(keys <= np.partition(keys, 4)[4])  # no need to sort the rest
        return len(feasible), feasible[near[np.argsort(keys[near], kind="stable")[:5]]].tolist()

    return select


def _rows(catalog: Catalog) -> list[dict[str, float]]:
    columns = [column.tolist() for column in catalog.values()]
    return [dict(zip(catalog, cells, strict=True)) for cells in zip(*columns, strict=True)]


def _ranked(rows: Sequence[Mapping[str, float]], feasible: Iterable[int]) -> Answer:
    found = sorted(feasible)
    return len(found), heapq.nsmallest(5, found, key=lambda index: rows[index]["T0"])


def _row_by_row(
    catalog: Catalog, judge: Callable[[dict[str, float], dict[str, float]], Iterable[Any]]
) -> Callable[[], Answer]:
    rows = _rows(catalog)

    def select() -> Answer:
        given = duty()
        return _ranked(rows, (index for index, row in enumerate(rows) if all(judge(row, given))))

    return select


def python_loop(catalog: Catalog) -> Callable[[], Answer]:
    return _row_by_row(catalog, verdicts)


def plain_constraint(catalog: Catalog) -> Callable[[], Answer]:
    from constraint import Problem

    rows = _rows(catalog)

    def select() -> Answer:
        problem, given = Problem(), duty()
        judged = [verdicts(row, given) for row in rows]
        problem.addVariable("row", range(len(rows)))
        for check in range(len(CHECKS)):
            problem.addConstraint(lambda row, check=check: judged[row][check], ["row"])
        return _ranked(rows, (solution["row"] for solution in problem.getSolutions()))

    return select


def zen_engine(catalog: Catalog) -> Callable[[], Answer]:
    """One decision with an expression for each check, which is how its documentation has it used."""
    import zen

    expressions = [{"id": str(n), "key": f"check{n}", "value": text} for n, text in enumerate(CHECKS)]
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "checks", "name": "checks", "type": "expressionNode", "content": {"expressions": expressions}},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a, "sourceId": a, "targetId": b} for a, b in (("in", "checks"), ("checks", "out"))]
    decision = zen.ZenEngine().create_decision(json.dumps({"nodes": nodes, "edges": edges}))
    return _row_by_row(catalog, lambda row, given: decision.evaluate(row | given)["result"].values())


def zen_expression(catalog: Catalog) -> Callable[[], Answer]:
    """Its quickest way: all nine as one compiled expression."""
    import zen

    expression = zen.compile_expression(f"[{', '.join(CHECKS)}]")
    return _row_by_row(catalog, lambda row, given: expression.evaluate(row | given))


def rule_engine(catalog: Catalog) -> Callable[[], Answer]:
    from rule_engine import Rule

    rules = [Rule(text) for text in CHECKS]

    def judge(row: dict[str, float], given: dict[str, float]) -> list[bool]:
        facts = row | given
        return [rule.matches(facts) for rule in rules]

    return _row_by_row(catalog, judge)


# With the most rows that each is given. Beyond that, its time on that many is scaled up.
SIDES: dict[str, tuple[Side, int]] = {
    "Python loop": (python_loop, 100_000),
    "python-constraint": (plain_constraint, 10_000),
    "zen-engine": (zen_engine, 10_000),
    "zen-engine, one expression": (zen_expression, 10_000),
    "rule-engine": (rule_engine, 10_000),
}
