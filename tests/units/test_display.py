import math

import pytest

from configurator.units.display import Quantity, digits_apart, format_number, format_percent
from configurator.units.vocabulary import parse_unit
from configurator.words import Style


@pytest.mark.parametrize(
    ("value", "text"), [(306.307, "306.3"), (20000, "20,000"), (0.5, "0.5"), (1e12, "1e12"), (math.nan, "?")]
)
def test_numbers(value, text):
    assert format_number(value) == text


def test_only_a_full_utilization_reads_100():
    assert [format_percent(share) for share in (1, 1.0001, 0.9954)] == ["100 %", "100.01 %", "99.5 %"]


def test_unit_systems():
    torque = Quantity(98.0665, parse_unit("N*m"))
    assert [torque.say(Style(units=units)) for units in ("si", "kgf", "us")] == ["98.07 N·m", "10 kgf·m", "868 lbf·in"]


def test_different_numbers_read_differently():
    assert digits_apart(Quantity(110.0001), Quantity(110)) == 7
