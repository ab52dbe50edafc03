import pytest

from mstd.languages.arabic import Arabic
from mstd.languages.grammar import Grammar
from mstd.languages.lexicon import Entry
from mstd.text.normalise import normalise


def entry(lemma, pos, sense, **features):
    return Entry(normalise(lemma), pos, (sense,), features)


ARABIC = Arabic(
    [
        entry("قتل", "noun", "killing"),
        entry("قتل", "verb", "kill", imperfect="يقتل"),
        entry("اختطف", "verb", "kidnap", imperfect="يختطف"),
        entry("اقتلع", "verb", "uproot"),
        entry("سرق", "verb", "steal"),
        entry("باع", "verb", "sell", imperfect="يبيع"),
        entry("أصاب", "verb", "injure", imperfect="يصيب"),
        entry("هاجم", "verb", "attack"),
        entry("رمى", "verb", "throw", imperfect="يرمي"),
        entry("دعا", "verb", "call", imperfect="يدعو"),
        entry("وصل", "verb", "arrive", imperfect="يصل"),
        entry("رد", "verb", "reply", imperfect="يرد"),
        entry("قرأ", "verb", "read", imperfect="يقرأ"),
        entry("أخذ", "verb", "take", imperfect="يأخذ", imperative="خذ"),
        entry("سكين", "noun", "knife", plural="سكاكين"),
        entry("سيارة", "noun", "car"),
        entry("وجه", "noun", "face"),
        entry("أب", "noun", "father"),
        entry("صديق", "noun", "friend", plural="أصدقاء"),
        entry("معلم", "noun", "teacher"),
        entry("أمن", "noun", "security"),
        entry("كبتاغون", "noun", "captagon", also="كبتاجون"),
        entry("جهاد", "noun", "jihad"),
        entry("جهاد", "name", "Jehad"),
        entry("السعودية", "name", "Saudi Arabia"),
        entry("أحمر", "adj", "red", feminine="حمراء"),
        entry("على", "adp", "on"),
        entry("لا", "part", "not"),
    ]
)

FIRST_READINGS = [
    ("سأقتلك", "kill", {"person": 1, "number": "singular", "tense": "future", "object": "you"}),
    ("وسنختطفهم", "kidnap", {"conjunction": "and", "person": 1, "number": "plural", "tense": "future"}),
    ("لأقتلنك", "kill", {"person": 1, "tense": "future", "object": "you"}),
    ("هقتلك", "kill", {"person": 1, "tense": "future", "object": "you"}),
    ("حاقتلك", "kill", {"person": 1, "tense": "future", "object": "you"}),
    ("بيسرقوا", "steal", {"person": 3, "number": "plural", "tense": "present"}),
    ("ماقتلتوش", "kill", {"tense": "past", "negated": True, "object": "him"}),
    ("اقتلوهم", "kill", {"mood": "imperative", "number": "plural", "object": "them"}),
    ("اقتلني", "kill", {"mood": "imperative", "object": "me"}),
    ("قتلتموه", "kill", {"person": 2, "number": "plural", "object": "him"}),
    ("بعنا", "sell", {"person": 1, "number": "plural", "tense": "past"}),
    ("يبيعون", "sell", {"person": 3, "number": "plural"}),
    ("أصيبوا", "injure", {"passive": True, "number": "plural"}),
    ("هوجم", "attack", {"passive": True}),
    ("رماه", "throw", {"person": 3, "tense": "past", "object": "him"}),
    ("رميت", "throw", {"person": 1, "tense": "past"}),
    ("يرمون", "throw", {"number": "plural"}),
    ("دعونا", "call", {"person": 1, "number": "plural"}),
    ("سيصل", "arrive", {"tense": "future"}),
    ("رددت", "reply", {"person": 1}),
    ("ردينا", "reply", {"person": 1, "number": "plural"}),
    ("قرأت", "read", {"tense": "past"}),
    ("سآخذ", "take", {"person": 1, "tense": "future"}),
    ("خذوا", "take", {"mood": "imperative"}),
    ("وبالسكين", "knife", {"conjunction": "and", "preposition": "with", "definite": True}),
    ("سكاكينهم", "knife", {"number": "plural", "possessor": "their"}),
    ("سكينا", "knife", {"case": "object"}),
    ("سيارتك", "car", {"number": "", "possessor": "your"}),
    ("سيارتين", "car", {"number": "plural"}),
    ("للسيارات", "car", {"number": "plural", "preposition": "to", "definite": True}),
    ("وجهك", "face", {"gender": "", "possessor": "your"}),
    ("أبوك", "father", {"possessor": "your"}),
    ("أصدقاؤه", "friend", {"number": "plural", "possessor": "his"}),
    ("المعلمون", "teacher", {"number": "plural"}),
    ("معلمات", "teacher", {"gender": "f", "number": "plural"}),
    ("الحمراء", "red", {"gender": "f"}),
    ("الكبتاجون", "captagon", {"definite": True}),
    ("للسعودية", "Saudi Arabia", {"preposition": "to"}),
    ("جهاد", "Jehad", {}),
    ("الجهاد", "jihad", {}),
    ("عليهم", "on", {"object": "them"}),
    ("مسروقة", "steal", {"mood": "participle", "passive": True}),
    ("اختطاف", "kidnap", {"mood": "gerund"}),
    ("نسرگهم", "steal", {"person": 1, "object": "them"}),
    ("لاااا", "not", {}),
]


@pytest.mark.parametrize(("word", "sense", "features"), FIRST_READINGS)
def test_first_reading(word, sense, features):
    found, grammar = ARABIC.analyse(normalise(word))[0]
    assert found.senses[0] == sense
    assert {name: getattr(grammar, name) for name in features} == features


@pytest.mark.parametrize("word", ["", "ا", "السيارتك", "سقتل", "الأقتل", "مقتلت", "hello"])
def test_affixes_must_suit_their_stem(word):
    assert not ARABIC.analyse(normalise(word))


def test_a_longer_root_holds_no_shorter_one():
    assert {reading.entry.senses[0] for reading in ARABIC.analyse(normalise("مقتلعة"))} == {"uproot"}


def test_a_nisba_is_an_adjective():
    assert ARABIC.analyse(normalise("الأمنية"))[0].entry[1:3] == ("adj", ("security",))


def test_the_dialect_prefix_may_be_present_or_future():
    assert [reading.grammar.tense for reading in ARABIC.analyse("بنسرق")] == ["present", "future"]


def test_only_an_article_shows_the_proclitics_of_an_unknown_word():
    assert ARABIC.endings("وللزمباوي") == [("زمباوي", Grammar(conjunction="and", preposition="to", definite=True))]
    assert ARABIC.endings("بيكهام") == []


def test_no_entries_and_no_romanised_words():
    assert not Arabic([]).analyse("قتل")
    assert not ARABIC.analyse_romanised("qatal")
