"""The facts of a message's words when they are read in one of the languages that we translate."""

from collections.abc import Sequence
from typing import NamedTuple

from mstd.languages.identify import ROMANISED, word_language
from mstd.memo import Memo
from mstd.screening.english import EnglishFacts
from mstd.screening.entries import TWO_IN_ONE, LongerEntries
from mstd.screening.inference import Facts, union
from mstd.screening.sound_alikes import SoundAlikes
from mstd.screening.translated import TranslatedFacts
from mstd.translation.lookup import Analysis, Lookup


class _Word(NamedTuple):
    facts: Facts
    parts: tuple[str, ...]  # the keys under which it can stand in an entry of several words
    unknown: bool = False  # it may yet turn out to be a loanword, though not one that a rule names


_new = tuple.__new__  # a third of the time of a named tuple's own constructor
_FOREIGN = _Word(0, ())


class LanguageFacts:
    def __init__(self, code: str, lookup: Lookup, english: EnglishFacts) -> None:
        self._code, self._lookup, self._english = code, lookup, english
        self._translated = translated = TranslatedFacts(code, english)
        self._entries = LongerEntries(lookup, translated)
        self._sound_alikes = SoundAlikes(code, english)
        self._words = Memo(self._word, 30_000)

    def facts(self, words: Sequence[str]) -> tuple[Facts, bool]:
        """Also whether any of the words is unknown."""
        facts, parts, unknown = zip(*map(self._words.__getitem__, words), strict=True)
        return union(facts) | self._entries.facts(parts) | self._translated.always, True in unknown

    def facts_of_guesses(self, words: Sequence[str]) -> Facts:
        """Of the loanwords among the unknown words. To guess at them takes several times as long as all the rest."""
        return union(self._of_analysis(self._lookup.native(word)).facts for word in words if self._words[word].unknown)

    def _word(self, word: str) -> _Word:
        script = "en" if word.isascii() else word_language(word)
        if script == "en":
            as_english = self._english.of_other_forms(word)
            if self._code not in ROMANISED:
                return _Word(as_english, ())
            return self._of_analysis(self._lookup.romanised[word], as_english)
        if script != self._code:
            return _FOREIGN
        listed = self._lookup.listed[word]
        if listed.known:
            return self._of_analysis(listed)
        splits = self._lookup.splits(word)
        if any(self._sound_alikes.may_be_named(stem) for stem, _ in splits):
            return self._of_analysis(self._lookup.native(word))
        endings = union(self._translated.of_grammar(grammar) for _, grammar in splits)
        return _Word(endings, tuple(listed.parts), unknown=True)

    def _of_analysis(self, analysis: Analysis, facts: Facts = 0) -> _Word:
        of_senses, of_grammar, merged = self._translated.of_senses, self._translated.of_grammar, self._entries.keys
        readings, parts, _, first = analysis
        keys = tuple(parts)
        if first:
            facts, more, _ = self._of_analysis(first, facts)
            keys += (*more, TWO_IN_ONE)
        for entry, grammar in readings:
            if entry.pos != "unknown":
                facts |= of_senses(entry.senses)
            facts |= of_grammar(grammar)
            if entry.lemma in merged and entry.lemma not in keys:
                keys += (entry.lemma,)
        if parts:
            facts |= union(of_grammar(grammar) for readings in parts.values() for _, grammar in readings)
        return _new(_Word, (facts, keys, False))
