"""Groups parsed words into phrases."""

from dataclasses import dataclass, field
from typing import Literal

from mstd.languages.english.inflection import PRONOUNS, Pronoun
from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Unit

Kind = Literal["noun", "verb", "conjunction", "mark", "other"]

_NOMINAL = frozenset({"noun", "name", "pron", "english", "unknown"})
_MODIFIERS = frozenset({"adj", "det", "num", "number"})
_NAMES = frozenset({"name", "unknown"})
_KINDS: dict[str, Kind] = {"verb": "verb", "aux": "verb", "conj": "conjunction", "mark": "mark"}


@dataclass(slots=True)
class Phrase:
    kind: Kind
    head: Unit
    before: list["Phrase"] = field(default_factory=list)  # modifiers, written between a preposition and the head
    after: list["Phrase"] = field(default_factory=list)  # "of" phrases, relative clauses, a verb's complements
    role: Literal["", "subject", "object", "possessor"] = ""
    subject: "Phrase | None" = None  # a verb's
    shares_subject: bool = False  # a verb whose subject an earlier one has named

    @property
    def pronoun(self) -> Pronoun | None:
        return PRONOUNS.get(self.head.entry.senses[0].lower()) if self.head.entry.pos == "pron" else None

    @property
    def noun_class(self) -> str:
        """WordNet's class of the head: "person", "time", "object"... A name or a pronoun counts as a person."""
        entry = self.head.entry
        if entry.pos in _NAMES or self.pronoun:
            return "person"
        english = vocabulary()
        lemmas = english.lemmas(entry.senses[0].rpartition(" ")[2].lower())
        info = english.info(lemmas[0]) if lemmas else None
        return info.kind if info else ""


def chunk(units: list[Unit], head_last: bool) -> list[Phrase]:
    phrases: list[Phrase] = []
    for unit in units:
        pos = unit.entry.pos
        if pos not in _NOMINAL and pos not in _MODIFIERS:
            phrases.append(Phrase(_KINDS.get(pos, "other"), unit))
            continue
        phrase = Phrase("noun", unit)
        if phrases and phrases[-1].kind == "noun" and _modifies(phrases[-1].head, unit, head_last):
            modifier = phrases.pop()
            phrase.before, modifier.before = [*modifier.before, modifier], []
        phrases.append(phrase)
    return _attach_owners(phrases) if head_last else phrases


def is_genitive(unit: Unit) -> bool:
    return unit.grammar.preposition == "of" or (unit.grammar.case == "genitive" and not unit.grammar.preposition)


def _modifies(first: Unit, second: Unit, head_last: bool) -> bool:
    """Whether two neighbours are in one phrase, with the second nearer its head."""
    grammar, pos, following = first.grammar, first.entry.pos, second.entry.pos
    if following == "pron" or grammar.preposition or grammar.conjunction or grammar.particle or grammar.possessor:
        return False
    if pos in _MODIFIERS:
        return grammar.case in ("", "oblique") and (head_last or not grammar.definite)
    if not head_last or pos == "pron" or grammar.case not in ("", "oblique") or following in _MODIFIERS:
        return False
    if pos == following and pos in ("english", "unknown", "name"):
        return True
    # A title or a first name before a name; or a compound, which only the case on its last word gives away.
    marked = second.grammar.case in ("subject", "genitive") or second.grammar.preposition == "of"
    return following in _NAMES or marked


def _attach_owners(phrases: list[Phrase]) -> list[Phrase]:
    """A genitive comes before what it owns; in English a pronoun does too, and a noun follows with "of"."""
    attached: list[Phrase] = []
    for phrase in phrases:
        if attached and phrase.kind == attached[-1].kind == "noun" and _owns(attached[-1], phrase):
            owner = attached.pop()
            if owner.pronoun or owner.head.entry.pos in ("pron", "det"):
                owner.role = "possessor"
                owner.head.grammar = owner.head.grammar._replace(preposition="")
                phrase.before.insert(0, owner)
            else:
                owner.head.grammar = owner.head.grammar._replace(preposition="of")
                phrase.after.append(owner)
        attached.append(phrase)
    return attached


def _owns(owner: Phrase, owned: Phrase) -> bool:
    return is_genitive(owner.head) and not owned.pronoun
