"""What one word of a language can be, worked out once for each distinct word."""

from collections.abc import Sequence
from typing import NamedTuple

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import PLAIN, Grammar, Reading
from mstd.languages.identify import hinted_languages, is_shared, marks_english
from mstd.languages.lexicon import Entry
from mstd.languages.loanwords import foreign_name, loanword
from mstd.languages.registry import Languages
from mstd.languages.transliteration import transliterate
from mstd.memo import Memo
from mstd.translation.multiword import ARTICLE, MultiwordEntries, Parts

_LONGEST_WORD = 40
_LONGEST_CHANCE_LIKENESS = 5  # a longer word that English has is hardly also a romanised one


class Analysis(NamedTuple):
    readings: Sequence[Reading]  # never empty: a word that no dictionary has gets a made-up one
    parts: Parts
    known: bool  # the dictionary has it
    first: "Analysis | None" = None  # where two words were written as one, and this is the second


def _made_up(word: str, pos: str, english: str) -> Analysis:
    return Analysis((Reading(Entry(word, pos, (english,))),), {}, False)


def as_symbol(kind: str, text: str) -> Analysis:
    return _made_up(text, kind, text)


def as_english(word: str) -> Analysis:
    return _made_up(word, "english" if vocabulary().is_word(word) else "unknown", word)


def as_transliterated(word: str) -> Analysis:
    return _made_up(word, "unknown", transliterate(word))


class Lookup:
    """One language's analyser and multi-word entries, behind caches."""

    def __init__(self, languages: Languages, code: str) -> None:
        self._code = code
        self.analyser = languages.analyser(code)
        self.multiword = MultiwordEntries(code, languages.entries(code))
        self.native = Memo(self._native)
        self.romanised = Memo(self._romanised)
        self.with_names = Memo(self._with_name)

    def _native(self, word: str) -> Analysis:
        if len(word) > _LONGEST_WORD:
            return as_transliterated(word)
        readings = self.analyser.analyse(word)
        return (None if readings else self._run_together(word)) or self._analysis(word, readings, romanised=False)

    def _with_name(self, word: str) -> Analysis:
        """Also seeks an unknown name's English spelling, which only a reader needs: a name is never evidence."""
        analysis = self.native[word]
        if analysis.known or self._code != "ar" or len(word) > _LONGEST_WORD:
            return analysis
        splits = [(word, PLAIN), *self.analyser.endings(word)]
        if word.startswith("و"):
            splits.append((word[1:], Grammar(conjunction="and")))
        for stem, grammar in splits:
            if name := foreign_name(stem):
                return analysis._replace(readings=(Reading(Entry(stem, "name", (name,)), grammar),))
        return analysis

    def _run_together(self, word: str) -> Analysis | None:
        """Arabic typists drop the space before the article, which shows where the second word starts."""
        cut = word.find(ARTICLE, 3, -2)
        if cut < 0 or not (self.analyser.analyse(word[:cut]) and self.analyser.analyse(word[cut:])):
            return None
        return self.native[word[cut:]]._replace(first=self.native[word[:cut]])

    def _romanised(self, word: str) -> Analysis:
        """A Latin word in a sentence of this language. An English one can still be part of an entry: bomb lagana."""
        if len(word) > _LONGEST_WORD:
            return as_english(word)
        readings = self.analyser.analyse_romanised(word)
        if self._is_english(word):
            borrowed = [reading for reading in readings if word in reading.entry.senses]
            parts = self.multiword.parts(word, borrowed, romanised=True) if borrowed else {}
            return as_english(word)._replace(parts=parts)
        return self._analysis(word, readings, romanised=True)

    def _analysis(self, word: str, readings: Sequence[Reading], romanised: bool) -> Analysis:
        if not readings:
            guess = self._guess_latin(word) if romanised else self._guess_native(word)
            return Analysis((guess,), self.multiword.parts(word, (), romanised), False)
        first = None
        if joined := getattr(readings[0], "first", None):
            first = Analysis((joined,), self.multiword.parts_of([joined]), True)
            readings = [Reading(*readings[0])]
        return Analysis(tuple(readings), self.multiword.parts(word, readings, romanised), True, first)

    def _guess_native(self, word: str) -> Reading:
        """A loanword, or else a name; either may have the language's own affixes."""
        splits = [(word, PLAIN), *self.analyser.endings(word)]
        for stem, grammar in splits if self._code != "ar" else ():
            if english := loanword(stem):
                return Reading(Entry(stem, "english", (english,)), grammar)
        stem, grammar = splits[1 if len(splits) > 1 else 0]
        return Reading(Entry(stem, "unknown", (transliterate(stem),)), grammar)

    def _guess_latin(self, word: str) -> Reading:
        """An English word with the language's suffixes (banklo), or else the word as it was typed."""
        english = vocabulary()
        for stem, grammar in () if english.is_word(word) else self.analyser.endings(word):
            if len(stem) > 3 and english.is_common(stem):
                return Reading(Entry(stem, "english", (stem,)), grammar)
        return as_english(word).readings[0]

    def _is_english(self, word: str) -> bool:
        if is_shared(word, self._code):
            return False
        if marks_english(word):
            return True
        english = vocabulary()
        if self._code in hinted_languages(word):
            return len(word) > _LONGEST_CHANCE_LIKENESS and english.is_common(word)
        if not english.is_word(word):
            return False
        if len(word) > _LONGEST_CHANCE_LIKENESS:
            return True
        if (info := english.info(word)) and info.kind == "name":
            return False
        # Few English words end as pita does, while rare ones such as coke and meth matter.
        return english.is_common(word) or (len(word) > 2 and word[-1] not in "aiou")
