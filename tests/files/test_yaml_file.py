import pytest

from configurator.errors import ConfiguratorError, Problems
from configurator.files.located import Source, where
from configurator.files.text import decode
from configurator.files.yaml_file import parse_yaml


def parse(text):
    problems = Problems()
    made = parse_yaml(Source("f", text), problems)
    problems.raise_if_any()
    return made


def test_nothing_is_retyped():
    assert parse("a: [1:59, 010, NO, 6E10, ~]") == {"a": ["1:59", "010", "NO", "6E10", None]}


def test_spaces_that_only_look_like_spaces():
    assert parse("a:\n\xa0\xa0b:\xa01\n  c:\u30002") == {"a": {"b": "1", "c": "2"}}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_places_count_characters(encoding):
    data = "title: 減速機\r\ninputs: {名前: 5 N・m}\r\n".encode(encoding)
    value = parse(decode(data, "r.yaml"))["inputs"]["名前"]
    assert (value, where(value).line, where(value).column) == ("5 N・m", 2, 14)


ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}]\n" for n in range(30))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("a: 1\na: 2", "given twice"),
        ("a: !!python/object:os.system x", "tags"),
        ("a: " + "[" * 100, "nested deeper"),
        (ALIASES, "aliases included"),
        ("a: &a [*a]", "unknown alias"),
        ("a: {formula: max(a, b)}", "cuts `formula` in two"),
        ("a:\n\tb: 1", "not tabs"),
        ("```yaml\na: 1", "remove this line"),
        ("", "empty"),
    ],
    ids=range(9),
)
def test_refusals(text, words):
    with pytest.raises(ConfiguratorError, match=words):
        parse(text)
