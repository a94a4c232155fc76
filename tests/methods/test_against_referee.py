"""The rule sets against the same methods written again in plain Python."""

import pytest
from methods import referee

import configurator


def feasible(rules, inputs):
    return [candidate.id for candidate in configurator.load_rules(rules).select(inputs).listed("feasible")]


@pytest.fixture(scope="module")
def gearbox():
    return configurator.load_rules("helical-gearbox")


@pytest.mark.parametrize(
    "duty",
    [
        referee.Gearbox(17, 1300, 12),
        referee.Gearbox(1, 1450, 6),
        referee.Gearbox(4, 2900, 25, helix=15),
        referee.Gearbox(50, 1750, 9, helix=25, life=40_000),
        referee.Gearbox(50, 300, 25),
    ],
    ids=str,
)
def test_gearbox(gearbox, duty):
    result = gearbox.select(
        {
            "power": f"{duty.kilowatts} kW",
            "input_speed": f"{duty.speed} rpm",
            "ratio": duty.ratio,
            "helix_angle": f"{duty.helix} deg",
            "life": f"{duty.life} h",
        },
        top=1,
    )
    best = duty.best()
    assert result.proved
    assert (result.selected is None) == (best is None)
    if best is None:
        return
    found = result.to_dict()["candidates"][0]
    choices = found["choices"]
    first, second = duty.stages(*(choices[name]["value"] for name in ("z1", "z2", "z3", "z4", "m1", "m2", "b1", "b2")))
    by_model = {row["model"]: row for row in referee.catalog("gear-steels")}
    steels = [by_model[choices[f"steel{gear}"]] for gear in range(1, 5)]
    rank = found["values"]["center_distance"]["value"], first.width + second.width, sum(row["HB"] for row in steels)
    assert rank == pytest.approx(best)
    parts = duty.parts(first, second, steels[0]["tensile"])
    assert {name: choices[name] for name in parts} == parts


@pytest.mark.parametrize("lubrication", ["grease", "oil"])
@pytest.mark.parametrize(
    ("radial", "axial", "speed", "life"),
    [
        (2500, 0, 900, 20_000),
        (1949.7, 972.87, 1300, 20_000),
        (0, 3000, 50, 5000),
        (300, 70, 14_500, 8000),
        (9e4, 0, 1, 10),
    ],
)
def test_ball_bearing(radial, axial, speed, life, lubrication):
    inputs = {"radial_load": f"{radial} N", "axial_load": f"{axial} N", "speed": f"{speed} rpm", "life": f"{life} h"}
    expected = referee.bearings(radial, axial, speed, life, lubrication=lubrication)
    assert expected
    assert feasible("ball-bearing", {**inputs, "lubrication": lubrication}) == expected


@pytest.mark.parametrize(
    "cycle",
    [
        [(0.3, 7, 400), (3, 14, 320), (0.4, 7, 200), (0.2, 0, 0)],
        [(1, 45, 12), (1, -45, -20), (5, 0, 60)],
        [(10, 2, 1500)],
    ],
)
def test_strain_wave(cycle):
    rows = [{"time": f"{t} s", "speed": f"{n} rpm", "torque": f"{torque} N*m"} for t, n, torque in cycle]
    expected = referee.strain_wave_gears(cycle, 15_000)
    assert expected
    assert feasible("strain-wave", {"cycle": rows, "life": "15000 h"}) == expected


@pytest.mark.parametrize(("kilowatts", "speed", "service_factor"), [(0.2, 35, 1), (0.6, 93, 1.35), (3.5, 140, 1.2)])
def test_gearmotor(kilowatts, speed, service_factor):
    inputs = {"load_power": f"{kilowatts} kW", "output_speed": f"{speed} rpm", "supply_frequency": "50 Hz"}
    expected = referee.gearmotors(kilowatts, speed, service_factor)
    assert expected
    assert feasible("gearmotor", {**inputs, "required_service_factor": service_factor}) == expected
