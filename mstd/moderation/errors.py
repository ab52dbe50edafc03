"""What can go wrong in moderation."""

from mstd.errors import MstdError


class StoreError(MstdError):
    """The database cannot be opened, read or written. The message names the file and the cause."""


class MessageConflict(MstdError, ValueError):
    """A sender's `message_id` came again with another text."""


class UnknownDecision(MstdError, LookupError):
    """No stored decision has this id."""
