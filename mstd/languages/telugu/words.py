"""What the parser asks of a single word."""

from functools import lru_cache

from mstd.languages.english.vocabulary import vocabulary
from mstd.languages.grammar import Unit
from mstd.languages.lexicon import Entry
from mstd.languages.telugu.sounds import GRAMMAR_FOLDER
from mstd.languages.wordlists import word_lists
from mstd.resources import read_toml

NOUNS = ("noun", "english")
ANIMATE = ("person", "group", "animal")
_TABLES = read_toml(GRAMMAR_FOLDER / "words.toml")
EVENTS: dict[str, str] = _TABLES["events"]
FEELINGS: dict[str, str] = _TABLES["feelings"]
DENIED: dict[str, str] = _TABLES["denied"]
ADVERBS: dict[str, str] = _TABLES["adverbs"]
LISTS, OBJECTS = (
    {name: frozenset(word.replace("_", " ") for word in listed.split()) for name, listed in _TABLES[table].items()}
    for table in ("lists", "objects")
)
_LONGEST_CLAUSE = 6
_DEPENDENT = ("participle", "converb", "gerund", "infinitive")


def role(entry: Entry) -> str:
    return entry.features.get("role", "")


def noun_class(unit: Unit) -> str:
    """WordNet's class of a noun: "person", "place", "time"..."""
    return _describe(unit.entry.senses[0])[1] if unit.entry.pos in NOUNS else ""


def head_word(unit: Unit) -> str:
    """The English lemma that a word's sense is about: "shop" for "jewellery shops"."""
    return _describe(unit.entry.senses[0])[0]


@lru_cache(maxsize=5_000)
def _describe(sense: str) -> tuple[str, str]:
    english, noun = vocabulary(), sense.partition(" of ")[0].rpartition(" ")[2].lower()
    for lemma in english.lemmas(noun):
        if info := english.info(lemma):
            return lemma, info.kind
    return noun, ""


def is_person(unit: Unit) -> bool:
    if unit.entry.pos == "pron":
        return unit.grammar.gender != "n" and unit.entry.senses[0] not in LISTS["things"]
    return noun_class(unit) == "person"


def is_thing(unit: Unit) -> bool:
    """A noun that neither acts nor tells the time."""
    return unit.entry.pos in NOUNS and noun_class(unit) not in (*ANIMATE, "time")


def is_bare(unit: Unit) -> bool:
    return not (unit.grammar.case or unit.grammar.preposition)


def could_be_subject(unit: Unit) -> bool:
    if unit.grammar.case not in ("", "subject") or unit.grammar.preposition:
        return False
    return unit.entry.pos in ("name", "unknown") or is_person(unit) or noun_class(unit) in ANIMATE


def is_victim(unit: Unit, verb: Unit) -> bool:
    """Whether the word just before a verb such as "slit throat" or "take life" says whose."""
    return verb.entry.lemma in LISTS["done_to_owner"] and is_bare(unit) and is_person(unit)


def is_finite(unit: Unit) -> bool:
    return unit.entry.pos == "verb" and unit.grammar.mood not in _DEPENDENT


def takes_object(verb: Unit) -> bool:
    action = verb.entry.senses[0].partition(" ")[0]
    return not verb.grammar.passive and action not in word_lists("en/grammar")["intransitive"]


def clause_before(units: list[Unit], index: int) -> list[Unit]:
    """The words between a verb and the one before it, the nearest first."""
    clause = []
    for unit in reversed(units[max(index - _LONGEST_CLAUSE, 0) : index]):
        if unit.entry.pos in ("verb", "mark", "conj"):
            break
        clause.append(unit)
    return clause


def revise(unit: Unit, **features: object) -> None:
    unit.grammar = unit.grammar._replace(**features)  # type: ignore[arg-type]


def reword(unit: Unit, sense: str) -> None:
    """Settles on one sense, so that the others no longer count as evidence."""
    unit.entry = unit.entry._replace(senses=(sense,))
    unit.readings = unit.readings[:1]
