"""What one misspelt, stretched or disguised word stands for."""

import re
from collections.abc import Iterable
from itertools import chain, islice

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.identify import romanised_hint, word_language
from mstd.languages.registry import PROFILES
from mstd.memo import Memo
from mstd.ontology.disguises import unmasked_latin, unmasked_native, unstretched
from mstd.ontology.evidence_words import EvidenceWords
from mstd.ontology.near_misses import NearMisses

LONGEST_WORD = 24
SHORTEST_NATIVE_SLIP = 5
SHORTEST_SURE_SLIP = 6
MOST_UNMASKED = 128
MOST_ROMANISED = 8  # of those candidates, since each takes a search of two dictionaries

_DOUBLE = re.compile(r"(.)\1")
_STRETCH = re.compile(r"(.)\1\1+")
_FOREIGN = re.compile("[^\u0621-\u064a\u0900-\u0963\u0c00-\u0c63]")


class Misspellings:
    def __init__(self, evidence: EvidenceWords) -> None:
        self._evidence, self._english = evidence, vocabulary()
        self._near_misses = Memo(self._near_misses_in)
        self.meant = Memo(self._meant).__getitem__

    def _meant(self, word: str) -> str | None:
        if word.isascii() and (len(word) < 3 or self._english.is_word(word)):
            return None
        short = _STRETCH.sub(r"\1\1", word) if _STRETCH.search(word) else word
        if len(short) > LONGEST_WORD:
            return None
        if word.isascii() and word.isalpha():
            return self._first_word(unstretched(short), any_english=True) if short != word else self._slip(word)
        language = word_language(word)
        return self._meant_native(word, short, language) if language in PROFILES else self._unmasked(short)

    def _near_misses_in(self, language: str) -> NearMisses:
        if language == "en":
            return NearMisses(self._evidence.worth_a_slip)
        return NearMisses(self._evidence.lemmas(language), SHORTEST_NATIVE_SLIP)

    def _slip(self, word: str) -> str | None:
        if romanised_hint(word):
            return None
        meant = self._near_misses["en"].nearest(word) or (self._undoubled(word) if _DOUBLE.search(word) else None)
        if meant is None:
            return None
        # A romanised word is read so loosely that some dictionary has nearly any long string: kidanp.
        looks_english = len(meant) >= SHORTEST_SURE_SLIP and word[-1] not in "aiou"
        return meant if looks_english or not self._evidence.in_dictionary(word) else None

    def _undoubled(self, word: str) -> str | None:
        if not self._near_misses["en"].has_letters_of(word):
            return None
        return next((each for each in unstretched(word) if each in self._evidence.worth_a_slip and len(each) > 3), None)

    def _unmasked(self, word: str) -> str | None:
        letters = sum(map(str.isalpha, word))
        if letters < 2:
            return None
        # Two letters and a digit are a seat or a model, and a word with no Latin letter may be real in its own script.
        freely = letters > 2 and any("a" <= letter <= "z" for letter in word)
        candidates = (plain for masked in unstretched(word) for plain in unmasked_latin(masked))
        return self._first_word(islice(candidates, MOST_UNMASKED), any_english=freely)

    def _first_word(self, candidates: Iterable[str], any_english: bool) -> str | None:
        candidates, evidence = list(candidates), self._evidence
        found: list[Iterable[str]] = [filter(evidence.alone.__contains__, candidates)]
        if any_english:
            romanised = candidates[:MOST_ROMANISED]
            found += [
                filter(self._english.is_common, candidates),
                filter(evidence.english.__contains__, candidates),
                (word for word in romanised if romanised_hint(word) and evidence.in_dictionary(word)),
                (word for word in romanised if len(word) > 3 and evidence.translates_to_evidence(word)),
            ]
        return next(chain(*found), None)

    def _meant_native(self, word: str, short: str, language: str) -> str | None:
        in_dictionary = self._evidence.in_dictionary
        if in_dictionary(word):
            return None
        candidates = list(unmasked_native(short)) if _FOREIGN.search(word) else [short] if short != word else []
        near = self._near_misses[language].nearest(word)
        if near and near[-1] != word[-1]:
            near = None  # another ending makes another word: रामपुर is a town, and रामपुरी a knife
        plain = (each for candidate in candidates for each in unstretched(candidate) if each and each != word)
        return next(filter(in_dictionary, plain), near)
