"""What one word of a language can be, worked out once for each distinct word."""

import re
from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import PLAIN, Grammar, Reading
from mstd.languages.identify import hinted_languages, is_shared, marks_english
from mstd.languages.lexicon import Entry
from mstd.languages.loanwords import foreign_name, loanword
from mstd.languages.registry import Languages
from mstd.languages.transliteration import transliterate
from mstd.memo import Memo
from mstd.translation.multiword import ARTICLE, NO_PARTS, MultiwordEntries, Parts
from mstd.tuples import build

_LONGEST_WORD = 40
_WORDS_KEPT = 5_000
_STRETCH = re.compile(r"(.)\1{3,}")
_LONGEST_CHANCE_LIKENESS = 5  # a longer word that English has is hardly also a romanised one


class Analysis(NamedTuple):
    readings: Sequence[Reading]  # a word that no dictionary has gets a made-up one
    parts: Parts
    known: bool  # the dictionary has it
    first: "Analysis | None" = None  # where two words were written as one, and this is the second


_UNKNOWN = Analysis((), NO_PARTS, False)


def _shortened(word: str) -> str:
    """Empty where it is too long for a word, even with its stretched letters cut."""
    short = _STRETCH.sub(r"\1\1\1", word) if len(word) > _LONGEST_WORD else word
    return short if len(short) <= _LONGEST_WORD else ""


def _made_up(word: str, pos: str, english: str) -> Analysis:
    return build(Analysis, ((build(Reading, (Entry(word, pos, (english,)), PLAIN)),), NO_PARTS, False, None))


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
        self._entries = languages.entries(code)
        self.listed = Memo(self._listed, _WORDS_KEPT)  # in native script; an unknown word has no readings here
        self.romanised = Memo(self._romanised, _WORDS_KEPT)
        self._guessed = Memo(self._guess, _WORDS_KEPT // 4)

    @cached_property
    def _senses(self) -> frozenset[str]:
        return frozenset(sense for entry in self._entries for sense in entry.senses)

    def native(self, word: str) -> Analysis:
        analysis = self.listed[word]
        return analysis if analysis.known else self._guessed[word]

    def unguessed(self, word: str) -> Analysis:
        """As `native`, but an unknown word is only transliterated, whatever English it sounds like."""
        analysis = self.listed[word]
        if analysis.known:
            return analysis
        stem, grammar = next(iter(self.analyser.endings(word)), (word, PLAIN))
        return self._unlisted(word, Reading(Entry(stem, "unknown", (transliterate(stem),)), grammar))

    def _listed(self, word: str) -> Analysis:
        word = _shortened(word)
        if readings := self.analyser.analyse(word) if word else ():
            return self._analysis(word, readings, romanised=False)
        return self._run_together(word) or _UNKNOWN

    def _unlisted(self, word: str, guess: Reading) -> Analysis:
        """It may still be a word of a longer entry."""
        word = _shortened(word)
        return Analysis((guess,), self.multiword.parts(word, (), romanised=False) if word else NO_PARTS, False)

    def _run_together(self, word: str) -> Analysis | None:
        """Arabic typists drop the space before the article, which shows where the second word starts."""
        cut = word.find(ARTICLE, 3, -2)
        if cut < 0 or not (self.analyser.analyse(word[:cut]) and self.analyser.analyse(word[cut:])):
            return None
        return self.listed[word[cut:]]._replace(first=self.listed[word[:cut]])

    def _romanised(self, word: str) -> Analysis:
        """A Latin word in a sentence of this language. An English one can still be part of an entry: bomb lagana."""
        if len(word) > _LONGEST_WORD:
            return as_english(word)
        if self._is_english(word):
            readings = self.analyser.analyse_romanised(word) if word in self._senses else ()
            borrowed = [reading for reading in readings if word in reading.entry.senses]
            english = as_english(word)
            return english._replace(parts=self.multiword.parts(word, borrowed, romanised=True)) if borrowed else english
        analysis = self._analysis(word, self.analyser.analyse_romanised(word), romanised=True)
        return analysis if analysis.known else Analysis((self._guess_latin(word),), analysis.parts, False)

    def _analysis(self, word: str, readings: Sequence[Reading], romanised: bool) -> Analysis:
        first = None
        if readings and (joined := getattr(readings[0], "first", None)):
            first = Analysis((joined,), self.multiword.parts_of([joined]), True)
            readings = [Reading(*readings[0])]
        parts = self.multiword.parts(word, readings, romanised)
        return build(Analysis, (tuple(readings), parts, bool(readings), first))

    def _guess(self, word: str) -> Analysis:
        """A loanword, or else a name. Arabic writes too few vowels to tell any English word but a name."""
        if len(word) > _LONGEST_WORD:
            return as_transliterated(word)
        pos, spell = ("name", foreign_name) if self._code == "ar" else ("english", loanword)
        splits = [(word, PLAIN), *self.analyser.endings(word)]
        if word.startswith("و"):
            splits.append((word[1:], Grammar(conjunction="and")))
        for stem, grammar in splits:
            if english := spell(stem):
                return self._unlisted(word, Reading(Entry(stem, pos, (english,)), grammar))
        return self.unguessed(word)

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
