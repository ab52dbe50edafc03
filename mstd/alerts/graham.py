"""Paul Graham's filter: a probability for each token, and the strongest of a mail's combined."""

from collections.abc import Iterable, Mapping, Sequence
from math import prod

from mstd.alerts.selection import Document, total_counts

STRONGEST = 20
LEAST_DOUBT = 0.01


def token_probabilities(
    alerts: Sequence[Document], informative: Sequence[Document], min_count: int
) -> dict[str, float]:
    """a / (a + i), where a and i are the token's count per mail in each class.

    The clamp is tighter for a rare token: it is as if the token had been seen `min_count` more times in each class.
    """
    in_alerts, in_informative = total_counts(alerts), total_counts(informative)
    probabilities = {}
    for token, count in sorted((in_alerts + in_informative).items()):
        if count >= min_count:
            a, i = in_alerts[token] / len(alerts), in_informative[token] / len(informative)
            margin = max(LEAST_DOUBT, min_count / (count + 2 * min_count))
            probabilities[token] = round(min(max(a / (a + i), margin), 1 - margin), 4)
    return probabilities


def strongest(tokens: Iterable[str], probabilities: Mapping[str, float]) -> list[tuple[str, float]]:
    """The known tokens that are farthest from 0.5. Of equals, one that speaks for an alert comes first."""
    known = [(token, probabilities[token]) for token in tokens if token in probabilities]
    return sorted(known, key=lambda pair: (-round(abs(pair[1] - 0.5), 6), -pair[1], pair[0]))[:STRONGEST]


def combine(probabilities: Sequence[float]) -> float:
    """0.5 where there are none."""
    alert, informative = prod(probabilities), prod(1 - p for p in probabilities)
    return alert / (alert + informative)
