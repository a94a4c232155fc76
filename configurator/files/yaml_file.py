"""YAML to located, untyped data. Nothing is constructed, so nothing is executed and nothing is retyped."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import yaml

from configurator.errors import ConfiguratorError, Diagnostic, Location, Problems, mistake
from configurator.files import limits
from configurator.files.located import Entries, Items, Scalar, Source, where
from configurator.words import phrase

_LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = ("", "~", "null", "Null", "NULL")
_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]")


def parse_yaml(source: Source, problems: Problems) -> Entries:
    """Mistakes that leave the rest readable go to `problems`; the others are raised."""
    text = re.sub("\r\n?", "\n", source.text).lstrip("\ufeff")
    # Web pages and Japanese keyboards give spaces that look like any other, but that YAML takes for letters.
    source = Source(source.name, re.sub("\xa0|(?<=:)\u3000", " ", text), source.path)
    if forbidden := _FORBIDDEN.search(source.text):
        raise mistake(phrase("a control character is not allowed here"), source.locate(*forbidden.span()))
    try:
        document = _Builder(source, problems).document()
    except yaml.MarkedYAMLError as error:
        raise ConfiguratorError(_syntax_mistake(error, source)) from None
    except (yaml.YAMLError, ValueError) as error:
        raise mistake(phrase("this is not valid YAML: {reason}", reason=error), Location(source.name)) from None
    if not isinstance(document, Entries):
        message = phrase("the file is empty") if document is None else phrase("expected `name: value` lines")
        raise mistake(message, where(document) or Location(source.name))
    return document


def _syntax_mistake(error: yaml.MarkedYAMLError, source: Source) -> Diagnostic:
    mark = error.problem_mark or error.context_mark
    index = min(mark.index if mark else 0, len(source.text.rstrip()))
    place = source.locate(index, index + 1)
    hint = phrase("check the indentation; put quotes around text that has `: `, `#`, `[` or `{{` in it")
    if "\t" in place.text:
        hint = phrase("indent with spaces, not tabs")
    elif place.text.startswith("```"):
        hint = phrase("remove this line, which was copied along with the text")
    return Diagnostic(phrase("this is not valid YAML: {reason}", reason=error.problem or error.context), place, hint)


class _Builder:
    def __init__(self, source: Source, problems: Problems) -> None:
        self.source, self.problems = source, problems
        self.events: Iterator[Any] = yaml.parse(source.text, _LOADER)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.nodes = 0

    def document(self) -> Any:
        documents = [self.node(next(self.events), 0) for e in self.events if isinstance(e, yaml.DocumentStartEvent)]
        documents = [document for document in documents if document is not None]
        if len(documents) > 1:
            raise mistake(phrase("a file holds one document only"), where(documents[1]), phrase("remove the `---`"))
        return documents[0] if documents else None

    def node(self, event: Any, depth: int) -> Any:
        start, end, before = event.start_mark.index, event.end_mark.index, self.nodes
        if depth > limits.YAML_DEPTH:
            raise self.refuse(event, phrase("nested deeper than the limit of {limit}", limit=limits.YAML_DEPTH))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(event, phrase("unknown alias `{name}`", name=event.anchor))
            made, size = self.anchors[event.anchor]
            self.count(event, size)
            if depth + _depth(made) > limits.YAML_DEPTH:
                raise self.refuse(event, phrase("nested deeper than the limit of {limit}", limit=limits.YAML_DEPTH))
            return made
        self.count(event, 1)
        if event.tag not in (None, "tag:yaml.org,2002:str"):
            raise self.refuse(event, phrase("YAML tags such as `{tag}` are not allowed", tag=event.tag))
        if isinstance(event, yaml.ScalarEvent):
            null = not event.style and not event.tag and event.value in _NULLS
            made = None if null else Scalar(event.value).at(self.source, start, end)
        elif isinstance(event, yaml.SequenceStartEvent):
            made = Items().at(self.source, start, end)
            while not isinstance(inner := next(self.events), yaml.SequenceEndEvent):
                made.append(self.node(inner, depth + 1))
            made.end = _end_of(inner)
            self.refuse_decimal_commas(made)
        else:
            made = self.mapping(event, depth)
        if event.anchor:
            self.anchors[event.anchor] = made, self.nodes - before
        return made

    def mapping(self, event: Any, depth: int) -> Entries:
        made: Entries = Entries().at(self.source, event.start_mark.index, event.end_mark.index)
        merged: list[Any] = []
        previous: str | None = None
        while not isinstance(first := next(self.events), yaml.MappingEndEvent):
            key = self.node(first, depth + 1)
            if not isinstance(key, Scalar):
                raise self.refuse(first, phrase("a name is expected here"), phrase("put text in braces in quotes"))
            second = next(self.events)
            value = self.node(second, depth + 1)
            no_colon = not self.source.text[key.end : second.end_mark.index + 1].lstrip().startswith(":")
            if event.flow_style and value is None and no_colon and isinstance(made.get(previous or ""), Scalar):
                self.rejoin(made, str(previous), key)
            elif key == "<<":
                merged += value if isinstance(value, Items) else [value]
            elif key in made:
                line = (where(made.key(key)) or Location("")).line
                hint = phrase("it is already on line {line}", line=line)
                self.problems.add(phrase("`{name}` is given twice", name=key), where(key), hint)
            else:
                made[key], previous = value, key
        made.end = _end_of(first)
        for other in merged:
            if not isinstance(other, Entries):
                raise self.refuse(event, phrase("expected `name: value` lines"))
            made.update({key: value for key, value in other.items() if key not in made})
        return made

    def refuse_decimal_commas(self, items: Items) -> None:
        """`[0,5, 1,25]` is four numbers to YAML. `[1,2,3]` is three to everybody."""
        text, pairs = self.source.text, pairwise(item for item in items if isinstance(item, Scalar))
        gaps = {text[one.end : other.start]: one.end for one, other in pairs}
        if len(gaps) > 1 and (at := gaps.get(",")) and (text[at - 1] + text[at + 1]).isdigit():
            message = phrase("this comma separates two items, but looks like part of a number")
            hint = phrase("write decimals with a point, or put a space after the comma")
            self.problems.add(message, self.source.locate(at, at + 1), hint)

    def rejoin(self, entries: Entries, name: str, rest: Scalar) -> None:
        """`{formula: max(a, b)}` is two entries to YAML. Say so once, and go on with what was meant."""
        first = entries[name]
        whole = self.source.text[first.start : rest.end]
        if "," not in first:
            self.problems.add(
                phrase("a comma inside braces cuts `{name}` in two", name=name),
                self.source.locate(first.end, first.end + 1),
                phrase("put the whole text in quotes, or write the entry on its own line without braces"),
            )
        entries[name] = Scalar(whole).at(self.source, first.start, rest.end)

    def count(self, event: Any, nodes: int) -> None:
        self.nodes += nodes
        if self.nodes > limits.YAML_NODES:
            message = phrase("more than the limit of {limit} entries, aliases included", limit=limits.YAML_NODES)
            raise self.refuse(event, message, phrase("keep long tables in a CSV file"))

    def refuse(self, event: Any, message: str, hint: str = "") -> ConfiguratorError:
        return mistake(message, self.source.locate(event.start_mark.index, event.end_mark.index), hint)


def _end_of(event: Any) -> int:
    return int(event.end_mark.index)


def _depth(data: Any) -> int:
    inner = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    return 1 + max(map(_depth, inner), default=-1)
