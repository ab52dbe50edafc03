"""What the labels of a user's file mean."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from mstd.errors import MstdError
from mstd.formats.labels import label_key
from mstd.formats.messages import Message, UnreadableFile

# The label of a message that should be flagged, where the file does not say for which domain.
SUSPICIOUS = "suspicious"
CLEAN = "none"

_YES = ("1", "true", "yes", "y", "positive", "flagged", "crime", SUSPICIOUS)
_NO = ("0", "false", "no", "n", "negative", "clean", "normal", "safe", "innocent", "ok", "not_suspicious", CLEAN)
_BLANK = ("_", "null", "nan", "na", "n/a")


def with_truth(
    messages: Iterable[Message], titles: Mapping[str, str], aliases: Mapping[str, str] | None = None
) -> Iterator[Message]:
    """Turns each message's labels into domain ids, or `SUSPICIOUS` alone, or nothing for a clean message.

    An unknown label is an error: guessing, or leaving its rows out, would bend every figure.
    """
    meanings = _meanings(titles, aliases or {})
    for message in messages:
        if unknown := [label[:40] for label in message.labels if label not in meanings]:
            cause = (
                f"the label {unknown[0]!r} is not a domain ({', '.join(titles)}), nor {SUSPICIOUS} or {CLEAN}; "
                f"say what it means, as in --alias {unknown[0]}={CLEAN}"
            )
            raise UnreadableFile(str(message.problem(cause)))
        meant = dict.fromkeys(meanings[label] for label in message.labels)
        domains = tuple(label for label in meant if label in titles)
        yield replace(message, labels=domains or ((SUSPICIOUS,) if SUSPICIOUS in meant else ()))


def _meanings(titles: Mapping[str, str], aliases: Mapping[str, str]) -> dict[str, str]:
    known = dict.fromkeys(_YES, SUSPICIOUS) | dict.fromkeys(_NO + _BLANK, CLEAN)
    known |= {label_key(name): domain for domain, title in titles.items() for name in (title, domain)}
    for label, meaning in aliases.items():
        if label_key(meaning) not in known:
            raise MstdError(
                f"the alias {label}={meaning} must end in one of: {', '.join([*titles, SUSPICIOUS, CLEAN])}"
            )
    return known | {label_key(label): known[label_key(meaning)] for label, meaning in aliases.items()}
