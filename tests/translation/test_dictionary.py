import pickle
from concurrent.futures import ThreadPoolExecutor

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mstd.languages.identify import identify_tokens
from mstd.languages.registry import Languages
from mstd.text.normalise import normalise
from mstd.text.tokens import tokenise
from mstd.translation.dictionary import DictionaryTranslator, coverage, render

TRANSLATOR = DictionaryTranslator(Languages())


def words_of(text, translator=TRANSLATOR):
    tokens = tokenise(text)
    return translator.translate(tokens, identify_tokens(tokens))


def source_of(english, text):
    word = next(word for word in words_of(text) if word.lower == english)
    return text[word.start : word.end]


SENTENCES = {
    # tense, negation, and the pronouns that a verb carries
    "मैं तुम्हें नहीं मारूँगा": "I will not",
    "سأقتلك": "I will kill you",
    "రేపు బ్యాంకు దోచుకుందాం": "Let us rob bank tomorrow",
    "నిన్ను బతకనివ్వను": "I will not let you live",
    # who does what to whom
    "मैं कल राजेश को चाकू से मार दूँगा": "I will kill Rajesh with knife tomorrow",
    "राजेश ने सुरेश की हत्या की": "Rajesh murdered Suresh",
    "राम और श्याम ने बैंक लूटा": "Ram and Shyam robbed bank",
    "पुलिस राजेश को पकड़ेगी": "Police will catch Rajesh",
    "పోలీసులు దొంగను పట్టుకున్నారు": "Police caught thief",
    "చంపేస్తా నిన్ను": "I will kill you",
    "قتل الرجل زوجته بالسكين": "The man killed his wife",
    # chains, quotations and headlines
    "छापा मारकर पुलिस ने चोर को पकड़ा": "Police raided and caught thief",
    "నన్ను చంపుతానని వాడు చెప్పాడు": "He said that he will kill me",
    "మహిళపై దాడి": "Attack on woman",
    "ప్రభుత్వ ఆసుపత్రిలో దొంగతనం": "Theft in government hospital",
    # multi-word entries, also with words inside
    "मैं तुम्हें मार नहीं डालूँगा": "I will not kill you",
    "أطلق مسلحون النار على الشرطة": "Gunmen shot",
    # names and loanwords, with the language's endings
    "రాజేష్‌ను కిడ్నాప్ చేద్దాం": "Let us kidnap Rajesh",
    "स्नैपड्रैगन": "Snapdragon",
    "झुमरूमल": "Jhumrumal",
    "وبنسلفانيا": "And Pennsylvania",
    # romanised and mixed
    "repu vaadini champestha": "I will kill him tomorrow",
    "kal usko jaan se maar denge": "will kill him tomorrow",
    "kal raat bank लूटेंगे, gun ready rakhna": "will rob bank tomorrow night, keep gun ready",
    "main is bank ko do din me loot lunga": "I will rob this bank in two day",
    "bhai I am waiting for the movie, kal aana": "I am waiting for the movie",
    "पुलिस ने ISI को बताया": "ISI",
    "They said that he gave a supari to the gang": "They said that he gave a betel nut to the gang",
    # punctuation
    "कीमत £१२० है।": "Price is £120.",
    "उसने “गोदान” की कहानी सुनी": "story of",
    "उसने कहा “मार डालूँगा” और गया": "“I will kill”",
}


@pytest.mark.parametrize(("text", "english"), SENTENCES.items())
def test_translation(text, english):
    assert english in render(words_of(text))


def test_english_has_one_word_for_each_token():
    text = "The main road is closed to us, so take revenge at 9 http://example.org"
    words = words_of(text)
    assert [word.text for word in words] == [token.text for token in tokenise(text)]
    assert [word.pos for word in words if word.origin != "english"] == ["mark", "number", "link"]


@pytest.mark.parametrize(
    ("english", "text", "source"),
    [
        ("rajesh", "कल राजेश आया", "राजेश"),
        ("you", "والله سأقتلك", "سأقتلك"),
        ("will", "repu champestha", "champestha"),
        ("kill", "उसे मार नहीं डालूँगा", "मार नहीं डालूँगा"),
    ],
)
def test_a_word_points_at_its_source(english, text, source):
    assert source_of(english, text) == source


def test_other_senses_are_on_the_first_word_of_a_sense():
    first, second = words_of("सुपारी")
    assert (first.pos, second.pos, second.other_senses) == ("noun", "noun", ())
    assert "contract killing" in first.other_senses


@pytest.mark.parametrize(("word", "language"), [("murder", "en"), ("हत्या", "hi")])
def test_a_respelling_is_looked_up_and_stays_marked(word, language):
    [token] = tokenise("xyz")
    [translated] = TRANSLATOR.translate([token._replace(word=word, respelled=True)], language)
    assert (translated.lower, translated.respelled) == ("murder", True)


@pytest.mark.parametrize(
    ("text", "share"),
    [
        ("", 1),
        ("123 !", 1),
        ("the qzxv", 0.5),
        ("झुमरूमल घर जा रहा है", 0.8),
        ("मी उद्या घरी येणार आहे", 0),
        ("میں کل گھر جاؤں گا", 0),
        ("আমি কাল", 0),
    ],
)
def test_coverage(text, share):
    assert coverage(words_of(text), tokenise(text)) == pytest.approx(share)


def test_words_out_of_context():
    def first_senses(word, romanised):
        return {entry.senses[0] for entry in TRANSLATOR.senses(normalise(word), romanised)}

    assert "kill" in first_senses("champestha", True)
    assert first_senses("champestha", False) == first_senses("झुमरूमल", False) == set()
    assert first_senses("स्नैपड्रैगन", False) == {"snapdragon"}
    assert [TRANSLATOR.knows(normalise(word)) for word in ("हत्या", "स्नैपड्रैगन", "murder")] == [True, False, False]


def test_a_users_words_inflect_and_are_romanised(tmp_path):
    (tmp_path / "hi").mkdir()
    (tmp_path / "hi" / "slang.tsv").write_text("टिपरी झमकाना\tverb\tskim\n", "utf-8")
    translator = pickle.loads(pickle.dumps(DictionaryTranslator(Languages(tmp_path))))
    for text in ("हम टिपरी झमकाएँगे", "hum tipri jhamkayenge"):
        assert render(words_of(text, translator)) == "We will skim"


def test_threads_share_a_new_translator():
    translator = DictionaryTranslator(Languages())
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda text: words_of(text, translator), SENTENCES)) == list(map(words_of, SENTENCES))


PIECES = sorted({token.text for text in SENTENCES for token in tokenise(text)} | set("-_\"'()\n\ud800"))


@settings(derandomize=True, deadline=None, max_examples=300, database=None)
@given(st.lists(st.tuples(st.sampled_from(PIECES), st.sampled_from([" ", " ", ""])), max_size=14))
def test_any_order_of_words_translates_within_the_text(pieces):
    text = "".join(piece + gap for piece, gap in pieces)
    words = words_of(text)
    assert all(0 <= word.start < word.end <= len(text) and word.text for word in words)
    assert 0 <= coverage(words, tokenise(text)) <= 1
    assert bool(render(words)) == bool(words)
