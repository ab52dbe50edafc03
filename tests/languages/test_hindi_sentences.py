import random

import pytest

from mstd.languages.grammar import Reading, Unit
from mstd.languages.hindi import Hindi
from mstd.languages.lexicon import Entry, load_entries
from mstd.text.tokens import tokenise

HINDI = Hindi(load_entries("hi"))
ENGLISH = {"kidnap", "hotel", "book"}


def parse(text):
    units = []
    for token in tokenise(text):
        analyse = HINDI.analyse_romanised if token.word.isascii() else HINDI.analyse
        pos = "english" if token.word in ENGLISH else "unknown" if token.kind == "word" else token.kind
        readings = (pos == "unknown" and analyse(token.word)) or [Reading(Entry(token.word, pos, (token.word,)))]
        units.append(Unit(token, readings, *readings[0], token.start, token.end))
    return HINDI.parse(units)


def features(text, english, expected):
    found = {unit.entry.senses[0]: unit.grammar for unit in parse(text)}
    assert english in found, list(found)
    return {name: getattr(found[english], name) for name in expected}


@pytest.mark.parametrize(
    ("text", "english", "expected"),
    [
        ("मैं तुम्हें नहीं मारूँगा", "hit", {"tense": "future", "person": 1, "negated": True}),
        ("मैं तुझे छोड़ूँगा नहीं", "leave", {"negated": True}),
        ("देखो ना", "see", {"mood": "imperative", "negated": False}),
        ("उसे मत मारो", "hit", {"mood": "imperative", "negated": True}),
        ("कल आना", "come", {"mood": "imperative"}),
        ("वह गा रही थी", "sing", {"tense": "past", "aspect": "progressive"}),
        ("वह खा चुका है", "eat", {"tense": "present", "aspect": "perfect"}),
        ("मैं नहीं आ सकता", "come", {"modal": "can", "negated": True, "person": 1}),
        ("मुझे घर जाना है", "go", {"modal": "must", "person": 1}),
        ("हमें रुकना पड़ेगा", "stop", {"modal": "must", "tense": "future"}),
        ("मैं सोना चाहता हूँ", "sleep", {"modal": "want to"}),
        ("वह आने वाला है", "come", {"modal": "be going to"}),
        ("वह कार बेचने जा रहा है", "sell", {"modal": "be going to", "aspect": ""}),
        ("मुझे जाने दो", "go", {"modal": "let me", "mood": "imperative"}),
        ("चलो बैंक लूटें", "rob", {"mood": "hortative"}),
        ("kal milte hai", "meet", {"mood": "hortative"}),
        ("लोग यहाँ खेलते हैं", "play", {"mood": "", "tense": "present"}),
        ("घर जाकर सो जाओ", "go", {"mood": "converb"}),
        ("कार बेची गई", "sell", {"passive": True, "tense": "past"}),
        ("दो लोग मारे गए", "be killed", {"passive": False, "tense": "past"}),
        ("पुलिस ने उसे गिरफ्तार किया", "arrest", {"tense": "past", "passive": False}),
        ("पति ने की पत्नी की हत्या", "murder", {"tense": "past"}),
        ("usko kidnap karenge", "kidnap", {"tense": "future", "person": 1, "number": "plural"}),
        ("hotel book ho gaya", "book", {"passive": True}),
        ("मुझे नहीं पता", "know", {"negated": True}),
        ("मार ही डालूँगा", "kill", {"tense": "future"}),
        ("tujhe mar dunga", "kill", {"tense": "future", "person": 1}),
        ("wo mar gaya", "die", {"tense": "past"}),
        ("mai mar jaunga", "die", {"tense": "future"}),
        ("tujhe marunga", "hit", {"tense": "future"}),
        ("wo mujhe marne ja raha hai", "hit", {"modal": "be going to"}),
        ("mujhe marna hai", "die", {"modal": "must"}),
    ],
)
def test_verb_group(text, english, expected):
    assert features(text, english, expected) == expected


@pytest.mark.parametrize(
    ("text", "english", "expected"),
    [
        ("चोर ने लड़के को देखा", "thief", {"case": "subject"}),
        ("चोर ने लड़के को देखा", "boy", {"case": "object", "number": ""}),
        ("लड़के आए", "boy", {"number": "plural"}),
        ("चोर को पकड़ लिया गया", "thief", {"case": "subject"}),
        ("उसे मार देना चाहिए", "he", {"case": "object"}),
        ("तुम्हें पढ़ना चाहिए", "you", {"case": "subject"}),
        ("मुझे पैसे मिले", "I", {"case": "subject"}),
        ("मैं उसकी हत्या करूँगा", "he", {"case": "object"}),
        ("तुम सबको मार दूँगा", "you", {"case": "object"}),
        ("mujhe maar dega wo", "he", {"case": "subject"}),
        ("मेरे पास कार है", "I", {"case": "subject", "preposition": ""}),
        ("मेरे साथ चलो", "I", {"preposition": "with"}),
        ("घर के सामने रुको", "house", {"preposition": "in front of"}),
        ("बिना पैसे के आया", "money", {"preposition": "without"}),
        ("चाकू से काटो", "knife", {"preposition": "with"}),
        ("घर से आया", "house", {"preposition": "from"}),
        ("आज की बात", "today", {"case": "genitive"}),
        ("mai ghar me hu", "house", {"preposition": "in"}),
        ("bhai me aa raha hu", "I", {"case": "subject"}),
        ("bhai me aa raha hu", "brother", {"case": "vocative"}),
        ("वह कल आई थी", "she", {"case": "subject"}),
        ("वह कल आई थी", "yesterday", {"case": ""}),
    ],
)
def test_role(text, english, expected):
    assert features(text, english, expected) == expected


def test_a_verb_spans_its_whole_group():
    text = "वह नहीं आ रहा है आज"
    verb = parse(text)[-1]
    assert text[verb.start : verb.end] == "नहीं आ रहा है"


def test_any_order_of_words_parses_without_losing_a_noun():
    words = "मैं तुम उसे मेरे ने को की के से पास बिना नहीं ना तो भी वाला मार मारने कर दो रहा है गया चाहिए पता क्या सब , - 5"
    chance = random.Random(1)
    for _ in range(2000):
        chosen = [*chance.choices(words.split(), k=chance.randint(0, 9)), "कुर्सी"]
        chance.shuffle(chosen)
        text = " ".join(chosen)
        assert any("कुर्सी" in text[unit.start : unit.end] for unit in parse(text)), text
