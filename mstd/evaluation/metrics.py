"""The one set of metrics: counts, their ratios and intervals, and the ROC table."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Any

Interval = tuple[float, float]

MEASURES = ("precision", "recall", "f1", "accuracy", "false_positive_rate")
_Z_95 = 1.959964


def share(part: int, whole: int) -> float:
    return part / whole if whole else 0.0


def wilson_interval(hits: int, total: int) -> Interval | None:
    """The 95% interval of a share. Unlike the textbook one, it holds for few cases and near 0 or 1."""
    if not total:
        return None
    centre = hits + _Z_95**2 / 2
    spread = _Z_95 * math.sqrt(hits * (total - hits) / total + _Z_95**2 / 4)
    scale = total + _Z_95**2
    return max(0.0, (centre - spread) / scale), min(1.0, (centre + spread) / scale)


@dataclass(frozen=True)
class Counts:
    """True and false positives and negatives. A ratio with no cases under it is 0, and has no interval."""

    tp: int = 0
    fp: int = 0
    fn: int = 0
    tn: int = 0

    @classmethod
    def of(cls, outcomes: Iterable[tuple[bool, bool]]) -> "Counts":
        """Counts pairs of (truth, prediction), or takes a `Counter` of them."""
        seen = Counter(outcomes)
        return cls(tp=seen[True, True], fp=seen[False, True], fn=seen[True, False], tn=seen[False, False])

    @property
    def total(self) -> int:
        return self.tp + self.fp + self.fn + self.tn

    @property
    def precision(self) -> float:
        return share(self.tp, self.tp + self.fp)

    @property
    def recall(self) -> float:
        return share(self.tp, self.tp + self.fn)

    @property
    def f1(self) -> float:
        return share(2 * self.tp, 2 * self.tp + self.fp + self.fn)

    @property
    def accuracy(self) -> float:
        return share(self.tp + self.tn, self.total)

    @property
    def error(self) -> float:
        return share(self.fp + self.fn, self.total)

    @property
    def false_positive_rate(self) -> float:
        return share(self.fp, self.fp + self.tn)

    @property
    def specificity(self) -> float:
        return share(self.tn, self.fp + self.tn)

    @property
    def balanced_accuracy(self) -> float:
        return (self.recall + self.specificity) / 2

    def interval(self, measure: str) -> Interval | None:
        """The 95% interval of precision, recall, f1, accuracy or false_positive_rate."""
        if measure == "f1":
            # F1 is 2J / (1 + J), where J = tp / (tp + fp + fn) is a plain share.
            overlap = wilson_interval(self.tp, self.tp + self.fp + self.fn)
            return overlap and (2 * overlap[0] / (1 + overlap[0]), 2 * overlap[1] / (1 + overlap[1]))
        hits, misses = {
            "precision": (self.tp, self.fp),
            "recall": (self.tp, self.fn),
            "accuracy": (self.tp + self.tn, self.fp + self.fn),
            "false_positive_rate": (self.fp, self.tn),
        }[measure]
        return wilson_interval(hits, hits + misses)

    def to_dict(self) -> dict[str, Any]:
        """The counts, each measure (None where it has no cases), and their `intervals`."""
        intervals = {measure: self.interval(measure) for measure in MEASURES}
        values = {measure: getattr(self, measure) if intervals[measure] else None for measure in MEASURES}
        return asdict(self) | values | {"intervals": {m: found and list(found) for m, found in intervals.items()}}


@dataclass(frozen=True)
class RocPoint:
    threshold: float
    counts: Counts

    def to_dict(self) -> dict[str, Any]:
        counts = self.counts.to_dict()
        del counts["intervals"]
        return {"threshold": self.threshold, **counts}


def roc_table(
    scored: Iterable[tuple[bool, float]], thresholds: Iterable[float] | None = None, *, strictly_over: bool = False
) -> list[RocPoint]:
    """The counts at each threshold, rising, from pairs of (truth, score) or a `Counter` of them.

    A score that reaches the threshold is positive. Without `thresholds`, every distinct score is one.
    """
    seen: Mapping[tuple[bool, float], int] = Counter(scored)
    waiting = sorted(seen, key=lambda pair: pair[1], reverse=True)
    fn = tn = 0
    tp = sum(count for (truth, _), count in seen.items() if truth)
    fp = sum(seen.values()) - tp
    table = []
    for threshold in sorted({score for _, score in seen} if thresholds is None else set(thresholds)):
        while waiting and (waiting[-1][1] <= threshold if strictly_over else waiting[-1][1] < threshold):
            pair = waiting.pop()
            if pair[0]:
                tp, fn = tp - seen[pair], fn + seen[pair]
            else:
                fp, tn = fp - seen[pair], tn + seen[pair]
        table.append(RocPoint(threshold, Counts(tp, fp, fn, tn)))
    return table


def share_roc(scored: Iterable[tuple[bool, float]]) -> list[RocPoint]:
    """For a share that must be over its threshold: the counts at every hundredth, and at every share that occurs."""
    seen = Counter(scored)
    return roc_table(seen, {step / 100 for step in range(100)} | {value for _, value in seen}, strictly_over=True)


def best_point(table: Sequence[RocPoint], near: float | None = None) -> RocPoint:
    """The point with the highest sensitivity plus specificity; of equals, the nearest to `near`, or the first."""

    def exact_sum(point: RocPoint) -> Fraction:
        counts = point.counts
        return Fraction(counts.tp, counts.tp + counts.fn or 1) + Fraction(counts.tn, counts.tn + counts.fp or 1)

    return max(table, key=lambda point: (exact_sum(point), 0 if near is None else -abs(point.threshold - near)))


def roc_curve(table: Iterable[RocPoint]) -> list[tuple[float, float]]:
    """Pairs of (false-positive rate, recall), from corner to corner."""
    return sorted({(0.0, 0.0), (1.0, 1.0), *((p.counts.false_positive_rate, p.counts.recall) for p in table)})


def area_under(table: Iterable[RocPoint]) -> float:
    return sum((x2 - x1) * (y1 + y2) / 2 for (x1, y1), (x2, y2) in pairwise(roc_curve(table)))
