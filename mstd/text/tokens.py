"""Cuts a message into tokens that keep their offsets."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

import regex

from mstd.memo import Memo
from mstd.text.normalise import INVISIBLE, normalise

Kind = Literal["word", "number", "link", "mark"]


class Token(NamedTuple):
    word: str  # normalised
    text: str  # as typed: message[start:end]
    start: int
    end: int
    kind: Kind  # "link" also covers e-mail addresses and @mentions; "mark" is punctuation, emoji or a line break
    respelled: bool = False  # `word` is the word that a misspelling or a disguise stands for


_ENCLOSED = "\u24b6-\u24e9\U0001f130-\U0001f149"
_LETTER = rf"[\p{{L}}{_ENCLOSED}]"
_INNER = rf"[\p{{L}}\p{{M}}{_ENCLOSED}{INVISIBLE}]"
_HIDDEN = rf"[{INVISIBLE}]*+"
# Digits belong to a Latin word (gr8, c0caine), and to another only where they stand inside it.
_WORD = (
    rf"(?:\d(?=[a-zA-Z]{{3}}))?{_LETTER}{_INNER}*+"
    rf"(?:(?:(?<=[\p{{Latin}}{INVISIBLE}])['’]|\d{{1,3}}+){_HIDDEN}{_LETTER}{_INNER}*+)*+(?:(?<=[a-zA-Z])\d++)?"
)
_LINK = (
    r"(?i:https?://|www\.)\S++"
    r"|(?<![\w.+-])(?:[\w.+-]{1,64}+@[\w-]{1,63}+(?:\.[\w-]{1,63}+){1,5}"
    r"|(?:[a-zA-Z\d-]{1,63}+\.){1,4}(?:(?:com|org|net|info|biz|gov|edu|xyz)\b(?:/\S*+)?|[a-z]{2,6}+/\S++))"
    r"|(?<![\w@])@\w++"
)
_TOKEN = regex.compile(
    rf"(?P<link>{_LINK})|(?P<word>{_WORD})|(?P<number>\d++(?:[.,:/]\d++)*+)"
    rf"|(?P<mark>[\r\n\u2028\u2029]++|[.!?]++|[^\s{INVISIBLE}][\p{{M}}\u200d]*+)"
)
_HASHTAG_WORD = regex.compile(r"\p{Lu}+(?=\p{Lu}\p{Ll})|\p{Lu}?[^\p{Lu}]+|\p{Lu}+")
_normalised = Memo(normalise)


def tokenise(text: str) -> list[Token]:
    tokens: list[Token] = []
    for found in _TOKEN.finditer(text):
        typed, (start, end) = found[0], found.span()
        kind: Kind = found.lastgroup  # type: ignore[assignment]
        if kind != "word":
            tokens.append(Token(typed, typed, start, end, kind))
        elif start and text[start - 1] == "#":
            tokens.extend(_hashtag_words(typed, start))
        elif word := _normalised[typed]:
            tokens.append(Token(word, typed, start, end, kind))
    return tokens


def _hashtag_words(tag: str, offset: int) -> Iterator[Token]:
    for found in _HASHTAG_WORD.finditer(tag):
        if word := _normalised[found[0]]:
            yield Token(word, found[0], offset + found.start(), offset + found.end(), "word")
