"""Grows an ID3 tree by gain ratio, and reads its leaves as if-then rules."""

from collections.abc import Container, Iterator, Mapping
from math import log2
from typing import NamedTuple

Weights = tuple[float, float]  # of the alerts and of the informative mails in a node

MAX_DEPTH = 30
# A leaf that is hardly better than a coin gives no rule, and leaves its mails to Graham.
LEAST_ACCURACY = 2 / 3


class Rule(NamedTuple):
    present: tuple[str, ...]
    absent: tuple[str, ...]
    alert: bool
    accuracy: float  # on the training mails that it covers, with the classes weighed alike
    mails: int

    def fires(self, terms: Container[str]) -> bool:
        return all(term in terms for term in self.present) and not any(term in terms for term in self.absent)


def entropy(*weights: float) -> float:
    total = sum(weights)
    return -sum(weight / total * log2(weight / total) for weight in weights if weight)


def gain(holding: Weights, lacking: Weights) -> float:
    """What knowing whether a mail holds a term tells of its class, in bits."""
    left = sum(holding) * entropy(*holding) + sum(lacking) * entropy(*lacking)
    return entropy(holding[0] + lacking[0], holding[1] + lacking[1]) - left / (sum(holding) + sum(lacking))


def gain_ratio(holding: Weights, lacking: Weights) -> float:
    return gain(holding, lacking) / entropy(sum(holding), sum(lacking))


def grow_rules(
    matrix: Mapping[str, frozenset[int]], alerts: int, informative: int, min_leaf: int = 1, min_bits: float = 0
) -> list[Rule]:
    """The matrix numbers the alerts first. The two classes weigh alike, however many mails each has.

    A split must leave `min_leaf` mails on each side and, below the root, gain `min_bits` over all its mails.
    """
    alert_rows = frozenset(range(alerts))

    def weigh(rows: frozenset[int]) -> Weights:
        count = len(rows & alert_rows)
        return count / alerts, (len(rows) - count) / informative

    def effective_size(rows: frozenset[int]) -> float:
        """Kish's: a few heavy mails are less evidence than their weight suggests."""
        a, i = weigh(rows)
        return (a + i) ** 2 / (a / alerts + i / informative)

    def best_term(rows: frozenset[int]) -> str | None:
        splits = {
            term: (weigh(holding), weigh(rows - holding))
            for term, column in matrix.items()
            if min_leaf <= len(holding := rows & column) <= len(rows) - min_leaf
        }
        least = 1e-9 + (min_bits / effective_size(rows) if len(rows) < alerts + informative else 0)
        gains = {term: found for term, split in splits.items() if (found := gain(*split)) >= least}
        # Quinlan's guard: the ratio alone would favour a term that splits off next to nothing.
        mean = sum(gains.values()) / max(len(gains), 1)
        worthy = (term for term in gains if gains[term] >= mean - 1e-12)
        return max(worthy, key=lambda term: round(gain_ratio(*splits[term]), 12), default=None)

    def leaves(rows: frozenset[int], present: tuple[str, ...], absent: tuple[str, ...]) -> Iterator[Rule]:
        a, i = weigh(rows)
        if a and i and len(present) + len(absent) < MAX_DEPTH and (term := best_term(rows)) is not None:
            yield from leaves(rows & matrix[term], (*present, term), absent)
            yield from leaves(rows - matrix[term], present, (*absent, term))
        elif max(a, i) / (a + i) >= LEAST_ACCURACY:
            yield Rule(present, absent, a > i, round(max(a, i) / (a + i), 4), len(rows))

    return list(leaves(frozenset(range(alerts + informative)), (), ()))
