"""Checking located data against a pydantic model, with every mistake reported at its place."""

from __future__ import annotations

import re
import typing
from collections.abc import Mapping
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, ConfigDict, PlainValidator, PrivateAttr, ValidationError, model_validator
from pydantic_core import PydanticCustomError

from configurator.errors import Diagnostic, Problems, did_you_mean
from configurator.files.located import Entries, Items, Placed, where
from configurator.words import localized, phrase


def _text(value: Any) -> str:
    if isinstance(value, bool | int | float):  # from JSON or Python
        return str(value).lower()
    if not isinstance(value, str):
        raise PydanticCustomError("string_type", "")
    return value


def _words(value: Any) -> str:
    if not isinstance(value, Mapping):
        return _text(value)
    if not value or not all(re.fullmatch(r"[a-z]{2,3}(-\w+)?", language) for language in value):
        raise PydanticCustomError("words_type", "")
    return localized({language: _text(text) for language, text in value.items()})


def _texts(value: Any) -> list[str]:
    return [_text(item) for item in value] if isinstance(value, list | tuple) else [_text(value)]


_SCALAR = str | float | bool
# pydantic's own str would drop the place that a Scalar carries.
Text = Annotated[str, PlainValidator(_text, json_schema_input_type=_SCALAR)]
Texts = Annotated[list[str], PlainValidator(_texts, json_schema_input_type=_SCALAR | list[_SCALAR])]
Words = Annotated[str, PlainValidator(_words, json_schema_input_type=_SCALAR | dict[str, str])]


class Model(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, use_attribute_docstrings=False)
    _raw: Any = PrivateAttr(default=None)

    @model_validator(mode="wrap")
    @classmethod
    def _keep_raw(cls, raw: Any, handler: Any) -> Any:
        made = handler(cls.expand(raw))
        made._raw = raw
        return made

    @classmethod
    def expand(cls, raw: Any) -> Any:
        """Turns an entry's short form into its long one."""
        return raw

    def at(self, key: str | None = None) -> Any:
        """The place of one of this entry's keys, or of the entry."""
        raw = self._raw
        return where(raw.key(key) if key and isinstance(raw, Entries) and key in raw else raw)


M = TypeVar("M", bound=Model)
Path = tuple[str | int, ...]


def validate(model: type[M], data: Any, problems: Problems) -> tuple[M | None, set[Path]]:
    """Reports every mistake, and returns what is left without the faulty entries, with those entries' paths.

    The caller can then check the rest, and keep quiet about whatever depends on a faulty entry.
    """
    dropped: set[Path] = set()
    for attempt in range(8):
        try:
            return model.model_validate(data), dropped
        except ValidationError as error:
            found = error.errors(include_url=False)
        misspelled = {e["loc"][:-1] for e in found if e["type"] == "extra_forbidden"}
        faulty: set[Path] = set()
        for one in found:
            path = one["loc"]
            if attempt == 0 and not (one["type"] == "missing" and path[:-1] in misspelled):
                problems.found.append(_diagnostic(model, data, one))
            dropped.add(path[:2])
            faulty.add(path if one["type"] == "extra_forbidden" and not attempt else path[:2])
        if () in faulty:
            break
        data = _without(data, faulty)
    return None, dropped


def _without(data: Any, paths: set[Path]) -> Any:
    def rest(key: str | int, value: Any) -> Any:
        deeper = {path[1:] for path in paths if path[0] == key and len(path) > 1}
        return _without(value, deeper) if deeper else value

    made: Entries | Items
    if isinstance(data, Mapping):
        made = Entries({key: rest(key, value) for key, value in data.items() if (key,) not in paths})
    elif isinstance(data, list):
        made = Items(rest(index, value) for index, value in enumerate(data) if (index,) not in paths)
    else:
        return data
    if isinstance(data, Placed):
        return made.at(data.source, data.start, data.end)
    return dict(made) if isinstance(made, Entries) else list(made)


def _diagnostic(model: type[Model], data: Any, error: Any) -> Diagnostic:
    path, kind = error["loc"], error["type"]
    key: Any = data
    value: Any = data
    for step in path:
        if isinstance(value, Mapping) and step in value:
            key, value = (value.key(step) if isinstance(value, Entries) else step), value[step]
        elif isinstance(value, list) and isinstance(step, int):
            key, value = value[step] or key, value[step]
    name = next((step for step in reversed(path) if isinstance(step, str)), "")
    if kind == "extra_forbidden":
        hint = did_you_mean(name, _keys_at(model, path[:-1]))
        return Diagnostic(phrase("unknown key `{name}`", name=name), where(key), hint)
    if kind == "missing":
        return Diagnostic(phrase("`{name}` is missing", name=name), where(key), phrase("add `{name}: ...`", name=name))
    place = where(value) or where(key)
    if kind == "literal_error":
        hint = did_you_mean(str(value), re.findall(r"'(.*?)'", error["ctx"]["expected"]))
        return Diagnostic(phrase("`{name}` cannot be `{value}`", name=name, value=str(value)[:40]), place, hint)
    wanted = {
        "string": phrase("a single text or number"),
        "words": phrase("a text, or one for each language, such as {{en: ..., ja: ...}}"),
        "bool": phrase("true or false"),
        "int": phrase("a whole number"),
        "list": phrase("a list"),
    }.get(kind.split("_")[0], phrase("`name: value` entries"))
    hint = phrase("put text that starts with a bracket or a brace in quotes") if isinstance(value, Placed) else ""
    message = phrase("`{name}` must be {wanted}", name=name, wanted=wanted)
    return Diagnostic(message, place, hint if kind.startswith(("string", "words")) else "")


def _keys_at(annotation: Any, path: Path) -> list[str]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        fields = {field.alias or name: field.annotation for name, field in annotation.model_fields.items()}
        return _keys_at(fields.get(str(path[0])), path[1:]) if path else list(fields)
    inner = typing.get_args(annotation)
    if typing.get_origin(annotation) in (dict, list):
        return _keys_at(inner[-1], path[1:])
    return next((keys for option in inner if (keys := _keys_at(option, path))), [])
