"""Finding the mistakes in a rule set, its catalogs and its tests, without running the tests."""

from __future__ import annotations

from collections.abc import Iterator

from configurator.errors import Diagnostic, Problems
from configurator.files.columns import Table
from configurator.ruleset.compiler import compile_rules
from configurator.ruleset.library import Library
from configurator.ruleset.model import RuleSet
from configurator.ruleset.slips import find_slips
from configurator.workspace.examples import validate_example
from configurator.workspace.selecting import prepare


def check_rules(name: str, library: Library) -> list[Diagnostic]:
    """Errors first, then warnings."""
    problems, warnings = Problems(), list[Diagnostic]()
    with problems.catching():
        rules = compile_rules(name, library)
        for example in rules.tests:
            with problems.catching():
                validate_example(rules, example)
            with problems.catching():
                prepare(example, library, Problems(), rules)
        warnings += slips(rules)
    return list(dict.fromkeys([*problems.found, *warnings]))


def slips(rules: RuleSet) -> Iterator[Diagnostic]:
    seen: set[Table] = set()
    for choice in rules.choices.values():
        for table in (table for table in choice.tables if table not in seen):
            seen.add(table)
            yield from find_slips(table, choice.specs[0].name, {spec.name: spec.unit for spec in choice.specs})
    for lookup in (lookup for lookup in rules.tables.values() if lookup.data not in seen):
        seen.add(lookup.data)
        yield from find_slips(lookup.data, None, {name: type_.unit for name, type_ in lookup.types.items()})
