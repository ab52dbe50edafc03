"""Cuts a message into tokens that keep their offsets."""

import re
from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING, Literal, NamedTuple

from mstd.memo import Memo
from mstd.text.invisible import offsets_in, strip_invisible
from mstd.text.normalise import normalise
from mstd.tuples import build

if TYPE_CHECKING:
    import regex

Kind = Literal["word", "number", "link", "mark"]


class Token(NamedTuple):
    word: str  # normalised
    text: str  # as typed: message[start:end], less its invisible characters
    start: int
    end: int
    kind: Kind  # "link" also covers e-mail addresses and @mentions; "mark" is punctuation, emoji or a line break
    respelled: bool = False  # `word` is the word that a misspelling or a disguise stands for


_ENCLOSED = "\u24b6-\u24e9\U0001f130-\U0001f149\U0001f150-\U0001f169\U0001f170-\U0001f189"
_LETTER = rf"[\p{{L}}{_ENCLOSED}]"
_INNER = rf"[\p{{L}}\p{{M}}{_ENCLOSED}]"
# Digits belong to a Latin word (gr8, c0caine), and to another only where they stand inside it.
_WORD = (
    rf"(?:\d(?=[a-zA-Z]{{3}}))?{_LETTER}{_INNER}*+"
    rf"(?:(?:(?<=\p{{Latin}})['’]|\d{{1,3}}+){_LETTER}{_INNER}*+)*+(?:(?<=[a-zA-Z])\d++)?"
)
_LINK = (
    r"(?i:https?://|www\.)\S++"
    r"|(?<![\w.+-])(?:[\w.+-]{1,64}+@[\w-]{1,63}+(?:\.[\w-]{1,63}+){1,5}"
    r"|(?:[a-zA-Z\d-]{1,63}+\.){1,4}(?:(?:com|org|net|info|biz|gov|edu|xyz)\b(?:/\S*+)?|[a-z]{2,6}+/\S++))"
    r"|(?<![\w@])@\w++"
)
_TOKEN = (
    rf"(?P<link>{_LINK})|(?P<word>{_WORD})|(?P<number>\d++(?:[.,:/]\d++)*+)"
    r"|(?P<mark>[\r\n\u2028\u2029]++|[.!?]++|\S\p{M}*+)"
)
# Most words stand between spaces in one script's plain letters, with a stop at most. A far simpler pattern finds those.
_PLAIN_WORD = "[a-zA-Z]+|[\u0904-\u0939][\u0900-\u094f]*|[అఆఇఈఉఊఎఏఐఒఓక-నప-హ][ంఅ-ఊఎ-ఐఒ-నప-హా-ౄె-ైొ-్]*|[ء-غف-ي]+"
_CHUNK = re.compile(rf"({_PLAIN_WORD})([.!?]+|[,;:।،؟])?(?!\S)|[\r\n\u2028\u2029]+|\S+")
_HASHTAG_WORD = r"\p{Lu}+(?=\p{Lu}\p{Ll})|\p{Lu}?[^\p{Lu}]+|\p{Lu}+"
_PICTURE = r"\p{Extended_Pictographic}"
_normalised = Memo(normalise)


@cache
def _compiled(pattern: str) -> "regex.Pattern[str]":
    """Plain words and stops do without `regex`, which takes a while to import."""
    import regex

    return regex.compile(pattern)


def tokenise(text: str) -> list[Token]:
    visible = strip_invisible(text)
    return _tokens(text) if len(visible) == len(text) else placed_in(text, _tokens(visible))


def placed_in(text: str, tokens: list[Token]) -> list[Token]:
    """Moves the tokens of a text that was stripped of invisible characters back. Those that touched still do."""
    offset, is_picture, placed = offsets_in(text), _compiled(_PICTURE).match, []
    for word, typed, start, end, kind, respelled in tokens:
        start, end = offset(start), offset(end)
        # An emoji keeps the joiners and selectors that say how it is drawn.
        placed.append(Token(word, text[start:end] if is_picture(typed) else typed, start, end, kind, respelled))
    return placed


def _tokens(text: str) -> list[Token]:
    tokens: list[Token] = []
    for chunk in _CHUNK.finditer(text):
        (typed, stop), start = chunk.groups(), chunk.start()
        if typed:
            end = start + len(typed)
            word = typed.lower() if typed.isascii() else _normalised[typed]
            tokens.append(build(Token, (word, typed, start, end, "word", False)))
            if stop:
                tokens.append(build(Token, (stop, stop, end, end + len(stop), "mark", False)))
        else:
            for word, piece, first, last, kind, _ in _tokens_of[chunk[0]]:
                tokens.append(build(Token, (word, piece, start + first, start + last, kind, False)))
    return tokens


def _chunk_tokens(chunk: str) -> Iterator[Token]:
    for found in _compiled(_TOKEN).finditer(chunk):
        typed, (start, end) = found[0], found.span()
        kind: Kind = found.lastgroup  # type: ignore[assignment]
        if kind != "word":
            yield build(Token, (typed, typed, start, end, kind, False))
        elif start and chunk[start - 1] == "#":
            yield from _hashtag_words(typed, start)
        elif word := _normalised[typed]:
            yield build(Token, (word, typed, start, end, kind, False))


_tokens_of: Memo[str, list[Token]] = Memo(lambda chunk: list(_chunk_tokens(chunk)), 1_000)


def _hashtag_words(tag: str, offset: int) -> Iterator[Token]:
    for found in _compiled(_HASHTAG_WORD).finditer(tag):
        if word := _normalised[found[0]]:
            yield Token(word, found[0], offset + found.start(), offset + found.end(), "word")
