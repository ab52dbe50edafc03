import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mstd.text.invisible import strip_invisible
from mstd.text.sentences import LONGEST_SENTENCE, split_sentences
from mstd.text.tokens import tokenise


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("He'll pay 1,500.50!!", ["he'll", "pay", "1,500.50", "!!"]),
        ("हमारा घर।", ["हमारा", "घर", "।"]),
        ("gr8 c0caine", ["gr8", "c0caine"]),
        ("#KillTheBBCMan", ["#", "kill", "the", "bbc", "man"]),
        ("see https://example.org/a-b @me", ["see", "https://example.org/a-b", "@me"]),
        ("#\u200bOne\u200dTwo", ["#", "one", "two"]),
        ("exam\u200bple.org", ["example.org"]),
        ("\u200b \ufeff", []),
    ],
)
def test_tokens(text, words):
    assert [token.word for token in tokenise(text)] == words


@pytest.mark.parametrize("word", ["Kill", "www", "हत्या", "చంపు", "أقتل"])
@pytest.mark.parametrize("stop", [".", "?!.", ",", ":", ";", "।", "،", "؟"])
def test_a_word_and_its_stop_are_cut_alike_with_or_without_a_bracket_before_them(word, stop):
    plain, bracketed = tokenise(f" {word}{stop}"), tokenise(f"({word}{stop}")
    assert [token.kind for token in plain] == ["word", "mark"]
    assert plain == bracketed[1:]


def test_an_emoji_keeps_its_joiners_and_selectors():
    assert "".join(token.text for token in tokenise("👨\u200d👩\u200d👧❤\ufe0f")) == "👨\u200d👩\u200d👧❤\ufe0f"


@settings(derandomize=True, database=None, deadline=None)
@given(st.text("aB1 .#@'-मा\u200b\u200d\xad"))
def test_invisible_characters_move_the_offsets_and_nothing_else(text):
    tokens, plain = tokenise(text), tokenise(strip_invisible(text))
    assert [token[:2] for token in tokens] == [token[:2] for token in plain]
    assert all(strip_invisible(text[token.start : token.end]) == token.text for token in tokens)


@pytest.mark.parametrize(
    ("text", "count"),
    [("One. Two? Three", 3), ("Dr. Rao met J. Smith.", 1), ("एक। दो\nतीन", 3), ("word " * (LONGEST_SENTENCE + 1), 2)],
)
def test_sentences_hold_every_token_once(text, count):
    sentences = split_sentences(tokenise(text))
    assert len(sentences) == count
    assert [token for sentence in sentences for token in sentence] == tokenise(text)
