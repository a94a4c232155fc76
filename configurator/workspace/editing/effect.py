"""What publishing a draft would do."""

from __future__ import annotations

from contextlib import suppress
from dataclasses import dataclass

from configurator.errors import ConfiguratorError, Diagnostic
from configurator.ruleset.compiler import compile_rules
from configurator.workspace.checking import doubts
from configurator.workspace.diff.cases import example_cases, saved_cases
from configurator.workspace.diff.comparing import Difference, Side, compare
from configurator.workspace.editing.drafts import Draft
from configurator.workspace.examples import ExampleOutcome, run_example


@dataclass(frozen=True)
class Effect:
    """On one rule set."""

    name: str
    state: str
    """changed, new, removed, or broken for one that does not compile."""
    mistakes: tuple[Diagnostic, ...] = ()
    warnings: tuple[Diagnostic, ...] = ()
    """Only those that the draft brings."""
    tests: tuple[ExampleOutcome, ...] = ()
    differences: tuple[Difference, ...] = ()
    """For each saved selection and example, changed or not."""

    @property
    def failed(self) -> list[tuple[int, ExampleOutcome]]:
        return [(index, one) for index, one in enumerate(self.tests) if not one.passed]

    def of_kind(self, kind: str) -> list[Difference]:
        return [one for one in self.differences if one.case.kind == kind]


def effect_on(draft: Draft, name: str, time_limit: float | None = None) -> Effect:
    """`time_limit` is for each search."""
    old = new = None
    with suppress(ConfiguratorError):
        old = compile_rules(name, draft.published)
    if name in draft.library.names("rules"):
        try:
            new = compile_rules(name, draft.library)
        except ConfiguratorError as error:
            return Effect(name, "broken", error.diagnostics)
    cases = [*saved_cases(draft.published, {name}), *example_cases(draft.published, {name})]
    differences = tuple(compare(Side(old, draft.published), Side(new, draft.library), cases, time_limit))
    if new is None:
        return Effect(name, "removed", differences=differences)
    known = {one.message for one in doubts(old, draft.published)} if old else set()
    return Effect(
        name,
        "changed" if name in draft.published.names("rules") else "new",
        warnings=tuple(one for one in doubts(new, draft.library) if one.message not in known),
        tests=tuple(run_example(new, test, draft.library, time_limit) for test in new.tests),
        differences=differences,
    )
