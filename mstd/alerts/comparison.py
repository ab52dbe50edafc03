"""Measures the three methods side by side on a held-out fifth."""

from collections.abc import Iterable, Sequence
from zlib import crc32

from mstd.alerts.filter import read_examples
from mstd.alerts.hybrid import METHODS, decide
from mstd.alerts.model import ALERT, INFORMATIVE, Model
from mstd.evaluation.metrics import Counts

FOLDS = 5


def compare_methods(
    examples: Iterable[tuple[str, str]], rat: float, d: float, every_fifth: bool = False
) -> dict[str, Counts]:
    """From pairs of text and label. Empty where a class has too few distinct texts to give up a fifth.

    A text that is repeated counts once, so it is never tested on itself. The split depends on the texts alone, not on
    their order. With `every_fifth`, each fifth is held out in turn.
    """
    labels = dict(sorted(examples, key=_shuffled))
    by_label = read_examples(labels.keys(), labels.values())
    if min(map(len, by_label.values())) < FOLDS:
        return {}
    outcomes: dict[str, list[tuple[bool, bool]]] = {method: [] for method in METHODS}
    for fold in range(FOLDS if every_fifth else 1):
        kept = {label: [m for n, m in enumerate(mails) if n % FOLDS != fold] for label, mails in by_label.items()}
        model = Model.learn(kept[ALERT], kept[INFORMATIVE])
        held_out = [(mail, label) for label, mails in by_label.items() for mail in mails[fold::FOLDS]]
        for method in METHODS:
            outcomes[method] += [(lbl == ALERT, decide(m, model, method, rat, d).label == ALERT) for m, lbl in held_out]
    return {method: Counts.of(pairs) for method, pairs in outcomes.items()}


def _shuffled(example: Sequence[str]) -> tuple[int, Sequence[str]]:
    return crc32(example[0].encode(errors="replace")), example
