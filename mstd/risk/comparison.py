"""Tries the method's options on labelled messages, in the layout of the paper's Tables 3.15 to 3.18."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product
from typing import NamedTuple, get_args

from mstd.evaluation.metrics import Counts
from mstd.formats.models import TrainingError
from mstd.risk.antigens import Reading
from mstd.risk.cells import rate
from mstd.risk.model import examples
from mstd.risk.options import Algorithm, Matrix, Mature, Options, Scale, Weighting
from mstd.risk.weights import TermCounts

FOLDS = 5
COLUMNS = [
    Options(preprocess=preprocess, weighting=weighting)
    for preprocess, weighting in product((True, False), get_args(Weighting))
]


class Table(NamedTuple):
    title: str
    rows: dict[str, list[Options]]  # one for each of the columns


def tables() -> list[Table]:
    def by_scale(mature: Mature) -> dict[str, list[Options]]:
        return {
            f"{scale} and {matrix}": [replace(column, scale=scale, matrix=matrix, mature=mature) for column in COLUMNS]
            for scale, matrix in product(get_args(Scale), get_args(Matrix))
        }

    def by_algorithm(*multiplications: int) -> dict[str, list[Options]]:
        return {
            name + f" x{times}" * (times > 1): [replace(c, algorithm=name, multiplication=times) for c in COLUMNS]
            for name, times in product(get_args(Algorithm), multiplications)
        }

    return [
        Table("DCA, where high and medium terms are mature", by_scale("high_and_medium")),
        Table("DCA, where only high terms are mature", by_scale("high")),
        Table("DCA and dDCA, with S1 and WM1", by_algorithm(1)),
        Table("Antigen multiplication, with S1 and WM1", by_algorithm(10, 40, 100)),
    ]


def compare(texts: Iterable[str], labels: Iterable[str]) -> dict[Options, Counts]:
    """How the cell alone, with no SVM before it, rates messages that it was not trained on. Low is negative."""
    readings, is_spam = examples(texts, labels)
    folds = _folds(readings, is_spam)
    outcomes: dict[Options, Counter[tuple[bool, bool]]] = {}
    sharing_weights: defaultdict[Options, list[Options]] = defaultdict(list)
    for options in dict.fromkeys(each for table in tables() for row in table.rows.values() for each in row):
        outcomes[options] = Counter()
        weighing = Options(
            preprocess=options.preprocess, weighting=options.weighting, multiplication=options.multiplication
        )
        sharing_weights[weighing].append(options)

    for preprocess in (True, False):
        messages = list(zip([reading.antigens(preprocess) for reading in readings], is_spam, folds, strict=True))
        for held_out in sorted(set(folds)):
            counts = TermCounts((terms, spam) for terms, spam, fold in messages if fold != held_out)
            threshold = counts.spam_share
            for weighing in (each for each in sharing_weights if each.preprocess == preprocess):
                weights = counts.weights(weighing)
                tests = [([weights[t] for t in terms if t in weights], s) for terms, s, f in messages if f == held_out]
                for options in sharing_weights[weighing]:
                    outcomes[options].update((s, rate(known, options, threshold).level != "low") for known, s in tests)
    return {options: Counts.of(seen) for options, seen in outcomes.items()}


def _folds(readings: Sequence[Reading], is_spam: Sequence[bool]) -> list[int]:
    """Each class is dealt out evenly. Copies of a message share a fold, or they would be tested on themselves."""
    numbers: tuple[dict[tuple[str, ...], int], ...] = ({}, {})
    pairs = zip(readings, is_spam, strict=True)
    folds = [numbers[spam].setdefault(reading.lemmas, len(numbers[spam])) % FOLDS for reading, spam in pairs]
    if min(map(len, numbers)) < 2:
        raise TrainingError("a comparison needs at least two different messages each of spam and of ham")
    return folds
