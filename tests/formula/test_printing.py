import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.errors import TextError
from configurator.formula import tree
from configurator.formula.parser import parse, parse_template
from configurator.formula.printer import to_text
from configurator.units.vocabulary import parse_unit

UNITS = ["", "mm", "N*m", "m/s^2", "%", "rpm", "min", "in", "W/(m^2*K)", "1/h", "deg", "um", "kg*m^2", "m^4"]


def quantity(value, text):
    unit = parse_unit(text)
    return tree.Number(value, unit.symbol, unit)


leaves = st.one_of(
    st.builds(quantity, st.floats(0, 1e20), st.sampled_from(UNITS)),
    st.builds(tree.Name, st.sampled_from(["m", "s", "T_OE", "motor.SF", "android", "inner", "トルク", "min"])),
    st.builds(tree.String, st.text("a ,{'", max_size=3)),
    st.builds(tree.Boolean, st.booleans()),
)


def branches(inner):
    def node(kind, first, least, most):
        return st.builds(
            lambda a, args: kind(a, args=tuple(args)), first, st.lists(inner, min_size=least, max_size=most)
        )

    signs = st.sampled_from(["<", "<=", ">", ">=", "==", "!="])
    return st.one_of(
        node(tree.Operation, st.sampled_from(["+", "-", "*", "/", "^", "and", "or"]), 2, 2),
        node(tree.Operation, st.sampled_from(["neg", "not"]), 1, 1),
        node(tree.Comparison, st.tuples(signs), 2, 2),
        node(tree.Comparison, st.tuples(signs, signs), 3, 3),
        node(tree.Membership, st.booleans(), 2, 3),
        node(tree.Call, st.sampled_from(["min", "if", "abs"]), 1, 3),
        node(lambda name, args: tree.Lookup(name, "Y", args=args), st.just("factors"), 1, 2),
    )


@settings(max_examples=400)
@given(st.recursive(leaves, branches, max_leaves=10))
def test_what_is_printed_parses_back_to_the_same_tree(node):
    assert parse(to_text(node)) == node


@pytest.mark.parametrize(
    ("typed", "plain"),
    [
        ("T_OE ≥ T_E", "T_OE >= T_E"),
        ("Pr ≤ Pro/(Lf·Cf·Fs1)", "Pr <= Pro / (Lf * Cf * Fs1)"),
        ("a × b ÷ c − d² ≠ e³", "(((a * b) / c) - d^2) != e^3"),
        ("-a^b^-c", "-(a^(b^(-c)))"),
        ("600 rpm/n_E", "(600 rpm) / n_E"),
        ("2 rpm/min(a, b)", "(2 rpm) / min(a, b)"),
        ("not a < b or c and d", "(not (a < b)) or (c and d)"),
        ("５ ＊ （ａ＋１）", "5 * (a + 1)"),
    ],
)
def test_catalog_notation_means_the_same_as_plain(typed, plain):
    assert parse(typed) == parse(plain)


PIECES = [
    *"()[]{},.^*/-+<=≥·²\"' \n%°",
    "1",
    "0.5",
    "1e999",
    "9" * 400,
    "x",
    "mm",
    "in",
    "not",
    "if(",
    "N*m",
    "あ",
    "\0",
]


@settings(max_examples=600)
@given(st.lists(st.sampled_from(PIECES), max_size=9).map("".join) | st.text(max_size=12))
def test_any_text_gives_a_tree_or_an_error_inside_the_text(text):
    for read in (parse, parse_template):
        try:
            assert isinstance(read(text), tree.Node)
        except TextError as error:
            assert 0 <= error.span[0] <= error.span[1] <= len(text)


@pytest.mark.parametrize("text", ["(" * 1500 + "-1" + ")" * 1500 + " + 1" * 150, "1+" * 3000 + "1", "-" * 3000 + "1"])
def test_a_formula_past_the_limits_is_refused(text):
    with pytest.raises(TextError, match="limit"):
        parse(text)
