import pytest

import configurator
from configurator import ConfiguratorError

RULES = """
inputs:
  force: {label: Force, unit: N, min: 0, max: 1 kN}
  count: {type: integer, default: 1}
  ratio: {type: ratio, optional: true}
  drive: {one_of: {chain: {en: Roller chain, ja: チェーン}, v_belt: V-belt}, default: chain}
  tension: {label: Tension, unit: N, when: drive == "v_belt"}
  cycle: {optional: true, columns: {time: {unit: s, above: 0}, share: {default: 1}}}
preconditions:
  total: {require: force * count <= 2 kN, input: count, message: "{force * count} is too much."}
values:
  total: force * count
  i: ratio
  belted: drive == "v_belt"
  pull: tension
  busy: sum(cycle.time * cycle.share)
"""


@pytest.fixture
def values(rules_from):
    rules = rules_from(RULES)
    return lambda **inputs: {
        name: getattr(value, "value", value) for name, value in rules.select(inputs).selected.values.items()
    }


@pytest.mark.parametrize("ratio", [119, "119", "1:119", "119:1", "1/119", "１：１１９"])
def test_a_ratio_is_read_in_any_notation(values, ratio):
    assert values(force="1 N", ratio=ratio)["i"] == 119


@pytest.mark.parametrize(
    ("drive", "belted"), [("V_BELT", True), ("v-belt", True), ("roller chain", False), ("チェーン", False)]
)
def test_an_option_matches_in_any_case_and_by_its_label(values, drive, belted):
    assert values(force="1 N", drive=drive, tension="1 N")["belted"] is belted


def test_what_was_taken_for_granted_is_listed(rules_from):
    result = rules_from(RULES).select({"force": 0.5, "tension": "9 N", "cycle": [{"time": 2}, {"time": "1 min"}]})
    assert [(one.name, one.kind) for one in result.assumptions] == [
        ("force", "unit"),
        ("count", "default"),
        ("drive", "default"),
        ("tension", "ignored"),
        ("cycle.time", "unit"),
        ("cycle.share", "default"),
    ]
    assert (result.selected.values["busy"].value, result.selected.values["pull"].value) == (62, None)


@pytest.mark.parametrize(
    ("inputs", "field", "message"),
    [
        ({"force": None}, "force", "is missing"),
        ({"force": "1000.001 N"}, "force", "at most 1000 N, not 1000.001 N"),
        ({"force": "5 kg"}, "force", "a mass"),
        ({"force": "1,300 N"}, "force", "ambiguous"),
        ({"force": float("nan")}, "force", "not a number"),
        ({"force": True}, "force", "not a number"),
        ({"force": [1]}, "force", "a single text or number"),
        ({"count": 1.5}, "count", "a whole number"),
        ({"count": 300}, "count", "3000 N is too much."),
        ({"drive": "v_belt"}, "tension", "is missing"),
        ({"cycle": []}, "cycle", "no rows"),
        ({"cycle": [{"time": "1 s"}, {"time": "0 s"}]}, "cycle.1.time", "more than 0 s"),
        ({"cycle": [{"share": 1}]}, "cycle.0.time", "missing"),
        ({"cycle": [{"tme": 1}]}, "cycle.0", "unknown column"),
    ],
)
def test_a_bad_input_is_refused_at_its_field(values, inputs, field, message):
    with pytest.raises(ConfiguratorError) as caught:
        values(**{"force": "10 N"} | inputs)
    (found,) = caught.value.diagnostics
    assert found.field == field
    assert message in found.message


def test_a_requests_mistakes_come_together_with_their_places(write):
    request = write(
        "r.yaml",
        """
        rules: ball-bearing
        titel: Shaft
        inputs:
          radial_lod: 2 kN
          speed: 900 rmp
          life: -1 h
        only: {bearing: 62O4}
        """,
    )
    with pytest.raises(ConfiguratorError) as caught:
        configurator.run_request(request)
    assert [str(one.where) for one in caught.value.diagnostics] == [
        f"r.yaml:{place}" for place in ("2:1", "4:3", "5:10", "6:9", "7:17")
    ]


def test_a_request_saved_under_its_rule_sets_name_is_not_taken_for_the_rule_set(write):
    request = write("oil-seal.yaml", "rules: oil-seal\ninputs: {shaft_diameter: 44 mm}")
    assert configurator.run_request(request).selected.id == "45x62x8"


def test_files_are_found_beside_the_request(write):
    write("job/made.yaml", RULES)
    write("job/cycle.csv", "time [ms],share\n500,2\n250,\n")
    request = write("job/r.yaml", "rules: made\ninputs: {force: 1 N, cycle: {file: cycle.csv}}")
    assert configurator.run_request(request).selected.values["busy"].value == 1.25


def test_a_number_in_place_of_an_option_goes_to_its_own_input(cli, write):
    def mean_torque(*settings):
        run = cli("explain", "robot-wrist", "F1C-A25-119", "--format", "json", *(f"--set={one}" for one in settings))
        return run.json["values"]["T_E"]["value"] if run.status == 0 else run.err

    assert mean_torque("shock=1.4") == pytest.approx(306.307 * 1.4, rel=1e-5)
    assert "at least 1" in mean_torque("shock=0.5")
    assert "cannot be `1.4`" in mean_torque("shock=1.4", "shock_factor=1.1")
    write("rows.csv", "shock\nheavy\n1.4\n")
    assert cli("batch", "shock-factor", "rows.csv").out.count("selected,shock-factor") == 2


def test_the_option_that_a_hint_names_settles_an_ambiguous_catalog(write):
    write("c.csv", "model;d [mm];D [mm];b [mm]\nA;1,500;2,500;1,000\nB;2.500;3.500;1.000\n")
    rules, inputs = configurator.load_rules("oil-seal"), {"shaft_diameter": "2 mm"}
    with pytest.raises(ConfiguratorError, match="decimal: point"):
        rules.select(inputs, catalogs={"seal": "c.csv"})
    selected = [
        rules.select(inputs, catalogs={"seal": {"file": "c.csv", "decimal": mark}}) for mark in ("point", "comma")
    ]
    assert [result.counts.feasible for result in selected] == [2, 1]


def test_a_row_of_averages_is_no_part_of_a_cycle(write, values):
    write("cycle.csv", "step,time [s],share\nup,1,1\ndown,3,1\nAverage,2,1\n")
    assert values(force="1 N", cycle={"file": "cycle.csv"})["busy"] == 4


def test_the_japanese_word_for_time_is_not_taken_for_hours(write, values):
    write("cycle.csv", "時間,share\n2,1\n")
    assert values(force="1 N", cycle={"file": "cycle.csv", "columns": {"time": "時間"}})["busy"] == 2
