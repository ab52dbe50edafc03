"""What the screen knows of a chunk of text between two spaces, worked out once for each distinct chunk."""

import re
from typing import NamedTuple

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.identify import romanised_hint, word_language
from mstd.memo import Memo
from mstd.ontology.loose_letters import SEPARATORS, is_letter
from mstd.ontology.spelling import Speller
from mstd.screening.english import EnglishFacts
from mstd.screening.inference import Facts
from mstd.text.normalise import normalise
from mstd.text.tokens import PLAIN_WORD, Token, tokenise

# How a chunk could take part in a word that is typed letter by letter.
WORD, LETTER, FUNCTION_SYLLABLE, SEPARATOR = "w", "l", "f", "s"
# Among a chunk's scripts, where a word in it looks romanised, and where it is read as another.
HINTED, RESPELLED = "hinted", "respelled"

_PUNCTUATION = ".,?:;\"'()[]“”‘’…।॥،؟"
_EMOJI = (range(0x2600, 0x2768), range(0x1F300, 0x1FA00), range(0xFE0F, 0xFE10))
_LONGEST_PLAIN = 64


class Chunk(NamedTuple):
    facts: Facts  # of its signs, and of its Latin words as English
    words: tuple[str, ...]
    scripts: tuple[str, ...]  # other than Latin
    shape: str


_new = tuple.__new__  # a third of the time of a named tuple's own constructor
_SILENT = Chunk(0, (), (), SEPARATOR)


class Chunks:
    def __init__(self, english: EnglishFacts, speller: Speller) -> None:
        self._english, self._speller = english, speller
        self._is_word, self._is_doubtful = vocabulary().is_word, speller.misspellings.is_doubtful
        marks = [*_PUNCTUATION, *(chr(point) for points in _EMOJI for point in points)]
        silent = _character_class([mark for mark in marks if mark not in english.named])
        self._plain = re.compile(f"{silent}*(?:{PLAIN_WORD})?{silent}*").fullmatch
        self.of = Memo(self._chunk, 40_000).__getitem__

    def _chunk(self, text: str) -> Chunk:
        """Most chunks are one plain word, perhaps among marks that no rule names, and need no tokeniser."""
        plain = self._plain(text) if len(text) < _LONGEST_PLAIN else None
        if plain is None:
            return self._of_tokens(text)
        if (script := plain.lastgroup) is None:
            return _SILENT
        word = normalise(plain[script])
        if word != text:
            return self.of(word)
        if script != "en":
            if self._is_doubtful(word, script):
                return self._of_tokens(text)
            return _new(Chunk, (0, (word,), (script,), self._shape(word)))
        if len(word) == 1 or (not self._is_word(word) and self._is_doubtful(word, script)):
            return self._of_tokens(text)
        return _new(Chunk, (self._english.of_word(word), (word,), (HINTED,) if romanised_hint(word) else (), WORD))

    def _of_tokens(self, text: str) -> Chunk:
        typed = tokenise(text)
        tokens = self._speller.respell(typed)
        facts, words = 0, []
        for token in tokens:
            if token.kind != "word":
                facts |= self._english.of_symbol(token)
            else:
                facts |= self._english.of_word(token.word) if word_language(token.word) == "en" else self._english.name
                words.append(token.word)
        seen = {*words, *(token.word for token in typed if token.kind == "word")}
        scripts = {HINTED if romanised_hint(word) else word_language(word) for word in seen} - {"en"}
        if scripts and tokens != typed:
            scripts.add(RESPELLED)
        return Chunk(facts, tuple(words), tuple(scripts), self._shape_of_tokens(typed))

    def _shape(self, word: str) -> str:
        if not is_letter(word):
            return WORD
        return FUNCTION_SYLLABLE if self._speller.loose_letters.is_function_syllable(word) else LETTER

    def _shape_of_tokens(self, tokens: list[Token]) -> str:
        words = [token.word for token in tokens if token.word not in SEPARATORS]
        if len(words) < 2:
            return self._shape(words[0]) if words else SEPARATOR
        return LETTER if is_letter(words[0]) or is_letter(words[-1]) else WORD


def _character_class(characters: list[str]) -> str:
    """In ranges, since `re` tries the characters beyond 16 bits one by one."""
    points = set(map(ord, characters))
    firsts, lasts = (sorted(point for point in points if point + step not in points) for step in (-1, 1))
    ranges = (f"{re.escape(chr(first))}-{re.escape(chr(last))}" for first, last in zip(firsts, lasts, strict=True))
    return f"[{''.join(ranges)}]"
