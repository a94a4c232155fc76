"""The calculation: formula = numbers = result, from the trees that were evaluated."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from configurator.explain.candidate import Candidate
from configurator.explain.checks import CheckResult
from configurator.explain.derivation import Step
from configurator.formula import tree
from configurator.formula.printer import binding, to_text
from configurator.formula.tree import Node
from configurator.report import notation
from configurator.report.charts import mark_of
from configurator.report.front import is_assembly, name_of, section
from configurator.report.model import Bar, Block, Column, Equation, Heading, Mark, Paragraph, Symbol, Table
from configurator.report.notation import ROOM, Box, led_by, width
from configurator.report.text import plain
from configurator.ruleset.model import RuleSet
from configurator.units.display import Quantity
from configurator.words import Style, joined, phrase

_ORIGINS = {"input": phrase("input"), "default": phrase("default"), "choice": phrase("chosen")}
_SUM = binding(tree.Operation("+"))


def calculation(subject: Candidate, style: Style) -> list[Block]:
    rules = subject._view.rules
    blocks: list[Block] = [Heading(phrase("Calculation for {name}", name=name_of(subject)), 1)]
    if rules.source:
        blocks.append(Paragraph(phrase("Method: {source}", source=rules.source)))
    blocks.append(Paragraph(phrase("Figures are shown rounded; the calculation keeps every digit."), quiet=True))
    steps = subject.derivation()
    blocks += section(phrase("Figures used"), _figures([step for step in steps if not _is_worked(step)]))
    checks = [check for check in subject.checks.values() if check.verdict != "not_applicable"]
    worked = [step for step in steps if _is_worked(step)]
    blocks += (_by_part if is_assembly(subject) else _by_check)(subject, checks, worked, style)
    idle = [check.title for check in subject.checks.values() if check.verdict == "not_applicable"]
    if idle:
        blocks.append(Paragraph(phrase("Not applicable: {checks}.", checks=joined(idle)), quiet=True))
    return blocks


def _is_worked(step: Step) -> bool:
    return step.kind in ("value", "table")


def _is_alias(step: Step) -> bool:
    return isinstance(step.formula, tree.Name | tree.Number | tree.String | tree.Boolean)


def _identity(step: Step) -> tuple[str, str]:
    """Two parts can call a table in the same words, with different numbers."""
    return step.name, _owner(step) if step.kind == "table" else ""


def _owner(step: Step) -> str:
    table = step.numbers.table if step.kind == "table" and isinstance(step.numbers, tree.Lookup) else None
    return (table.name if table else "" if step.kind == "table" else step.name).rpartition(".")[0]


def _figures(steps: Sequence[Step]) -> Table:
    columns = [Column(phrase("Symbol")), Column(phrase("Meaning"), 3), Column(phrase("Value"), look="number")]
    steps = sorted(steps, key=lambda step: ["input", "default", "choice", "catalog"].index(step.kind))
    rows = [[Symbol(step.name), step.label, step.value, _ORIGINS.get(step.kind, step.source)] for step in steps]
    return Table([*columns, Column(phrase("From"), 2, "quiet")], rows)


def _by_check(subject: Candidate, checks: list[CheckResult], steps: list[Step], style: Style) -> Iterator[Block]:
    """Each check comes after those of its steps that no earlier check needed."""
    pending = {_identity(step): step for step in steps}
    for check in checks:
        own = [pending.pop(key) for step in check.derivation if (key := _identity(step)) in pending]
        yield from section(check.title, *_equations(own, "", subject, style), _verdict(check, subject, style))
    yield from section(phrase("Other values"), *_equations(pending.values(), "", subject, style))


def _by_part(subject: Candidate, checks: list[CheckResult], steps: list[Step], style: Style) -> Iterator[Block]:
    parts = {name: part.label for name, part in subject._view.rules.parts.items() if "." not in name}
    for name, label in {"": phrase("The whole design"), **parts}.items():
        own = [step for step in steps if _owner(step).partition(".")[0] == name]
        # What a part is merely handed takes a line of a table, not an equation.
        handed = [step for step in own if _is_alias(step)]
        rows = [
            [Symbol(step.name.removeprefix(f"{name}.")), step.label, step.value, _handed_from(step)] for step in handed
        ]
        yield from section(
            phrase("{label} ({name})", label=label, name=name) if name and label != name else label,
            Table([Column(), Column(share=3), Column(look="number"), Column(share=2)], rows),
            *_equations([step for step in own if not _is_alias(step)], name, subject, style),
            *(_verdict(check, subject, style) for check in checks if check.part.partition(".")[0] == name),
        )


def _handed_from(step: Step) -> object:
    return Symbol(step.formula.name) if isinstance(step.formula, tree.Name) else ""


def _equations(steps: Iterable[Step], part: str, subject: Candidate, style: Style) -> list[Equation]:
    return [_equation(step, part, subject._view.rules, style) for step in steps]


def _equation(step: Step, part: str, rules: RuleSet, style: Style) -> Equation:
    name, result = step.name.removeprefix(f"{part}."), plain(step.value, style)
    nodes = {to_text(node, style): node for node in (step.formula, step.numbers) if node}
    nodes = {
        text: node
        for text, node in nodes.items()
        if not isinstance(node, tree.Shown | tree.String) and text.replace(",", "") != result.replace(",", "")
    }
    sides = [_side(node, style) for node in nodes.values()]
    named = step.kind != "table" or not sides
    if named:
        sides.insert(0, notation.pieces(tree.Name(name), style))
    outcome = [notation.number(result)] if isinstance(step.value, Quantity) else notation.text_pieces(result)
    sides.append([Box("result", parts=(box,)) for box in outcome])
    remarks = []
    if step.rows:
        rows = (joined(joined([key, cell], " ") for key, cell in row.items()) for row in step.rows)
        remarks.append(phrase("table rows: {rows}", rows=joined(rows, " | ")))
    if step.name in rules.values and rules.values[step.name].iterated:
        remarks.append(phrase("Repeated until it settles."))
    remarks += _cited(step.source, rules.source)
    text = " = ".join([name] * named + list(nodes))
    return Equation(step.label, _in_lines(sides, Box("sign", "=")), text, step.value, remarks)


def _side(node: Node, style: Style) -> list[Box]:
    """A condition is bracketed, or its own signs would run into the equation's."""
    pieces = notation.pieces(node, style, ROOM - 4)
    return notation.bracketed(pieces) if binding(node) < _SUM else pieces


def _verdict(check: CheckResult, subject: Candidate, style: Style) -> Equation:
    nodes = {to_text(node, style): node for node in (check.formula, check.numbers) if node}
    lines = _in_lines([notation.pieces(node, style) for node in nodes.values()], Box("word", "  →  "))
    share = "" if check.utilization is None else Bar(check.utilization, mark_of(check))
    remarks = _cited(check.source, subject._view.rules.source)
    return Equation(check.label, lines, "  →  ".join(nodes), share, remarks, Mark(mark_of(check)), check.message)


def _cited(source: str, method: str) -> list[str]:
    """The method's own source stands once, at the top."""
    return [phrase("Source: {source}", source=source)] if source and source != method else []


def _in_lines(sides: Sequence[list[Box]], sign: Box) -> list[list[Box]]:
    """A side that does not fit behind the one before starts a line."""
    lines = [list(side) for side in sides[:1]]
    for number, side in enumerate(sides[1:]):
        stays = width(lines[-1]) + width(side) + 2 <= ROOM or (number == 0 and width(lines[0]) < 6)
        if not stays:
            lines.append([])
        lines[-1] += led_by(sign, side)
    return lines
