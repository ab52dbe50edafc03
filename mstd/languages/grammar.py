"""What every language's analyser produces, in terms that the English generator understands."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple, Protocol

from mstd.languages.lexicon import Entry
from mstd.text.tokens import Token

Mood = Literal[
    "",  # finite and indicative
    "imperative",
    "hortative",  # "let us kill"
    "subjunctive",  # "may kill"
    "conditional",  # "if (you) kill"
    "infinitive",  # "to kill"
    "gerund",  # "killing"
    "converb",  # "having killed", which chains clauses
    "participle",  # "who killed", which qualifies a noun
]


class Grammar(NamedTuple):
    """The features of one word. On a verb, person, number and gender are those of the subject that it carries."""

    person: Literal[0, 1, 2, 3] = 0
    number: Literal["", "singular", "plural"] = ""
    gender: Literal["", "m", "f", "n"] = ""
    tense: Literal["", "past", "present", "future"] = ""
    aspect: Literal["", "progressive", "perfect"] = ""
    mood: Mood = ""
    modal: str = ""  # English: "can", "must", "should", "want to", "be going to", "let"
    passive: bool = False
    negated: bool = False
    case: Literal["", "subject", "object", "dative", "genitive", "oblique", "vocative"] = ""
    definite: bool = False
    conjunction: str = ""  # English, written before the word's phrase or clause: "and", "so", "when"
    preposition: str = ""  # English, written before the word's phrase: "with", "in", "in front of"
    possessor: str = ""  # English: "your"
    object: str = ""  # English, written after the word: "you", "for him"
    particle: str = ""  # English, written last: "too", "only"


PLAIN = Grammar()


class Reading(NamedTuple):
    entry: Entry
    grammar: Grammar = PLAIN


@dataclass(slots=True)
class Unit:
    """A token, or several that were merged, on its way to English.

    A token that no dictionary has gets one made-up reading. Its part of speech is "english" for an English word or
    a loanword, "unknown" for a transliterated one, and else the token's kind: "number", "link" or "mark".
    """

    token: Token  # the first of them
    readings: Sequence[Reading]  # never empty, the likeliest first
    entry: Entry  # of the chosen reading
    grammar: Grammar
    start: int
    end: int
    respelled: bool = False

    def choose(self, reading: Reading) -> None:
        self.entry, self.grammar = reading


class Language(Protocol):
    """Built from dictionary entries, `Hindi(entries)`, and from any subset of them."""

    def analyse(self, word: str) -> Sequence[Reading]:
        """The readings of one normalised word in the language's own script, the likeliest first; none if unknown."""

    def analyse_romanised(self, word: str) -> Sequence[Reading]:
        """The same for a lower-case word in Latin letters."""

    def endings(self, word: str) -> Sequence[tuple[str, Grammar]]:
        """The ways to read a name or a loanword that has no readings as a stem and affixes, the likeliest first."""

    def parse(self, units: list[Unit]) -> list[Unit]:
        """Chooses readings by context, and folds auxiliaries, negation and adpositions into the words they serve."""
