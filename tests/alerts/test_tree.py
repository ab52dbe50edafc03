import pytest

from mstd.alerts.tree import Rule, entropy, gain, gain_ratio, grow_rules


def matrix(**columns):
    return {term: frozenset(rows) for term, rows in columns.items()}


@pytest.mark.parametrize(("weights", "bits"), [((4, 4), 1), ((5, 0), 0), ((1, 3), 0.8113), ((9, 5), 0.9403)])
def test_entropy(weights, bits):
    assert entropy(*weights) == pytest.approx(bits, abs=1e-4)


def test_gain_and_its_ratio():
    # Two alerts of four hold the term, and none of four others: 1 - 6/8 * H(2, 4), over H(2, 6).
    assert gain((2, 0), (2, 4)) == pytest.approx(0.3113, abs=1e-4)
    assert gain_ratio((2, 0), (2, 4)) == pytest.approx(0.3113 / 0.8113, abs=1e-4)


def test_each_leaf_is_a_rule_with_its_accuracy():
    # Mails 0 to 3 are alerts. Mail 3 looks just like 5, 6 and 7.
    rules = grow_rules(matrix(bomb=[0, 1, 2, 4], dead=[4]), 4, 4)
    assert rules == [
        Rule(("bomb", "dead"), (), False, 1.0, 1),
        Rule(("bomb",), ("dead",), True, 1.0, 3),
        Rule((), ("bomb",), False, 0.75, 4),
    ]


def test_the_ratio_and_not_the_gain_picks_the_term():
    # "wide" gains 0.278 bits, at a ratio of 0.278; "pure" gains only 0.236, but at 0.328.
    columns = matrix(wide=[*range(8), 10, 11], pure=range(4), noise=[0, 1, 10])
    assert grow_rules(columns, 10, 10)[0].present[0] == "pure"


def test_the_classes_weigh_alike():
    # Both alerts hold the term, and two of eight others: 1 against 1/4.
    assert grow_rules(matrix(will=[0, 1, 2, 3]), 2, 8)[0] == Rule(("will",), (), True, 0.8, 4)


@pytest.mark.parametrize("guard", [{"min_leaf": 2}, {"min_bits": 4}])
def test_a_split_on_little_evidence_is_not_made(guard):
    rules = grow_rules(matrix(bomb=[0, 1, 2, 4], dead=[4]), 4, 4, **guard)
    assert [rule.present for rule in rules] == [("bomb",), ()]


def test_a_leaf_near_chance_gives_no_rule():
    assert grow_rules(matrix(will=[0]), 4, 4) == [Rule(("will",), (), True, 1.0, 1)]
    assert grow_rules(matrix(same=[0, 2]), 2, 2) == []


@pytest.mark.parametrize(("terms", "fires"), [({"a"}, True), ({"a", "b"}, False), (set(), False)])
def test_a_rule_needs_all_its_conditions(terms, fires):
    assert Rule(("a",), ("b",), True, 1.0, 1).fires(terms) is fires
