"""The words that are worth a guess at a spelling: those that strong evidence is made of, in any language."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import filterfalse

from mstd.languages.english import inflection
from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.lexicon import CLOSED_CLASSES
from mstd.languages.registry import Languages
from mstd.translation.dictionary import DictionaryTranslator

_SHORTEST_PART, _SHORTEST_PART_WITH_SLIP = 3, 6


class EvidenceWords:
    def __init__(
        self,
        alone: Iterable[str],
        parts: Callable[[], set[str]],
        translator: DictionaryTranslator,
        languages: Languages,
    ) -> None:
        """`alone` are the lemmas that are strong evidence by themselves; `parts` finds those that are with others."""
        self._lemmas, self._find_parts = frozenset(alone), parts
        self._translator, self._languages = translator, languages

    # A message that is spelt well needs none of these sets. Two threads may both build one, and either may stay.
    @cached_property
    def alone(self) -> frozenset[str]:
        return _forms(self._lemmas)

    @cached_property
    def english(self) -> frozenset[str]:
        """A disguise is meant, so it may hide any word."""
        return self.alone.union(self._parts, _forms(filterfalse(vocabulary().is_common, self._parts)))

    @cached_property
    def worth_a_slip(self) -> frozenset[str]:
        """A slip is only guessed at where few words are near."""
        long = [part for part in self._parts if len(part) >= _SHORTEST_PART_WITH_SLIP]
        return self.alone | _forms(filterfalse(vocabulary().is_common, long))

    @cached_property
    def _parts(self) -> list[str]:
        return [part for part in self._find_parts() if len(part) >= _SHORTEST_PART and part.isalpha()]

    @cached_property
    def _by_outline(self) -> dict[tuple[str, int], list[str]]:
        words: dict[tuple[str, int], list[str]] = {}
        for word in (*sorted(self.alone), *sorted(self.worth_a_slip - self.alone)):
            words.setdefault((word[0], len(word)), []).append(word)
        return words

    def __contains__(self, word: str) -> bool:
        """An English word counts as itself, whatever it could also be read as."""
        if word in self.english:
            return True
        return not (word.isascii() and vocabulary().is_word(word)) and self.translates_to_evidence(word)

    def translates_to_evidence(self, word: str) -> bool:
        if not word.isalpha() and (word.isascii() or any(map(str.isascii, word))):
            return False
        return any(entry.senses[0] in self._lemmas for entry in self._translator.senses(word, word.isascii())[:2])

    def starred(self, typed: str) -> Iterator[str]:
        """The English words that k*ll or b**b could be."""
        for word in self._by_outline.get((typed[0], len(typed)), ()):
            if all(shown in ("*", letter) for shown, letter in zip(typed, word, strict=True)):
                yield word

    def lemmas(self, language: str) -> Iterator[str]:
        for lemma, pos, senses, _ in self._languages.entries(language):
            if senses[0] in self._lemmas and pos in ("noun", "verb", "adj") and " " not in lemma:
                yield lemma

    def in_dictionary(self, word: str) -> bool:
        """In native script or romanised."""
        return bool(self._translator.senses(word, True)) if word.isascii() else self._translator.knows(word)

    def is_function_word(self, word: str) -> bool:
        return self._translator.knows(word) and any(
            entry.pos in CLOSED_CLASSES for entry in self._translator.senses(word, False)
        )


def _forms(lemmas: Iterable[str]) -> frozenset[str]:
    forms: set[str] = set()
    for lemma in lemmas:
        forms.update((lemma, inflection.plural(lemma)))
        if (info := vocabulary().info(lemma)) and "v" in info.pos:
            forms.update((inflection.past(lemma), inflection.past_participle(lemma)))
            forms.add(inflection.present_participle(lemma))
    return frozenset(forms)
