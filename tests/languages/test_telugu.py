"""Telugu words, one at a time, against a small dictionary of the test's own."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mstd.languages.lexicon import Entry, load_entries, read_entries
from mstd.languages.telugu import Telugu
from mstd.languages.telugu.features import read_features
from mstd.resources import data_folder
from mstd.text.normalise import normalise

WORDS = [
    Entry("చంపు", "verb", ("kill",)),
    Entry("నరుకు", "verb", ("hack",)),
    Entry("కొట్టు", "verb", ("hit",)),
    Entry("పొడుచు", "verb", ("stab",)),
    Entry("కోయు", "verb", ("cut",)),
    Entry("దోచుకొను", "verb", ("rob",)),
    Entry("బెదిరించు", "verb", ("threaten",)),
    Entry("లేపు", "verb", ("wake",)),
    Entry("లేపేయు", "verb", ("bump off",)),
    Entry("ఓటు వేయు", "verb", ("vote",)),
    Entry("హత్య", "noun", ("murder",)),
    Entry("నరకం", "noun", ("hell",)),
    Entry("దేశం", "noun", ("country",)),
    Entry("పాఠం", "noun", ("lesson",)),
    Entry("ప్రభుత్వం", "noun", ("government",)),
    Entry("హంతకుడు", "noun", ("murderer",)),
    Entry("కత్తి", "noun", ("knife",)),
    Entry("కారు", "noun", ("car",)),
    Entry("రోడ్డు", "noun", ("road",)),
    Entry("బ్యాంకు", "noun", ("bank",)),
    Entry("ఇల్లు", "noun", ("house",), {"oblique": "ఇంటి", "plural": "ఇళ్ళు"}),
    Entry("డబ్బు", "noun", ("money",), {"also": "దుడ్డు", "roman": "dubs"}),
    Entry("రేప్", "noun", ("rape",)),
    Entry("రేపు", "adv", ("tomorrow",)),
    Entry("దాడి", "noun", ("attack",)),
    Entry("డాడి", "noun", ("daddy",)),
    Entry("వాడు", "verb", ("use",), {"rare": "yes"}),
]
FUNCTION_WORDS = list(read_entries(data_folder("dictionaries") / "te" / "function.tsv"))
TELUGU = Telugu([*WORDS, *FUNCTION_WORDS])

FORMS = [
    ("చంపాడు", "champadu", "kill", "past 3 singular m"),
    ("చంపింది", "champindi", "kill", "past 3 singular n"),
    ("చంపుతాను", "champuthanu", "kill", "future 1 singular"),
    ("చంపేస్తా", "champestha", "kill", "future 1 singular"),
    ("చంపేస్తా", "champesta", "kill", "future 1 singular"),
    ("సంపేస్తా", "sampesta", "kill", "future 1 singular"),
    ("చంపేశాడు", "champesaadu", "kill", "past 3 singular m"),
    ("చంపలేదు", "champaledhu", "kill", "past negated"),
    ("చంపలేను", "champalenu", "kill", "1 singular modal=can negated"),
    ("చంపకు", "champaku", "kill", "imperative 2 singular negated"),
    ("చంపొద్దు", "champoddu", "kill", "imperative 2 negated"),
    ("చంపవద్దు", "champavaddu", "kill", "imperative 2 negated"),
    ("చంపండి", "champandi", "kill", "imperative 2 plural"),
    ("చంపాలి", "champaali", "kill", "modal=must"),
    ("చంపితే", "champithe", "kill", "conditional"),
    ("చంపిన", "champina", "kill", "participle past"),
    ("చంపడం", "champadam", "kill", "gerund"),
    ("చంపడానికి", "champadaniki", "kill", "infinitive preposition=to"),
    ("చంపబడ్డాడు", "champabaddadu", "kill", "past 3 singular m passive"),
    ("చంపబోయాడు", "champaboyadu", "kill", "past 3 singular m modal=be_going_to"),
    ("చంపుతానని", "champuthanani", "kill", "future 1 singular conjunction=that"),
    ("లేపేద్దాం", "lepeddam", "bump off", "hortative 1 plural"),
    ("నరికి", "nariki", "hack", "converb"),
    ("నరకాలి", "narakali", "hack", "modal=must"),
    ("కొడతా", "kodatha", "hit", "future 1 singular"),
    ("పొడిచారు", "podicharu", "stab", "past 3 plural"),
    ("పొడుస్తా", "podustha", "stab", "future 1 singular"),
    ("కోసేస్తా", "kosestha", "cut", "future 1 singular"),
    ("దోచుకుందాం", "dochukundam", "rob", "hortative 1 plural"),
    ("దోచుకోకు", "dochukoku", "rob", "imperative 2 singular negated"),
    ("బెదిరిస్తున్నాడు", "bediristunnadu", "threaten", "present progressive 3 singular m"),
    ("చేస్తున్నారు", "chesthunnaru", "do", "present progressive 3 plural"),
    ("చెయ్యను", "cheyyanu", "do", "future 1 singular negated"),
    ("ఇవ్వకపోతే", "iwwakapothe", "give", "conditional negated"),
    ("రాలేదు", "raledu", "come", "past negated"),
    ("వున్నాడు", "vunnadu", "be", "present 3 singular m"),
    ("ఓటేశారు", "otesaru", "vote", "past 3 plural"),
    ("నరకం", "narakam", "hell", ""),
    ("దేశాన్ని", "deshanni", "country", "object"),
    ("దేశాలకు", "desalaku", "country", "plural dative preposition=to"),
    ("దేశంలోనే", "desamlone", "country", "preposition=in"),
    ("ప్రబుత్వం", "prabutvam", "government", ""),
    ("హంతకుల్ని", "hanthakulni", "murderer", "plural object"),
    ("కత్తులతో", "kathulatho", "knife", "plural preposition=with"),
    ("కార్లు", "karlu", "car", "plural"),
    ("రోడ్లపై", "rodlapai", "road", "plural preposition=on"),
    ("బ్యాంక్‌లో", "byanklo", "bank", "preposition=in"),
    ("ఇంట్లో", "intlo", "house", "preposition=in"),
    ("ఇళ్లకు", "illaku", "house", "plural dative preposition=to"),
    ("దుడ్డు", "dubs", "money", ""),
    ("డబ్బుకూడా", "dabbukuda", "money", "particle=too"),
    ("నాతో", "naatho", "I", "1 singular preposition=with"),
    ("వాడిని", "vaadini", "he", "3 singular m object"),
    ("వాడ్ని", "vadni", "he", "3 singular m object"),
    ("వాడే", "vaade", "he", "3 singular m subject"),
]


def read(word, language=TELUGU):
    return language.analyse_romanised(word) if word.isascii() else language.analyse(normalise(word))


@pytest.mark.parametrize(("native", "romanised", "sense", "features"), FORMS)
def test_the_first_reading_in_both_scripts(native, romanised, sense, features):
    for word in (native, romanised):
        entry, grammar = read(word)[0]
        assert (entry.senses[0], grammar) == (sense, read_features(features).grammar), word


@pytest.mark.parametrize(
    ("word", "senses"),
    [
        ("రేపు", ["tomorrow"]),
        ("రేపే", ["tomorrow"]),
        ("repu", ["tomorrow"]),
        ("dadi", ["daddy"]),
        ("dhaadi", ["attack", "daddy"]),
        ("రేప్", ["rape"]),
    ],
)
def test_a_crime_word_needs_the_better_spelling(word, senses):
    assert [entry.senses[0] for entry, _ in read(word)] == senses


@pytest.mark.parametrize(
    ("word", "first", "second"),
    [("హత్యచేశారు", "murder", "do"), ("నేనిస్తా", "I", "give"), ("ఏమైంది", "what", "become"), ("nenisthanu", "I", "give")],
)
def test_two_words_written_as_one(word, first, second):
    (compound,) = read(word)
    assert (compound.first.entry.senses[0], compound.entry.senses[0]) == (first, second)


@pytest.mark.parametrize("word", ["", "్", "పాట", "రాజేష్", "చంపు" * 40, "campu", "champion", "a" * 500, "çhampu"])
def test_unknown_words_have_no_reading(word):
    assert not read(word)


@pytest.mark.parametrize(
    ("word", "stem", "features"),
    [
        ("రాజేష్‌ను", "రాజేష్", "object"),
        ("హైదరాబాద్‌లో", "హైదరాబాద్", "preposition=in"),
        ("మర్డర్లు", "మర్డర్", "plural"),
        ("మర్డర్లకు", "మర్డర్", "plural dative preposition=to"),
        ("విశాఖపట్నానికి", "విశాఖపట్నం", "dative preposition=to"),
        ("IMFను", "imf", "object"),
        ("cinemalu", "cinema", "plural"),
    ],
)
def test_suffixes_come_off_an_unknown_stem(word, stem, features):
    assert TELUGU.endings(normalise(word))[0] == (stem, read_features(features).grammar)


def test_a_name_keeps_an_ending_that_only_looks_like_a_suffix():
    assert not TELUGU.endings("నందన")


def test_any_subset_of_entries_will_do():
    assert not read("champestha", Telugu([]))
    assert read("champestha", Telugu(WORDS[:1]))[0].entry is WORDS[0]


def test_every_built_in_noun_is_found_by_its_lemma():
    entries = load_entries("te")
    telugu = Telugu(entries)
    nouns = [entry for entry in entries if entry.pos == "noun" and " " not in entry.lemma]
    lost = [entry.lemma for entry in nouns if all(found is not entry for found, _ in telugu.analyse(entry.lemma))]
    assert lost == []


def test_threads_agree_while_the_index_is_built():
    telugu = Telugu([*WORDS, *FUNCTION_WORDS])
    words = [romanised for _, romanised, _, _ in FORMS]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(telugu.analyse_romanised, words)) == [read(word) for word in words]


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.text("అఇఉఏకచతడనపమయలవసాిుేోం్ acehimnstu'é\n", max_size=12))
def test_any_text_gives_readings_from_the_dictionary(word):
    for entry, _ in (*TELUGU.analyse(word), *TELUGU.analyse_romanised(word)):
        assert entry in WORDS or entry in FUNCTION_WORDS
