"""The editor's tables in the workspace's database. A path is relative to the workspace, with forward slashes."""

DDL = (
    "CREATE TABLE revision_contents (digest TEXT PRIMARY KEY, content BLOB NOT NULL)",
    # A revision that is not `done` is the journal of a publish under way.
    """CREATE TABLE revisions (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        kind TEXT NOT NULL CHECK (kind IN ('original', 'hand', 'publish')),
        author TEXT NOT NULL,
        time TEXT NOT NULL,
        note TEXT NOT NULL,
        done INTEGER NOT NULL
    )""",
    # A digest is NULL where the workspace has no such file. `bundled` is the file that served in its place.
    """CREATE TABLE revision_files (
        revision INTEGER NOT NULL REFERENCES revisions (id),
        path TEXT NOT NULL,
        before TEXT REFERENCES revision_contents (digest),
        after TEXT REFERENCES revision_contents (digest),
        bundled TEXT REFERENCES revision_contents (digest),
        PRIMARY KEY (revision, path)
    )""",
    # `base` is what the author started from. A `content` of NULL removes the file.
    """CREATE TABLE draft_files (
        author TEXT NOT NULL,
        path TEXT NOT NULL,
        base BLOB,
        content BLOB,
        PRIMARY KEY (author, path)
    )""",
)
