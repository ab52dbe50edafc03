import pytest

from mstd.alerts.graham import combine, strongest, token_probabilities


def test_a_probability_compares_counts_per_mail():
    # bomb: 3/2 against 2/4. city: 1/2 against 4/4.
    alerts = [{"bomb": 2}, {"bomb": 1, "city": 1}]
    informative = [{"bomb": 1, "city": 1}, {"bomb": 1, "city": 1}, {"city": 1}, {"city": 1}]
    assert token_probabilities(alerts, informative, 1) == {"bomb": 0.75, "city": 0.3333}


@pytest.mark.parametrize(("count", "expected"), [(2, None), (3, 0.6667), (24, 0.9), (1000, 0.99)])
def test_a_one_sided_token_is_clamped_by_its_count(count, expected):
    assert token_probabilities([{"will": count}], [{}], 3).get("will") == expected


def test_the_twenty_farthest_from_a_half_are_kept():
    probabilities = {f"weak{n}": 0.6 for n in range(30)} | {"dead": 0.02, "will": 0.9, "absent": 0.99}
    kept = strongest([*(f"weak{n}" for n in range(30)), "will", "dead", "unknown"], probabilities)
    assert kept[:2] == [("dead", 0.02), ("will", 0.9)]
    assert len(kept) == 20


@pytest.mark.parametrize(
    ("probabilities", "expected"), [([], 0.5), ([0.9, 0.1], 0.5), ([0.9, 0.8, 0.4], 0.288 / (0.288 + 0.012))]
)
def test_combine(probabilities, expected):
    assert combine(probabilities) == pytest.approx(expected)
