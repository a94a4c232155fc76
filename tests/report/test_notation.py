"""What is typeset must mean what was computed: read the MathML back as arithmetic, and compare."""

from fractions import Fraction
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from configurator.formula import tree
from configurator.formula.parser import parse
from configurator.report.mathml import to_mathml
from configurator.report.notation import pieces
from configurator.words import PLAIN

NAMES = {"a": Fraction(3, 7), "b": Fraction(11, 5), "c": Fraction(-13, 2)}


def read(element):
    inner = [read(child) for child in element]
    if element.tag == "mfrac":
        return f"(({inner[0]})/({inner[1]}))"
    if element.tag == "msup":
        # The base gets no brackets from us: if the notation needs some, it must have them.
        assert element[0].tag not in ("mfrac", "msup")
        return f"{inner[0]}**({inner[1]})"
    return "".join(inner) or (element.text or "").replace("·", "*").replace("−", "-").replace("^", "**")


def as_read(node, room=80):
    return read(
        ElementTree.fromstring(f"<all>{to_mathml(node, PLAIN, room).replace('<wbr>', '')}</all>".replace("<wbr>", ""))
    )


def in_full(node):
    if isinstance(node, tree.Operation):
        sides = [f"({in_full(side)})" for side in node.args]
        return f"-{sides[0]}" if node.operator == "neg" else node.operator.replace("^", "**").join(sides)
    return node.name if isinstance(node, tree.Name) else "2"


def value(text):
    try:
        return eval(text, {}, NAMES)
    except ZeroDivisionError:
        return None


def operations(inner):
    return st.one_of(
        st.builds(lambda sign, *args: tree.Operation(sign, args=args), st.sampled_from("+-*/"), inner, inner),
        st.builds(lambda one: tree.Operation("neg", args=(one,)), inner),
        st.builds(lambda one: tree.Operation("^", args=(one, tree.Number(2))), inner),
    )


@given(
    st.recursive(st.sampled_from([*map(tree.Name, NAMES)]), operations, max_leaves=14), st.sampled_from([12, 25, 80])
)
def test_the_notation_has_the_trees_value_at_any_width(node, room):
    assert value(as_read(node, room)) == value(in_full(node))


@pytest.mark.parametrize(
    ("formula", "part"),
    [
        ("T_OE", "<msub><mi>T</mi>"),
        ("sigma_H", "<mi>σ</mi>"),
        ("to_input", ">to_input<"),
        ("sqrt(a)", "<msqrt><mi>a</mi></msqrt>"),
        ("if(a > b, 1, 2)", "otherwise"),
        ('a == "<b>"', "&lt;b&gt;"),
    ],
)
def test_notation(formula, part):
    assert part in to_mathml(parse(formula))


@pytest.mark.parametrize("around", ["sqrt({})", "({}) / 2", "({})^2", "2^({})", "if(a > 0, {}, 0)", "max(abs({}), 1)"])
def test_no_piece_of_a_long_formula_is_wider_than_the_line(around):
    node = parse(around.format(" + ".join(["first * second"] * 30)))
    assert max(piece.width for piece in pieces(node, PLAIN, 60)) <= 60
