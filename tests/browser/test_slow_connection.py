"""A page takes no typing that its scripts would not notice."""

import pytest
from playwright.sync_api import expect

PAGES = [
    ("/select/ball-bearing?example=pinion-bearing", "form.js", '[name="in:speed"]'),
    ("/edit/rules/ball-bearing/yaml", "yaml.js", 'textarea[name="text"]'),
]


@pytest.mark.parametrize(("address", "script", "field"), PAGES)
def test_fields_wait_for_a_late_script(page, address, script, field):
    held = []
    page.route(f"**/{script}", lambda route: held.append(route))
    with page.expect_request(f"**/{script}"):
        page.goto(address, wait_until="commit")
    expect(page.locator("header.top")).to_be_visible()
    expect(page.locator(field)).to_be_attached()
    expect(page.locator(field)).to_be_hidden()

    held[0].continue_()
    expect(page.locator(field)).to_be_visible()


@pytest.mark.parametrize(("address", "script", "field"), PAGES)
def test_a_script_that_never_comes_leaves_a_message_and_no_dead_form(page, address, script, field):
    page.route(f"**/{script}", lambda route: route.abort())
    page.goto(address)
    expect(page.get_by_role("alert")).to_contain_text("The server did not answer")
    expect(page.locator(field)).to_have_count(0)


def test_the_form_works_without_scripts(new_page):
    page = new_page(java_script_enabled=False)
    page.goto(PAGES[0][0])
    page.locator('[name="in:life"]').fill("10000")
    page.get_by_role("button", name="Show the results").click()
    expect(page.locator("[data-headline]")).to_have_text("6209")
