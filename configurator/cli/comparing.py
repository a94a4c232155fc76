"""`compare`."""

from __future__ import annotations

from collections.abc import Callable
from typing import Annotated

import typer

from configurator.cli.options import (
    Lang,
    Language,
    Output,
    PlainFormat,
    TextOrJson,
    Units,
    UnitSystem,
    Workspace,
    start,
)
from configurator.cli.selecting import Only, RequestName, Settings, TimeLimit, solve_request


def compare(
    request: RequestName,
    candidates: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="CANDIDATE",
            help="Ids, or choices as 'name=value'. One is set beside the leading one. [default: the first three]",
        ),
    ] = None,
    settings: Settings = None,
    only: Only = None,
    format_: TextOrJson = PlainFormat.text,
    output: Output = None,
    lang: Lang = Language.en,
    units: Units = UnitSystem.si,
    time_limit: TimeLimit = None,
    workspace: Workspace = None,
) -> None:
    """Show candidates side by side."""
    from configurator.cli.output import print_json, screen_for
    from configurator.files.located import typed_in
    from configurator.report.terminal_comparison import show_comparison
    from configurator.solve.solver import DEFAULT_TOP

    library, style = start(workspace, lang, units)
    result = solve_request(request, library, settings, only, DEFAULT_TOP, time_limit)
    comparison = result.compare(*(typed_in(name, "CANDIDATE") for name in candidates or ()))
    if format_ == PlainFormat.json:
        print_json(comparison.to_dict(style.lang), output)
    else:
        with screen_for(style, output) as screen:
            show_comparison(screen, comparison)


COMMANDS: dict[str, Callable[..., None]] = {"compare": compare}
