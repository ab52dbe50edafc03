"""Deletes what is no longer needed, what is too old, and whoever asks to be forgotten."""

import secrets
import sqlite3
from collections.abc import Iterable

from mstd.moderation.selection import DAY


def release(connection: sqlite3.Connection, messages: Iterable[int]) -> int:
    """Deletes those that only the window needed. A decision with a message_id stays behind, without the text."""
    released = 0
    for message in messages:
        if connection.execute("DELETE FROM messages WHERE id = ? AND expires IS NOT NULL", (message,)).rowcount:
            connection.execute("DELETE FROM decisions WHERE id = ? AND message_id IS NULL", (message,))
            released += 1
    return released


def expire(connection: sqlite3.Connection, now: float, retention_days: float | None, most: int) -> int:
    """Deletes up to `most` messages that have outstayed the window, and as many decisions past the retention period."""
    lapsed = connection.execute("SELECT id FROM messages WHERE expires <= ? LIMIT ?", (now, most)).fetchall()
    deleted = release(connection, (message for (message,) in lapsed))
    if retention_days is not None:
        too_old = "DELETE FROM decisions WHERE id IN (SELECT id FROM decisions WHERE time <= ? LIMIT ?)"
        deleted += connection.execute(too_old, (now - retention_days * DAY, most)).rowcount
    return deleted


def forget(connection: sqlite3.Connection, user: str) -> None:
    """What others were flagged for stays, under an alias: a victim who leaves must not unblock their harasser."""
    names = {"user": user, "alias": f"forgotten-{secrets.token_hex(6)}"}
    received_clean = """
        SELECT id FROM decisions WHERE recipient = :user AND NOT queued AND verdict IS NULL
        AND id NOT IN (SELECT message FROM evidence)
    """
    for statement in (
        "DELETE FROM users WHERE id = :user",
        "DELETE FROM decisions WHERE sender = :user",
        f"DELETE FROM decisions WHERE id IN ({received_clean})",
        "UPDATE decisions SET recipient = :alias WHERE recipient = :user",
        "UPDATE reviews SET reviewer = :alias WHERE reviewer = :user",
    ):
        connection.execute(statement, names)
