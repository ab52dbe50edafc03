"""The phrase that the parser's stages hand on, and the questions that they all ask of a word."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from mstd.languages.arabic.word_lists import word_lists
from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import PLAIN, Grammar, Reading, Unit
from mstd.languages.lexicon import Entry

Kind = Literal["noun", "adjective", "verb", "particle", "conjunction", "mark", "other"]
NAMES = frozenset({"name", "unknown"})
_NOMINAL = NAMES | {"noun"}


class Agreement(NamedTuple):
    """A subject as a verb's ending or a pronoun shows it."""

    person: Literal[0, 1, 2, 3]
    number: Literal["", "singular", "plural"]
    gender: Literal["", "m", "f", "n"] = ""


PRONOUNS = {
    "I": Agreement(1, "singular"),
    "we": Agreement(1, "plural"),
    "you": Agreement(2, "singular"),
    "he": Agreement(3, "singular", "m"),
    "she": Agreement(3, "singular", "f"),
    "they": Agreement(3, "plural"),
}
OBJECT_OF = {"my": "me", "our": "us", "your": "you", "his": "him", "her": "her", "their": "them"}
SUBJECT_OF = {"me": "I", "us": "we", "you": "you", "him": "he", "her": "she", "them": "they"}


@dataclass(slots=True)
class Phrase:
    kind: Kind
    head: Unit  # it carries the phrase's conjunction and preposition
    units: list[Unit]  # in English order
    role: str = ""  # of a function word
    definite: bool = False
    subjects: tuple[Agreement, ...] = ()  # those that a verb's ending allows, the likeliest first
    aimed: bool = False  # its sense names a part of "you"
    after_la: bool = False  # negated by لا, which also forbids and, in the Gulf, threatens

    @classmethod
    def of(cls, kind: Kind, unit: Unit) -> "Phrase":
        return cls(kind, unit, [unit], role(unit))

    @property
    def conjunction(self) -> str:
        return self.head.grammar.conjunction

    @property
    def is_argument(self) -> bool:
        """It could be a subject or an object."""
        return (
            self.kind == "noun"
            and not self.head.grammar.preposition
            and self.head.grammar.case != "vocative"
            and sense(self.head) not in word_lists().times
        )

    def begin_with(self, conjunction: str) -> None:
        if conjunction:
            self.head.grammar = self.head.grammar._replace(conjunction=conjunction)


def role(word: Unit | Reading) -> str:
    return word.entry.features.get("role", "")


def sense(word: Unit | Reading) -> str:
    return word.entry.senses[0]


def is_finite(word: Unit | Reading) -> bool:
    return word.entry.pos == "verb" and word.grammar.mood not in ("gerund", "participle")


def is_imperfect(word: Unit | Reading) -> bool:
    return word.entry.pos == "verb" and word.grammar.tense in ("present", "future")


def is_nominal(word: Unit | Reading) -> bool:
    return word.entry.pos in _NOMINAL or word.grammar.mood == "gerund"


def is_adjective(word: Unit | Reading) -> bool:
    return word.entry.pos == "adj" or word.grammar.mood == "participle"


def is_definite(word: Unit | Reading) -> bool:
    return word.grammar.definite or bool(word.grammar.possessor) or word.entry.pos in NAMES


def is_attached(word: Unit | Reading) -> bool:
    """A proclitic of its own shows that it starts a new phrase."""
    return bool(word.grammar.conjunction or word.grammar.preposition or word.grammar.case == "vocative")


def may_be_feminine(noun: Unit) -> bool:
    """Plural things agree as one woman does, and a name shows nothing."""
    grammar = noun.grammar
    return (
        grammar.gender == "f"
        or grammar.number == "plural"
        or noun.entry.pos != "noun"
        or noun.entry.lemma in word_lists().feminine
        or noun.entry.features.get("gender") == "f"
        or noun.entry.lemma.partition(" ")[0].endswith(("ه", "ات"))
    )


def english_class(noun: Unit | Reading) -> str:
    """What WordNet says that the noun names: "person", "group", "place"..."""
    if noun.entry.pos != "noun":
        return "name" if noun.entry.pos in NAMES else ""
    info = vocabulary().info(sense(noun).rpartition(" ")[2])
    return info.kind if info else ""


def is_subject_like(word: Unit) -> bool:
    """A pronoun or a person, under no preposition."""
    if word.grammar.preposition or word.grammar.case == "vocative":
        return False
    if word.entry.pos in ("pron", "conj"):
        return sense(word) in PRONOUNS or bool(word.grammar.person) or role(word) in ("indefinite", "someone")
    return english_class(word) in ("person", "group", "name")


def names_action(noun: Entry, verb: Entry) -> bool:
    """قتل is the act of its verb; ذهب "gold" only looks like ذهب "go"."""
    first = noun.senses[0]
    return (
        first.endswith("ing")
        or verb.senses[0] in word_lists().often_passive
        or any(first[:4] == english[:4] for english in verb.senses)
    )


def supplied(source: Unit, pos: str, english: str, grammar: Grammar = PLAIN) -> Unit:
    """A word that English needs and Arabic leaves out. It points at the word that implies it."""
    entry = Entry("", pos, (english,))
    return Unit(source.token, [Reading(entry, grammar)], entry, grammar, source.start, source.end)


def as_written(phrase: Phrase) -> list[Unit]:
    """Moves the small words of each noun in front of its modifiers: "and with all my old friends"."""
    if len(phrase.units) == 1:
        return phrase.units
    written: list[Unit] = []
    modifiers: list[Unit] = []
    for unit in phrase.units:
        grammar = unit.grammar
        if grammar is PLAIN and not is_nominal(unit):
            modifiers.append(unit)
            continue
        if modifiers:
            if own := grammar.possessor or ("the" if grammar.definite else ""):
                modifiers.insert(modifiers[0].entry.pos == "det", supplied(unit, "det", own))
            modifiers[0].grammar = Grammar(conjunction=grammar.conjunction, preposition=grammar.preposition)
            unit.grammar = grammar._replace(conjunction="", preposition="", definite=False, possessor="")
        written += (*modifiers, unit)
        modifiers = []
    return written + modifiers
