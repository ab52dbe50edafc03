"""Compares the detector's verdicts with the labels of a user's file."""

import heapq
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import asdict, dataclass, replace
from functools import partial
from typing import Any, NamedTuple

from mstd.batch import Batch, Scanned, Summary
from mstd.detector import Detector
from mstd.evaluation.metrics import Counts, RocPoint, area_under, best_point, roc_table
from mstd.evaluation.truth import CLEAN, SUSPICIOUS, with_truth
from mstd.formats.findings import Word, word_list
from mstd.formats.messages import OnProblem, OnProgress, ReadOptions, UnreadableFile
from mstd.formats.reader import Paths

_THRESHOLDS = [step / 100 for step in range(1, 101)]
_KINDS = ("miss", "false alarm", "wrong domain")


@dataclass(frozen=True)
class Mistake:
    """`kind` is "miss", "false alarm" or "wrong domain"."""

    kind: str
    place: str
    text: str
    translation: str
    expected: tuple[str, ...]
    found: tuple[str, ...]
    score: float
    words: str


@dataclass(frozen=True)
class Evaluation:
    """`flagged` and `by_language` judge the flag alone. The domains leave out rows labelled only as suspicious.

    `confusion[expected][found]` counts each message once. `roc` is empty unless both classes occur.
    """

    summary: Summary
    flagged: Counts
    by_domain: Mapping[str, Counts]
    by_language: Mapping[str, Counts]
    by_language_and_domain: Mapping[str, Mapping[str, Counts]]
    confusion: Mapping[str, Mapping[str, int]]
    roc: list[RocPoint]
    best: RocPoint | None
    worst: list[Mistake]

    @property
    def auc(self) -> float | None:
        return area_under(self.roc) if self.roc else None

    def to_dict(self) -> dict[str, Any]:
        def plain(table: Mapping[str, Counts]) -> dict[str, Any]:
            return {name: counts.to_dict() for name, counts in table.items()}

        return {
            **rows_read(self.summary),
            "flagged": self.flagged.to_dict(),
            "by_domain": plain(self.by_domain),
            "by_language": plain(self.by_language),
            "by_language_and_domain": {name: plain(table) for name, table in self.by_language_and_domain.items()},
            "confusion": {expected: dict(found) for expected, found in self.confusion.items()},
            "roc": [point.to_dict() for point in self.roc],
            "best_threshold": self.best.threshold if self.best else None,
            "auc": self.auc,
            "worst": [asdict(m) | {"expected": list(m.expected), "found": list(m.found)} for m in self.worst],
        }


def rows_read(summary: Summary) -> dict[str, int]:
    return {
        "rows": summary.messages,
        "skipped": summary.skipped_rows,
        "damaged": summary.damaged,
        "untranslatable": summary.untranslatable.total(),
    }


class _Case(NamedTuple):
    """Few of these differ, so counting them keeps memory flat."""

    language: str
    expected: tuple[str, ...]
    found: tuple[str, ...]


def evaluate(
    paths: Paths,
    label_column: str | None = None,
    *,
    language_column: str | None = None,
    aliases: Mapping[str, str] | None = None,
    worst: int = 5,
    detector: Detector | None = None,
    options: ReadOptions | None = None,
    workers: int = 1,
    on_problem: OnProblem | None = None,
    on_progress: OnProgress | None = None,
) -> Evaluation:
    """Scores a labelled table, and keeps the `worst` mistakes of each kind. `aliases` says what other labels mean."""
    options = replace(options or ReadOptions(), keep=(language_column,) if language_column else ())
    batch = Batch(paths, detector, options, workers, on_problem, on_progress)
    messages = with_truth(batch.reader.labelled(label_column), batch.detector.titles, aliases)
    cases: Counter[_Case] = Counter()
    scores: Counter[tuple[bool, float]] = Counter()
    mistakes: dict[str, list[Mistake]] = {kind: [] for kind in _KINDS}
    for case, score, mistake in batch.map(partial(_compare, language_column), messages):
        cases[case] += 1
        scores[bool(case.expected), round(score, 4)] += 1
        if mistake:
            mistakes[mistake.kind] = heapq.nlargest(worst, [*mistakes[mistake.kind], mistake], key=_badness)
    if not cases:
        raise UnreadableFile(f"{', '.join(batch.reader.names)}: holds no labelled message")

    domains = [domain for domain in batch.detector.titles if any(domain in c.expected + c.found for c in cases)]
    if not any(domain in case.expected for case in cases for domain in domains) and any(c.expected for c in cases):
        domains = []  # The labels only say yes or no.
    languages = _by_language(cases)
    roc = roc_table(scores, _THRESHOLDS) if len({truth for truth, _ in scores}) == 2 else []
    return Evaluation(
        summary=batch.summary,
        flagged=_flag_counts(cases),
        by_domain=_domain_counts(cases, domains),
        by_language={language: _flag_counts(own) for language, own in languages.items()},
        by_language_and_domain={language: _domain_counts(own, domains) for language, own in languages.items()},
        confusion=_confusion(cases, domains),
        roc=roc,
        best=best_point(roc, near=batch.detector.threshold) if roc else None,
        worst=[mistake for kind in _KINDS for mistake in mistakes[kind]],
    )


def _compare(language_column: str | None, scanned: Scanned) -> tuple[_Case, float, Mistake | None]:
    message, detection = scanned.message, scanned.detection
    language = (language_column and message.details[language_column]) or detection.language
    case = _Case(language, message.labels, tuple(detection.domains))
    if not (kind := _kind_of_mistake(case)):
        return case, detection.score, None
    words = word_list(Word(m.start, m.end, m.text, m.english, m.strength) for m in detection.matches)
    text, english = message.text, detection.translation
    mistake = Mistake(kind, message.place, text, english, case.expected, case.found, detection.score, words)
    return case, detection.score, mistake


def _kind_of_mistake(case: _Case) -> str | None:
    if bool(case.expected) != bool(case.found):
        return "miss" if case.expected else "false alarm"
    wrong = case.found and case.expected != (SUSPICIOUS,) and set(case.found).isdisjoint(case.expected)
    return "wrong domain" if wrong else None


def _badness(mistake: Mistake) -> float:
    """How sure the detector was."""
    return -mistake.score if mistake.kind == "miss" else mistake.score


def _by_language(cases: Counter[_Case]) -> dict[str, Counter[_Case]]:
    languages: defaultdict[str, Counter[_Case]] = defaultdict(Counter)
    for case, count in cases.items():
        languages[case.language][case] = count
    return dict(sorted(languages.items(), key=lambda item: -item[1].total()))


def _counts(outcomes: Iterable[tuple[bool, bool, int]]) -> Counts:
    seen: Counter[tuple[bool, bool]] = Counter()
    for truth, prediction, count in outcomes:
        seen[truth, prediction] += count
    return Counts.of(seen)


def _flag_counts(cases: Counter[_Case]) -> Counts:
    return _counts((bool(case.expected), bool(case.found), count) for case, count in cases.items())


def _domain_counts(cases: Counter[_Case], domains: list[str]) -> dict[str, Counts]:
    named = [(case, count) for case, count in cases.items() if case.expected != (SUSPICIOUS,)]
    return {
        domain: _counts((domain in case.expected, domain in case.found, count) for case, count in named)
        for domain in domains
    }


def _confusion(cases: Counter[_Case], domains: list[str]) -> dict[str, dict[str, int]]:
    """A message with several domains stands on the diagonal if any of them was found."""
    unnamed = [SUSPICIOUS] if not domains or any(case.expected == (SUSPICIOUS,) for case in cases) else []
    names = [*domains, *unnamed, CLEAN]
    matrix = {expected: dict.fromkeys(names, 0) for expected in names}
    for case, count in cases.items():
        found = (SUSPICIOUS,) if case.found and (not domains or case.expected == (SUSPICIOUS,)) else case.found
        agreed = [domain for domain in found if domain in case.expected]
        matrix[(*agreed, *case.expected, CLEAN)[0]][(*agreed, *found, CLEAN)[0]] += count
    return matrix
