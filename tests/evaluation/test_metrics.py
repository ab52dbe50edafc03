import random
from collections import Counter

import pytest

from mstd.evaluation.metrics import Counts, area_under, best_point, roc_table, wilson_interval

SCORED = [(True, 0.9), (True, 0.6), (False, 0.6), (True, 0.4), (False, 0.2), (False, 0.0)]


@pytest.mark.parametrize(
    ("measure", "value"),
    [
        ("precision", 6 / 8),
        ("recall", 6 / 10),
        ("f1", 2 / 3),
        ("accuracy", 14 / 20),
        ("error", 6 / 20),
        ("false_positive_rate", 2 / 10),
        ("balanced_accuracy", 0.7),
    ],
)
def test_measures(measure, value):
    outcomes = [(True, True)] * 6 + [(False, True)] * 2 + [(True, False)] * 4 + [(False, False)] * 8
    assert getattr(Counts.of(outcomes), measure) == pytest.approx(value)


def test_a_measure_with_no_cases_has_no_value_in_json():
    found = Counts(fn=2, tn=1).to_dict()
    assert (found["precision"], found["intervals"]["precision"], found["recall"]) == (None, None, 0)


@pytest.mark.parametrize(
    ("hits", "total", "interval"), [(5, 10, (0.2366, 0.7634)), (0, 10, (0, 0.2775)), (10, 10, (0.7225, 1))]
)
def test_wilson_interval(hits, total, interval):
    assert wilson_interval(hits, total) == pytest.approx(interval, abs=1e-4)


def test_the_interval_of_f1_covers_the_truth_95_times_in_100():
    chance = random.Random(0)
    kinds, weights = [(True, True), (False, True), (True, False), (False, False)], [3, 1, 1, 5]
    intervals = [Counts.of(chance.choices(kinds, weights, k=100)).interval("f1") for _ in range(1000)]
    assert 930 <= sum(low <= 0.75 <= high for low, high in intervals) <= 970


@pytest.mark.parametrize("scored", [SCORED, Counter(SCORED)])
def test_roc_table(scored):
    table = roc_table(scored)
    expected = [(0.0, 3, 3), (0.2, 3, 2), (0.4, 3, 1), (0.6, 2, 1), (0.9, 1, 0)]
    assert [(point.threshold, point.counts.tp, point.counts.fp) for point in table] == expected
    assert best_point(table).threshold == 0.4
    assert area_under(table) == pytest.approx(7.5 / 9)  # The pairs that are ranked rightly, a tie as half.


@pytest.mark.parametrize(("strictly_over", "counts"), [(False, Counts(2, 1, 1, 2)), (True, Counts(1, 0, 2, 3))])
def test_a_score_on_the_threshold(strictly_over, counts):
    assert roc_table(SCORED, [0.6], strictly_over=strictly_over)[0].counts == counts
