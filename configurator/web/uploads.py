"""Files that come with a form. The database keeps the bytes, and the form a ticket for them."""

from __future__ import annotations

import hmac
import re
from functools import lru_cache
from pathlib import PurePosixPath

from configurator.errors import mistake
from configurator.files.tables import TABLE_SUFFIXES
from configurator.web.site import Site
from configurator.words import phrase
from configurator.workspace.database import Database, get_blob, put_blob


def safe_name(name: str) -> str:
    """Raises ConfiguratorError unless it is the name of a table."""
    path = PurePosixPath(name.replace("\\", "/"))
    if path.suffix.lower() not in TABLE_SUFFIXES:
        hint = phrase("choose from: {names}", names=", ".join(TABLE_SUFFIXES))
        raise mistake(phrase("`{name}` is not a kind of file that can be read", name=path.name[:80]), hint=hint)
    return (re.sub(r"[^\w ().+-]", "_", path.stem)[:60].strip(" .") or "table") + path.suffix.lower()


def ticket_for(site: Site, slot: str, name: str, data: bytes) -> str:
    """Good for one field of one rule set, so that it opens no other stored file and cannot be read as another table."""
    name = safe_name(name)
    with site.database.writing() as db:
        digest = put_blob(db, data)
    return f"{digest}:{_signature(site, slot, digest)}:{name}"


def redeem(site: Site, slot: str, ticket: str) -> tuple[str, bytes]:
    digest, _, rest = ticket.partition(":")
    signature, _, name = rest.partition(":")
    if not hmac.compare_digest(signature.encode(), _signature(site, slot, digest).encode()):
        raise mistake(phrase("this file is not on the server; upload it again"))
    return safe_name(name), _content(site.database, digest)


def _signature(site: Site, slot: str, digest: str) -> str:
    return hmac.new(site.key, f"upload:{slot}:{digest}".encode(), "sha256").hexdigest()[:24]


@lru_cache(maxsize=4)
def _content(database: Database, digest: str) -> bytes:
    """Every keystroke in a form asks for it again."""
    with database.reading() as db:
        return get_blob(db, digest)
