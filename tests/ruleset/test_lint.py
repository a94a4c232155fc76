import pytest

CLEAN = """format: 1
inputs:
  load: N
  factor: {default: 1}
choices:
  size: {values: [100 N, 200 N]}
tables:
  extras:
    keys: {factor: up}
    columns: {extra: N}
    rows:
      - {factor: 2, extra: 1 N}
values:
  demand: load * factor + extras(factor).extra
checks:
  strength: demand <= size
tests:
  - {name: Heavy, inputs: {load: 150 N}, selected: 200 N}
"""


@pytest.fixture
def warnings(cli, write):
    def warnings(text):
        write("rules/made.yaml", text)
        run = cli("check", "made", "--format", "json")
        found = run.json["rules"][0]["diagnostics"]
        assert run.status == 0 and {one["severity"] for one in found} <= {"warning"}
        return [(one["line"], one["column"], one["message"]) for one in found]

    return warnings


def test_a_clean_rule_set_gets_no_warning(warnings):
    assert warnings(CLEAN) == []


@pytest.mark.parametrize(
    ("old", "new", "found"),
    [
        ("format: 1\n", "", (1, 1, "the rule set does not state its `format`")),
        ("values:\n  demand", "values:\n  spare: 2\n  demand", (14, 3, "nothing uses the value `spare`")),
        ("  load: N\n", "  load: N\n  age: {optional: true}\n", (4, 3, "nothing uses the input `age`")),
        (
            "  load: N\n",
            "  load: N\n  log: {columns: {t: s}, optional: true}\n",
            (4, 3, "nothing uses the input `log`"),
        ),
        (" + extras(factor).extra", "", (8, 3, "nothing uses the table `extras`")),
        ("1 N}\n", "1 N}\n      - {factor: 2.0, extra: 0.001 kN}\n", (13, 18, "`extras` has this row twice")),
        (
            "* factor",
            "* if(given(factor), factor, 1)",
            (14, 21, "`given(factor)` is false when `factor` takes its default"),
        ),
        ("150 N}, selected: 200 N", "50 N}, selected: 100 N", (16, 3, "no test makes the check `strength` fail")),
        (CLEAN[CLEAN.index("tests") :], "", (16, 3, "the rule set has no tests")),
    ],
)
def test_each_doubt_is_a_located_warning(warnings, old, new, found):
    assert warnings(CLEAN.replace(old, new)) == [found]


def test_a_value_that_another_rule_set_reads_is_used(warnings, write):
    write("rules/outer.yaml", "parts: {p: {rules: made, inputs: {load: 1 N}}}\nchecks: {c: p.spare > 1}\n")
    assert warnings(CLEAN.replace("values:\n  demand", "values:\n  spare: 2\n  demand")) == []
