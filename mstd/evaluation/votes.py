"""Compares each of the four levels, and their vote, with the labels of a user's file."""

from collections import Counter, defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from mstd.batch import Batch, Scanned, Summary
from mstd.evaluation.labelled import rows_read
from mstd.evaluation.metrics import Counts, RocPoint, area_under, best_point, roc_table, share_roc
from mstd.evaluation.truth import with_truth
from mstd.formats.messages import UnreadableFile
from mstd.levels import LevelClassifier


@dataclass(frozen=True)
class VoteEvaluation:
    """`levels` and `roc` hold the four levels, then "vote". `roc` is empty unless both classes occur."""

    summary: Summary
    threshold: float
    levels: Mapping[str, Counts]
    roc: Mapping[str, list[RocPoint]]

    @property
    def best(self) -> RocPoint | None:
        """The density threshold that `LevelClassifier.fit` chooses."""
        return best_point(self.roc["density"], near=LevelClassifier().threshold) if self.roc else None

    def to_dict(self) -> dict[str, Any]:
        return {
            **rows_read(self.summary),
            "threshold": self.threshold,
            "levels": {name: counts.to_dict() | {"error": counts.error} for name, counts in self.levels.items()},
            "roc": {name: [point.to_dict() for point in table] for name, table in self.roc.items()},
            "auc": {name: area_under(table) for name, table in self.roc.items()},
            "best_threshold": best.threshold if (best := self.best) else None,
        }


def evaluate_votes(
    batch: Batch, classifier: LevelClassifier, label_column: str | None, aliases: Mapping[str, str]
) -> VoteEvaluation:
    messages = with_truth(batch.reader.labelled(label_column), batch.detector.titles, aliases)
    outcomes: defaultdict[str, Counter[tuple[bool, bool]]] = defaultdict(Counter)
    scores: defaultdict[str, Counter[tuple[bool, float]]] = defaultdict(Counter)
    for truth, votes, measures in batch.map(partial(_vote, classifier), messages):
        for name, yes in votes.items():
            outcomes[name][truth, yes] += 1
            scores[name][truth, measures[name]] += 1
    if not outcomes:
        raise UnreadableFile(f"{', '.join(batch.reader.names)}: holds no labelled message")
    levels = {name: Counts.of(seen) for name, seen in outcomes.items()}
    roc = {}
    if len({truth for truth, _ in outcomes["vote"]}) == 2:
        roc = {name: roc_table(seen, strictly_over=True) for name, seen in scores.items()}
        roc["density"] = share_roc(scores["density"])
    summary = replace(batch.summary, flagged=levels["vote"].tp + levels["vote"].fp)
    return VoteEvaluation(summary, classifier.threshold, levels, roc)


def _vote(classifier: LevelClassifier, scanned: Scanned) -> tuple[bool, dict[str, bool], dict[str, float]]:
    vote = classifier.assess(scanned.message.text)
    return bool(scanned.message.labels), vote.votes | {"vote": vote.suspicious}, vote.measures | {"vote": vote.score}
