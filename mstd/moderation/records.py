"""What a moderator returns. All of it is read-only, and no repr shows a message or a user's details."""

from dataclasses import asdict, dataclass, field
from datetime import datetime
from typing import Any, Literal

from mstd.formats.findings import Word
from mstd.results import Detection, Match

Action = Literal["deliver", "flag", "remove", "block"]
Ground = Literal["clean", "unreadable", "report", "intent", "conversation"]
Status = Literal["clear", "suspicious", "blocked"]
Outcome = Literal["confirmed", "overturned"]


@dataclass(frozen=True, slots=True)
class Excerpt:
    """A message that a decision rests on. `id` is that of its own decision, and `matches` point into `text`."""

    id: int
    sender: str
    time: datetime
    text: str = field(repr=False)
    translation: str = field(repr=False)
    matches: tuple[Match, ...] = field(repr=False)

    def highlighted(self) -> str:
        """The text as escaped HTML, with its matches in `<mark class="evidence">` or `<mark class="context">`."""
        from mstd.formats.report_html import highlighted

        return highlighted(self.text, marks(self))


def marks(excerpt: Excerpt, offset: int = 0) -> list[Word]:
    """Its matches as the report writers take them."""
    return [Word(m.start + offset, m.end + offset, m.text, m.english, m.strength) for m in excerpt.matches]


@dataclass(frozen=True, slots=True)
class Review:
    """Who confirmed or overturned a decision, and when."""

    verdict: Outcome
    reviewer: str | None
    time: datetime


@dataclass(frozen=True, slots=True, kw_only=True)
class Decision:
    """What to do with a message, and why.

    `detection` is about this message alone. `domains`, `words` and `evidence` cover the whole conversation where that
    is the `ground`. `sender_status` is the one that this decision left the sender with.
    """

    id: int
    action: Action
    ground: Ground
    reason: str
    notice: str | None
    sender: str
    recipient: str
    message_id: str | None
    time: datetime
    sender_status: Status
    domains: dict[str, float] = field(hash=False)
    detection: Detection
    evidence: tuple[Excerpt, ...]
    reviews: tuple[Review, ...]

    @property
    def text(self) -> str:
        return self.detection.text

    @property
    def words(self) -> tuple[str, ...]:
        """The words that matched, as they were typed."""
        return tuple(dict.fromkeys(match.text for excerpt in self.evidence for match in excerpt.matches))

    @property
    def delivered(self) -> bool:
        """Whether the recipient may see the message."""
        return self.action in ("deliver", "flag")

    @property
    def verdict(self) -> Outcome | None:
        """The latest reviewer's."""
        return self.reviews[-1].verdict if self.reviews else None

    def to_dict(self) -> dict[str, Any]:
        """Plain JSON types, under the same names."""
        plain = ("id", "action", "ground", "reason", "notice", "sender", "recipient", "message_id", "sender_status")
        return {
            **{name: getattr(self, name) for name in (*plain, "text", "delivered", "verdict")},
            "time": self.time.isoformat(),
            "domains": dict(self.domains),
            "words": list(self.words),
            "detection": self.detection.to_dict(),
            "evidence": [
                {**asdict(each), "time": each.time.isoformat(), "matches": list(map(asdict, each.matches))}
                for each in self.evidence
            ],
            "reviews": [{**asdict(each), "time": each.time.isoformat()} for each in self.reviews],
        }


@dataclass(frozen=True, slots=True)
class Alert:
    """What `on_alert` is given. `details` are those that were registered for the sender."""

    decision: Decision
    details: dict[str, Any] = field(repr=False, hash=False)

    @property
    def user(self) -> str:
        return self.decision.sender

    @property
    def text(self) -> str:
        return self.decision.text

    @property
    def words(self) -> tuple[str, ...]:
        return self.decision.words

    @property
    def domains(self) -> dict[str, float]:
        return self.decision.domains
