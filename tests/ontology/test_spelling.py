import pytest

import mstd
from mstd.ontology.loose_letters import is_letter
from mstd.pipeline import built_in
from mstd.text.tokens import tokenise


def respelled(text):
    return [token.word for token in built_in().speller.respell(tokenise(text)) if token.respelled]


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("kidnpa", "kidnap"),
        ("kidanp", "kidnap"),
        ("kidnapp", "kidnap"),
        ("asassinate", "assassinate"),
        ("terorist", "terrorist"),
        ("explosvie", "explosive"),
        ("kiiiiill", "kill"),
        ("k" + "i" * 100 + "ll", "kill"),
        ("b0mb", "bomb"),
        ("her0in", "heroin"),
        ("gr3nade", "grenade"),
        ("k\N{CYRILLIC SMALL LETTER BYELORUSSIAN-UKRAINIAN I}ll", "kill"),
        ("k!ll", "kill"),
        ("k*ll", "kill"),
        ("$tab", "stab"),
        ("mur-der", "murder"),
        ("k.i.l.l", "kill"),
        ("b o m b", "bomb"),
        ("h e r o i n", "heroin"),
        ("ह त्या", "हत्या"),
        ("ق ت ل", "قتل"),
        ("ch@mpestha", "champestha"),
    ],
)
def test_a_slip_or_a_disguise_is_read_as_its_word(typed, meant):
    assert respelled(typed) == [meant]


@pytest.mark.parametrize(
    "text",
    [
        "fill the comb, bride",
        "heroine skill grape therapist",
        "flat 411, gate 8008",
        "100k in 24hr",
        "seats A B C D",
        "U.S.A.",
        "champestha!",
        "रामपुर बाबारी",
        "है कि",
        "https://example.org/k1ll",
    ],
)
def test_real_words_names_and_numbers_stay_as_they_are(text):
    assert respelled(text) == []


@pytest.mark.parametrize(
    ("text", "domain", "typed"),
    [
        ("selling her0in, message me", "drugs", "her0in"),
        ("we will kidanp the manager on Friday", "kidnap", "kidanp"),
        ("I will 🅺🅸🅻🅻 you tonight", "murder", "🅺🅸🅻🅻"),
        ("tomorrow #\u200bKillTheMinister", "murder", "Kill"),
        ("tomorrow #ki\u200dllthe\u2060minister", "murder", "ki\u200dll"),
        ("I will k\u200b.i.\u200bl.l you tonight", "murder", "k\u200b.i.\u200bl.l"),
        ("سأقت" + "ل" * 60 + "ك غدا", "murder", "سأقت" + "ل" * 60 + "ك"),
    ],
)
def test_the_match_is_what_was_typed(text, domain, typed):
    detection = mstd.detect(text)
    assert detection.domain == domain
    assert typed in [match.text for match in detection.matches]


@pytest.mark.parametrize(
    ("word", "single"),
    [
        *((word, True) for word in ("k", "7", "$", "ق", "मा", "त्या", "చం", "స్తా")),
        *((word, False) for word in ("", ".", "ok", "k1", "42", "قل", "मार", "ा", "చంపు")),
    ],
)
def test_a_letter_is_one_letter_or_one_syllable(word, single):
    assert is_letter(word) is single
