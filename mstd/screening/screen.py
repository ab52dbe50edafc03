"""Decides from a message's English words, in any order, whether some strong rule could have all that it asks for."""

import re
from collections.abc import Iterable, Sequence

from mstd.ontology.spelling import Speller
from mstd.rules.engine import Engine
from mstd.screening.chunks import FOREIGN, LETTER, SEPARATOR, Chunks
from mstd.screening.conditions import EVIDENCE, Conditions
from mstd.screening.english import EnglishFacts
from mstd.translation.words import Word

_TRANSLATED_SCRIPTS = re.compile("[\u0621-\u064a\u0904-\u0939\u0c05-\u0c39]")
_LOOSE_LETTERS = re.compile(f"{LETTER}{SEPARATOR}*{LETTER}")


class Screen:
    """It may pass a message that has no evidence, but never stops one that has."""

    def __init__(self, engine: Engine, speller: Speller) -> None:
        conditions = Conditions(engine)
        self._conclude = conditions.conclude
        self._english = EnglishFacts(engine, conditions)
        self._chunk = Chunks(self._english, speller).of

    def passes(self, text: str) -> bool:
        """Stops plain English before it is even cut into tokens. Text that may need translating passes."""
        if not text.isascii() and _TRANSLATED_SCRIPTS.search(text):
            return True
        facts, shapes = self._english.pause, []
        for chunk in map(self._chunk, text.split()):
            if chunk is FOREIGN:
                return True
            facts |= chunk.facts
            shapes.append(chunk.shape)
        # Letters with spaces between them are the one disguise that no single chunk shows.
        return bool(self._conclude(facts) & EVIDENCE or _LOOSE_LETTERS.search("".join(shapes)))

    def passes_translation(self, sentences: Iterable[Sequence[Word]]) -> bool:
        """Grammar adds and rewrites so many words that only the finished translation tells what the rules will see."""
        english = self._english
        of_word, facts = english.of_word, english.pause
        for sentence in sentences:
            for _, lower, _, _, origin, pos, other_senses, _ in sentence:
                if origin == "symbol":
                    facts |= english.of_symbol(lower, pos)
                elif origin == "transliterated":
                    facts |= english.name
                elif pos == "name":
                    facts |= english.name | english.of_key(lower)
                else:
                    facts |= of_word(lower)
                if other_senses:
                    facts |= english.of_senses(other_senses)
        return bool(self._conclude(facts) & EVIDENCE)
