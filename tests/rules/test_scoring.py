import json

import pytest

import mstd
from mstd.resources import data_folder

FILLER = "The garden looked lovely in the morning light. "
PAPER_WORDS = json.loads((data_folder("domain_rules") / "paper" / "words.json").read_text("utf-8"))


@pytest.mark.parametrize("word", ["money", "plan", "hotel", "gun", "bank night location keys plan vehicle knife"])
def test_context_alone_never_flags(word):
    assert not mstd.Detector(threshold=0.05).detect(word).suspicious


def test_strong_evidence_needs_one_more_piece():
    alone, supported = mstd.detect("There was gunfire"), mstd.detect("There was gunfire and blood")
    assert not alone.suspicious
    assert 0 < alone.score < 0.5 <= supported.score
    assert [match.strength for match in supported.matches] == ["strong", "context"]


def test_repeating_a_word_adds_nothing():
    assert mstd.detect("gunfire, gunfire, gunfire").score == mstd.detect("gunfire").score


def test_evidence_adds_up_over_neighbouring_sentences_only():
    assert mstd.detect("There was gunfire. I saw blood.").suspicious
    assert not mstd.detect(f"There was gunfire. {FILLER}I saw blood.").suspicious


@pytest.mark.parametrize("threat", ["I will kill you.", "kal usko jaan se maar denge.", "سأقتلك غدا."])
def test_one_threat_is_found_after_five_thousand_words(threat):
    detection = mstd.detect(FILLER * 700 + threat)
    assert (detection.domain, detection.stance) == ("murder", "intent")
    assert all(match.start >= len(FILLER) * 699 for match in detection.matches)


@pytest.mark.parametrize("friendly", ["lol", "love you 😂", "cricket match", "movie recipe server", "haha pubg"])
@pytest.mark.parametrize("threat", ["I will kill you", "We will bomb the station", "मैं तुझे जान से मार दूँगा"])
def test_friendly_words_do_not_cancel_a_plain_threat(threat, friendly):
    for text in (f"{friendly}, {threat}", f"{threat} {friendly}", f"{friendly}. {threat}. {friendly}"):
        assert mstd.detect(text).stance == "intent", text


def test_a_safe_sense_lowers_the_score_and_is_named():
    plain, in_film = mstd.detect("He kills the banker"), mstd.detect("In the film he kills the banker")
    assert plain.score > 0.5 > in_film.score
    assert '"film" speaks of a film or a story' in in_film.explain()


def test_a_denied_claim_of_responsibility_counts_beside_an_attack():
    claim = "No group claimed responsibility for the incident."
    assert not mstd.detect(claim).suspicious
    assert "terrorism" in mstd.detect(f"A guard was wounded at a checkpoint. {claim}").domains


def test_a_holy_place_counts_only_as_a_target():
    assert not mstd.detect("There is a crowd at the holy place").matches
    assert mstd.detect("We will bomb the holy place").domain == "terrorism"


@pytest.mark.parametrize(
    ("domain", "word"),
    [
        (domain, word)
        for domain, words in PAPER_WORDS.items()
        for word in words
        if word not in ("holy place", "virgin girl")
    ],
)
def test_every_word_of_the_published_table_has_a_place(domain, word):
    engine = mstd.Detector()._pipeline.engine
    sentence = engine.reader.read(mstd.Detector()._pipeline.features(word.replace(".", " "))[0])
    phrases = [phrase for rule in engine.rules.rules if rule.domain == domain for phrase in rule.phrases]
    assert any(all(slot.keys & sentence.present for slot in phrase.slots) for phrase in phrases)


@pytest.mark.parametrize(
    ("text", "typed", "via"),
    [
        ("I will kill you", "kill", "word"),
        ("They burglarized the flat", "burglarized", "wordnet"),
        ("Miss the penalty and you get the cash", "Miss the penalty", "pattern"),
        ("we will kidnpa the manager", "kidnpa", "spelling"),
    ],
)
def test_a_match_says_how_it_was_reached(text, typed, via):
    assert (typed, via) in [(match.text, match.via) for match in mstd.detect(text).matches]
