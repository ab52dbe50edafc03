"""Telugu sentences, parsed with the built-in dictionary."""

import random

import pytest

from mstd.languages.grammar import Reading, Unit
from mstd.languages.lexicon import Entry, load_entries
from mstd.languages.telugu import Telugu
from mstd.languages.telugu.features import read_features
from mstd.text.tokens import tokenise

TELUGU = Telugu(load_entries("te"))
ENGLISH = {"kidnap", "bank", "doctor", "phone"}


def parse(text):
    units = []
    for token in tokenise(text):
        word = token.word
        readings = TELUGU.analyse_romanised(word) if word.isascii() else TELUGU.analyse(word)
        if token.kind != "word" or word in ENGLISH or not readings:
            pos = token.kind if token.kind != "word" else "english" if word in ENGLISH else "unknown"
            readings = [Reading(Entry(word, pos, (word,)))]
        units.append(Unit(token, readings, *readings[0], token.start, token.end))
    return TELUGU.parse(units)


# A sentence, how many units it comes to, and one of them.
CASES = [
    ("ninnu kidnap chestam", 2, "kidnap", "future 1 plural"),
    ("వాడు kidnap అయ్యాడు", 2, "kidnap", "past 3 singular m passive"),
    ("వాడు doctor అయ్యాడు", 3, "become", "past 3 singular m"),
    ("వాడు doctor కాదు", 3, "be", "present 3 singular n negated"),
    ("హత్యచేశారు", 1, "murder", "past 3 plural"),
    ("bank lo", 1, "bank", "oblique preposition=in"),
    ("phone lu", 1, "phone", "plural"),
    ("vadi ni champali", 2, "he", "3 singular m object"),
    ("ni phone", 2, "you", "2 singular genitive"),
    ("ఇంటి ముందు", 1, "house", "oblique preposition=before"),
    ("చంపిన తర్వాత", 1, "kill", "gerund conjunction=after"),
    ("నేను కూడా", 1, "I", "1 singular subject particle=too"),
    ("vadini champa ledu", 2, "kill", "past negated"),
    ("చంప వద్దు", 1, "kill", "imperative 2 negated"),
    ("చంపడం లేదు", 1, "kill", "present progressive negated"),
    ("champi padestha", 1, "kill", "future 1 singular"),
    ("చంపాలని ఉంది", 1, "kill", "present 1 singular modal=want_to"),
    ("ninnu champesta ra", 2, "kill", "future 1 singular"),
    ("intiki ra", 2, "come", "imperative 2 singular"),
    ("ninnu champanu", 2, "kill", "future 1 singular negated"),
    ("vadini champanu", 2, "kill", "past 1 singular"),
    ("డబ్బు ఇవ్వకపోతే", 2, "give", "conditional 2 negated"),
    ("నాకు తెలుసు", 2, "I", "1 singular subject"),
    ("నా దగ్గర కత్తి ఉంది", 3, "have", "present"),
    ("ఆమె భర్త వచ్చాడు", 3, "she", "3 singular f genitive"),
    ("ఆమె భర్తను చంపింది", 3, "she", "3 singular f subject"),
    ("నన్ను చంపుతానని బెదిరించాడు", 3, "kill", "infinitive singular"),
    ("నన్ను చంపేస్తానన్నాడు", 3, "kill", "future 3 singular m conjunction=that"),
    ("నిన్ను చంపేస్తానని చెప్పాను", 3, "kill", "future 1 singular conjunction=that"),
]


@pytest.mark.parametrize(("text", "count", "sense", "features"), CASES)
def test_parse(text, count, sense, features):
    units = parse(text)
    assert len(units) == count
    assert [unit.grammar for unit in units if unit.entry.senses[0] == sense] == [read_features(features).grammar]


def test_a_folded_unit_spans_all_its_words():
    text = "repu kidnap chestam"
    verb = parse(text)[-1]
    assert text[verb.start : verb.end] == "kidnap chestam"


def test_any_order_of_words_parses_in_the_order_of_the_text():
    words = [*" ".join(case[0] for case in CASES).split(), ",", "7", "zzz", "అని", "గారు", "మంది", "అంటే"]
    shuffled = random.Random(0)
    for _ in range(500):
        starts = [unit.start for unit in parse(" ".join(shuffled.choices(words, k=6)))]
        assert starts
        assert starts == sorted(starts)
