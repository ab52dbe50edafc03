"""The words that are worth a guess at a spelling: those that strong evidence is made of, in any language."""

from collections.abc import Iterable, Iterator

from mstd.languages.english import inflection
from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.lexicon import CLOSED_CLASSES
from mstd.languages.registry import Languages
from mstd.translation.dictionary import DictionaryTranslator

_SHORTEST_PART, _SHORTEST_PART_WITH_SLIP = 3, 6


class EvidenceWords:
    def __init__(
        self, alone: Iterable[str], parts: Iterable[str], translator: DictionaryTranslator, languages: Languages
    ) -> None:
        """`alone` are the lemmas that are strong evidence by themselves, and `parts` those that are with others."""
        self._lemmas, self._translator, self._languages = frozenset(alone), translator, languages
        self.alone = _forms(self._lemmas)
        parts = [part for part in parts if len(part) >= _SHORTEST_PART and part.isalpha()]
        rare = [part for part in parts if not vocabulary().is_common(part)]
        # A disguise is meant, so it may hide any word. A slip is only guessed at where few words are near.
        self.english = self.alone | _forms(rare) | frozenset(parts)
        self.worth_a_slip = self.alone | _forms(part for part in rare if len(part) >= _SHORTEST_PART_WITH_SLIP)
        self._by_outline: dict[tuple[str, int], list[str]] = {}
        for word in (*sorted(self.alone), *sorted(self.worth_a_slip - self.alone)):
            self._by_outline.setdefault((word[0], len(word)), []).append(word)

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
