"""Rule 2: reads misspelt and disguised words as what they stand for. A real word or a number is never changed."""

import re
from collections.abc import Iterable, Iterator, Sequence
from fnmatch import filter as like
from typing import Protocol

import regex

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.identify import romanised_hint, word_language
from mstd.memo import Memo
from mstd.ontology.disguises import unmasked_latin, unmasked_native, unstretched
from mstd.ontology.near_misses import NearMisses
from mstd.text.tokens import Token

LONGEST_WORD = 24
SHORTEST_NATIVE_SLIP = 5
FEWEST_LOOSE_LETTERS = 3

_SEPARATORS = frozenset(".-_*/,~'·•+")
_INSIDE_WORDS = _SEPARATORS | frozenset("!@$|€£¡¢#")
_STRETCH = re.compile(r"(.)\1\1+")
_ONE_LETTER = regex.compile(r"(?:\p{L}\p{M}*[्్])*\p{L}\p{M}*|\d|[!@$]")
_FOREIGN = re.compile("[^\u0621-\u064a\u0900-\u0963\u0c00-\u0c63]")


class Lexicon(Protocol):
    def knows(self, word: str) -> bool:
        """Whether a dictionary has this word, in native script or romanised."""

    def is_evidence(self, word: str) -> bool:
        """Whether a dictionary gives this word a sense that is strong evidence."""

    def evidence_lemmas(self, language: str) -> Iterable[str]: ...


class Speller:
    def __init__(self, evidence: Iterable[str], lexicon: Lexicon) -> None:
        """`evidence` holds the English words worth looking for, in all their forms."""
        self._evidence, self._lexicon, self._english = frozenset(evidence), lexicon, vocabulary()
        self._near_misses = {"en": NearMisses(self._evidence)}
        self.meant = Memo(self._meant).__getitem__

    def respell(self, tokens: Sequence[Token]) -> list[Token]:
        respelled: list[Token] = []
        at = 0
        while at < len(tokens):
            token = tokens[at]
            run = _loose_letters(tokens, at) if len(token.word) < 7 else ()
            if run and (words := self._from_letters(run)):
                respelled += words
                at += len(run)
            elif (run := _unbroken(tokens, at)) and (joined := self._from_pieces(run)):
                respelled.append(joined[0])
                at += joined[1]
            else:
                is_tag = at and tokens[at - 1].word == "#" and token.word.isascii()
                respelled += (is_tag and self._from_hashtag(token)) or (self._single(token),)
                at += 1
        return respelled

    def _single(self, token: Token) -> Token:
        meant = self.meant(token.word) if token.kind == "word" else None
        return token._replace(word=meant, respelled=True) if meant else token

    def _meant(self, word: str) -> str | None:
        if word.isascii() and (self._english.is_word(word) or len(word) < 3):
            return None
        short = _STRETCH.sub(r"\1\1", word)
        language = word_language(word)
        if len(short) > LONGEST_WORD:
            return None
        if language in ("hi", "te", "ar"):
            return None if self._lexicon.knows(word) else self._meant_native(word, short, language)
        if word.isascii() and word.isalpha():
            if short != word:
                return self._first_word(unstretched(short), any_english=True)
            meant = None if romanised_hint(word) else self._near_misses["en"].nearest(word) or self._undoubled(word)
            return meant if meant and not self._lexicon.knows(word) else None
        return self._unmasked(short)

    def _undoubled(self, word: str) -> str | None:
        return next((each for each in unstretched(word) if each in self._evidence and len(each) > 3), None)

    def _unmasked(self, word: str) -> str | None:
        letters = sum(map(str.isalpha, word))
        # Two letters and a digit are a seat or a model, and a word with no Latin letter may be real in its own script.
        freely = letters > 2 and any("a" <= letter <= "z" for letter in word)
        candidates = [plain for masked in unstretched(word) for plain in unmasked_latin(masked)][:256]
        return self._first_word(candidates, any_english=freely) if letters > 1 else None

    def _first_word(self, candidates: Iterable[str], any_english: bool) -> str | None:
        candidates = list(candidates)
        tests = [self._evidence.__contains__]
        if any_english:
            tests += [self._english.is_common, lambda word: romanised_hint(word) and self._lexicon.knows(word)]
            tests += [lambda word: len(word) > 3 and self._lexicon.is_evidence(word)]
        return next((word for test in tests for word in candidates if test(word)), None)

    def _meant_native(self, word: str, short: str, language: str) -> str | None:
        candidates = list(unmasked_native(short)) if _FOREIGN.search(word) else [short] if short != word else []
        for plain in (each for candidate in candidates for each in unstretched(candidate)):
            if plain != word and plain and self._lexicon.knows(plain):
                return plain
        if len(word) < SHORTEST_NATIVE_SLIP:
            return None
        if language not in self._near_misses:
            self._near_misses[language] = NearMisses(self._lexicon.evidence_lemmas(language), SHORTEST_NATIVE_SLIP)
        return self._near_misses[language].nearest(word)

    def _from_letters(self, run: Sequence[Token]) -> list[Token]:
        """b o m b, k.i.l.l, ق ت ل: the words that loose letters spell, if one of them is evidence."""
        letters = [token for token in run if token.word not in _SEPARATORS]
        if all(token.kind != "word" for token in letters):
            return []
        pieces = self._segment([token.word for token in letters], 2)
        return [
            _joined(letters[first:last], word) if word and last - first > 1 else letters[first]
            for first, last, word in pieces
        ]

    def _from_hashtag(self, tag: Token) -> list[Token]:
        if len(tag.word) != len(tag.text) or len(tag.word) > 2 * LONGEST_WORD or self._english.is_word(tag.word):
            return []
        pieces = self._segment(tag.word, 3)
        if not all(word for _, _, word in pieces):
            return []
        return [Token(word, tag.text[a:b], tag.start + a, tag.start + b, "word") for a, b, word in pieces]

    def _segment(self, letters: Sequence[str], fewest: int) -> list[tuple[int, int, str]]:
        """The cut into the fewest real words, or nothing where no word of it is evidence."""
        best: list[tuple[float, int, str]] = [(0, 0, "")]
        for last in range(1, len(letters) + 1):
            options = [(best[last - 1][0] + 2, last - 1, "")]
            for first in range(max(0, last - LONGEST_WORD // 2 - 2), last):
                if word := self._word_of("".join(letters[first:last]), last - first):
                    options.append((best[first][0] + 1 - 0.1 * (word in self._evidence), first, word))
            best.append(min(options))
        pieces, last = [], len(letters)
        while last:
            _, first, word = best[last]
            pieces.append((first, last, word))
            last = first
        telling = (word for first, last, word in pieces if word and last - first >= fewest)
        return pieces[::-1] if any(map(self._is_evidence, telling)) else []

    def _word_of(self, letters: str, count: int) -> str:
        if not letters.isascii():
            return letters if self._lexicon.knows(letters) else ""
        if not letters.isalpha():
            plain = (word for word in unmasked_latin(letters) if word in self._evidence)
            return next(plain, "") if 2 * sum(map(str.isalpha, letters)) >= count > 3 else ""
        known = letters in self._evidence or self._english.is_common(letters) or (count > 3 and romanised_hint(letters))
        return letters if (known and count > 1) or letters in ("a", "i", "u") else ""

    def _is_evidence(self, word: str) -> bool:
        if word.isascii() and self._english.is_word(word):
            return word in self._evidence
        return word in self._evidence or self._lexicon.is_evidence(word)

    def _from_pieces(self, run: Sequence[Token]) -> tuple[Token, int] | None:
        """k!ll, k*ll, mur-der: one word with signs in it, and how many tokens it takes."""
        for count in range(len(run), 1, -1):
            pieces = run[:count]
            words = [token.word for token in pieces if token.kind == "word"]
            typed = "".join(token.word for token in pieces)
            if pieces[-1].word[0] in _SEPARATORS or not words or len(typed) > 2 * LONGEST_WORD:
                continue
            if all(len(word) > 2 and self._is_real(word) for word in words):
                continue
            if meant := next((word for word in self._readings(typed) if self._is_evidence(word)), None):
                return _joined(pieces, meant), count
        return None

    def _readings(self, typed: str) -> Iterator[str]:
        bare = "".join(letter for letter in typed if letter not in _INSIDE_WORDS)
        if len(bare) > 2:
            yield self.meant(bare) or bare if not bare.isalpha() and bare.isascii() else bare
        if len(typed) > 3:
            yield from unmasked_latin(typed)
        if "*" in typed[1:] and len(bare) > 1 and typed.replace("*", "").isalpha():
            yield from sorted(like(self._evidence, typed.replace("*", "?")))

    def _is_real(self, word: str) -> bool:
        return self._english.is_word(word) if word.isascii() else self._lexicon.knows(word)


def is_letter(word: str) -> bool:
    """One letter, or one syllable of an Indic script."""
    return _ONE_LETTER.fullmatch(word) is not None


def _loose_letters(tokens: Sequence[Token], at: int) -> Sequence[Token]:
    """The single letters from here on, with the dots or dashes between them."""
    end, letters, position = at, 0, at
    while position < len(tokens) and letters < 2 * LONGEST_WORD:
        if is_letter(tokens[position].word):
            end, letters = position + 1, letters + 1
        elif position == at or position > end or tokens[position].word not in _SEPARATORS:
            break
        position += 1
    indic = letters == 2 and word_language(tokens[at].word) in ("hi", "te")
    starts = not at or not is_letter(tokens[at - 1].word) or at % LONGEST_WORD == 0
    return tokens[at:end] if starts and (letters >= FEWEST_LOOSE_LETTERS or indic) else ()


def _unbroken(tokens: Sequence[Token], at: int) -> Sequence[Token]:
    """The tokens from here on that no space parts, if there are several."""
    end = at + 1
    if tokens[at].kind == "link" or (tokens[at].kind == "mark" and tokens[at].word not in "$@!"):
        return ()
    while end < min(len(tokens), at + 9) and tokens[end].start == tokens[end - 1].end:
        if tokens[end].kind == "link" or (tokens[end].kind == "mark" and tokens[end].word[0] not in _INSIDE_WORDS):
            break
        end += 1
    return tokens[at:end] if end > at + 1 else ()


def _joined(pieces: Sequence[Token], word: str) -> Token:
    return Token(word, "".join(token.text for token in pieces), pieces[0].start, pieces[-1].end, "word", True)
