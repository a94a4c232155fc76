"""What a workspace and the bundled files offer, without compiling any of it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from configurator.errors import ConfiguratorError, Problems
from configurator.files.located import Source
from configurator.files.text import decode
from configurator.files.yaml_file import parse_yaml
from configurator.ruleset.library import Library, Shelf, is_bundled
from configurator.words import Style, localized, phrase, say


@dataclass(frozen=True)
class Entry:
    name: str
    title: str
    bundled: bool
    rules: str | None = None
    """For an example, the rule set that it is for."""

    def to_dict(self, style: Style) -> dict[str, Any]:
        rules = {"rules": self.rules} if self.rules else {}
        return {"name": self.name, "title": say(self.title, style), "bundled": self.bundled, **rules}


def entries(library: Library, shelf: Shelf) -> list[Entry]:
    return [
        Entry(name, "", is_bundled(path)) if shelf == "catalogs" else _entry(library, name, path)
        for name, path in library.names(shelf).items()
    ]


def _entry(library: Library, name: str, path: Path) -> Entry:
    try:
        data = parse_yaml(Source(path.name, decode(library.read(path), path.name)), Problems())
    except ConfiguratorError:
        return Entry(name, phrase("cannot be read: run `configurator check`"), is_bundled(path))
    title, rules = data.get("title"), data.get("rules")
    if isinstance(title, dict):
        title = localized({language: text for language, text in title.items() if isinstance(text, str)})
    return Entry(
        name, title if isinstance(title, str) else "", is_bundled(path), str(rules) if isinstance(rules, str) else None
    )
