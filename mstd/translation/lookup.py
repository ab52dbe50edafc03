"""What one word of a language can be, worked out once for each distinct word."""

from collections.abc import Sequence
from typing import NamedTuple

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Reading
from mstd.languages.identify import hinted_languages, is_shared, marks_english
from mstd.languages.lexicon import Entry
from mstd.languages.registry import Languages
from mstd.languages.transliteration import transliterate
from mstd.memo import Memo
from mstd.translation.multiword import MultiwordEntries, Parts

_LONGEST_WORD = 40
_LONGEST_CHANCE_LIKENESS = 5  # a longer word that English has is hardly also a romanised one


class Analysis(NamedTuple):
    readings: Sequence[Reading]  # never empty: a word that no dictionary has gets a made-up one
    parts: Parts
    known: bool  # the dictionary has it


def made_up(word: str, pos: str, english: str) -> Analysis:
    return Analysis((Reading(Entry(word, pos, (english,))),), {}, False)


def as_english(word: str) -> Analysis:
    return made_up(word, "english" if vocabulary().is_word(word) else "unknown", word)


def as_transliterated(word: str) -> Analysis:
    return made_up(word, "unknown", transliterate(word))


class Lookup:
    """One language's analyser and multi-word entries, behind caches."""

    def __init__(self, languages: Languages, code: str) -> None:
        self._code = code
        self.analyser = languages.analyser(code)
        self.multiword = MultiwordEntries(code, languages.entries(code))
        self.native = Memo(self._native)
        self.romanised = Memo(self._romanised)

    def _native(self, word: str) -> Analysis:
        if len(word) > _LONGEST_WORD:
            return as_transliterated(word)
        readings = tuple(self.analyser.analyse(word))
        parts = self.multiword.parts(word, readings, romanised=False)
        return Analysis(readings or as_transliterated(word).readings, parts, bool(readings))

    def _romanised(self, word: str) -> Analysis:
        """A Latin word in a sentence of this language. An English one can still be part of an entry: bomb lagana."""
        if len(word) > _LONGEST_WORD:
            return as_english(word)
        readings = tuple(self.analyser.analyse_romanised(word))
        if self._is_english(word):
            borrowed = [reading for reading in readings if word in reading.entry.senses]
            parts = self.multiword.parts(word, borrowed, romanised=True) if borrowed else {}
            return as_english(word)._replace(parts=parts)
        parts = self.multiword.parts(word, readings, romanised=True)
        return Analysis(readings or as_english(word).readings, parts, bool(readings))

    def _is_english(self, word: str) -> bool:
        if is_shared(word, self._code):
            return False
        if marks_english(word):
            return True
        english = vocabulary()
        if self._code in hinted_languages(word):
            return len(word) > _LONGEST_CHANCE_LIKENESS and english.is_common(word)
        return english.is_common(word) or (len(word) > _LONGEST_CHANCE_LIKENESS and english.is_word(word))
