import math
import tracemalloc

import pytest

import configurator

PREAMBLE = """
inputs:
  absent: {optional: true}
  T: {unit: N*m, default: 100}
  n: {unit: rpm, default: 1500}
  room: {unit: degC, default: 20}
  kind: {one_of: [a, b], default: b}
  cycle:
    columns: {time: {unit: s}, load: {unit: N}}
    default: [{time: 1 s, load: 10 N}, {time: 3 s, load: -30 N}]
tables:
  line:
    keys: {frame: exact, x: {match: linear, below: clamp}}
    columns: {y: number}
    rows:
      - {frame: A, x: 1, y: 10}
      - {frame: A, x: 3, y: 30}
      - {frame: A, x: 4, y: ~}
      - {frame: B, x: 2, y: 5}
      - {frame: B, x: 10, y: 1}
  up: {keys: {x: up}, columns: {y: text}, rows: [{x: 3, y: low}, {x: 10, y: high}]}
  down: {keys: {x: down}, columns: {y: text}, rows: [{x: 10, y: high}, {x: 3, y: low}]}
  by_truth: {keys: {x: exact}, columns: {y: number}, rows: [{x: Yes, y: 1}, {x: FALSE, y: 2}]}
  by_number: {keys: {x: exact}, columns: {y: number}, rows: [{x: "1:59", y: 1}, {x: 119.0, y: 2}]}
values:
  it:
    formula: >-
      FORMULA
"""


@pytest.fixture
def value_of(rules_from):
    def value_of(formula, unit=None):
        text = PREAMBLE.replace("FORMULA", formula) + (f"    unit: '{unit}'\n" if unit else "")
        value = rules_from(text).select().selected.values["it"]
        return getattr(value, "value", value)

    return value_of


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("1.3 kW / 21.6 rpm * 1 rad", "N*m", 1300 * 60 / (2 * math.pi * 21.6)),
        ("1e6 rev / n", "h", 1e6 / 1500 / 60),
        ("(T^(10/3))^0.3", "N*m", 100),
        ("2 kg * gravity", "N", 19.6133),
        ("sin(30 deg) + cos(π * 1 rad)", None, -0.5),
        ("atan(1)", "deg", 45),
        ("hypot(3 mm, 0.4 cm)", "mm", 5),
        ("ceil(43.2 mm, 1 mm)", "mm", 44),
        ("ceil(0.1 mm * 3 * 10, 1 mm)", "mm", 3),
        ("floor(0.29 * 100)", None, 29),
        ("round(2.5) + round(-0.5)", None, 2),
        ("ceil(5e9)", None, 5e9),
        ("room + 8 K", "degC", 28),
        ("room - (-10 °C)", "K", 30),
        ("max(room, 104 °F)", "degC", 40),
        ("sum(cycle.time * abs(cycle.load)) / sum(cycle.time)", "N", 25),
        ("mean(cycle.load) + min(cycle.load)", "N", -40),
        ("sum(if(cycle.load > mean(cycle.load), cycle.time, 0))", "s", 1),
        ('line("A", 2).y + line("B", 6).y', None, 23),
        ('line("A", 3).y', None, 30),
        ('line("B", 0).y', None, 5),
        ("up(3.5).x", None, 10),
        ("by_number(59).y + by_number(119).y", None, 3),
        ("if(given(absent), absent, 7)", None, 7),
        ("if(T > 0, 1, 1 / 0)", None, 1),
    ],
)
def test_numbers(value_of, formula, unit, expected):
    assert value_of(formula, unit) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("100 * 1.1 <= 110", True),
        ("100 * 1.1 > 110", False),
        ("110.000001 <= 110", False),
        ("45 mm - 40 mm - 5 mm >= 0", True),
        ("45 mm - 40 mm - 5.000001 mm >= 0", False),
        ("0.1 + 0.2 + -0.3 > 0", False),
        ("cos(90 deg) == 0 and sin(1 rev) == 0 and sin(1e-20 rad) > 0", True),
        ("by_truth(T > 0).y == 1", True),
        ("5 kN <= 100 N", False),
        ("1 < 2 < 2", False),
        ('kind in ["b"] and kind != "a"', True),
        ("n not in [1500 rpm, 1800 rpm]", False),
        ("absent > 1 and false", False),
        ("absent > 1 or true", True),
        ("absent > 1 and true", None),
        ("not absent > 1", None),
        ("given(T)", False),
        ('given(line("A", 9).y)', False),
        ('given(line("A", absent).y)', None),
        ("up(0).y", "low"),
        ("up(0.1 * 3 * 10).y", "low"),
        ("up(10.1).y", None),
        ("down(99).y", "high"),
        ("down(2.9).y", None),
    ],
)
def test_conditions_and_texts(value_of, formula, expected):
    assert value_of(formula) == expected


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("absent * 0", "absent was not given"),
        ("absent^0", "absent was not given"),
        ("1^absent", "absent was not given"),
        ("min(1, absent)", "absent was not given"),
        ("if(absent > 0, 1, 1)", "absent was not given"),
        ("1 / (1 / (T / T - 1))", "divides by zero"),
        ("sqrt(-1)", "sqrt(-1) is undefined"),
        ("ln(0)", "undefined"),
        ("1 / exp(1000)", "exp(1000) is undefined"),
        ("tan(90 deg)", "undefined"),
        ("ceil(1, 0)", "undefined"),
        ('line("A", 3.5).y', "has no y for frame = A, x = 3.5"),
        ('line("B", 11).y', "has no y for frame = B, x = 11"),
        ('line("C", 2).y', "has no y for frame = C"),
        ("sum(sqrt(cycle.load / 1 N))", "undefined"),
    ],
)
def test_unknown_never_passes_and_names_its_cause(rules_from, formula, cause):
    result = rules_from(PREAMBLE.replace("FORMULA", formula) + "checks:\n  c: it <= 1e300\n").select()
    assert (result.status, result.selected) == ("unverified", None)
    (missing,) = result.leading.checks["c"].missing
    assert cause in missing


def test_a_value_can_be_iterated_and_is_unknown_if_it_does_not_settle(rules_from):
    rules = rules_from("""
        choices:
          k: {values: [0.5, 0.25, 3]}
        values:
          x: {formula: k * x + 1 mm, unit: mm, iterate: {from: 0 mm, steps: 60}}
        checks:
          c: x < 1 m
        """)
    result = rules.select()
    assert [one.values["x"].value for one in result.candidates] == [pytest.approx(2), pytest.approx(4 / 3), None]
    assert result.explain("3").checks["c"].missing == ("x does not settle in 60 steps",)


def test_a_series_mixed_with_a_choice_does_not_cost_rows_times_candidates(write):
    write("trace.csv", "load [N]\n" + "".join(f"{row % 100}\n" for row in range(20_000)))
    rules = configurator.load_rules(
        write(
            "r.yaml",
            """
            inputs:
              cycle: {columns: {load: {unit: N}}}
            choices:
              cap: {from: 1 N, to: 1000 N, step: 1 N}
            checks:
              kept: mean(min(cycle.load, cap)) >= 37.25 N
            """,
        )
    )
    tracemalloc.start()
    result = rules.select({"cycle": {"file": "trace.csv"}})
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.selected.id == "50 N"  # (0 + 1 + ... + 49 + 50 · 50) / 100
    assert peak < 20_000 * 1000 * 8 / 4
