from dataclasses import astuple
from fractions import Fraction
from itertools import combinations, product

from hypothesis import given, settings
from hypothesis import strategies as st

from mstd.moderation import AssociationRule
from mstd.moderation.associations import top_rules

WORDS = ["bank", "drugs", "gun", "kill", "mask"]
DOMAINS = ["drugs", "murder", "robbery"]


def brute_force(baskets, top, min_confidence, max_words):
    rules = []
    choices = (words for size in range(1, max_words + 1) for words in combinations(WORDS, size))
    for words, domain in product(choices, DOMAINS):
        with_words = [domains for found, domains in baskets if found >= set(words)]
        if count := sum(domain in domains for domains in with_words):
            confidence = Fraction(count, len(with_words))
            lift = confidence / Fraction(sum(domain in domains for _, domains in baskets), len(baskets))
            rules.append((words, domain, count, count / len(baskets), float(confidence), float(lift)))
    rules.sort(key=lambda rule: (-rule[2], -rule[4], len(rule[0]), rule[:2]))
    return [rule for rule in rules if rule[4] >= min_confidence][:top]


@settings(derandomize=True, deadline=None, max_examples=200)
@given(
    st.lists(st.tuples(st.sets(st.sampled_from(WORDS)), st.sets(st.sampled_from(DOMAINS), min_size=1)), max_size=40),
    st.integers(1, 30),
    st.sampled_from([0, 0.5, 0.7, 1]),
    st.integers(1, 4),
)
def test_the_miner_agrees_with_brute_force(baskets, top, min_confidence, max_words):
    found = top_rules(baskets, top, min_confidence, max_words)
    assert list(map(astuple, found)) == brute_force(baskets, top, min_confidence, max_words)


def test_rules_come_from_standing_decisions_in_any_language(moderator):
    assert moderator.rules() == []
    texts = ["I will kill you tonight", "मैं कल राजेश को चाकू से मार दूँगा", *["We will rob the bank tomorrow"] * 2, "Hi"]
    for sender, text in enumerate(texts):
        moderator.review(text, sender, "u2")
    moderator.overturn(4)
    assert moderator.rules(1) == [AssociationRule(("kill",), "murder", 2, 2 / 3, 1.0, 1.5)]


def test_a_rule_is_made_of_words_that_were_written(moderator, talk, plan):
    talk(moderator, plan)
    words = {word for rule in moderator.rules(100) for word in rule.words}
    assert "gun" in words
    assert all(word.split()[0] in " ".join(plan).lower() for word in words)
