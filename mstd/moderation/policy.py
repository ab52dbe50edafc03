"""The numbers of moderation, and the rules that turn a detection into an action."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

from mstd.formats.findings import cannot_translate
from mstd.moderation.conversation import Spread
from mstd.moderation.records import Action, Ground, Status
from mstd.results import Detection

MOST_WINDOW_MESSAGES = 50


@dataclass(frozen=True, kw_only=True)
class Policy:
    """Every number that a moderator goes by."""

    max_strikes: int = 2
    """More strikes than this block a user."""
    max_recipients: int = 1
    """Strikes towards more recipients than this make a user suspicious."""
    strike_days: float = 90
    """How long a strike counts."""
    window_messages: int = 6
    """How many messages between two people add up, the new one among them. 1 turns that off."""
    window_hours: float = 24
    """How old the oldest of them may be."""
    keep_clean: bool = False
    """Keep clean messages for the retention period, and not only while the window needs them."""
    retention_days: float | None = 365
    """When a message and its decision are deleted. None keeps them."""
    flag_unreadable: bool = False
    """Flag a message in a language that cannot be translated."""
    notice: str = "A message to you was removed, because an automatic check found that it may threaten or plan a crime."
    """What the recipient is shown in place of a removed message."""

    def __post_init__(self) -> None:
        for name, least in (("max_strikes", 0), ("max_recipients", 0), ("window_messages", 1)):
            if type(value := getattr(self, name)) is not int or value < least:
                raise ValueError(f"{name} must be a whole number from {least} up, not {value!r}")
        for name in ("strike_days", "window_hours", *(["retention_days"] if self.retention_days is not None else [])):
            if type(value := getattr(self, name)) not in (int, float) or not 0 < value < inf:
                raise ValueError(f"{name} must be a number above 0, not {value!r}")
        for name in ("keep_clean", "flag_unreadable"):
            if not isinstance(value := getattr(self, name), bool):
                raise ValueError(f"{name} must be True or False, not {value!r}")
        if not isinstance(self.notice, str) or not self.notice.strip():
            raise ValueError(f"notice must be some text, not {self.notice!r}")
        if self.window_messages > MOST_WINDOW_MESSAGES:
            raise ValueError(f"window_messages must be at most {MOST_WINDOW_MESSAGES}, not {self.window_messages}")
        if self.retention_days is not None and self.retention_days < self.strike_days:
            raise ValueError(
                f"retention_days ({self.retention_days}) is under strike_days ({self.strike_days}), "
                "but a strike cannot outlive its evidence: lower strike_days too"
            )


class Ruling(NamedTuple):
    action: Action
    ground: Ground
    reason: str
    sender_status: Status
    notice: str | None = None

    @property
    def needs_review(self) -> bool:
        return self.action == "flag" or self.ground in ("intent", "report")


def status_of(policy: Policy, strikes: Sequence[str]) -> Status:
    """`strikes` holds the recipient of each strike that still counts."""
    if len(strikes) > policy.max_strikes:
        return "blocked"
    return "suspicious" if len(set(strikes)) > policy.max_recipients else "clear"


def rule_on(policy: Policy, detection: Detection, strikes: Sequence[str], recipient: str) -> Ruling:
    """The ruling on a message by itself."""
    status, ground, domains = status_of(policy, strikes), _ground(detection), ", ".join(detection.domains)
    if status == "blocked":
        # No further strike: a block must end when the strikes behind it expire or are overturned.
        return Ruling("block", ground, f"The sender is blocked (strikes: {len(strikes)}).", status)
    if ground == "intent":
        status = status_of(policy, [*strikes, recipient])
        reason = f"The message shows intent ({domains}). Strike {len(strikes) + 1}; the sender's status is {status}."
        return Ruling("remove", ground, reason, status, policy.notice)
    if ground == "report":
        return Ruling("flag", ground, f"The message tells of a crime ({domains}) without intent. No strike.", status)
    if ground == "unreadable":
        reason = f"The {cannot_translate(detection.language)}, so the message was not checked."
        return Ruling("flag" if policy.flag_unreadable else "deliver", ground, reason, status)
    return Ruling("deliver", ground, "No talk of crime was found.", status)


def rule_on_conversation(spread: Spread, status: Status) -> Ruling:
    domains, count = ", ".join(spread.domains), len(spread.matches)
    reason = f"Evidence adds up over {count} messages of the conversation ({domains}). No strike."
    return Ruling("flag", "conversation", reason, status)


def _ground(detection: Detection) -> Ground:
    if detection.suspicious:
        return "intent" if detection.stance == "intent" else "report"
    return "clean" if detection.readable else "unreadable"
