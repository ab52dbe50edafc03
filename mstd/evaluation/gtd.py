"""Measures recall on the Global Terrorism Database, from its summaries alone."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Any

from mstd.batch import Batch, Scanned, Summary
from mstd.detector import Detector
from mstd.evaluation.metrics import share
from mstd.evaluation.paper_words import has_paper_word
from mstd.formats.messages import Message, OnProblem, OnProgress, ReadOptions, UnreadableFile
from mstd.formats.reader import Paths

PUBLISHED_ANY_WORD = 0.97392
GTD_MEASURES = ("any_word", "flagged", "terrorism")
_ATTACK_TYPE = "attacktype1_txt"


@dataclass(frozen=True)
class GtdCounts:
    """Of the `scored` summaries, how many hold a word of the paper's, were flagged, and had terrorism as a domain."""

    scored: int = 0
    any_word: int = 0
    flagged: int = 0
    terrorism: int = 0

    def to_dict(self) -> dict[str, Any]:
        """`scored`, and the others as shares of it."""
        return {"scored": self.scored} | {name: share(getattr(self, name), self.scored) for name in GTD_MEASURES}


@dataclass(frozen=True)
class GtdResult:
    summary: Summary
    without_summary: int
    overall: GtdCounts
    by_attack_type: Mapping[str, GtdCounts]

    @property
    def rows(self) -> int:
        """Those that were read whole."""
        return self.overall.scored + self.without_summary

    def to_dict(self) -> dict[str, Any]:
        return {
            "rows": self.rows,
            **self.overall.to_dict(),
            "by_attack_type": {kind: counts.to_dict() for kind, counts in self.by_attack_type.items()},
            "without_summary": self.without_summary,
            "skipped": self.summary.skipped_rows,
        }


def evaluate_gtd(
    paths: Paths,
    *,
    rows: int | None = None,
    encoding: str | None = None,
    detector: Detector | None = None,
    workers: int = 1,
    on_problem: OnProblem | None = None,
    on_progress: OnProgress | None = None,
) -> GtdResult:
    """Scores the first `rows` events that have a summary, or all of them."""
    options = ReadOptions(column="summary", keep=(_ATTACK_TYPE,), encoding=encoding, format="csv")
    batch = Batch(paths, detector, options, workers, on_problem, on_progress)
    without_summary = 0

    def with_summary(events: Iterable[Message]) -> Iterator[Message]:
        nonlocal without_summary
        for event in events:
            if event.text.strip():
                yield event
            else:
                without_summary += 1

    hits: defaultdict[str, Counter[str]] = defaultdict(Counter)
    for kind, measures in batch.map(_measure, islice(with_summary(batch.reader.rows()), rows)):
        hits[kind].update(measures)
    if not hits:
        raise UnreadableFile(f"{', '.join(batch.reader.names)}: no row has a summary")
    by_size = sorted(hits.items(), key=lambda item: (-item[1]["scored"], item[0]))
    overall = GtdCounts(**sum(hits.values(), Counter[str]()))
    return GtdResult(batch.summary, without_summary, overall, {kind: GtdCounts(**found) for kind, found in by_size})


def _measure(scanned: Scanned) -> tuple[str, list[str]]:
    message, detection = scanned.message, scanned.detection
    met = (has_paper_word(message.text), detection.suspicious, "terrorism" in detection.domains)
    names = [name for name, is_met in zip(GTD_MEASURES, met, strict=True) if is_met]
    return message.details[_ATTACK_TYPE] or "Unknown", ["scored", *names]
