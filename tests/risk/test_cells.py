import pytest

from mstd.risk.cells import rate, signal_of
from mstd.risk.options import Options

WEIGHTS = [1.0, 0.75, 0.45, 0.1]


@pytest.mark.parametrize(
    ("scale", "signals"),
    [("S1", "safe danger danger PAMP PAMP"), ("S2", "safe safe danger danger PAMP")],
)
def test_a_scale_includes_its_lower_edges(scale, signals):
    assert [signal_of(weight, scale) for weight in (0.39, 0.4, 0.5, 0.7, 0.8)] == signals.split()


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({}, ("high", 0.75, (2.125, 0.1, 1.825))),
        ({"matrix": "WM2"}, ("high", 0.75, (4.15, 0.3, 3.65))),
        ({"mature": "high"}, ("medium", 0.5, (2.125, 0.1, 1.825))),
        ({"scale": "S2"}, ("low", 0.0, (2.2, 0.55, 0.55))),
        ({"algorithm": "dDCA"}, ("medium", 0.5, None)),
    ],
)
def test_ratings_worked_by_hand(options, expected):
    assert rate(WEIGHTS, Options(**options), 0.134) == expected


def test_a_value_under_the_anomaly_threshold_is_low():
    assert rate(WEIGHTS, Options(), 0.8)[:2] == ("low", 0.75)


def test_no_known_term_is_low():
    assert rate([], Options(), 0.134) == ("low", 0.0, None)
