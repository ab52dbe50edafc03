"""Filters on stored decisions, as SQL."""

from dataclasses import dataclass
from datetime import date, datetime, time, timezone
from typing import Literal, get_args

from mstd.moderation.records import Action, Ground

VerdictFilter = Literal["pending", "confirmed", "overturned"]

DAY = 86_400


@dataclass(frozen=True, kw_only=True)
class Selection:
    sender: str | None = None
    recipient: str | None = None
    action: Action | None = None
    ground: Ground | None = None
    domain: str | None = None
    verdict: VerdictFilter | None = None
    since: date | None = None
    until: date | None = None
    queued: bool = False

    def __post_init__(self) -> None:
        for name, kind in (("action", Action), ("ground", Ground), ("verdict", VerdictFilter)):
            if (value := getattr(self, name)) not in (None, *get_args(kind)):
                raise ValueError(f"{name} must be one of {', '.join(get_args(kind))}, not {value!r}")
        for name in ("since", "until"):
            if not isinstance(value := getattr(self, name), date | None):
                raise TypeError(f"{name} must be a date or a datetime, not {type(value).__name__}")

    def where(self) -> tuple[str, list[object]]:
        """The condition on `decisions`, and its parameters."""
        tests: dict[str, object] = {
            "sender = ?": self.sender,
            "recipient = ?": self.recipient,
            "action = ?": self.action,
            "ground = ?": self.ground,
            "? IN (SELECT key FROM json_each(domains))": self.domain,
            "coalesce(verdict, 'pending') = ?": self.verdict,
            "time >= ?": self.since and _seconds(self.since, time.min),
            "time <= ?": self.until and _seconds(self.until, time.max),
        }
        given = {test: value for test, value in tests.items() if value is not None}
        return " AND ".join(["queued" if self.queued or self.verdict == "pending" else "1", *given]), [*given.values()]


def _seconds(when: date, edge: time) -> float:
    """A date is a whole day in UTC."""
    return (when if isinstance(when, datetime) else datetime.combine(when, edge, timezone.utc)).timestamp()
