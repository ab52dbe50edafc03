"""The words that are worth a guess at a spelling: those that are strong evidence alone, in any language."""

from collections.abc import Callable, Iterable, Iterator

from mstd.languages.english import inflection
from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.lexicon import CLOSED_CLASSES
from mstd.languages.registry import Languages
from mstd.translation.dictionary import DictionaryTranslator


class EvidenceWords:
    def __init__(self, lemmas: Iterable[str], translator: DictionaryTranslator, languages: Languages) -> None:
        self._lemmas, self._translator, self._languages = frozenset(lemmas), translator, languages
        self.english = frozenset(form for lemma in self._lemmas for form in _forms(lemma))

    def __contains__(self, word: str) -> bool:
        """An English word counts as itself, whatever it could also be read as."""
        if word in self.english:
            return True
        return not (word.isascii() and vocabulary().is_word(word)) and self.translates_to_evidence(word)

    def translates_to_evidence(self, word: str) -> bool:
        return any(entry.senses[0] in self._lemmas for entry in self._translator.senses(word, word.isascii())[:2])

    def lemmas(self, language: str) -> Iterator[str]:
        for lemma, pos, senses, _ in self._languages.entries(language):
            if senses[0] in self._lemmas and pos in ("noun", "verb", "adj") and " " not in lemma:
                yield lemma

    def in_dictionary(self, word: str) -> bool:
        """In native script or romanised."""
        return bool(self._translator.senses(word, True)) if word.isascii() else self._translator.knows(word)

    def is_function_word(self, word: str) -> bool:
        return any(entry.pos in CLOSED_CLASSES for entry in self._translator.senses(word, False))


def _forms(lemma: str) -> set[str]:
    info = vocabulary().info(lemma)
    makers: list[Callable[[str], str]] = [inflection.plural]
    if info and "v" in info.pos:
        makers += [inflection.past, inflection.past_participle, inflection.present_participle]
    return {lemma, *(make(lemma) for make in makers)}
