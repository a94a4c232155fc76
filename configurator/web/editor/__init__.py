"""The pages on which product managers edit rules. The app admits only editors to them."""

from fastapi import APIRouter

from configurator.web.editor import entries, figures, history, home, reviewing, testing, text

router = APIRouter()
# `entries` comes last, as its addresses end in any section's name.
for _pages in (home, reviewing, history, testing, figures, text, entries):
    router.include_router(_pages.router)
