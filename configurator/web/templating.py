"""Templates. Whatever one prints is said in the reader's language and units, and then escaped."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from jinja2 import ChoiceLoader, Environment, FileSystemLoader, PrefixLoader, StrictUndefined, Undefined
from markupsafe import Markup

from configurator.report.vocabulary import STATUS, VERDICT
from configurator.units.display import format_percent
from configurator.words import Style, joined, phrase, say

HERE = Path(__file__).parent


@cache
def environment(style: Style) -> Environment:
    def said(thing: object) -> object:
        return "" if thing is None else thing if isinstance(thing, Markup | Undefined) else say(thing, style)

    editor = PrefixLoader({"editor": FileSystemLoader(HERE / "editor" / "templates")})
    made = Environment(
        loader=ChoiceLoader([FileSystemLoader(HERE / "templates"), editor]),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=said,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.globals.update(_=phrase, style=style, STATUS=STATUS, VERDICT=VERDICT)
    made.filters.update(say=said, percent=format_percent, joined=joined)
    return made
