"""Options that several commands share."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from configurator.words import PLAIN, Style

if TYPE_CHECKING:
    from configurator.ruleset.library import Library


class Language(StrEnum):
    en = "en"
    ja = "ja"


class UnitSystem(StrEnum):
    si = "si"
    kgf = "kgf"
    us = "us"


class PlainFormat(StrEnum):
    text = "text"
    json = "json"


Workspace = Annotated[
    Path | None, typer.Option("--workspace", metavar="DIR", help="The folder with rules/ and catalogs/. [default: .]")
]
Lang = Annotated[Language, typer.Option("--lang", help="The language of the output.")]
Units = Annotated[UnitSystem, typer.Option("--units", help="The units shown. JSON always has the declared ones.")]
TextOrJson = Annotated[PlainFormat, typer.Option("--format", help="What to print.")]
Output = Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write to this file.")]


@dataclass
class Common:
    """What the error handler and the commands need from options given elsewhere on the line."""

    workspace: Path | None = None
    style: Style = PLAIN

    def reset(self) -> None:
        self.workspace, self.style = None, PLAIN


common = Common()


def start(
    workspace: Path | None, lang: Language = Language.en, units: UnitSystem = UnitSystem.si
) -> tuple[Library, Style]:
    from configurator.workspace.selecting import open_library

    common.style = Style(lang.value, units.value)
    return open_library(workspace or common.workspace), common.style
