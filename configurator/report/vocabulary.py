"""The words that every view uses for statuses and verdicts."""

from __future__ import annotations

from configurator.explain.result import Result
from configurator.words import phrase

STATUS = {"feasible": phrase("feasible"), "unverified": phrase("unverified"), "rejected": phrase("rejected")}
VERDICT = {
    "pass": phrase("pass"),
    "fail": phrase("fail"),
    "unknown": phrase("unknown"),
    "not_applicable": phrase("not applicable"),
}


def tally(result: Result) -> str:
    """How much was looked at, or how far the answer can be trusted."""
    if counts := result.counts:
        return phrase(
            "{feasible} feasible, {unverified} unverified, {rejected} rejected.",
            feasible=f"{counts.feasible:,}", unverified=f"{counts.unverified:,}", rejected=f"{counts.rejected:,}",
        )  # fmt: skip
    size = result._space.size
    total = f"{size:,}" if size < 10**9 else f"{str(size)[0]}.{str(size)[1]}e{len(str(size)) - 1}"
    if not result.proved:
        return phrase("Not proved: the search of {total} combinations was stopped early.", total=total)
    if result.status == "none":
        return phrase("Proved: none of {total} combinations fits.", total=total)
    return phrase("Proved best of {total} combinations.", total=total)


def no_selection(result: Result) -> str:
    """The headline when nothing is selected."""
    if not result.proved:
        return phrase("Nothing was found before the search was stopped.")
    if result.status == "unverified":
        return phrase("Nothing can be selected: the candidates that may fit lack figures.")
    return phrase("Nothing fits.") if result.leading else phrase("There are no candidates: the catalog has no rows.")
