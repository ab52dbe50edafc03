"""What the screen knows of a chunk of English between two spaces, worked out once for each distinct chunk."""

from typing import NamedTuple

from mstd.languages.identify import romanised_hint
from mstd.memo import Memo
from mstd.ontology.loose_letters import SEPARATORS, is_letter
from mstd.ontology.spelling import Speller
from mstd.screening.conditions import EVIDENCE
from mstd.screening.english import EnglishFacts
from mstd.screening.inference import Facts, union
from mstd.text.tokens import Token, tokenise

# How a chunk could take part in a word that is typed letter by letter.
WORD, LETTER, SEPARATOR = "w", "l", "s"


class Chunk(NamedTuple):
    facts: Facts
    shape: str


FOREIGN = Chunk(EVIDENCE, WORD)  # it may need translating, and could then be anything


class Chunks:
    def __init__(self, english: EnglishFacts, speller: Speller) -> None:
        self._english, self._speller = english, speller
        self.of = Memo(self._chunk, 8_000).__getitem__

    def _chunk(self, text: str) -> Chunk:
        """Most chunks are one plain word, and need no tokeniser."""
        if len(text) > 1 and text.isascii() and text.isalpha():
            word = text.lower()
            if romanised_hint(word):
                return FOREIGN
            if not self._speller.misspellings.meant(word):
                return Chunk(self._english.of_word(word), WORD)
        typed = tokenise(text)
        tokens = self._speller.respell(typed)
        if any(map(_is_foreign, (*typed, *tokens))):
            return FOREIGN
        return Chunk(union(map(self._facts, tokens)), _shape(typed))

    def _facts(self, token: Token) -> Facts:
        word, kind = token.word, token.kind
        return self._english.of_word(word) if kind == "word" else self._english.of_symbol(word, kind)


def _is_foreign(token: Token) -> bool:
    return token.kind == "word" and (not token.word.isascii() or romanised_hint(token.word))


def _shape(tokens: list[Token]) -> str:
    words = [token.word for token in tokens if token.word not in SEPARATORS]
    if not words:
        return SEPARATOR
    return LETTER if is_letter(words[0]) or is_letter(words[-1]) else WORD
