"""Tells our files from others, and brings an older one up to date."""

import sqlite3
from collections.abc import Iterator
from pathlib import Path

APPLICATION_ID = int.from_bytes(b"mstd", "big")
# Step N takes a file from format N - 1 to N. A new file takes them all, so it cannot differ from a migrated one.
STEPS = [Path(__file__).with_name("schema_1.sql")]

FOREIGN = "is not a moderation database of mstd, and was left as it is"
_MARKS = "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"


def format_of(connection: sqlite3.Connection) -> int:
    """0 for an empty file. Raises for one that must not be written to."""
    application, version, tables = connection.execute(_MARKS).fetchone()
    if not (application or version or tables):
        return 0
    if application != APPLICATION_ID or version < 1:
        raise sqlite3.DatabaseError(FOREIGN)
    if version > len(STEPS):
        raise sqlite3.DatabaseError(
            f"is in format {version}, from a newer mstd; this one reads up to format {len(STEPS)}. Upgrade mstd"
        )
    return int(version)


def migrate(connection: sqlite3.Connection) -> None:
    """All steps or none. The format is read again under the lock, since another process may have been quicker."""
    with connection:
        connection.execute("BEGIN IMMEDIATE")
        for step in STEPS[format_of(connection) :]:
            for statement in _statements(step):
                connection.execute(statement)
        connection.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        connection.execute(f"PRAGMA user_version = {len(STEPS)}")


def _statements(step: Path) -> Iterator[str]:
    """One at a time, because `executescript` would commit first."""
    statement = ""
    for line in step.read_text("utf-8").splitlines(keepends=True):
        statement += line
        if sqlite3.complete_statement(statement):
            yield statement
            statement = ""
