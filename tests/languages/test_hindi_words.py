from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mstd.languages.hindi import Hindi
from mstd.languages.hindi.tables import FOLDER, labelled
from mstd.languages.lexicon import Entry, load_entries
from mstd.resources import read_table
from mstd.text.normalise import normalise

ENTRIES = load_entries("hi")
HINDI = Hindi(ENTRIES)


def first(readings):
    return readings[0].entry.lemma, readings[0].grammar


@pytest.mark.parametrize(
    ("word", "lemma", "label"),
    [
        ("लड़के", "लड़का", "oblique"),
        ("लड़कों", "लड़का", "plural oblique"),
        ("लड़कियाँ", "लड़की", "plural"),
        ("भाइयों", "भाई", "plural oblique"),
        ("दोस्तो", "दोस्त", "plural vocative"),
        ("किताबें", "किताब", "plural"),
        ("चाकुओं", "चाकू", "plural oblique"),
        ("जंगलात", "जंगल", "plural"),
        ("अच्छी", "अच्छा", ""),
        ("नई", "नया", ""),
        ("उसने", "उसने", "3 singular subject"),
        ("मारूँगा", "मारना", "future 1 singular m"),
        ("मारुंगा", "मारना", "future 1 singular m"),
        ("मारूगा", "मारना", "future 1 singular m"),
        ("जाएगी", "जाना", "future 3 singular f"),
        ("जायेगी", "जाना", "future 3 singular f"),
        ("करेगे", "करना", "future 3 plural m"),
        ("दूँगी", "देना", "future 1 singular f"),
        ("गयी", "जाना", "past singular f"),
        ("किया", "करना", "past singular m"),
        ("पिया", "पीना", "past singular m"),
        ("कीजिए", "करना", "imperative 2 plural"),
        ("देखकर", "देखना", "converb"),
        ("लूटनेवाले", "लूटना", "participle"),
        ("मारदूंगा", "मार देना", "future 1 singular m"),
        ("घरको", "घर", "object"),
    ],
)
def test_devanagari_word(word, lemma, label):
    assert first(HINDI.analyse(normalise(word))) == (normalise(lemma), labelled(label))


@pytest.mark.parametrize(
    ("spellings", "word"),
    [
        ("dunga doonga dungaa", "दूँगा"),
        ("nahi nahin nhi nai", "नहीं"),
        ("h hai", "है"),
        ("tujhe tuje", "तुझे"),
        ("karunga krunga karoonga", "करूँगा"),
        ("jayega jaega jaayega", "जाएगा"),
        ("zindagi jindagi zindgi", "ज़िंदगी"),
        ("wapas vapas", "वापस"),
        ("saaf saaph", "साफ़"),
        ("ladki larki", "लड़की"),
        ("ladkiyon ladkiyo", "लड़कियों"),
        ("bhai bhaiiii", "भाई"),
        ("mujhse mujse", "मुझसे"),
        ("humara hamara", "हमारा"),
        ("maardunga", "मारदूंगा"),
        ("maar", "मार"),
        ("mar", "मर"),
    ],
)
def test_romanised_word_reads_as_its_devanagari(spellings, word):
    for typed in spellings.split():
        assert HINDI.analyse_romanised(typed)[0] == HINDI.analyse(normalise(word))[0], typed


@pytest.mark.parametrize("word", ["", "x", "strength", "qwertyuiop", "kar3", "café", "a" * 5000])
def test_what_is_not_hindi_has_no_reading(word):
    assert not HINDI.analyse_romanised(word)
    assert not HINDI.analyse(word)


def test_exact_spelling_beats_a_loose_one():
    hindi = Hindi([Entry("दीन", "adj", ("poor",)), Entry("दिन", "noun", ("day",))])
    assert [reading.entry.lemma for reading in hindi.analyse("दीन")] == ["दीन"]


def test_rare_entry_loses():
    hindi = Hindi([Entry("कर", "noun", ("tax",), {"rare": "yes"}), Entry("करना", "verb", ("do",))])
    assert [reading.entry.lemma for reading in hindi.analyse("कर")] == ["करना", "कर"]


def test_crime_word_loses_to_an_everyday_word_spelt_alike():
    hindi = Hindi([Entry("डाका", "noun", ("robbery",)), Entry("दाका", "noun", ("pebble",))])
    assert [reading.entry.senses[0] for reading in hindi.analyse_romanised("daaka")] == ["pebble", "robbery"]


def test_listed_spellings_of_an_entry():
    hindi = Hindi([Entry("चुनाव", "noun", ("election",), {"also": "इलेक्शन", "roman": "chunao"})])
    assert first(hindi.analyse("इलेक्शनों"))[0] == first(hindi.analyse_romanised("chunao"))[0] == "चुनाव"


def test_no_entries_know_no_words():
    assert not Hindi([]).analyse("है")
    assert not Hindi([]).analyse_romanised("hai")


def test_plural_of_a_loanword():
    assert HINDI.endings("हैकरों") == [("हैकर", labelled("plural"))]
    assert HINDI.endings("हैकर") == []


def test_every_chat_spelling_stands_for_known_words():
    words = [word for _, cells in read_table(FOLDER / "romanised.txt") for word in normalise(cells[0]).split()]
    assert [word for word in words if not HINDI.analyse(word)] == []


def test_threads_that_meet_at_first_use_agree():
    hindi = Hindi(ENTRIES)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(hindi.analyse_romanised, ["marunga"] * 4)) == [HINDI.analyse_romanised("marunga")] * 4


@settings(derandomize=True, deadline=None, max_examples=50)
@given(st.lists(st.sampled_from([entry for entry in ENTRIES if " " not in entry.lemma]), max_size=10))
def test_any_subset_of_entries_knows_its_own_lemmas(entries):
    hindi = Hindi(entries)
    hindi.analyse_romanised("kar")
    for entry in entries:
        assert entry in [reading.entry for reading in hindi.analyse(entry.lemma)]
