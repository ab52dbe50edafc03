import pytest

from mstd.languages.grammar import Grammar
from mstd.translation.verbs import carried_subject, verb_group


@pytest.mark.parametrize(
    ("verb", "features", "english"),
    [
        ("steal", {"tense": "present"}, "steals"),
        ("steal", {"tense": "past"}, "stole"),
        ("steal", {"tense": "past", "negated": True}, "did not steal"),
        ("steal", {"tense": "future", "negated": True}, "will not steal"),
        ("steal", {"tense": "present", "aspect": "progressive"}, "is stealing"),
        ("steal", {"tense": "past", "aspect": "perfect", "passive": True}, "had been stolen"),
        ("steal", {"tense": "past", "modal": "can"}, "could steal"),
        ("steal", {"modal": "want to", "negated": True}, "does not want to steal"),
        ("steal", {"tense": "future", "modal": "be going to"}, "is going to steal"),
        ("steal", {"tense": "future", "modal": "must"}, "will have to steal"),
        ("steal", {"tense": "past", "modal": "must", "negated": True}, "did not have to steal"),
        ("steal", {"mood": "imperative", "negated": True}, "do not steal"),
        ("steal", {"mood": "hortative"}, "let us steal"),
        ("steal", {"mood": "infinitive"}, "to steal"),
        ("steal", {"mood": "gerund", "passive": True}, "being stolen"),
        ("steal", {"mood": "converb", "negated": True}, "without stealing"),
        ("be", {"tense": "past", "negated": True}, "was not"),
    ],
)
def test_verb_group(verb, features, english):
    auxiliaries, form = verb_group(verb, Grammar(**features), 3, False)
    assert " ".join([*auxiliaries, form]) == english


@pytest.mark.parametrize(
    ("grammar", "pronoun"),
    [
        (Grammar(1, "singular"), "I"),
        (Grammar(1, "plural"), "we"),
        (Grammar(3, "singular", "f"), "she"),
        (Grammar(3, "plural"), "they"),
        (Grammar(2, mood="imperative"), ""),
        (Grammar(tense="past"), ""),
    ],
)
def test_carried_subject(grammar, pronoun):
    assert carried_subject(grammar) == pronoun
