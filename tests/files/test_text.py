import pytest

from configurator.errors import ConfiguratorError
from configurator.files.text import decode, read_bytes


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode(encoding):
    text = "title: 減速機\nrequire: T ≤ 5 N·m\ngap: 3 µm at 40 °C\n"
    assert decode(text.encode(encoding), "f") == text


@pytest.mark.parametrize(
    "text", ["600 N·m", "3 µm", "40 °C", "9.8 m/s²", "Größe,Maß", "Société à Évry", "it’s", "a, – ,b", "Ø 20 ± 1"]
)
def test_windows_1252(text):
    assert decode(text.encode("cp1252"), "f") == text


@pytest.mark.parametrize(
    "text",
    ["型式,定格トルク（N・m）", "600 N･m", "40 ℃", "3 μm", "40 °C", "T ≦ 5", "１３００ｒｐｍ", "表示,ﾄﾙｸ", "5 時間"],
)
def test_shift_jis(text):
    assert decode(text.encode("cp932"), "f") == text


@pytest.mark.parametrize(
    "data",
    [
        "Редуктор цилиндрический".encode("cp1251"),
        "减速机型号".encode("gbk"),
        "감속기 모델".encode("cp949"),
        "5 秒".encode("cp932"),
        "Größe ".encode() + "Maß".encode("cp1252"),
        b"\xef\xbb\xbf5 \xb5m",
    ],
)
def test_a_doubt_is_refused_at_its_line(data):
    with pytest.raises(ConfiguratorError) as caught:
        decode(data[:3] + b"a\n" + data[3:] if data.startswith(b"\xef") else b"a\n" + data, "f")
    assert caught.value.diagnostics[0].where.line == 2


def test_a_stated_encoding_settles_it():
    assert decode("5 秒①".encode("cp932"), "f", "Shift-JIS") == "5 秒①"
    assert decode("Редуктор".encode("cp1251"), "f", "windows-1251") == "Редуктор"


@pytest.mark.parametrize("name", ["klingon", "zip", "unicode_escape", "\0"])
def test_only_text_encodings_can_be_stated(name):
    with pytest.raises(ConfiguratorError, match="unknown encoding"):
        decode(b"a", "f", name)


def test_unreadable_files(tmp_path):
    (tmp_path / "big").write_bytes(bytes(2**20 + 1))
    for name, reason in [("big", "limit of 1 MB"), ("none", "cannot read"), ("", "not a file")]:
        with pytest.raises(ConfiguratorError, match=reason):
            read_bytes(tmp_path / name, 2**20)
