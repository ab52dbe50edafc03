"""Takes a chat application from a detection to a fair, durable decision."""

from mstd.moderation.associations import AssociationRule
from mstd.moderation.errors import MessageConflict, StoreError, UnknownDecision
from mstd.moderation.moderator import Moderator
from mstd.moderation.policy import Policy
from mstd.moderation.records import Alert, Decision, Excerpt, Review

__all__ = [
    "Alert",
    "AssociationRule",
    "Decision",
    "Excerpt",
    "MessageConflict",
    "Moderator",
    "Policy",
    "Review",
    "StoreError",
    "UnknownDecision",
]
