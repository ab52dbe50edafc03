import subprocess
import sys

import pytest

from mstd.languages.identify import identify, romanised_hint, word_language
from mstd.languages.tiebreak import likeliest

MESSAGES = {
    "en": [
        "The main road to the bank is closed",
        "Do not mar the table, he told us",
        "I will take revenge for this challenge",
        "They say he gave a supari to the gang and then fled",
        "Karen",
        "He wrote नमस्ते on the card that he sent to all of us",
    ],
    "hi": ["मैं कल आऊँगा", "चोर", "कल meeting है office में", "पुलिस ने तीन लोगों को पकड़ा"],
    "mr": ["मी उद्या घरी येणार आहे", "त्यांनी पोलिसांना सांगितले नाही"],
    "ne": ["म भोलि घर जान्छु", "उनले प्रहरीलाई केही पनि भनेनन्"],
    "te": ["రేపు వస్తాను", "movie చాలా బాగుంది"],
    "ar": ["سأعود إلى البيت غدا", "سرقة", "ﺳﻼﻡ", "انا رایح الى البیت فی اللیل"],
    "ur": ["میں کل گھر جاؤں گا", "یہ کیا ہے"],
    "fa": ["من فردا به خانه می روم", "این کتاب را بخوانید"],
    "bn": ["আমি কাল বাড়ি যাব"],
    "ta": ["நான் நாளை வருவேன்"],
    "kn": ["ನಾನು ನಾಳೆ ಬರುತ್ತೇನೆ"],
    "hi-Latn": [
        "kal usko jaan se maar denge",
        "maar dunga",
        "bank lootenge tonight",
        "gun ready rakhna bro",
        "KAL MILTE HAIN",
        "kal raat bank लूटेंगे, gun ready rakhna",
    ],
    "te-Latn": ["repu vaadini champestha", "bank lo dabbu undi", "kidnap cheddam bro", "movie chaalaa bagundi"],
    "und": ["", " \n", "12345", "🙂🙂", "https://example.org/a", "Привет, как дела", "你好", "\ud800"],
}


@pytest.mark.parametrize(("language", "text"), [(code, text) for code, texts in MESSAGES.items() for text in texts])
def test_identify(language, text):
    assert identify(text) == language


@pytest.mark.parametrize("value", [None, b"text", 3])
def test_only_a_str_is_taken(value):
    with pytest.raises(TypeError, match="must be a str"):
        identify(value)


@pytest.mark.parametrize(
    ("word", "language"),
    [("bank", "en"), ("café", "en"), ("बैंक", "hi"), ("బ్యాంకుs", "te"), ("بنك", "ar"), ("банк", "und"), ("", "und")],
)
def test_a_word_goes_by_most_of_its_letters(word, language):
    assert word_language(word) == language


def test_hints():
    assert all(map(romanised_hint, ["usko", "maarenge", "champestha", "supari", "chaalaa"]))
    assert not any(map(romanised_hint, ["main", "to", "mar", "is", "revenge", "fiesta", "bank", "बैंक"]))


def test_the_tie_break_is_repeatable_and_survives_text_without_letters():
    assert {likeliest("सरकारने नवीन योजना जाहीर केली आहे", ("hi", "mr", "ne")) for _ in range(5)} == {"mr"}
    assert likeliest("123", ("hi", "mr", "ne")) is None


def test_plain_messages_do_not_load_langdetect():
    script = (
        "import sys; from mstd.languages.identify import identify\n"
        f"for text in {MESSAGES['hi'] + MESSAGES['ar'] + MESSAGES['hi-Latn']!a}: identify(text)\n"
        "sys.exit('langdetect' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
