import pytest

from mstd.rules.phrases import PhraseIndex, parse_phrase

PHRASES = ["pay|give * <money>", "kill", "give up", "the money", "kill ** you"]


@pytest.mark.parametrize(
    ("present", "possible"),
    [
        ({"give", "<money>", "up"}, ["pay|give * <money>", "give up"]),
        ({"you", "kill"}, ["kill", "kill ** you"]),
        ({"you", "money", "pay"}, []),
    ],
)
def test_an_index_finds_the_same_phrases_before_and_after_it_files_them(present, possible):
    index = PhraseIndex((parse_phrase(text, {}), None) for text in PHRASES)
    for _ in range(50):
        assert [phrase.text for phrase, _ in index.possible(present)] == possible
