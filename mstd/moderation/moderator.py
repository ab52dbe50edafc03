"""The moderator: checks its arguments, and wires the detector, the policy and the store."""

import logging
import time
import traceback
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from datetime import date
from inspect import iscoroutinefunction
from os import PathLike
from sqlite3 import Connection
from typing import Any
from uuid import UUID

from mstd.detector import Detector
from mstd.moderation import erasure
from mstd.moderation.associations import AssociationRule, basket_of, top_rules
from mstd.moderation.conversation import add_up
from mstd.moderation.database import Database
from mstd.moderation.errors import UnknownDecision
from mstd.moderation.policy import Policy, rule_on, rule_on_conversation, status_of
from mstd.moderation.records import Action, Alert, Decision, Ground, Outcome, Status
from mstd.moderation.selection import DAY, Selection, VerdictFilter
from mstd.moderation.store import Incoming, Store

Id = str | int | UUID
OnAlert = Callable[[Alert], object]

_log = logging.getLogger("mstd.moderation")
_HOUR = 3_600
# Each review deletes a few expired rows: more than it adds, and never enough to keep a sender waiting.
_EXPIRED_PER_REVIEW = 16
_ROWS_PER_TRANSACTION = 500


class Moderator:
    """Decides on messages, and keeps the record in the SQLite file at `path`, which threads and processes may share.

    `on_alert` is a function, or several, given an `Alert` for each new decision that needs a reviewer.
    """

    def __init__(
        self,
        path: str | PathLike[str],
        detector: Detector | None = None,
        policy: Policy | None = None,
        on_alert: OnAlert | Iterable[OnAlert] | None = None,
    ) -> None:
        if not isinstance(detector, Detector | None):
            raise TypeError(f"detector must be an mstd.Detector, not {type(detector).__name__}")
        if not isinstance(policy, Policy | None):
            raise TypeError(f"policy must be a Policy, not {type(policy).__name__}")
        self._policy = policy or Policy()
        self._callbacks = _callbacks(on_alert)
        self._detector = detector or Detector()
        self._database = Database(path)
        self._settings_saved = False

    def __enter__(self) -> "Moderator":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._database.close()

    @property
    def policy(self) -> Policy:
        return self._policy

    def register(self, user: Id, /, **details: Any) -> None:
        """Adds to what alerts and reports say of a user. None removes a detail."""
        user = _id("user", user)
        with self._store(write=True) as store:
            merged = store.details(user) | details
            store.save_details(user, {name: value for name, value in merged.items() if value is not None})

    def details(self, user: Id) -> dict[str, Any]:
        with self._store() as store:
            return store.details(_id("user", user))

    def status(self, user: Id) -> Status:
        """Worked out from the strikes that stand now."""
        with self._store() as store:
            return status_of(self._policy, self._strikes(store, _id("user", user), time.time()))

    def review(self, text: str, sender: Id, recipient: Id, message_id: Id | None = None) -> Decision:
        """Decides on a message. The decision is on disk before it is returned. For a group, `recipient` is its id."""
        ids = _id("sender", sender), _id("recipient", recipient), _optional_id("message_id", message_id)
        incoming = Incoming(*ids, self._detector.detect(text))
        _ = incoming.detection.translation  # Lazy, and better not worked out while others wait for the lock.
        with self._database.transaction(write=True) as connection:
            store = Store(connection)
            if first := store.repeated(incoming):
                return first
            if not self._settings_saved:
                store.save_settings(self._policy, self._detector.titles)
            decision, needs_review = self._decide(connection, incoming)
            details = store.details(decision.sender) if needs_review else {}
        self._settings_saved = True
        if needs_review:
            self._alert(Alert(decision, details))
        return decision

    def confirm(self, decision_id: int, reviewer: Id | None = None) -> Decision:
        """Records that the decision was right. It adds no strike, but restores one that was overturned."""
        return self._judge(decision_id, "confirmed", reviewer)

    def overturn(self, decision_id: int, reviewer: Id | None = None) -> Decision:
        """Records that the decision was wrong, and takes its strike back."""
        return self._judge(decision_id, "overturned", reviewer)

    def decision(self, decision_id: int) -> Decision:
        with self._store() as store:
            return store.decision(_whole("decision_id", decision_id))

    def decisions(
        self,
        sender: Id | None = None,
        *,
        recipient: Id | None = None,
        action: Action | None = None,
        ground: Ground | None = None,
        domain: str | None = None,
        verdict: VerdictFilter | None = None,
        since: date | None = None,
        until: date | None = None,
        limit: int | None = None,
    ) -> list[Decision]:
        """Those whose message is kept, oldest first. `verdict="pending"` is the queue; `limit` takes the latest."""
        selection = Selection(
            sender=_optional_id("sender", sender),
            recipient=_optional_id("recipient", recipient),
            action=action,
            ground=ground,
            domain=domain,
            verdict=verdict,
            since=since,
            until=until,
        )
        return list(self._selected(selection, None if limit is None else _whole("limit", limit, least=0)))

    def rules(self, top: int = 10, *, min_confidence: float = 0.5, max_words: int = 2) -> list[AssociationRule]:
        """The `top` association rules, words to domain, over the flagged messages that were not overturned."""
        if not 0 <= min_confidence <= 1:
            raise ValueError(f"min_confidence must be from 0 to 1, not {min_confidence!r}")
        standing = (d for d in self._selected(Selection(queued=True)) if d.domains and d.verdict != "overturned")
        limits = _whole("top", top, least=1), min_confidence, _whole("max_words", max_words, least=1)
        return top_rules(map(basket_of, standing), *limits)

    def report(
        self,
        path: str | PathLike[str],
        *,
        sender: Id | None = None,
        domain: str | None = None,
        since: date | None = None,
        until: date | None = None,
        confirmed_only: bool = False,
    ) -> None:
        """Writes the report for an e-crime department, as .xlsx or .html. Sending it is up to a person."""
        from mstd.formats.report import Report
        from mstd.moderation.report import TITLE, fill

        selection = Selection(
            sender=_optional_id("sender", sender), domain=domain, since=since, until=until, queued=True
        )
        decisions = (d for d in self._selected(selection, by_domain=True) if d.verdict or not confirmed_only)
        with self._store() as store:
            titles = {**self._detector.titles, **store.titles()}
        with Report(TITLE, titles) as report:
            fill(report, decisions, lambda user: (self.status(user), self.details(user)))
            report.save(path, [self._database.file] if self._database.file else [])

    def forget(self, user: Id) -> None:
        """Erases a user's details, messages and strikes, down to the file's bytes. It rewrites the file to do so."""
        with self._database.transaction(write=True) as connection:
            erasure.forget(connection, _id("user", user))
        self._database.scrub()

    def purge(self) -> None:
        """Erases at once all that has expired, which `review` deletes a little at a time."""
        deleted = 1
        while deleted:
            with self._database.transaction(write=True) as connection:
                deleted = erasure.expire(connection, time.time(), self._policy.retention_days, _ROWS_PER_TRANSACTION)
        self._database.scrub()

    def _decide(self, connection: Connection, incoming: Incoming) -> tuple[Decision, bool]:
        store, policy, detection, now = Store(connection), self._policy, incoming.detection, time.time()
        erasure.expire(connection, now, policy.retention_days, _EXPIRED_PER_REVIEW)
        ruling = rule_on(policy, detection, self._strikes(store, incoming.sender, now), incoming.recipient)
        window = store.window(incoming, policy.window_messages - 1, now - policy.window_hours * _HOUR)
        unspent = {earlier.id: earlier.text for earlier in window if earlier.text}
        spread = add_up(self._detector, [*unspent.values(), detection.text]) if ruling.action == "deliver" else None
        if spread:
            ruling = rule_on_conversation(spread, ruling.sender_status)

        expires = None if ruling.needs_review or policy.keep_clean else now + policy.window_hours * _HOUR
        added = store.add(incoming, ruling, (spread or detection).domains, now, expires)
        for position, matches in spread.matches.items() if spread else ():
            store.cite(added, [*unspent, added][position], matches)
        decision = store.decision(added)
        if len(window) == policy.window_messages - 1:
            erasure.release(connection, [window[0].id if window else added])
        return decision, ruling.needs_review

    def _judge(self, decision_id: int, verdict: Outcome, reviewer: Id | None) -> Decision:
        number, name = _whole("decision_id", decision_id), _optional_id("reviewer", reviewer)
        with self._store(write=True) as store:
            store.add_review(number, verdict, name, time.time())
            return store.decision(number)

    def _strikes(self, store: Store, user: str, now: float) -> list[str]:
        return store.strikes(user, now - self._policy.strike_days * DAY)

    def _selected(self, selection: Selection, limit: int | None = None, by_domain: bool = False) -> Iterator[Decision]:
        """In short transactions, so that a long report holds up no message."""
        with self._store() as store:
            numbers = store.select(selection, limit, by_domain)
        for start in range(0, len(numbers), _ROWS_PER_TRANSACTION):
            batch = []
            with self._store() as store:
                for number in numbers[start : start + _ROWS_PER_TRANSACTION]:
                    with suppress(UnknownDecision):  # Deleted in the meantime.
                        batch.append(store.decision(number))
            yield from batch

    def _alert(self, alert: Alert) -> None:
        for callback in self._callbacks:
            try:
                callback(alert)
            except Exception as error:
                # The error's own text is left out, since it may quote the message.
                where = "".join(traceback.format_tb(error.__traceback__)).rstrip()
                _log.error("on_alert raised %s for decision %d\n%s", type(error).__name__, alert.decision.id, where)

    @contextmanager
    def _store(self, write: bool = False) -> Iterator[Store]:
        with self._database.transaction(write) as connection:
            yield Store(connection)


def _callbacks(on_alert: OnAlert | Iterable[OnAlert] | None) -> list[OnAlert]:
    callbacks = list(on_alert) if isinstance(on_alert, Iterable) else [] if on_alert is None else [on_alert]
    for callback in callbacks:
        if not callable(callback) or iscoroutinefunction(callback):
            raise TypeError("on_alert takes a plain function, or several; an async one would never be awaited")
    return callbacks


def _id(name: str, value: Id) -> str:
    """7 and "7" are one user."""
    if isinstance(value, bool) or not isinstance(value, Id):
        raise TypeError(f"{name} must be a str, an int or a UUID, not {type(value).__name__}")
    if not (text := str(value)) or any("\ud800" <= letter <= "\udfff" for letter in text):
        raise ValueError(f"{name} must be valid text, and not empty")
    return text


def _optional_id(name: str, value: Id | None) -> str | None:
    return None if value is None else _id(name, value)


def _whole(name: str, value: int, least: int | None = None) -> int:
    if isinstance(value, bool) or not isinstance(value, int):
        raise TypeError(f"{name} must be an int, not {type(value).__name__}")
    if least is not None and value < least:
        raise ValueError(f"{name} must be {least} or more, not {value}")
    return value
