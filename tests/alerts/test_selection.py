import pytest

from mstd.alerts.selection import best_terms, cpd, score_terms, term_matrix, tfv

ALERTS = [{"will": 2, "bomb": 1}, {"will": 1, "city": 1}]
INFORMATIVE = [{"bomb": 1, "dead": 1}, {"bomb": 1, "city": 1}]


@pytest.mark.parametrize(("a", "i", "expected"), [(3, 1, 0.5), (1, 3, 0.5), (4, 0, 1), (2, 2, 0)])
def test_cpd(a, i, expected):
    assert cpd(a, i) == expected


@pytest.mark.parametrize(("a", "i", "expected"), [(6, 2, 8), (0, 3, 4.5), (5, 5, 0)])
def test_tfv(a, i, expected):
    assert tfv(a, i) == expected


def test_a_score_is_the_mean_of_both_after_scaling():
    # CPD: will 1, dead 1, bomb 1/3, city 0. TFV per mail: will 9/8, dead and bomb 1/8, city 0.
    expected = {"will": 1, "dead": (1 + 1 / 9) / 2, "bomb": (1 / 3 + 1 / 9) / 2, "city": 0}
    scores = score_terms(ALERTS, INFORMATIVE, min_count=1)
    assert scores == pytest.approx(expected)
    assert best_terms(scores, 2) == ["will", "dead"]


def test_a_larger_class_weighs_no_more():
    assert score_terms(ALERTS, INFORMATIVE * 7, 1) == pytest.approx(score_terms(ALERTS, INFORMATIVE, 1))


def test_a_rare_term_is_not_scored():
    assert score_terms(ALERTS, INFORMATIVE, min_count=2).keys() == {"will", "bomb", "city"}


def test_the_matrix_is_binary():
    assert term_matrix(ALERTS + INFORMATIVE, ["will", "bomb"]) == {"will": {0, 1}, "bomb": {0, 2, 3}}
