"""Small product lines whose answers can be worked out by hand, and reading the pages made from them."""

import html
import re

HOIST = """
format: 1
title: {en: Hoist, ja: ホイスト}
inputs:
  load: {label: {en: Load, ja: 荷重}, unit: kN, min: 0}
  outdoors: {label: Outdoors, type: boolean, default: false}
  wind: {label: Wind load, unit: kN, when: outdoors, min: 0}
  lifts:
    label: Lifts
    optional: true
    columns:
      time: {label: {en: Duration, ja: 時間}, unit: s, min: 0}
      force: {label: {en: Pull, ja: 張力}, unit: kN}
  margin: {label: Secret margin, default: 1.37, internal: true}
choices:
  hoist:
    catalog: hoists
    columns: {rating: kN, cost: {type: number, internal: true}}
values:
  factor: {formula: "1.2"}
  peak: {formula: "max(load, if(given(lifts), max(lifts.force), 0))", unit: kN}
  demand: {formula: "factor * peak + if(outdoors, wind, 0)", unit: kN}
  price: {label: Secret price, formula: hoist.cost * margin}
preconditions:
  sane: {require: load < margin * 1000 kN, input: load, message: "The limit is {margin * 1000 kN}."}
checks:
  capacity: {label: Capacity, require: demand <= hoist.rating}
  budget: {label: Budget, require: price <= 99999, message: "It sells for {price}."}
map: {rows: hoist.cost, columns: hoist.rating}
show: [demand, price]
rank:
  - minimize: hoist.rating
"""
HOISTS = "model,rating [kN],cost\nH10,10,7351\nH20,20,8467\nH40,40,9573\n"
SECRETS = re.compile(r"Secret|7,?351|8,?467|9,?573|1\.37\b|\b1370\b|10,?07[01]|11,?(599|600)|13,?115")
"""The costs, the margin, and what is computed from them."""

# Too many combinations to enumerate. With a total of 1000, the least of a + 2 b is at a = 999, b = 1.
PAIR = """
format: 1
inputs: {total: {label: Total}}
choices:
  a: {from: 1, to: 3000}
  b: {from: 1, to: 3000}
checks:
  enough: {require: a + b >= total}
rank:
  - minimize: a + 2 * b
"""
# Nothing fits, and no bound can show it, so the search has 10^16 combinations to go through.
ENDLESS = """
format: 1
inputs: {gap: {label: Gap}}
choices:
  a: {from: 1, to: 10000}
  b: {from: 1, to: 10000}
  c: {from: 1, to: 10000}
  d: {from: 1, to: 10000}
checks:
  halfway: {require: "abs((a * b + c * d) / 2 - floor((a * b + c * d) / 2) - 0.25) <= gap"}
"""


def write_hoist(write, factor="1.2"):
    write("catalogs/hoists.csv", HOISTS)
    return write("rules/hoist.yaml", HOIST.replace('"1.2"', f'"{factor}"'))


def select(client, rules="hoist", auth=None, **inputs):
    return client.post("/api/select", json={"rules": rules, "inputs": inputs}, auth=auth)


def fill(client, rules="hoist", **more):
    """What the form's script gets back. Keywords are inputs, but for `fields`, which are pairs."""
    pairs = [*more.pop("fields", ()), *((f"in:{name}", text) for name, text in more.items())]
    response = client.post(f"/select/{rules}/answer", json={"fields": pairs})
    assert response.status_code == 200, response.text
    return response.json()


def token_in(markup):
    return re.search(r'(?:/answers/|data-searching=")([\w.-]+)', markup)[1]


def text_of(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())


def headline(markup):
    return text_of(re.search(r"data-headline[^>]*>(.*?)</h2>", markup, re.S)[1])


def save(client, markup, title="Quote"):
    """The address of the saved selection."""
    response = client.post("/saved", data={"answer": token_in(markup), "title": title}, follow_redirects=False)
    assert response.status_code == 303, response.text
    return response.headers["location"]


def upload(client, slot, name, content, rules="hoist"):
    return client.post(f"/select/{rules}/uploads", params={"slot": slot}, files={"file": (name, content)})


def ticket_in(response):
    return html.unescape(re.search(r'type="hidden" name="file:[^"]+" value="([^"]+)"', response.json()["html"])[1])
