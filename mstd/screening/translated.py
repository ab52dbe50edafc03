"""The facts of all the English that one language's dictionary entries and grammar can become."""

from mstd.languages.english.inflection import PRONOUNS
from mstd.languages.grammar import Grammar
from mstd.languages.wordlists import word_lists
from mstd.memo import Memo
from mstd.screening.english import EnglishFacts
from mstd.screening.inference import Facts, union
from mstd.text.normalise import normalise
from mstd.translation.verbs import carried_subject

_PERSONS = ("", "first", "second", "third")
_OF_MOOD = {"hortative": "let us me", "conditional": "if", "subjunctive": "may"}


class TranslatedFacts:
    def __init__(self, code: str, english: EnglishFacts) -> None:
        self._english = english
        self._unwritten = word_lists(f"{code}/grammar/unwritten")
        self._of_word = Memo(self._in_any_form).__getitem__
        self.of_senses = Memo(self._of_senses).__getitem__
        self.of_grammar = Memo(self._of_grammar).__getitem__
        self.always = english.name | self._added_with("<always>")

    def _of_senses(self, senses: tuple[str, ...]) -> Facts:
        """Any of them may be the one that is chosen."""
        return union(map(self._of_word, normalise(" ".join(senses)).split()))

    def _of_grammar(self, grammar: Grammar) -> Facts:
        words = (
            *(grammar.conjunction, grammar.preposition, grammar.possessor, grammar.object, grammar.particle),
            *(grammar.modal, _OF_MOOD.get(grammar.mood, "")),
            *("will" * (grammar.tense == "future"), "not" * grammar.negated),
        )
        subject = carried_subject(grammar._replace(mood="")).lower()
        labels = (grammar.mood, grammar.case, grammar.tense, _PERSONS[grammar.person])
        added = union(self._added_with(f"<{label}>") for label in labels)
        return self._of_senses(words) | (self._as_it_stands(subject) if subject else 0) | added

    def _in_any_form(self, word: str) -> Facts:
        cases = PRONOUNS[word][:3] if word in PRONOUNS else (word,)
        return union(self._as_it_stands(case.lower()) for case in cases)

    def _as_it_stands(self, word: str) -> Facts:
        return self._inflected(word) | self._added_with(word)

    def _added_with(self, cue: str) -> Facts:
        return union(map(self._inflected, self._unwritten.get(cue, ())))

    def _inflected(self, word: str) -> Facts:
        return self._english.of_word(word) | self._english.of_other_forms(word)
