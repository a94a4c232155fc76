import csv
import io
import random

import pytest

HOIST = """
format: 1
inputs:
  load: {label: {en: Hook load, ja: 吊り荷重}, unit: N, min: 0}
  speed: {label: Speed (drum), unit: rpm, above: 0, default: 100 rpm}
  duty: {one_of: {light: Light duty, heavy: Heavy duty}, default: light}
  bore: {unit: mm, optional: true}
choices:
  unit: {catalog: hoists, columns: {rating: N, n_max: rpm, d: mm}}
checks:
  capacity:
    label: Capacity
    require: load * if(duty == "heavy", 2, 1) <= unit.rating
    message: "{unit.model} lifts {unit.rating}."
  speed: {require: speed <= unit.n_max}
  bore: {when: given(bore), require: unit.d == bore, governs: false}
rank:
  - minimize: unit.rating
"""
HOISTS = "model,rating [N],n_max [rpm],d [mm]\nS,1000,1000,20\nM,2000,1000,30\nL,4000,,40\n"

CYCLED = """
format: 1
inputs:
  cycle:
    columns: {time: {unit: s, min: 0}, torque: {unit: N*m}}
choices:
  size: {values: [10 N*m, 100 N*m, 1000 N*m]}
checks:
  mean: {require: sum(cycle.time * cycle.torque) / sum(cycle.time) <= size}
rank:
  - minimize: size
"""


@pytest.fixture
def hoist(write):
    """A workspace whose answers can be worked out in the head: `hoist`, and `cycled` with a load cycle."""
    write("rules/hoist.yaml", HOIST)
    write("catalogs/hoists.csv", HOISTS)
    write("rules/cycled.yaml", CYCLED)
    return HOIST


@pytest.fixture
def batch(cli, write, hoist):
    """Runs a batch file's text, and gives the run with its `rows`."""

    def run(text, *options, rules="hoist"):
        done = cli("batch", rules, write("in.csv", text).name, *options)
        delimiter = max(",;", key=done.out.partition("\n")[0].count)
        done.rows = list(csv.DictReader(io.StringIO(done.out), delimiter=delimiter))
        return done

    return run


@pytest.fixture
def quotes(write, hoist):
    """Writes quotes.csv with so many rows for `hoist`, of every status."""

    def made(count):
        chance = random.Random(count)
        rows = [
            f"Q{number},{chance.randrange(-20, 4100)},{chance.choice(['', '900 rpm', '1.2 kN'] + [''] * 20)}\n"
            for number in range(count)
        ]
        return write("quotes.csv", "quote,load [N],speed\n" + "".join(rows))

    return made
