"""A request: which rule set, the inputs as they were typed, and any restrictions."""

from __future__ import annotations

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from pydantic import Field

from configurator.errors import Problems
from configurator.files.located import Source
from configurator.files.schema import Model, Text, Texts, Words, validate
from configurator.files.text import decode, shown_path
from configurator.files.yaml_file import parse_yaml
from configurator.ruleset.document import check_format
from configurator.ruleset.library import Library
from configurator.ruleset.schema import FORMAT, like


class Request(Model):
    format: Text = FORMAT
    rules: Text
    title: Words = ""
    inputs: dict[Text, Any] = Field(default_factory=dict)
    only: dict[Text, Texts] = Field(default_factory=dict)
    catalogs: dict[Text, Any] = Field(default_factory=dict)

    @classmethod
    def expand(cls, raw: Any) -> Any:
        return (
            like(raw, {key: value for key, value in raw.items() if value is not None})
            if isinstance(raw, Mapping)
            else raw
        )


def read_request(path: Path, library: Library, problems: Problems) -> Request:
    """Mistakes that leave the inputs readable go to `problems`, so that they are reported with the inputs' own."""
    name = shown_path(path)
    return request_from(parse_yaml(Source(name, decode(library.read(path), name), path), problems), problems)


def request_from(data: Mapping[str, Any], problems: Problems) -> Request:
    check_format(data)
    request, _ = validate(Request, data, problems)
    if request is None:
        problems.raise_if_any()
    assert request
    return request
