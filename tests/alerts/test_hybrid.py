from collections import Counter

import pytest

from mstd.alerts.features import Features
from mstd.alerts.hybrid import decide, describe
from mstd.alerts.model import Model
from mstd.alerts.tree import Rule

MODEL = Model(
    [
        Rule(("sure no",), (), False, 0.95, 9),
        Rule(("sure yes",), (), True, 0.95, 9),
        Rule(("weak no",), (), False, 0.9, 9),
        Rule(("weak yes",), (), True, 0.7, 9),
    ],
    {"high": 0.8, "at d": 0.75, "low": 0.1},
    {},
)


@pytest.mark.parametrize(
    ("method", "terms", "label", "probability", "by_rule"),
    [
        ("hybrid", ["sure no", "high"], "informative", 0.05, True),
        ("hybrid", ["sure yes", "low"], "alert", 0.95, True),
        ("hybrid", ["weak no", "high"], "alert", 0.8, False),
        ("hybrid", ["weak no", "at d"], "informative", 0.1, True),
        ("hybrid", ["weak yes", "low"], "alert", 0.7, True),
        ("hybrid", ["high"], "alert", 0.8, False),
        ("hybrid", ["at d"], "informative", 0.75, False),
        ("tree", ["weak no", "high"], "informative", 0.1, True),
        ("tree", ["high"], "informative", 0.5, False),
        ("graham", ["sure no", "high"], "alert", 0.8, False),
        ("graham", ["sure yes", "low"], "informative", 0.1, False),
    ],
)
def test_who_decides(method, terms, label, probability, by_rule):
    decision = decide(Features(Counter(terms), {}, True), MODEL, method, rat=0.9, d=0.75)
    assert (decision.label, decision.probability, bool(decision.rule)) == (label, probability, by_rule)


def test_a_rule_reads_with_english_glosses():
    rule = Rule(("threat", "<future>"), ("arrest",), True, 0.9312, 1200)
    assert describe(rule, {"threat": "تهديد", "arrest": "اعتقال"}) == (
        "IF تهديد (threat) AND <future> AND NOT اعتقال (arrest) THEN alert (accuracy 0.93, 1,200 mails)"
    )
