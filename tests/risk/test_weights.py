import pytest

from mstd.risk.options import Options
from mstd.risk.weights import TermCounts, chi_square, gain_ratio

MESSAGES = [(["prize", "call", "call"], True), (["prize"], True), (["call", "lunch"], False), (["lunch"], False)]


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, {"call": 0.6667, "lunch": 0, "prize": 1}),
        ({"multiplication": 10}, {"call": 0.9524, "lunch": 0, "prize": 1}),
        ({"weighting": "gain_ratio"}, {"call": 0, "lunch": 0, "prize": 1}),
        ({"weighting": "chi2"}, {"call": 0, "lunch": 0, "prize": 1}),
        ({"min_count": 3}, {}),
    ],
)
def test_weights(options, expected):
    assert TermCounts(MESSAGES).weights(Options(**options)) == expected


def test_the_measures_worked_by_hand():
    assert chi_square(8, 2, 10, 10) == pytest.approx(7.2)
    assert gain_ratio(8, 2, 10, 10) == pytest.approx(0.2781, abs=1e-4)
    assert chi_square(10, 10, 10, 10) == gain_ratio(10, 10, 10, 10) == 0


def test_a_large_set_leaves_out_the_terms_of_one_message():
    rare = [(["rare"], True)]
    assert "rare" in TermCounts(MESSAGES + rare).weights(Options())
    assert "rare" not in TermCounts(MESSAGES * 125 + rare).weights(Options())
