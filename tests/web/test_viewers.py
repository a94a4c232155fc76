import html
import io
import re
import zipfile

import pytest
from pypdf import PdfReader
from web.lines import HOIST, SECRETS, fill, headline, save, select, text_of, ticket_in, token_in, upload, write_hoist


@pytest.fixture
def viewer(signed_in, write):
    write_hoist(write)
    return signed_in("val", "viewer")


def readable(response):
    if response.content.startswith(b"%PDF"):
        return " ".join(page.extract_text() for page in PdfReader(io.BytesIO(response.content)).pages)
    if response.content.startswith(b"PK"):
        book = zipfile.ZipFile(io.BytesIO(response.content))
        return text_of(
            " ".join(book.read(name).decode() for name in book.namelist() if "heet" in name or "String" in name)
        )
    markup = response.json().get("html", response.text) if "json" in response.headers["content-type"] else response.text
    return re.sub(r"[\w-]{12,}", "", markup)  # tokens and hashes have any digits


def crawl(client, *starts):
    """Everything that can be reached from these pages, for one rule set."""
    seen, pending = {}, list(starts)
    while pending:
        if (address := pending.pop()) not in seen:
            response = client.get(address, headers={"Accept": "application/json"})
            assert response.status_code == 200, address
            seen[address] = readable(response)
            links = re.findall(r'(?:href|data-load|data-more)=\\?"(/answers/[^"\\]+)', response.text)
            pending += [html.unescape(link) for link in links if not re.search(r"report\.\w+\?", link)]
    return seen


def test_nothing_internal_reaches_a_viewer(viewer, signed_in, write):
    editor = signed_in("erin", "editor")
    quote = save(editor, fill(editor, load="10", margin="1.37")["html"])
    write("rules/hoist.yaml", HOIST.replace("99999", "11000"))  # so that today's rules differ on an internal check
    starts = ["/select/hoist?in:load=10", quote, f"/select/hoist?answer=saved.{quote[7:]}"]
    seen = crawl(viewer, *starts, f"{quote}/quote.json", "/", "/api/rules")
    assert sum("derivation" in address for address in seen) > 6 and any("report.pdf" in address for address in seen)
    assert {address: found[0] for address, text in seen.items() if (found := SECRETS.search(text))} == {}
    assert "answer differently" in seen[quote] and "only editors see" in seen[starts[2]]
    for start in starts:
        assert SECRETS.search(readable(editor.get(start))), start


def test_nor_through_the_api_or_a_mistake(viewer, write):
    write("rules/wrong.yaml", "format: 1\nvalues: {Secret: 7351 * nothing}\n")
    write("catalogs/costs.csv", "time [s],force [kN]\n1,7351\n")
    answers = [
        select(viewer, load=10),
        select(viewer, load=100),
        select(viewer, load=2000),
        select(viewer, load=1, margn=2),
        select(viewer, load=1, margin=2),
        select(viewer, load=1, lifts="costs"),
        select(viewer, "wrong"),
        viewer.get("/select/wrong"),
        viewer.post(
            "/api/select",
            json={
                "rules": "hoist",
                "inputs": {"load": 1},
                "catalogs": {"hoist": {"file": "hoists", "columns": {"rating": "cost"}}},
            },
        ),
    ]
    assert [one.status_code for one in answers] == [200, 200, *[422] * 7]
    assert [found[0] for one in answers if (found := SECRETS.search(readable(one)))] == []
    assert not SECRETS.search(str(fill(viewer, load="2000")["errors"]))


def test_a_broken_edit_is_described_only_to_editors(viewer, signed_in, write):
    assert select(viewer, load=1).status_code == 200
    write("rules/hoist.yaml", HOIST.replace("hoist.cost * margin", "Secret"))
    page = viewer.get("/select/hoist").text
    assert "last good version" in page and "Secret" not in page
    assert "<code>Secret</code>" in signed_in("erin", "editor").get("/select/hoist").text


def test_an_answer_is_its_askers_own(viewer, signed_in):
    token = token_in(fill(signed_in("erin", "editor"), load="10")["html"])
    assert viewer.get(f"/answers/{token}/report.json").status_code == 410


def test_a_viewer_may_upload_a_catalog_but_not_read_its_cost_as_something_else(viewer):
    ticket = ticket_in(upload(viewer, "@hoist", "own.csv", b"model,rating [kN],cost\nX5,5,1\n"))
    assert headline(fill(viewer, load="1", fields=[("file:@hoist", ticket)])["html"]) == "X5"
    swapped = fill(viewer, load="1", fields=[("file:@hoist", ticket), ("file:@hoist:columns:rating", "cost")])
    assert "only an editor" in swapped["html"]
    assert "upload it again" in fill(viewer, load="1", fields=[("file:lifts", ticket)])["errors"]["in:lifts"][0]


def test_a_viewer_archives_only_their_own(viewer, signed_in):
    editor = signed_in("erin", "editor")
    theirs, own = (save(client, fill(client, load="1")["html"]) for client in (editor, viewer))
    assert [viewer.post(f"{address}/archive").status_code for address in (theirs, own)] == [403, 200]


@pytest.mark.parametrize("reproduced", [True, False])
def test_what_is_marked_internal_later_leaves_older_quotes_too(viewer, signed_in, write, monkeypatch, reproduced):
    write("rules/hoist.yaml", HOIST.replace(", internal: true", ""))
    quote = save(viewer, fill(viewer, load="10")["html"])
    assert SECRETS.search(readable(viewer.get(quote)))
    # Today the price is no longer internal, but the quoted one was worked out from the cost.
    write("rules/hoist.yaml", HOIST.replace("hoist.cost * margin", "'5'").replace("Secret price", "Price"))
    if not reproduced:
        monkeypatch.setattr("configurator.web.answers.reopened", lambda *_: None)
        viewer.app.state.site.answers._kept.clear()
    seen = crawl(viewer, quote, f"{quote}/quote.json", f"{quote}/today")
    assert {address: found[0] for address, text in seen.items() if (found := SECRETS.search(text))} == {}
    assert "H20" in seen[quote] and any("derivation" in address for address in seen) == reproduced
    editor = signed_in("erin", "editor")
    assert SECRETS.search(readable(editor.get(quote)))
    assert not SECRETS.search(readable(editor.get(f"{quote}/quote.json")))
