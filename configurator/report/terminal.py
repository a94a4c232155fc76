"""A selection at a glance, on a terminal."""

from __future__ import annotations

from collections.abc import Sequence

from configurator.explain.candidate import Candidate, Note
from configurator.explain.checks import CheckResult
from configurator.explain.result import Result
from configurator.report.screen import MARKS, Piece, Screen
from configurator.report.vocabulary import no_selection, tally
from configurator.units.display import format_percent
from configurator.words import joined, phrase

GLANCE = 3
_MANY_CHOICES = 4
_NOTES_IN_FULL = 2


def show_result(screen: Screen, result: Result, count: int | None, every_status: bool) -> None:
    """`count` candidates of each kind, or all. A glance lists rejected ones only as far as they explain the choice."""
    screen.line((joined(filter(None, [result.title, result._space.rules.title]), " – "), "dim"))
    if selected := result.selected:
        screen.line((phrase("Selected"), "bold"), "  ", (short_name(selected), "bold green"))
        show_design(screen, selected)
        _runners_up(screen, selected, result.listed("feasible", count and count + (not every_status))[1:])
    else:
        screen.line((no_selection(result), "bold red"))
        for names in result.conflicts[:GLANCE]:
            labels = joined(result.check_label(name) for name in names)
            screen.line(
                phrase("Every candidate fails {checks}.", checks=labels)
                if len(names) == 1
                else phrase("No candidate meets these together: {checks}.", checks=labels),
                indent=2,
                hang=4,
            )
    smaller = result.passed_over("rejected", count or 0) if selected and not every_status else []
    _rejected(screen, phrase("Why not a smaller one"), smaller)
    _unverified(screen, result, result.listed("unverified", count))
    if not smaller and (every_status or not selected):
        _rejected(screen, phrase("Nearest misses"), result.listed("rejected", count if result.counts else 1))
    screen.blank()
    screen.line(tally(result))
    if result.counts and result.counts.rejected > GLANCE:
        rules = joined(joined([one.label, f"{one.count:,}"], " ") for one in result.rejections)
        screen.line(phrase("Rejected by: {checks}.", checks=rules), hang=2)
    if result.assumptions:
        screen.line((phrase("Assumed:"), "bold"), " ", joined((one.text for one in result.assumptions), " "), hang=2)
    _notes(screen, result.notes if result.status != "none" else [])


def short_name(candidate: Candidate) -> str:
    """The id of a design with many choices is no name to read."""
    return (candidate.summary or candidate.id) if len(candidate.choices) > _MANY_CHOICES else candidate.id


def mark(check: CheckResult) -> Piece:
    return MARKS["warning" if check.severity == "warning" and check.verdict == "fail" else check.verdict]


def briefly(check: CheckResult | None, in_part: bool = False) -> str:
    if check is None:
        return ""
    return joined(filter(None, [check.label if in_part else check.title, format_percent(check.utilization)]), " ")


def show_design(screen: Screen, candidate: Candidate) -> None:
    if candidate.summary and candidate.summary != short_name(candidate):
        screen.line(candidate.summary, indent=2)
    if governing := candidate.governing:
        screen.line(
            (phrase("Governed by {check}.", check=briefly(governing)), "bold"), " ", governing.message, indent=2
        )
    if candidate.headline_values:
        figures = (joined([step.label, step.value], " ") for step in candidate.headline_values)
        screen.line(joined(figures, "; "), indent=2)
    show_parts(screen, candidate)
    for warning in candidate.warnings:
        screen.line(MARKS["warning"], " ", warning.title, ": ", warning.message, indent=2, hang=4)


def show_parts(screen: Screen, candidate: Candidate) -> None:
    if len(candidate.choices) > _MANY_CHOICES or any(line.checks for line in candidate.parts):
        screen.blank()
        rows: list[list[Piece]] = [
            [
                mark(line.governing) if line.governing else " ",
                (line.label, "bold"),
                line.summary,
                briefly(line.governing, True),
            ]
            for line in candidate.parts
        ]
        screen.table(
            rows
            or [
                [choice.label, candidate.choices[name] or "-"] for name, choice in candidate._view.rules.choices.items()
            ]
        )


def _runners_up(screen: Screen, selected: Candidate, others: Sequence[Candidate]) -> None:
    if others:
        screen.heading(phrase("Runners-up"))
        screen.table(([str(one.rank), _beside(one, selected), briefly(one.governing)] for one in others), right=[0])


def _beside(candidate: Candidate, selected: Candidate) -> str:
    if len(candidate.choices) <= _MANY_CHOICES:
        return candidate.id
    choices = candidate._view.rules.choices
    changed = [name for name, value in candidate.choices.items() if value != selected.choices[name]]
    return joined(joined([choices[name].label, candidate.choices[name] or "-"], " ") for name in changed)


def _rejected(screen: Screen, heading: str, candidates: Sequence[Candidate]) -> None:
    if candidates:
        screen.heading(heading)
    for one in candidates:
        screen.line(
            MARKS["fail"], " ", (short_name(one), "bold"), "  ", joined(map(briefly, one.failed)), indent=2, hang=4
        )
        screen.line(one.failed[0].message, indent=4)
        if len(one.choices) > _MANY_CHOICES:
            show_parts(screen, one)


def _unverified(screen: Screen, result: Result, candidates: Sequence[Candidate]) -> None:
    if candidates:
        screen.heading(phrase("Unverified"))
    for one in candidates:
        unknown = [check for check in one.checks.values() if check.verdict == "unknown" and check.severity == "error"]
        screen.line(
            MARKS["unknown"],
            " ",
            (short_name(one), "bold"),
            "  ",
            joined(check.title for check in unknown[:GLANCE]),
            " …" * (len(unknown) > GLANCE),
            indent=2,
            hang=4,
        )
        if one is candidates[0]:
            missing = one.missing[:1] if result.selected else one.missing
            screen.line(joined(missing, "; "), " …" * (len(missing) < len(one.missing)), indent=4)


def _notes(screen: Screen, notes: Sequence[Note]) -> None:
    if len(notes) > _NOTES_IN_FULL:
        listed = phrase("{notes} (`explain` gives the details).", notes=joined(note.label for note in notes))
        screen.line((phrase("To confirm:"), "bold"), " ", listed, hang=2)
    elif notes:
        screen.line((phrase("To confirm:"), "bold"), " ", joined((note.text for note in notes), " "), hang=2)
