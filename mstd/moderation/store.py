"""Reads and writes users, messages and decisions, inside one transaction."""

import json
import sqlite3
from collections.abc import Mapping, Sequence
from dataclasses import asdict, fields
from typing import Any, NamedTuple

from mstd.formats.safe import json_text
from mstd.moderation import stored
from mstd.moderation.errors import MessageConflict, UnknownDecision
from mstd.moderation.policy import Policy, Ruling
from mstd.moderation.records import Decision, Excerpt, Outcome, Review
from mstd.moderation.selection import Selection
from mstd.results import Detection, Match

_LARGEST_ID = 2**63 - 1
_ONE_WAY = "SELECT * FROM (SELECT id FROM decisions WHERE sender = ?{} AND recipient = ?{} ORDER BY id DESC LIMIT ?3)"
_LATEST = f"""
    SELECT id, time, text,
        action = 'deliver' AND NOT EXISTS (SELECT 1 FROM evidence WHERE message = decisions.id) AS unspent
    FROM decisions LEFT JOIN messages USING (id)
    WHERE id IN ({_ONE_WAY.format(1, 2)} UNION ALL {_ONE_WAY.format(2, 1)}) ORDER BY id DESC LIMIT ?3
"""


class Incoming(NamedTuple):
    sender: str
    recipient: str
    message_id: str | None
    detection: Detection

    @property
    def digest(self) -> str | None:
        return self.message_id and stored.digest(self.sender, self.message_id, self.detection.text)


class Earlier(NamedTuple):
    """A message of the window. `text` is None where it must not add to a later one."""

    id: int
    text: str | None


class Store:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._run = connection.execute

    def policy(self) -> Policy:
        """The one under which messages were last reviewed."""
        saved = self._setting("policy")
        return Policy(**{field.name: saved[field.name] for field in fields(Policy) if field.name in saved})

    def titles(self) -> dict[str, str]:
        return self._setting("titles")

    def save_settings(self, policy: Policy, titles: Mapping[str, str]) -> None:
        for name, value in (("policy", asdict(policy)), ("titles", {**self.titles(), **titles})):
            self._run("REPLACE INTO settings VALUES (?, ?)", (name, json_text(value)))

    def details(self, user: str) -> dict[str, Any]:
        return _json_in(self._run("SELECT details FROM users WHERE id = ?", (user,)).fetchone())

    def save_details(self, user: str, details: Mapping[str, Any]) -> None:
        plain = json.loads(json.dumps(details, default=str))
        self._run("REPLACE INTO users VALUES (?, ?)", (user, json_text(plain)))

    def strikes(self, sender: str, since: float) -> list[str]:
        """The recipient of each one that stands."""
        query = """
            SELECT recipient FROM decisions INDEXED BY strikes
            WHERE action = 'remove' AND sender = ? AND time > ? AND verdict IS NOT 'overturned'
        """
        return [recipient for (recipient,) in self._run(query, (sender, since))]

    def window(self, incoming: Incoming, count: int, since: float) -> list[Earlier]:
        """The last messages between the two, oldest first.

        One that a reviewer has been shown, alone or in a conversation, is spent: it would taint all that follow.
        """
        rows = self._run(_LATEST, (incoming.sender, incoming.recipient, count)).fetchall()
        return [
            Earlier(number, stored.unpack_text(text) if text and unspent and time > since else None)
            for number, time, text, unspent in reversed(rows)
        ]

    def repeated(self, incoming: Incoming) -> Decision | None:
        """The first decision on this message, if it has been here before."""
        if incoming.message_id is None:
            return None
        query = "SELECT id, digest FROM decisions WHERE sender = ? AND message_id = ?"
        if (row := self._run(query, (incoming.sender, incoming.message_id)).fetchone()) is None:
            return None
        if row["digest"] != incoming.digest:
            raise MessageConflict(f"this sender's message_id {incoming.message_id!r} was used for another text")
        return self.decision(row["id"], incoming.detection)

    def add(
        self, incoming: Incoming, ruling: Ruling, domains: Mapping[str, float], now: float, expires: float | None
    ) -> int:
        row = {
            **ruling._asdict(),
            "time": now,
            "sender": incoming.sender,
            "recipient": incoming.recipient,
            "message_id": incoming.message_id,
            "digest": incoming.digest,
            "domains": json_text(domains),
            "queued": ruling.needs_review,
        }
        added = self._run(f"INSERT INTO decisions ({', '.join(row)}) VALUES (:{', :'.join(row)})", row).lastrowid
        assert added is not None
        text, detection = stored.pack_text(incoming.detection.text), stored.pack_detection(incoming.detection)
        self._run("INSERT INTO messages VALUES (?, ?, ?, ?)", (added, text, detection, expires))
        return added

    def cite(self, decision: int, message: int, matches: Sequence[Match]) -> None:
        self._run("INSERT INTO evidence VALUES (?, ?, ?)", (decision, message, stored.pack_matches(matches)))
        self._keep(message)

    def add_review(self, decision: int, verdict: Outcome, reviewer: str | None, now: float) -> None:
        self.decision(decision)
        self._run("INSERT INTO reviews VALUES (NULL, ?, ?, ?, ?)", (decision, now, verdict, reviewer))
        self._run("UPDATE decisions SET verdict = ? WHERE id = ?", (verdict, decision))
        self._keep(decision)

    def select(self, selection: Selection, limit: int | None = None, by_domain: bool = False) -> list[int]:
        """The ids of the latest `limit`, oldest first."""
        where, values = selection.where()
        order = "(SELECT key FROM json_each(domains) LIMIT 1) DESC, id DESC" if by_domain else "id DESC"
        query = f"SELECT id FROM decisions CROSS JOIN messages USING (id) WHERE {where} ORDER BY {order} LIMIT ?"
        most = _LARGEST_ID if limit is None else min(limit, _LARGEST_ID)
        return [number for (number,) in self._run(query, [*values, most])][::-1]

    def decision(self, number: int, detection: Detection | None = None) -> Decision:
        """`detection` stands in where a clean message is no longer kept."""
        query = "SELECT * FROM decisions LEFT JOIN messages USING (id) WHERE id = ?"
        row = self._run(query, (number,)).fetchone() if 0 < number <= _LARGEST_ID else None
        if row and row["text"] is not None:
            detection = stored.unpack_detection(stored.unpack_text(row["text"]), row["detection"])
        if row is None or detection is None:
            raise UnknownDecision(f"there is no decision {number}, or its message is no longer kept")
        domains = json.loads(row["domains"])
        alone = _excerpt(row, detection, detection.matches if domains else ())
        reviews = self._run("SELECT verdict, reviewer, time FROM reviews WHERE decision = ? ORDER BY id", (number,))
        plain = ("id", "action", "ground", "reason", "notice", "sender", "recipient", "message_id", "sender_status")
        return Decision(
            **{name: row[name] for name in plain},
            time=alone.time,
            domains=domains,
            detection=detection,
            evidence=self._cited(number) if row["ground"] == "conversation" else (alone,),
            reviews=tuple(Review(verdict, reviewer, stored.unpack_time(time)) for verdict, reviewer, time in reviews),
        )

    def _cited(self, decision: int) -> tuple[Excerpt, ...]:
        query = """
            SELECT id, sender, time, text, detection, matches FROM evidence
            JOIN messages ON id = message JOIN decisions USING (id) WHERE decision = ? ORDER BY message
        """
        return tuple(
            _excerpt(
                row,
                stored.unpack_detection(stored.unpack_text(row["text"]), row["detection"]),
                stored.unpack_matches(json.loads(row["matches"])),
            )
            for row in self._run(query, (decision,))
        )

    def _keep(self, message: int) -> None:
        self._run("UPDATE messages SET expires = NULL WHERE id = ?", (message,))

    def _setting(self, name: str) -> dict[str, Any]:
        return _json_in(self._run("SELECT value FROM settings WHERE name = ?", (name,)).fetchone())


def _json_in(row: sqlite3.Row | None) -> dict[str, Any]:
    return dict(json.loads(row[0])) if row else {}


def _excerpt(row: sqlite3.Row, detection: Detection, matches: tuple[Match, ...]) -> Excerpt:
    time = stored.unpack_time(row["time"])
    return Excerpt(row["id"], row["sender"], time, detection.text, detection.translation, matches)
