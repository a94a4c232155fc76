from concurrent.futures import ThreadPoolExecutor

import pytest

import configurator

BELT = """
format: 1
title: {en: Belt, ja: ベルト}
inputs:
  pull: {label: Pull, unit: N, min: 0}
  margin: {label: Margin, default: 2}
  widest: {unit: mm, optional: true}
choices:
  belt: {catalog: belts, columns: {width: mm, rating: N}}
values:
  needed: {formula: pull * margin, unit: N}
checks:
  strength: {require: belt.rating ≥ needed}
  width: {when: given(widest), require: belt.width ≤ widest}
rank:
  - minimize: belt.width
notes:
  wide: {text: "{belt.model} needs a wide pulley.", when: belt.width > 15 mm}
tests:
  - {name: Light, inputs: {pull: 40 N}, selected: 0608}
"""


@pytest.fixture
def belts(write):
    write("catalogs/belts.csv", "model,width [cm],rating [kN]\nNO,3,0.9\n0608,1,0.1\n6E10,2,0.4\n1:59,1.5,\n")
    write("rules/belt.yaml", BELT)
    return configurator.load_rules("belt")


def test_a_new_product_line_is_one_yaml_file_and_one_csv(belts):
    result = belts.select({"pull": "150 N"})
    assert [(one.id, one.status, one.rank) for one in result.candidates] == [
        ("6E10", "feasible", 1),
        ("NO", "feasible", 2),
        ("1:59", "unverified", None),
        ("0608", "rejected", None),
    ]
    assert result.selected.checks["strength"].utilization == pytest.approx(0.75)
    assert [note.text for note in result.notes] == ["6E10 needs a wide pulley."]
    assert [one.text for one in result.assumptions] == ["Margin: 2, by default."]
    assert result.explain("1:59").missing == ["belt.rating is not listed for 1:59"]


def test_a_failure_never_reads_as_two_equal_numbers(belts):
    check = belts.select({"pull": "200.002 N"}).explain("6E10").checks["strength"]
    assert "400 N" in check.message and "400.004 N" in check.message


def test_listed_values_keep_their_spelling(rules_from):
    rules = rules_from("choices:\n  c: {values: [0608, 6E10, NO, '1:59', 010]}")
    assert [one.id for one in rules.select().candidates] == ["0608", "6E10", "NO", "1:59", "010"]


def test_an_empty_catalog_has_no_candidates(belts, write):
    result = belts.select({"pull": "1 N"}, catalogs={"belt": write("none.csv", "model,width [mm],rating [N]\n")})
    assert (result.status, result.candidates, result.counts.rejected) == ("none", [], 0)
    assert result.to_dict()["rules"]["fingerprint"] != belts.fingerprint


def test_extends_replaces_and_removes(belts, rules_from):
    rules = rules_from("""
        extends: belt
        inputs:
          margin: {default: 1}
        checks:
          width: ~
        rank: [{maximize: belt.width}]
        """)
    result = rules.select({"pull": "100 N", "widest": "1 mm"})
    assert [one.id for one in result.listed("feasible")] == ["NO", "6E10", "0608"]
    assert list(result.selected.checks) == ["strength"]


def test_a_workspace_can_extend_the_bundled_rule_set_of_the_same_name(write):
    write("rules/oil-seal.yaml", "extends: oil-seal\nchecks:\n  wide: seal.D >= 65 mm")
    assert configurator.load_rules("oil-seal").select({"shaft_diameter": "44 mm"}).selected.id == "45x65x8"


PAIR = """
inputs:
  load: {unit: N}
  limit: {unit: mm, optional: true}
  twin: {type: boolean, default: false}
parts:
  left: {rules: belt, inputs: {pull: load, widest: LIMIT}}
  right: {rules: belt, when: twin, inputs: {pull: load * 2}}
"""


def test_parts_join_under_their_names_and_an_unused_one_makes_no_choice(belts, rules_from):
    rules = rules_from(PAIR.replace("LIMIT", "limit"))
    alone = rules.select({"load": "50 N"})
    assert (alone.selected.id, alone.counts.feasible) == ("0608 / -", 3)
    assert alone.selected.checks["right.strength"].verdict == "not_applicable"
    assert alone.selected.checks["left.width"].verdict == "not_applicable"
    assert alone.selected.values["right.needed"].value is None
    both = rules.select({"load": "50 N", "twin": True}, only={"left": ["NO", "6E10"]})
    assert both.selected.choices == {"left.belt": "6E10", "right.belt": "6E10"}


def test_an_unknown_passed_to_a_part_does_not_switch_its_check_off(belts, rules_from):
    assert rules_from(PAIR.replace("LIMIT", "limit * 2")).select({"load": "50 N"}).status == "unverified"


def test_a_value_outside_a_parts_range_is_unknown(belts, rules_from):
    result = rules_from(PAIR.replace("LIMIT", "limit")).select({"load": "-50 N"})
    assert result.status == "unverified"
    assert result.leading.missing == ["left.pull is out of range: it must be at least 0 N"]


def test_a_table_input_is_passed_to_a_part_by_name(write, rules_from):
    write("rules/peak.yaml", "inputs:\n  rows: {columns: {F: {unit: kN}}}\nvalues:\n  top: max(rows.F)")
    rules = rules_from("inputs:\n  cycle: {columns: {F: {unit: N}}}\nparts:\n  p: {rules: peak, inputs: {rows: cycle}}")
    assert rules.select({"cycle": [{"F": "3 N"}, {"F": "5 N"}]}).selected.values["p.top"].si == 5


@pytest.mark.parametrize(
    ("require", "when", "verdict", "utilization"),
    [
        ("x <= 8", "true", "pass", 0.5),
        ("8 >= x", "true", "pass", 0.5),
        ("x >= 8", "true", "fail", 2),
        ("not x > 8", "true", "pass", 0.5),
        ("3 <= x <= 16", "true", "pass", 0.75),
        ("x <= 2 or x <= 5", "true", "pass", 0.8),
        ("x <= 8 and x == 5", "true", "fail", None),
        ("x <= 0", "true", "fail", None),
        ("20 degC <= 40 degC", "true", "pass", None),
        ("x <= 2", "false", "not_applicable", None),
        ("x <= 8", "y > 0", "pass", 0.5),
        ("x <= 2", "y > 0", "unknown", None),
    ],
)
def test_verdicts_and_utilization(rules_from, require, when, verdict, utilization):
    rules = rules_from(
        f"inputs:\n  x:\n  y: {{optional: true}}\nchecks:\n  c:\n    require: {require}\n    when: {when}"
    )
    check = rules.select({"x": 4}).leading.checks["c"]
    assert (check.verdict, check.utilization) == (verdict, pytest.approx(utilization))


def test_a_warning_never_changes_a_status(rules_from):
    selected = rules_from("checks:\n  c: {require: 2 < 1, severity: warning}").select().selected
    assert [check.name for check in selected.warnings] == ["c"]


def test_one_rule_set_serves_many_threads(belts):
    def select(pull):
        return belts.select({"pull": f"{pull} N"}).to_dict()

    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(select, range(10, 500, 7))) == list(map(select, range(10, 500, 7)))


def test_a_catalog_of_many_blocks_ranks_as_a_plain_sort_does(write, rules_from):
    rows = [(f"M{index}", index * 7919 % 1000, index * 104729 % 997) for index in range(140_000)]
    write("catalogs/big.csv", "model,a,b\n" + "".join(f"{name},{a},{b}\n" for name, a, b in rows))
    result = rules_from("""
        choices:
          c: {catalog: big, columns: {a: number, b: number}}
        checks:
          enough: c.a + c.b >= 900
        rank: [{minimize: c.a}, {maximize: c.b}]
        """).select()
    feasible = sorted((row for row in rows if row[1] + row[2] >= 900), key=lambda row: (row[1], -row[2]))
    rejected = sorted((row for row in rows if 0 < row[1] + row[2] < 900), key=lambda r: (-r[1] - r[2], r[1], -r[2]))
    assert [one.id for one in result.candidates] == [row[0] for row in feasible[:5] + rejected[:5]]
    assert result.counts.feasible == len(feasible)
    assert result.explain(feasible[777][0]).rank == 778


def test_a_section_that_is_merely_empty_removes_nothing_that_is_inherited(belts, rules_from):
    rules = rules_from("extends: belt\nchecks:\n  # strength: belt.rating > 0\nrank:\n")
    assert rules.select({"pull": "150 N"}).selected.id == "6E10"


def test_a_range_of_temperatures_steps_by_a_difference(rules_from):
    rules = rules_from("choices:\n  t: {from: 32 degF, to: 68 degF, step: 18 degF}")
    assert [one.id for one in rules.select().candidates] == ["32 °F", "50 °F", "68 °F"]


@pytest.mark.parametrize("require", ["k == 60", "abs(k - 60) <= 0"])
def test_the_nearest_miss_is_near_without_a_utilization_too(rules_from, require):
    rules = rules_from(f"choices:\n  k: {{values: [29, 119, 59]}}\nchecks:\n  c: {require}")
    assert rules.select().leading.id == "59"


def test_a_customer_is_told_the_true_governing_check_without_its_figures(rules_from, cli, write):
    rules = rules_from("values:\n  cost: {formula: 99, internal: true}\nchecks:\n  loose: 1 <= 2\n  tight: cost <= 100")
    governing = rules.select().for_customer().selected.governing
    assert (governing.name, governing.utilization, governing.demand) == ("tight", None, None)
    assert "Governed by tight." in cli("select", write("r.yaml", "rules: made"), "--format", "html").out
