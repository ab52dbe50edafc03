"""Tells by its consonants whether an unknown word could be one that a rule names, borrowed from English."""

from mstd.languages.loanwords import consonants, consonants_in_arabic, loanword_consonants, name_consonants
from mstd.screening.english import EnglishFacts


class SoundAlikes:
    def __init__(self, code: str, english: EnglishFacts) -> None:
        self._consonants = consonants_in_arabic if code == "ar" else consonants
        sounds_of = name_consonants if code == "ar" else loanword_consonants
        self._named = {sounds for lemma in english.lemmas for sounds in sounds_of(lemma)}

    def may_be_named(self, stem: str) -> bool:
        return self._consonants(stem) in self._named
