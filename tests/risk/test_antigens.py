import pytest

from mstd import InputTooLarge
from mstd.risk.antigens import MAX_CHARS, is_class, lemma_of, read


@pytest.mark.parametrize(
    ("text", "classes"),
    [
        ("see https://www.example.com/page.", "<link>"),
        ("see bit.ly/example", "<link> <short link>"),
        ("see my-bank.example now", "<link> <odd link>"),
        ("see hxxp://parcel[.]test", "<link> <odd link>"),
        ("see ｗｗｗ.example.com", "<link>"),
        ("see 192.0.2.7/app", "<link> <odd link>"),
        ("see <URL>", "<link>"),
        ("I am home.in a minute", ""),
        ("write to jo@example.org", "<email>"),
        ("ring +1 (202) 555-0143", "<phone>"),
        ("ring ٠٧٧٠٠٩٠٠٥١٨", "<phone>"),
        ("text WIN to 80001", "<short code>"),
        ("your code is 482913", "<code>"),
        ("pay £1,000.50 or Rs. 20 or 150p", "<money> <money> <money>"),
        ("500 रुपये", "<money>"),
        ("on 12/03/2024, as in 2019", "<date> <number>"),
    ],
)
def test_classes(text, classes):
    assert " ".join(filter(is_class, read(text).lemmas)) == classes


@pytest.mark.parametrize(
    ("word", "lemma"), [("won", "win"), ("prizes", "prize"), ("number", "number"), ("sms", "sms"), ("feed", "feed")]
)
def test_lemmas(word, lemma):
    assert lemma_of(word) == lemma


def test_pre_processing_drops_stop_words_case_and_endings():
    reading = read("You WON the 2 prizes")
    assert reading.antigens(preprocess=True) == ["win", "prize"]
    assert reading.antigens(preprocess=False) == ["You", "WON", "the", "prizes"]


@pytest.mark.parametrize("text", ["बैंक 00000 00123", "బ్యాంకు 00000 00123", "البنك 00000 00123"])
def test_other_languages_are_read_in_english(text):
    assert sorted(read(text).antigens(preprocess=True)) == ["<phone>", "bank"]


def test_what_is_no_message_is_refused():
    with pytest.raises(TypeError, match="not bytes"):
        read(b"hello")
    with pytest.raises(InputTooLarge):
        read("a" * (MAX_CHARS + 1))
