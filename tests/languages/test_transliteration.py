import pytest

from mstd.languages.transliteration import transliterate
from mstd.text.normalise import normalise


@pytest.mark.parametrize(
    ("word", "latin"),
    [
        ("राजेश", "rajesh"),
        ("कमला", "kamla"),
        ("चंपा", "champa"),
        ("రమేష్", "ramesh"),
        ("వరంగల్", "varangal"),
        ("سمير", "samir"),
        ("الحمادي", "al-hamadi"),
        ("bank", "bank"),
        ("банк", "банк"),
    ],
)
def test_transliterate(word, latin):
    assert transliterate(normalise(word)) == latin
