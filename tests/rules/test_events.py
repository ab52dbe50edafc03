import pytest

import mstd

EVENTS = [
    ("I will kill you", ("I", "kill", "you", "intent")),
    ("We are going to rob the jewellery shop", ("we", "rob", "the jewellery shop", "intent")),
    ("The guard was stabbed by a masked man", ("a masked man", "stab", "The guard", "report")),
    ("Two men on a motorcycle kidnapped a doctor", ("Two men", "kidnap", "a doctor", "report")),
    ("They paid him to assassinate the judge", ("him", "assassinate", "the judge", "report")),
    ("Kill the witness", (None, "kill", "the witness", "intent")),
    ("I will find you and strangle you", ("I", "strangle", "you", "intent")),
    ("I will have him killed", ("I", "kill", "him", "intent")),
    ("سأقتلك", ("I", "kill", "you", "intent")),
    ("मैं कल राजेश को मार दूँगा", ("I", "kill", "Rajesh", "intent")),
]


@pytest.mark.parametrize(("text", "expected"), EVENTS)
def test_who_does_what_to_whom(text, expected):
    (event,) = mstd.detect(text).events
    assert (event.actor, event.action, event.target, event.stance) == expected


def test_an_event_spans_its_parties():
    text = "Listen. Tomorrow we will rob the bank, and then rest."
    (event,) = mstd.detect(text).events
    assert text[event.start : event.end] == "we will rob the bank"


def test_each_sentence_has_its_own_event():
    events = mstd.detect("He stabbed my brother. I will kill him.").events
    assert [(event.action, event.stance) for event in events] == [("stab", "report"), ("kill", "intent")]


def test_a_cleared_verb_is_no_event():
    assert not mstd.detect("I am killing time").events
