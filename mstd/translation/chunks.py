"""Groups parsed words into phrases."""

from dataclasses import dataclass, field
from typing import Literal

from mstd.languages.english.inflection import PRONOUNS, Pronoun
from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Unit
from mstd.languages.identify import marks_english
from mstd.languages.wordlists import word_lists
from mstd.memo import Memo

Kind = Literal["noun", "verb", "conjunction", "mark", "other"]

ANIMATE = ("person", "group", "animal")
MODIFIERS = frozenset({"adj", "det", "num", "number"})
NAMES = frozenset({"name", "unknown"})
_NOMINAL = frozenset({"noun", "pron", "english"}) | NAMES | MODIFIERS
_KINDS: dict[str, Kind] = {"verb": "verb", "aux": "verb", "conj": "conjunction", "mark": "mark"}


@dataclass(slots=True, eq=False)
class Phrase:
    kind: Kind
    head: Unit
    before: list["Phrase"] = field(default_factory=list)  # a noun's modifiers; a verb's subject
    after: list["Phrase"] = field(default_factory=list)  # "of" phrases and relative clauses; a verb's complements
    role: Literal["", "subject", "object", "possessor"] = ""
    subject: "Phrase | None" = None  # a verb's, wherever it stands
    lead: str | None = None  # what a verb has in its subject's place: "there", "that", or "" for nothing at all
    leads_on: bool = False  # a verb that shares its subject with the next

    @property
    def sense(self) -> str:
        return self.head.entry.senses[0]

    @property
    def pronoun(self) -> Pronoun | None:
        return PRONOUNS.get(self.sense.lower()) if self.head.entry.pos == "pron" else None

    @property
    def noun_class(self) -> str:
        return _noun_class(self.head)

    @property
    def is_bare(self) -> bool:
        """Nothing marks its part in the clause, unless as the subject."""
        grammar = self.head.grammar
        return self.kind == "noun" and not grammar.preposition and grammar.case in ("", "subject", "oblique")

    @property
    def is_genitive(self) -> bool:
        grammar = self.head.grammar
        return grammar.preposition == "of" or (grammar.case == "genitive" and not grammar.preposition)

    def revise(self, **features: object) -> None:
        self.head.grammar = self.head.grammar._replace(**features)  # type: ignore[arg-type]

    def take_modifier(self, modifier: "Phrase") -> None:
        self.before.insert(0, modifier)
        self.after, modifier.after = self.after + modifier.after, []

    def take_owner(self, owner: "Phrase") -> None:
        """In English a pronoun comes before what it owns, and a noun follows with "of"."""
        if owner.head.entry.pos in ("pron", "det") and (owner.pronoun or owner.head.entry.pos == "det"):
            owner.role = "possessor"
            owner.revise(preposition="")
            self.take_modifier(owner)
        else:
            owner.revise(preposition="of")
            self.after.insert(0, owner)


def chunk(units: list[Unit]) -> list[Phrase]:
    """For a language whose modifiers and genitives come before their noun."""
    phrases: list[Phrase] = []
    for phrase in map(as_phrase, units):
        if phrases and (_intensifies(phrases[-1], phrase) or _modifies(phrases[-1], phrase)):
            modifier = phrases.pop()
            phrase.before, modifier.before = [*modifier.before, modifier], []
        phrases.append(phrase)
    return _attach_owners(phrases)


def as_phrase(unit: Unit) -> Phrase:
    pos = unit.entry.pos
    return Phrase("noun" if pos in _NOMINAL else _KINDS.get(pos, "other"), unit)


def _intensifies(first: Phrase, second: Phrase) -> bool:
    return (
        first.head.entry.pos == "adv"
        and second.head.entry.pos in ("adj", "adv")
        and first.sense in word_lists("en/grammar")["degree"]
    )


def _modifies(modifier: Phrase, head: Phrase) -> bool:
    """Whether two neighbours are surely in one phrase. Doubtful compounds wait until the clause's verb is known."""
    if modifier.kind != "noun" or head.kind != "noun":
        return False
    first, second = modifier.head, head.head
    grammar, pos, following = first.grammar, first.entry.pos, second.entry.pos
    if pos == "pron" or following == "pron" or grammar.case not in ("", "oblique"):
        return False
    if grammar.preposition or grammar.conjunction or grammar.particle:
        return False
    if pos in MODIFIERS:
        return following != "det" or pos == "det"
    if following in MODIFIERS:
        return False
    if (pos in NAMES and following in NAMES) or marks_english(first.token.word) or marks_english(second.token.word):
        return True
    if pos in ("english", "unknown") and following == "noun" and first.token.text.isupper():
        return not second.token.text.isupper() and bool(second.grammar.preposition or second.grammar.case)  # FSL report
    kind = _noun_class(first)
    if second.grammar.case == "subject" or grammar.case == "oblique":
        return kind != "time"
    if (pos == following == "english") or second.grammar.case == "genitive":
        titled = following not in NAMES and _noun_class(second) in ANIMATE
        return kind != "time" and (kind not in ANIMATE or titled)
    return False


def _attach_owners(phrases: list[Phrase]) -> list[Phrase]:
    attached: list[Phrase] = []
    for phrase in phrases:
        if attached and phrase.kind == attached[-1].kind == "noun" and attached[-1].is_genitive and not phrase.pronoun:
            phrase.take_owner(attached.pop())
        elif attached and phrase.head.entry.pos == "noun" and _is_likeness(attached[-1]):
            phrase.after.append(attached.pop())
        attached.append(phrase)
    return attached


def _is_likeness(phrase: Phrase) -> bool:
    """In "like you people" it qualifies the noun."""
    return phrase.head.grammar.preposition == "like" and phrase.pronoun is not None


def _noun_class(unit: Unit) -> str:
    """WordNet's class: "person", "time", "place"... A pronoun counts as a person, and so does an unknown name."""
    pos = unit.entry.pos
    if pos in NAMES or pos == "pron":
        return "person" if unit.entry.senses[0] not in _THINGS else "thing"
    return "" if pos in MODIFIERS else _classes[unit.entry.senses[0]]


def _find_class(sense: str) -> str:
    english = vocabulary()
    noun = sense.partition(" of ")[0].rpartition(" ")[2].lower()
    info = next(filter(None, map(english.info, english.lemmas(noun))), None)
    return info.kind if info else ""


_THINGS = ("it", "this", "these", "what", "something", "anything", "everything")
_classes = Memo(_find_class)
